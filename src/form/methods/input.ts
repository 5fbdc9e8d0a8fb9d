import type { Path, Schema } from '../../schema/valibot/types.ts';
import type { Fields } from '../../schema/values.ts';
import { stateOf, type FormState } from '../state.ts';
import { respond, transact } from '../timing.ts';
import type { Source } from '../tree/assign.ts';
import { markStale } from '../tree/checking.ts';
import { edit } from '../tree/edit.ts';
import { assertWithinLimits, inputOf } from '../tree/input.ts';
import { readNode, requireNode } from '../tree/locate.ts';
import type { FieldNode } from '../tree/node.ts';
import { refresh } from '../tree/validation.ts';
import type { At, CurrentInput, FieldInput, FormStore, RevalidateMode, PathArgument } from '../types.ts';

/** The current input of a field, or of the whole form. Reactive, like every `get` method. */
export function getInput<S extends Schema, const P extends PathArgument = []>(
  form: FormStore<S>,
  config?: Partial<At<S, P>>,
): CurrentInput<S, P> {
  const node = readNode(stateOf(form).root, config?.path);
  return (node && inputOf(node.track())) as CurrentInput<S, P>;
}

/** Only what differs from the initial input, for a PATCH. A changed list is given whole. */
export function getDirtyInput<S extends Schema, const P extends PathArgument = []>(
  form: FormStore<S>,
  config?: Partial<At<S, P>>,
): FieldInput<S, P> {
  const node = readNode(stateOf(form).root, config?.path);
  return (node?.track().counts.dirty ? dirtyInputOf(node) : undefined) as FieldInput<S, P>;
}

function dirtyInputOf(node: FieldNode): unknown {
  const input = inputOf(node);
  // An object that lost keys, or has gone missing, cannot be told by its changes alone.
  if (!node.fields || node.is('dirty') || input == null) return input;
  const changes: Fields = {};
  for (const [key, child] of node.fields) if (child.counts.dirty) changes[key] = dirtyInputOf(child);
  return changes;
}

/** Changes the current input of a field, or of the whole form. The initial input stays. */
export function setInput<S extends Schema, const P extends PathArgument = []>(
  form: FormStore<S>,
  config: Partial<At<S, P>> & { input: NoInfer<FieldInput<S, P>> },
): void {
  applyInput(stateOf(form), config.path ?? [], config.input, ['input', 'change']);
}

export function applyInput(
  form: FormState,
  path: Path,
  input: unknown,
  triggers: RevalidateMode[],
  source: Source = 'script',
): void {
  assertWithinLimits(input, path.length);
  transact(() => {
    const node = requireNode(form.root, path);
    form.pull?.(node);
    if (source === 'script') form.attempt?.noteChange(node);
    edit(node, input, source);
    for (const trigger of triggers) respond(form, node, trigger);
  });
}

/** A disabled field keeps its input, but is neither validated nor part of the output. */
export function setDisabled<S extends Schema, const P extends PathArgument>(
  form: FormStore<S>,
  config: At<S, P> & { disabled: boolean },
): void {
  const state = stateOf(form);
  transact(() => {
    const node = requireNode(state.root, config.path);
    if (node.is('disabled') === config.disabled) return;
    node.set('disabled', config.disabled);
    markStale(node);
    if (state.root.checking) refresh(state, state.root);
  });
}
