import { startsBlank } from '../../schema/blank.ts';
import { branchOf, following, isConditional } from '../../schema/branch.ts';
import { picksFor } from '../../schema/picks.ts';
import { isAlwaysJson } from '../../schema/reading/posted.ts';
import { isUnfilled } from '../../schema/reading/raw.ts';
import { Reader } from '../../schema/reading/reader.ts';
import { isRequired, type Shape } from '../../schema/valibot/shape.ts';
import { childOf, fixedLengthOf, keysOf } from '../../schema/valibot/structure.ts';
import { childValue, isBlank, isContainer, isFields, isList, toItems } from '../../schema/values.ts';
import { updateFlags } from './baseline.ts';
import { cancelCheck, markStale } from './checking.ts';
import { setManualErrors } from './errors.ts';
import { originsOf, placeOf } from './loaded.ts';
import { FieldNode } from './node.ts';

/**
 * Where a value comes from. The `user`'s and a `script`'s are edits, which end a server's errors. A `script`'s and
 * one that is `loaded` may be of another branch, or have its rows in another order. The `form` only rearranges.
 */
export type Source = 'user' | 'script' | 'loaded' | 'form';

export function createNode(
  shape: Shape,
  parent: FieldNode,
  key: string | number,
  value: unknown,
  origin?: number | null,
): FieldNode {
  const node = new FieldNode(shape, parent, key);
  node.initial = childValue(parent.initial, key);
  node.origin = origin;
  assign(node, value, 'script');
  return node;
}

/** The branch of `node` for a value. A condition looks at what the schema will be given. */
export function branchFor(
  node: FieldNode,
  value: unknown,
  isFirm: boolean,
  typed = (value == null || isFields(value)) && isConditional(node.shape) ? readAlone(node, value) : value,
): Shape {
  if (node.picks)
    node.picks = picksFor(node.shape, typed, !isFirm && isUnfilled(value) ? undefined : node.picks, isFirm);
  return branchOf(node.shape, typed, node.picks && following(node.picks));
}

const readAlone = (node: FieldNode, value: unknown) =>
  new Reader({ locale: node.nearestLocale, hasRecord: node.root.record?.isGiven }).read(
    node.shape,
    value,
    placeOf(node),
  ) ?? value;

/** Makes the nodes at and below `node` hold `value`, keeping those that still have a place. */
export function assign(
  node: FieldNode,
  value: unknown,
  source: Source,
  branch = branchFor(node, value, source === 'user' || source === 'form'),
): void {
  if ((source === 'user' || source === 'script') && node.manualErrors !== undefined) setManualErrors(node, undefined);
  if (source !== 'form' && (source !== 'loaded' || value !== node.value)) node.unreadable = undefined;
  if (source === 'loaded' || branch.kind !== node.branch.kind)
    node.isJson &&= isAlwaysJson(branch) || isAlwaysJson(node.shape) || (source === 'loaded' && value === node.value);
  // An absent optional container gets no children, or a recursive schema would never end.
  node.isAbsent = value == null && !(isRequired(node.shape) && startsBlank(node.shape));
  const isOtherBranch = branch !== node.branch;
  // Where a JSON Schema names no type, its keywords say nothing about a value of another.
  const isWhole =
    node.isJson ||
    (value != null && !isContainer(value) && /object|list/.test(branch.kind) && !!branch.core.json?.accepts(value));
  if (branch.kind === 'list' && !isWhole && !node.isAbsent && !isFields(value))
    assignRows(node, branch, toItems(value), source);
  else if (
    branch.kind === 'object' &&
    !isWhole &&
    (node.isAbsent ? node.fields : isFields(value) || (!isList(value) && isBlank(value)))
  )
    assignFields(node, branch, value, source);
  else {
    node.branch = branch;
    if (!node.isLeaf || (isOtherBranch && node.picks)) setChildren(node, undefined);
  }
  node.value = node.isLeaf || node.isAbsent ? value : undefined;
  updateFlags(node);
  if (node.checking || node.snapshot) markStale(node);
  else node.notify();
}

/** Gives a leaf the children of an empty object or list. One that was absent stays so until something is filled in. */
export function unfold(node: FieldNode, empty: object): void {
  const { value, isAbsent } = node;
  assign(node, empty, 'form');
  if (isAbsent && node.fields) Object.assign(node, { value, isAbsent });
  updateFlags(node);
  markStale(node);
}

function assignRows(node: FieldNode, branch: Shape, items: unknown[], source: Source): void {
  const origins = source === 'script' || source === 'loaded' ? originsOf(node, branch, items) : [];
  const rows: FieldNode[] = [];
  for (let index = 0; index < Math.max(items.length, fixedLengthOf(branch)); index++) {
    const [shape, row] = [childOf(branch, index), node.rows?.[index]];
    const origin = index < origins.length ? origins[index] : source === 'form' && row ? row.origin : index;
    if (shape) rows.push(assignChild(node, row, shape, index, items[index], source, origin));
  }
  const isSame = branch === node.branch && rows.length === node.rows?.length;
  node.branch = branch;
  if (!isSame) setChildren(node, rows);
}

function assignFields(node: FieldNode, branch: Shape, value: unknown, source: Source): void {
  const fields = new Map<string, FieldNode>();
  let isSame = branch === node.branch && !!node.fields;
  for (const key of isFields(value) ? keysOf(branch).concat(Object.keys(value)) : keysOf(branch)) {
    const shape = fields.has(key) ? undefined : childOf(branch, key);
    const child = node.fields?.get(key);
    if (shape) fields.set(key, assignChild(node, child, shape, key, childValue(value, key), source));
    if (shape && !child) isSame = false;
  }
  node.branch = branch;
  if (!isSame || fields.size !== node.fields?.size) setChildren(node, fields);
}

function assignChild(
  parent: FieldNode,
  child: FieldNode | undefined,
  shape: Shape,
  key: string | number,
  value: unknown,
  source: Source,
  origin?: number | null,
): FieldNode {
  if (!child) return createNode(shape, parent, key, value, origin);
  const isSamePlace = child.shape === shape && child.origin === origin;
  if (
    isSamePlace &&
    source !== 'loaded' &&
    !child.unreadable &&
    Object.is(child.isLeaf ? child.value : (child.snapshot ?? child), value)
  )
    return child;
  if (!isSamePlace)
    child.walk(({ checking }) => checking && Object.assign(checking, { sum: undefined, isStale: true }));
  Object.assign(child, { shape, origin });
  assign(child, value, source);
  return child;
}

/** Replaces the children of `node`, and takes those that have left out of the tree. */
export function setChildren(node: FieldNode, children: FieldNode[] | Map<string, FieldNode> | undefined): void {
  const staying = node.isLeaf ? undefined : new Set(children?.values());
  for (const child of node.children) if (!staying!.has(child)) discard(child);
  node.rows = Array.isArray(children) ? children : undefined;
  node.fields = Array.isArray(children) ? undefined : children;
  if (node.checking) node.checking.sum = undefined;
  node.notifyStructure();
}

/** Adds an entry to a record, or to an object with a rest. */
export function addField(node: FieldNode, shape: Shape, key: string): FieldNode {
  const child = createNode(shape, node, key, undefined);
  node.fields!.set(key, child);
  node.notifyStructure();
  updateFlags(node);
  markStale(child);
  return child;
}

/** Lengthens a list up to the row at `index`, and gives that row. */
export function addRows(node: FieldNode, index: number): FieldNode {
  const rows = node.rows!;
  // A loaded row that was taken out does not come back as a blank one.
  const isNew = node.is('dirty') || rows.some(({ origin, key }) => origin !== key);
  while (rows.length <= index) {
    rows.push(createNode(childOf(node.branch, rows.length)!, node, rows.length, undefined, isNew ? null : rows.length));
    markStale(rows.at(-1)!);
  }
  node.notifyStructure();
  updateFlags(node);
  return rows[index];
}

export function removeField(node: FieldNode, child: FieldNode): void {
  node.fields!.delete(String(child.key));
  discard(child);
  if (node.checking) node.checking.sum = undefined;
  node.notifyStructure();
  updateFlags(node);
  markStale(node);
}

function discard(node: FieldNode): void {
  node.walk(cancelCheck, (inner) => inner.counts.pending);
  node.detach();
}
