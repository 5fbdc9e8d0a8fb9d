import { holdsSomething } from '../../schema/reading/loaded.ts';
import { isUnfilled } from '../../schema/reading/raw.ts';
import { branchTakenBy } from '../../schema/traits.ts';
import { isRequired } from '../../schema/valibot/shape.ts';
import { childOf, fixedLengthOf, isDeclared } from '../../schema/valibot/structure.ts';
import {
  childValue,
  isBlank,
  isContainer,
  isEqual,
  isFields,
  isSameInput,
  setChild,
  toItems,
  type Fields,
} from '../../schema/values.ts';
import { keptAt, placeOf } from './loaded.ts';
import type { FieldNode } from './node.ts';

/** Works out whether `node` is dirty, and whether it is filled in, each in its own right. */
export function updateFlags(node: FieldNode): void {
  const { value, initial, rows, fields } = node;
  const isRemoved = node.isAbsent && holdsSomething(initial);
  const isDirty = rows
    ? hasOtherLength(node)
    : fields
      ? isRemoved || hasLostKeys(node)
      : !!node.unreadable || isChanged(node);
  node.set('dirty', isDirty);
  const isAnswer = node.isJson
    ? value !== undefined && value !== '' && (value !== null || isDirty)
    : !isUnfilled(value) && (value !== false || isDirty || initial === false);
  node.set('filled', node.isLeaf && (isAnswer || !!node.unreadable));
}

function isChanged(node: FieldNode): boolean {
  const { value, initial } = node;
  if (value === initial) return false;
  if (
    node.isJson ||
    node.picks?.length ||
    (node.branch.kind === 'unknown' && (isContainer(value) || isContainer(initial)))
  )
    return (
      !isEqual(value, initial) &&
      !(isUnfilled(value) && isUnfilled(initial) && !isContainer(value) && !isContainer(initial))
    );
  // No is not "no answer", but for where that is read as no anyway.
  if (value === false || initial === false)
    return !isSameInput(value, initial) || (value ?? initial) !== false || !readsNothingAsNo(node);
  return !isSameInput(value, initial);
}

function readsNothingAsNo(node: FieldNode): boolean {
  if (
    node.isAsked ||
    node.value === null ||
    node.initial === null ||
    (!isRequired(node.shape) && placeOf(node).inRecord && node.initial === undefined)
  )
    return false;
  for (let above = node.parent; above; above = above.parent)
    if (!isRequired(above.shape) && above.initial == null) return false;
  return true;
}

const hasOtherLength = ({ rows, initial, branch }: FieldNode) =>
  rows!.length !== Math.max(Array.isArray(initial) ? initial.length : toItems(initial).length, fixedLengthOf(branch));

function hasLostKeys(node: FieldNode): boolean {
  const { initial, fields } = node;
  if (!isFields(initial)) return !isBlank(initial);
  const others = Object.keys(initial).filter((key) => !fields!.has(key) && initial[key] !== undefined);
  if (!others.length) return false;
  const [kept, before] = [keptAt(node), branchTakenBy(node.shape, initial)];
  return others.some((key) =>
    kept && Object.hasOwn(kept, key)
      ? !isEqual(kept[key], initial[key])
      : !!childOf(before, key) && !(isDeclared(before, key) && isBlank(initial[key])),
  );
}

/** Compares `node` and all below it with `initial` from now on. */
export function rebase(node: FieldNode, initial: unknown): void {
  node.initial = initial;
  for (const child of node.children) rebase(child, childValue(initial, child.key));
  updateFlags(node);
  node.notify();
}

/** The objects that are part of an initial input alone, and not of what was loaded. */
const owned = new WeakSet<object>();

/** Changes the initial input at `node`, in its ancestors' too, so that a later reset finds it. */
export function setInitial(node: FieldNode, initial: unknown): void {
  rebase(node, initial);
  for (let child = node; child.parent; child = child.parent) {
    const { parent } = child;
    const isOwned = owned.has(parent.initial as object) && Array.isArray(parent.initial) === !!parent.rows;
    if (!isOwned) owned.add((parent.initial = copyFor(parent, parent.initial)));
    setChild(parent.initial as object, child.key, child.initial);
    if (parent.rows || parent.is('dirty')) updateFlags(parent);
    if (isOwned) break;
  }
}

/** A shallow copy of `value` as the kind of container that `node` is. */
export const copyFor = (node: FieldNode, value: unknown): Fields | unknown[] =>
  node.rows ? [...(Array.isArray(value) ? (value as unknown[]) : [])] : { ...(isFields(value) && value) };
