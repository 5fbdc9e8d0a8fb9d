import { keptKeysOf, type Place } from '../../schema/reading/loaded.ts';
import { isReadOnly, keepsUnknownKeys } from '../../schema/traits.ts';
import type { Shape } from '../../schema/valibot/shape.ts';
import { childOf } from '../../schema/valibot/structure.ts';
import { branchOf } from '../../schema/branch.ts';
import { childValue, isContainer, isFields, isList, toItems, type Fields } from '../../schema/values.ts';
import type { FieldNode } from './node.ts';

/** What was loaded for `node`. Unlike its initial input, this follows a row that moves. */
export function placeOf(node: FieldNode, hasRecord?: boolean): Place {
  const { parent, origin, record } = node;
  if (!parent) return { loaded: record?.loaded, inRecord: hasRecord ?? record?.isGiven };
  const { loaded, inRecord } = placeOf(parent, hasRecord);
  if (origin === undefined) return { loaded: childValue(loaded, node.key), inRecord };
  const siblings = Array.isArray(loaded) ? loaded : [];
  const isLoaded = origin !== null && origin < siblings.length;
  return { loaded: isLoaded ? siblings[origin] : undefined, inRecord: inRecord && isLoaded, siblings };
}

/** What `node` started from: what was loaded, or else what its markup gave. */
export function startOf(node: FieldNode): unknown {
  const { loaded } = placeOf(node);
  return loaded === undefined && !isInMovedRow(node) ? node.initial : loaded;
}

export const isInMovedRow = (node: FieldNode | undefined): boolean =>
  !!node && ((node.origin !== undefined && node.origin !== node.key) || isInMovedRow(node.parent));

/** The keys of the loaded object that have no node, and that the output keeps. */
export const keptAt = (node: FieldNode): Fields | undefined =>
  keepsUnknownKeys(node.branch) && !node.isAbsent
    ? keptKeysOf(node.shape, node.branch, placeOf(node).loaded)
    : undefined;

/**
 * The loaded row that each of `items` stands for, when a list is given whole: the one with its id; else that of the
 * row whose input it is; else the one at its place. Otherwise a sorted list would leave its read-only ids behind.
 */
export function originsOf(list: FieldNode, branch: Shape, items: unknown[]): (number | null)[] {
  const { loaded } = placeOf(list);
  const rows = isList(loaded) ? toItems(loaded) : [];
  const key = identifyingKeyOf(branch, rows);
  const idOf = (row: unknown) => (key === undefined ? undefined : childValue(row, key));
  const byId = new Map(
    items.some((item) => idOf(item) !== undefined) ? rows.map((row, index) => [idOf(row), index]) : [],
  );
  const byInput = new Map(
    list.rows?.filter(({ snapshot }) => snapshot).map(({ snapshot, origin }) => [snapshot, origin]),
  );
  const taken = new Set<number | null | undefined>();
  const claim = (origin: number | null | undefined) =>
    origin == null || taken.has(origin) ? null : (taken.add(origin), origin);
  const known = items.map((item) =>
    byId.size ? claim(byId.get(idOf(item))) : byInput.has(item) ? claim(byInput.get(item)) : undefined,
  );
  return known.map((origin, index) => (origin === undefined ? claim(index) : origin));
}

/** A key that the user cannot edit, or that is called `id`, and whose value differs in each row. */
function identifyingKeyOf(list: Shape, rows: unknown[]): string | undefined {
  const [first] = rows;
  const item = isFields(first) ? childOf(list, 0) : undefined;
  const isFixed = (key: string) => {
    const child = childOf(branchOf(item!, first), key);
    return !child || isReadOnly(child);
  };
  const isUnique = (key: string) => {
    const ids = rows.map((row) => childValue(row, key));
    return ids.every((id) => id != null && !isContainer(id)) && new Set(ids).size === ids.length;
  };
  return item && ['id', ...Object.keys(first as Fields).filter(isFixed)].find(isUnique);
}
