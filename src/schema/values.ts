import { decodeScalar, isEmpty, toText } from './scalar.ts';
import type { Shape } from './valibot/shape.ts';
import type { Path } from './valibot/types.ts';

export type Fields = Record<string, unknown>;

/** The entries that were submitted under one name, as opposed to a list with positions. */
export class Repeated extends Array<unknown> {}

/** The entry that counts for one value. The last wins, as in PHP and Rails; but a ticked box beats the hidden input beside it. */
export const pickEntry = (shape: Shape, raw: unknown): unknown =>
  raw instanceof Repeated
    ? (shape.kind === 'boolean' && raw.find((entry) => decodeScalar(shape, entry) === true)) || raw.at(-1)
    : raw;

export const isList = (value: unknown): value is unknown[] | Set<unknown> =>
  Array.isArray(value) || value instanceof Set;

/** An object of named values; class instances count, since Valibot reads them too. */
export const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && Object.prototype.toString.call(value) === '[object Object]';

export const isContainer = (value: unknown): value is Fields | unknown[] | Set<unknown> =>
  isList(value) || isFields(value);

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

/** Sets an own property, which for the key `__proto__` an assignment would not. */
export function setChild(parent: object, key: string | number, value: unknown): void {
  if (key !== '__proto__') (parent as Fields)[key] = value;
  else Object.defineProperty(parent, key, { value, enumerable: true, writable: true, configurable: true });
}

function isAlike(a: unknown, b: unknown, isSameLeaf: (a: unknown, b: unknown) => boolean): boolean {
  if (Object.is(a, b)) return true;
  if (isList(a) && isList(b)) {
    const [left, right] = [[...a], [...b]];
    return left.length === right.length && left.every((item, index) => isAlike(item, right[index], isSameLeaf));
  }
  if (!isFields(a) || !isFields(b)) return isSameLeaf(a, b);
  return Object.keys({ ...a, ...b }).every((key) => isAlike(childValue(a, key), childValue(b, key), isSameLeaf));
}

/** Whether two values hold the same data. A key that is `undefined` counts as absent. */
export const isEqual = (a: unknown, b: unknown): boolean =>
  isAlike(
    a,
    b,
    (left, right) => left === right || (left instanceof Date && right instanceof Date && Object.is(+left, +right)),
  );

/** Whether two inputs would be submitted alike: `5` and `'5'` are, as are `''` and `undefined`. */
export const isSameInput = (a: unknown, b: unknown): boolean =>
  isAlike(a, b, (left, right) => {
    if (isBlank(left) || isBlank(right))
      return isBlank(left) && isBlank(right) && !toItems(left).length && !toItems(right).length;
    if (isList(left) || isList(right)) return isSameInput(toItems(left), toItems(right));
    return !(left instanceof Blob) && !isFields(left) && !isFields(right) && toText(left) === toText(right);
  });

/** A value as a list: a blank has no items, and a lone value is one. */
export const toItems = (value: unknown): unknown[] => (isList(value) ? [...value] : isBlank(value) ? [] : [value]);

/** Whether two lists hold the very same items, in the same order. */
export const isSameList = (a: readonly unknown[], b: readonly unknown[] = []): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);
