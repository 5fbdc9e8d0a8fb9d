import { branchOf } from '../../schema/branch.ts';
import { MAX_DEPTH, MAX_ENTRIES } from '../../schema/limits.ts';
import { formatName } from '../../schema/names.ts';
import type { Shape } from '../../schema/valibot/shape.ts';
import { childOf, fixedLengthOf, optionsOf, restOf } from '../../schema/valibot/structure.ts';
import type { Path } from '../../schema/valibot/types.ts';
import { addField, addRows, unfold } from './assign.ts';
import type { FieldNode } from './node.ts';

/** The node at `path`, if there is one now. A computation that calls this follows moved rows. */
export function findNode(root: FieldNode, path: Path): FieldNode | undefined {
  let node: FieldNode | undefined = root;
  for (const key of path) node = node?.trackStructure().child(key);
  return node;
}

/** Like `findNode`, but a path that no branch of the schema has is an error. */
export function readNode(root: FieldNode, path: Path = []): FieldNode | undefined {
  assertPath(path);
  const node = findNode(root, path);
  if (!node && !mayHave(root.shape, path)) throw new RangeError(`The schema has no field "${formatName(path)}".`);
  return node;
}

function assertPath(path: Path): void {
  if (!Array.isArray(path)) throw new TypeError("A path is a list of keys, such as ['todos', 0, 'label'].");
  if (path.length > MAX_DEPTH) throw new RangeError(`The length of a path is over the limit of ${MAX_DEPTH}.`);
}

/** Whether any branch of `shape` has a field at `path`. */
export function mayHave(shape: Shape | undefined, path: Path): boolean {
  if (!shape || !path.length || shape.kind === 'lazy') return !!shape;
  if (!/variant|union|intersect/.test(shape.kind)) return mayHave(childOf(shape, path[0]), path.slice(1));
  return optionsOf(shape).some((option) => mayHave(option, path));
}

const emptyFor = (shape: Shape, key: string | number) =>
  /^\d+$/.test(String(key)) && branchOf(shape, []).kind === 'list' ? [] : {};

/**
 * The shape that the field at `path` has or would get, with the branches as they are now. Rows that
 * do not exist count only with `grows`.
 */
export function shapeAt(root: FieldNode, path: Path, grows = false): Shape | undefined {
  let node: FieldNode | undefined = root;
  let shape: Shape | undefined = root.shape;
  for (const key of path) {
    if (!shape || node?.isJson) return undefined;
    const branch: Shape =
      node && (!node.trackStructure().isLeaf || node.picks?.length)
        ? node.branch
        : branchOf(shape, emptyFor(shape, key));
    node = node?.child(key);
    const lacksRow = !node && branch.kind === 'list' && !(Number(key) < (grows ? MAX_ENTRIES : fixedLengthOf(branch)));
    shape = lacksRow ? undefined : (node?.shape ?? childOf(branch, key));
  }
  return shape;
}

/** The node at `path`, made if it is a record's entry or inside an absent object. Else it throws. */
export function requireNode(root: FieldNode, path: Path = []): FieldNode {
  const found = readNode(root, path);
  if (found) return found;
  requireShape(root, path);
  return growTo(root, path);
}

/** Makes the nodes on a path that `shapeAt` has allowed, with any rows that are missing. */
export function growTo(root: FieldNode, path: Path): FieldNode {
  let node = root;
  for (const key of path) {
    if (node.isLeaf) unfold(node, emptyFor(node.shape, key));
    node =
      node.child(key) ??
      (node.rows ? addRows(node, Number(key)) : addField(node, childOf(node.branch, key)!, String(key)));
  }
  return node;
}

export function requireShape(root: FieldNode, path: Path): Shape {
  const shape = readNode(root, path)?.shape ?? shapeAt(root, path);
  if (!shape) throw new RangeError(`There is no field "${formatName(path)}": ${whyNot(root, path)}.`);
  return shape;
}

function whyNot(root: FieldNode, path: Path): string {
  const end = path.findIndex((_, index) => !shapeAt(root, path.slice(0, index + 1)));
  const parent = shapeAt(root, path.slice(0, end))!;
  if (branchOf(parent, []).kind !== 'list') return 'it belongs to a branch that is not chosen';
  return `index ${path[end]} is out of range for ${findNode(root, path.slice(0, end))?.rows?.length ?? 0} items`;
}

export function assertList(shape: Shape, path: Path): void {
  const branch = branchOf(shape, []);
  if (branch.kind !== 'list' || !restOf(branch))
    throw new TypeError(`The field "${formatName(path)}" is not a list of any length.`);
}

/** The list that `shape`, at `path`, stands for: among several, the one that is chosen. */
export function listBranchAt(root: FieldNode, path: Path, shape: Shape): Shape {
  const node = findNode(root, path);
  return node?.picks?.length ? node.branch : branchOf(shape, []);
}
