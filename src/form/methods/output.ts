import { untracked } from '@preact/signals-core';
import type { InferOutput } from 'valibot';
import { ownIssue } from '../../schema/check.ts';
import { verdictOf } from '../../schema/reading/verdict.ts';
import { asynchronyOf } from '../../schema/valibot/async.ts';
import type { Dataset, Path, Schema } from '../../schema/valibot/types.ts';
import { childValue, isEqual, isFields, valueAt, type Fields } from '../../schema/values.ts';
import type { Changes, PathValue } from '../path-types.ts';
import { stateOf, type FormState } from '../state.ts';
import { transact } from '../timing.ts';
import { lostKeysOf } from '../tree/edits.ts';
import { readNode } from '../tree/locate.ts';
import type { FieldNode } from '../tree/node.ts';
import { readNow } from '../tree/reading.ts';
import { outputOf } from '../tree/steps.ts';
import { refresh, withoutDisabled } from '../tree/validation.ts';
import type { At, FormStore, PathArgument } from '../types.ts';

/** The parsed value of a field, or of the whole form; `undefined` while it is invalid. Asking shows no error. */
export function getOutput<S extends Schema, const P extends PathArgument = []>(
  form: FormStore<S>,
  config?: Partial<At<S, P>>,
): PathValue<InferOutput<S>, P> | undefined {
  const state = stateOf(form);
  const node = readNode(state.root, config?.path);
  return (node && parsed(state, node)?.value) as PathValue<InferOutput<S>, P> | undefined;
}

function parsed(form: FormState, node: FieldNode): { value: unknown } | undefined {
  const { shape, checking } = node.track();
  if (node.is('disabled')) return { value: undefined };
  if (checking && !checking.isStale)
    return checking.isFailing ? undefined : { value: checking.isAbsent ? undefined : outputOf(node) };
  const verdict =
    asynchronyOf(shape) === 'none' && !shape.schema.mayWait ? untracked(() => parseAlone(form, node)) : undefined;
  if (verdict && !(verdict instanceof Promise)) return withoutDisabled(node, verdict).issues ? undefined : verdict;
  // Only the store can wait. It is asked later, since a computation may not change it.
  queueMicrotask(() => transact(() => refresh(form, form.root, true)));
}

function parseAlone(form: FormState, node: FieldNode): Dataset | Promise<Dataset> {
  const locale = node.nearestLocale ?? form.locale;
  try {
    const { input, reader } = readNow(node, locale);
    return verdictOf(node.shape, input, reader, locale);
  } catch {
    // Validating it will report that.
    return { value: undefined, issues: [ownIssue('unchecked', '')] };
  }
}

/**
 * The output at each edited path, as a JSON Merge Patch: a list comes whole, and what has left the output is `null`.
 * A field that is invalid is left out.
 */
export function getChanges<S extends Schema>(form: FormStore<S>): Changes<InferOutput<S>> {
  const state = stateOf(form);
  const { root } = state;
  if (!root.track().counts.dirty) return {} as Changes<InferOutput<S>>;
  const whole = parsed(state, root);
  const outputAt = (node: FieldNode, path: Path) =>
    whole ? { value: valueAt(whole.value, path) } : parsed(state, node);

  function changesAt(node: FieldNode, path: Path): unknown {
    const output = outputAt(node, path);
    if (!node.fields || (output && (!isFields(output.value) || !isFields(node.initial))))
      return output && patchFrom(node.initial, output.value ?? null);
    const lost = lostKeysOf(node);
    const patch: Fields = Object.fromEntries(lost.map((key) => [key, null]));
    for (const [key, child] of node.fields) {
      // A new branch may have fields that are answered without an edit, such as an unticked box.
      const isNew =
        lost.length > 0 && child.initial === undefined && outputAt(child, [...path, key])?.value !== undefined;
      const change =
        (child.counts.dirty || isNew) && !child.is('disabled') ? changesAt(child, [...path, key]) : undefined;
      if (change !== undefined) patch[key] = change;
    }
    return Object.keys(patch).length ? patch : undefined;
  }
  return (changesAt(root, []) ?? {}) as Changes<InferOutput<S>>;
}

/** A patch is merged into an object, so for one that was edited whole it must name the keys that have gone. */
function patchFrom(before: unknown, after: unknown): unknown {
  if (!isFields(before) || !isFields(after)) return after;
  const changed = Object.keys({ ...before, ...after }).filter(
    (key) => !isEqual(childValue(before, key), childValue(after, key)),
  );
  return Object.fromEntries(
    changed.map((key) => [key, patchFrom(childValue(before, key), childValue(after, key) ?? null)]),
  );
}
