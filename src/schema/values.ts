import { isEmpty, toText } from './scalar.ts';
import type { Path } from './valibot/types.ts';

export type Fields = Record<string, unknown>;

/** The entries that were submitted under one name, as opposed to a list with positions. */
export class Repeated extends Array<unknown> {}

export const isList = (value: unknown): value is unknown[] | Set<unknown> =>
  Array.isArray(value) || value instanceof Set;

/** An object of named values; class instances count, since Valibot reads them too. */
export const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && Object.prototype.toString.call(value) === '[object Object]';

/** Whether a form would submit nothing but empty entries for this value. */
export function isBlank(value: unknown): boolean {
  if (isList(value)) return [...value].every(isBlank);
  if (isFields(value)) return Object.values(value).every(isBlank);
  return value === false || isEmpty(value);
}

/** Reads own properties only, so that a key such as `toString` finds nothing inherited. */
export const childValue = (parent: unknown, key: string | number): unknown =>
  typeof parent === 'object' && parent && Object.hasOwn(parent, key) ? (parent as Fields)[key] : undefined;

export const valueAt = (root: unknown, path: Path): unknown => path.reduce(childValue, root);

/** Whether two inputs would be submitted alike: `5` and `'5'` are, as are `''` and `undefined`. */
export function isSameInput(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (isList(a) || isList(b)) {
    const [left, right] = [toItems(a), toItems(b)];
    return left.length === right.length && left.every((item, index) => isSameInput(item, right[index]));
  }
  if (isFields(a) || isFields(b)) {
    const keys = [a, b].flatMap((side) => (isFields(side) ? Object.keys(side) : []));
    const isComparable = [a, b].every((side) => isFields(side) || isBlank(side));
    return isComparable && keys.every((key) => isSameInput(childValue(a, key), childValue(b, key)));
  }
  if (isBlank(a) || isBlank(b)) return isBlank(a) && isBlank(b);
  return !(a instanceof Blob) && toText(a) === toText(b);
}

/** A value as a list: a blank has no items, and a lone value is one. */
export const toItems = (value: unknown): unknown[] => (isList(value) ? [...value] : isBlank(value) ? [] : [value]);

/** Whether two lists hold the very same items, in the same order. */
export const isSameList = (a: readonly unknown[], b: readonly unknown[] = []): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);
