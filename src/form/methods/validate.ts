import { formatName } from '../../schema/names.ts';
import type { Schema } from '../../schema/valibot/types.ts';
import { controlsNamed, focusFirst, type Control } from '../controls.ts';
import { finishDrawing, stateOf, type FormState } from '../state.ts';
import { validateNow, transact } from '../timing.ts';
import { invalidNodes } from '../tree/errors.ts';
import { readNode, requireNode } from '../tree/locate.ts';
import type { FieldNode } from '../tree/node.ts';
import type { At, FormStore, PathArgument } from '../types.ts';

/** Validates the form, or one field, and shows the errors. Resolves to whether it is valid. */
export async function validate<S extends Schema, const P extends PathArgument = []>(
  form: FormStore<S>,
  config: Partial<At<S, P>> & { shouldFocus?: boolean } = {},
): Promise<boolean> {
  const state = stateOf(form);
  const node = transact(() => requireNode(state.root, config.path));
  const isValid = await validateNow(state, node);
  if (!isValid && config.shouldFocus) focusFirst(invalidControls(state, node));
  return isValid;
}

/** Moves focus to the control of a field, or to the first one inside it. */
export function focus<S extends Schema, const P extends PathArgument>(form: FormStore<S>, config: At<S, P>): void {
  const state = stateOf(form);
  finishDrawing(state);
  const node = transact(() => readNode(state.root, config.path));
  focusFirst(node ? controlsAt(state, node) : controlsNamed(state, formatName(config.path)));
}

export const invalidControls = (form: FormState, node = form.root): Control[] =>
  invalidNodes(node).flatMap((invalid) => (invalid.parent ? controlsAt(form, invalid) : []));

/** A field's own controls; else those inside it; else the one around it, as for a list of ticked boxes. */
function controlsAt(form: FormState, node: FieldNode): Control[] {
  const found: Control[] = [];
  const gather = ({ path }: FieldNode) => found.push(...controlsNamed(form, formatName(path)));
  gather(node);
  if (!found.length) node.walk(gather);
  if (!found.length && node.parent) gather(node.parent);
  return found;
}
