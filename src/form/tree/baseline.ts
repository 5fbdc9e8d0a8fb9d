import { childValue, isBlank, isFields, isSameInput, toItems, type Fields } from '../../schema/values.ts';
import type { FieldNode } from './node.ts';

/** A container is dirty in its own right when it has lost or gained children. */
export function updateDirty(node: FieldNode): void {
  const { initial, rows, fields } = node;
  if (rows) node.set('dirty', rows.length !== (Array.isArray(initial) ? initial.length : toItems(initial).length));
  else if (!fields) node.set('dirty', !isSameInput(node.value, initial));
  else
    node.set(
      'dirty',
      isFields(initial)
        ? Object.keys(initial).some((key) => !fields.has(key) && !isBlank(initial[key]))
        : !isBlank(initial),
    );
}

/** Compares `node` and all below it with `initial` from now on. */
export function rebase(node: FieldNode, initial: unknown): void {
  node.initial = initial;
  for (const child of node.children) rebase(child, childValue(initial, child.key));
  updateDirty(node);
  node.notify();
}

/** Changes the initial input at `node`, in its ancestors' too, so that a later reset finds it. */
export function setInitial(node: FieldNode, initial: unknown): void {
  rebase(node, initial);
  for (let child = node; child.parent; child = child.parent) {
    const { parent } = child;
    const isHeld = parent.rows ? Array.isArray(parent.initial) : isFields(parent.initial);
    if (!isHeld) parent.initial = parent.rows ? [] : {};
    (parent.initial as Fields)[child.key] = child.initial;
    if (parent.rows || parent.is('dirty')) updateDirty(parent);
    if (isHeld) break;
  }
}
