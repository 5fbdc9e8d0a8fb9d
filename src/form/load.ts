import { withDefaults } from '../schema/defaults.ts';
import type { Shape } from '../schema/valibot/shape.ts';
import { setChild } from '../schema/values.ts';
import type { FormState } from './state.ts';
import { copyFor, rebase, setInitial } from './tree/baseline.ts';
import { expire } from './tree/checking.ts';
import { edit } from './tree/edit.ts';
import { editsOf, withEdits } from './tree/edits.ts';
import { assertWithinLimits } from './tree/input.ts';
import { placeOf } from './tree/loaded.ts';
import type { FieldNode } from './tree/node.ts';
import { refresh } from './tree/validation.ts';

/** Makes `given` what was loaded at `node`, and what it is compared with. Its input stays. */
export function load(form: FormState, node: FieldNode, given: unknown): void {
  const initial = withDefaults(node.shape, given);
  let loaded = initial;
  let child = node;
  // A new row has no place in the record.
  for (; child.parent && child.origin !== null; child = child.parent) {
    const around = copyFor(child.parent, placeOf(child.parent).loaded);
    setChild(around, child.origin ?? child.key, loaded);
    loaded = around;
  }
  if (!node.parent) form.givenInput = given;
  if (!child.parent) child.record = { loaded, isGiven: form.givenInput !== undefined };
  setInitial(node, initial);
}

/** Loads a newer version of the record, or the same one under another schema. What the user has edited stays. */
export function reload(form: FormState, given: unknown, shape: Shape = form.root.shape): void {
  const { root } = form;
  assertWithinLimits(given);
  form.pull?.(root);
  const edits = root.counts.dirty ? editsOf(root) : undefined;
  root.shape = shape;
  load(form, root, given);
  edit(root, edits ? withEdits(root.initial, edits) : root.initial, 'loaded');
  rebase(root, root.initial);
  expire(root);
  root.notifyStructure();
  if (root.checking) refresh(form, root);
  form.loads.value++;
}
