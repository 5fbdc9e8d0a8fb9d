import { branchOf, discriminatorsOf } from '../../schema/branch.ts';
import { withDefaults } from '../../schema/defaults.ts';
import { LimitError, MAX_DEPTH, MAX_ENTRIES } from '../../schema/limits.ts';
import { isRequired, type Shape } from '../../schema/valibot/shape.ts';
import { childOf, fixedLengthOf, isDeclared, isSet, keysOf, optionsOf } from '../../schema/valibot/structure.ts';
import { childValue, isBlank, isFields, isList, toItems, type Fields } from '../../schema/values.ts';
import { updateDirty } from './baseline.ts';
import { cancelCheck, markStale } from './checking.ts';
import { setManualErrors } from './errors.ts';
import { FieldNode } from './node.ts';

/** An optional container with nothing filled in. */
export const isMissing = (node: FieldNode): boolean => !node.counts.filled && !isRequired(node.shape);

/** The current input at `node`. It is the same object until something in it changes. */
export function inputOf(node: FieldNode): unknown {
  if (node.isLeaf || (node.fields && isMissing(node) && !hasRows(node))) return node.value;
  return (node.snapshot ??= collect(node, inputOf));
}

const hasRows = (node: FieldNode): boolean => !!node.rows?.length || [...node.children].some(hasRows);

/** The input as a form would submit it: without disabled fields. */
export function enabledInputOf(node: FieldNode): unknown {
  if (!node.counts.disabled) return inputOf(node);
  return node.is('disabled') ? undefined : collect(node, enabledInputOf);
}

function collect(node: FieldNode, read: (child: FieldNode) => unknown): unknown {
  if (node.rows) {
    const items = node.rows.map(read);
    // Rows that repeat each other would vanish from a set, so then they stay a list.
    return isSet(node.branch) && new Set(items).size === items.length ? new Set(items) : items;
  }
  const fields: Fields = {};
  for (const [key, child] of node.fields!) fields[key] = read(child);
  return fields;
}

/** Refuses a value that is too deep or too long, before any of it is stored. */
export function assertWithinLimits(value: unknown, depth = 0, budget = { items: MAX_ENTRIES }): void {
  const children = isList(value) ? value : isFields(value) ? Object.values(value) : undefined;
  if (!children) return;
  if (depth >= MAX_DEPTH) throw new LimitError('The nesting of the input', MAX_DEPTH);
  if (isList(value)) budget.items -= Array.isArray(value) ? value.length : value.size;
  if (budget.items < 0) throw new LimitError('The number of list items', MAX_ENTRIES);
  for (const child of children) assertWithinLimits(child, depth + 1, budget);
}

/** Gives `node` a new input, and lets the nodes above it know. */
export function edit(node: FieldNode, value: unknown, clearsManualErrors = true): void {
  assign(node, value, clearsManualErrors);
  markStale(node);
  for (let child = node; child.parent; child = child.parent) {
    if (dependsOn(child.parent.shape, child.key)) rebranch(child.parent, child);
  }
}

function dependsOn(shape: Shape, key: string | number): boolean {
  if (shape.kind === 'intersect') return optionsOf(shape).some((option) => dependsOn(option, key));
  return shape.kind === 'lazy' || (/variant|union/.test(shape.kind) && discriminatorsOf(shape).includes(String(key)));
}

/** After a discriminator changed: keeps the fields that both branches share, and drops the rest. */
function rebranch(node: FieldNode, edited: FieldNode): void {
  const input = inputOf(node);
  const branch = branchOf(node.shape, input);
  if (branch === node.branch || !node.fields) return;
  const tags = discriminatorsOf(node.shape);
  const kept: Fields = {};
  for (const [key, child] of node.fields) {
    const next = childOf(branch, key);
    const isShared = next && isDeclared(branch, key) === isDeclared(node.branch, key) && isSameField(next, child);
    if (child === edited || tags.includes(key) || isShared) kept[key] = inputOf(child);
    else removeField(node, child);
  }
  const fresh = withDefaults(branch, kept) as Fields;
  assignFields(node, branch, { ...fresh, ...kept }, false);
  markStale(node);
}

const isSameField = (shape: Shape, node: FieldNode) =>
  shape === node.shape || branchOf(shape, inputOf(node)).core === node.branch.core;

export function createNode(
  shape: Shape,
  parent: FieldNode | undefined,
  key: string | number,
  value: unknown,
): FieldNode {
  const node = new FieldNode(shape, parent, key);
  node.initial = parent ? childValue(parent.initial, key) : value;
  assign(node, value);
  return node;
}

/** Makes the nodes at and below `node` hold `value`, keeping those that still have a place. */
export function assign(node: FieldNode, value: unknown, clearsManualErrors = true): void {
  const branch = branchOf(node.shape, value);
  if (clearsManualErrors && node.manualErrors !== undefined) setManualErrors(node, undefined);
  // An absent optional container gets no children, or a recursive schema would never end.
  const isAbsent = value == null && !isRequired(node.shape);
  if (branch.kind === 'list' && !isAbsent && !isFields(value))
    assignRows(node, branch, toItems(value), clearsManualErrors);
  else if (
    branch.kind === 'object' &&
    (isAbsent ? node.fields : isFields(value) || (!isList(value) && isBlank(value)))
  ) {
    assignFields(node, branch, value, clearsManualErrors);
  } else {
    if (!node.isLeaf) setChildren(node, undefined);
    node.branch = branch;
  }
  node.value = node.isLeaf || isAbsent ? value : undefined;
  node.set('filled', node.isLeaf && !isBlank(value));
  updateDirty(node);
  if (node.checking || node.snapshot) markStale(node);
  else node.notify();
}

function assignRows(node: FieldNode, branch: Shape, items: unknown[], clearsManualErrors: boolean): void {
  const rows: FieldNode[] = [];
  for (let index = 0; index < Math.max(items.length, fixedLengthOf(branch)); index++) {
    const shape = childOf(branch, index);
    if (shape) rows.push(assignChild(node, node.rows?.[index], shape, index, items[index], clearsManualErrors));
  }
  node.branch = branch;
  if (rows.length !== node.rows?.length) setChildren(node, rows);
}

function assignFields(node: FieldNode, branch: Shape, value: unknown, clearsManualErrors: boolean): void {
  const fields = new Map<string, FieldNode>();
  let isSame = branch === node.branch && !!node.fields;
  for (const key of isFields(value) ? keysOf(branch).concat(Object.keys(value)) : keysOf(branch)) {
    const shape = fields.has(key) ? undefined : childOf(branch, key);
    const child = node.fields?.get(key);
    if (shape) fields.set(key, assignChild(node, child, shape, key, childValue(value, key), clearsManualErrors));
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
  clearsManualErrors: boolean,
): FieldNode {
  if (!child) return createNode(shape, parent, key, value);
  const isUnchanged = child.shape === shape && Object.is(child.isLeaf ? child.value : (child.snapshot ?? child), value);
  if (child.shape !== shape) {
    child.shape = shape;
    if (child.checking) child.checking.sum = undefined;
  }
  if (!isUnchanged) assign(child, value, clearsManualErrors);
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
  updateDirty(node);
  markStale(child);
  return child;
}

/** Lengthens a list up to the row at `index`, and gives that row. */
export function addRows(node: FieldNode, index: number): FieldNode {
  const rows = node.rows!;
  while (rows.length <= index) {
    rows.push(createNode(childOf(node.branch, rows.length)!, node, rows.length, undefined));
    markStale(rows.at(-1)!);
  }
  node.notifyStructure();
  updateDirty(node);
  return rows[index];
}

function removeField(node: FieldNode, child: FieldNode): void {
  node.fields!.delete(String(child.key));
  discard(child);
}

function discard(node: FieldNode): void {
  node.walk(cancelCheck, (inner) => inner.counts.pending);
  node.detach();
}
