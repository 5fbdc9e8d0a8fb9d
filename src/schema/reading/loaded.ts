// What a loaded record has to say about the reading of a form.
import { choiceTextsOf, missingValue, toText } from '../scalar.ts';
import { accepts, branchTakenBy, keepsUnknownKeys } from '../traits.ts';
import { defaultOf } from '../valibot/annotations.ts';
import { isRequired, type Shape } from '../valibot/shape.ts';
import { childOf, isDeclared, isSet, optionsOf } from '../valibot/structure.ts';
import { childValue, isContainer, isEqual, isFields, isList, setChild, type Fields } from '../values.ts';
import type { Marks } from './marks.ts';
import { isUnfilled } from './raw.ts';

/** What is known of one value beside its input. */
export interface Place {
  loaded?: unknown;
  /** A record speaks for this place, if only by lacking the key. A new row is in none. */
  inRecord?: boolean;
  marks?: Marks;
  /** The rows that were loaded beside this one. */
  siblings?: unknown[];
}

/** The form accepts what the schema does, except a blank in a required text. JSON Schema requires only keys that it lists. */
export function standsAsItIs(shape: Shape, loaded: unknown): boolean {
  const isRequiredText =
    shape.kind === 'string' && isRequired(shape) && (!shape.core.json || shape.wrappers.length > 0);
  return !(loaded === '' && isRequiredText) && accepts(shape, loaded);
}

/** One value as the wire writes it for `shape`. */
export function wireTextOf(shape: Shape, value: unknown): string {
  for (const option of shape.kind === 'union' ? optionsOf(shape) : [shape]) {
    const index =
      typeof value === 'string' ? -1 : (option.choices?.findIndex((choice) => isEqual(choice, value)) ?? -1);
    if (index >= 0) return choiceTextsOf(option)[index];
  }
  return isContainer(value) ? JSON.stringify(value) : toText(value);
}

/** Whether `entry` is what a form gives for `loaded` when nobody has touched it. */
export function isUntouched(shape: Shape, entry: unknown, loaded: unknown): boolean {
  if (isContainer(loaded) || loaded instanceof Blob) return entry === loaded;
  if (isUnfilled(entry) || isUnfilled(loaded)) return isUnfilled(entry) && isUnfilled(loaded);
  // Browsers post every line break as CRLF.
  const unified = (text: string) => (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text);
  return typeof entry === 'string' ? unified(entry) === unified(wireTextOf(shape, loaded)) : isEqual(entry, loaded);
}

/** Whether `value` has anything in it. A `false` counts where a box was loaded, and so was given or changed. */
export function holdsSomething(value: unknown, loaded: unknown = value): boolean {
  if (!isContainer(value)) return value === false ? typeof loaded === 'boolean' : !isUnfilled(value);
  return Object.entries(value instanceof Set ? [...value] : value).some(([key, child]) =>
    holdsSomething(child, childValue(loaded, key) ?? null),
  );
}

/** What a value that may be missing is when nothing is left in it. `raw` is `undefined` where there was no entry at all. */
export function emptiedValue(shape: Shape, raw: unknown, loaded: unknown): unknown {
  const isCleared = raw !== undefined || (shape.kind === 'list' && isList(loaded));
  if (!isCleared || (!shape.nullable && shape.kind !== 'list')) return missingValue(shape);
  const hasDefault = defaultOf(shape) != null;
  if (shape.kind === 'list' && hasDefault) return isSet(shape) ? new Set() : [];
  return shape.nullable && (hasDefault || loaded != null) ? null : missingValue(shape);
}

/**
 * The keys of a loaded object that no field of `branch` stands for, and that the output keeps. Those that belonged
 * to the branch that was loaded have gone with it, unless a condition only hides them in an object that is open to any key.
 * `shape` is the whole schema, of which `branch` is one.
 */
export function keptKeysOf(
  shape: Shape,
  branch: Shape,
  loaded: unknown,
  staysUnnamed?: (key: string, child: Shape) => boolean,
): Fields | undefined {
  let [kept, before]: [Fields?, Shape?] = [];
  for (const key of isFields(loaded) ? Object.keys(loaded) : []) {
    const child = childOf(branch, key);
    if (child ? isDeclared(branch, key) || !staysUnnamed?.(key, child) : !keepsUnknownKeys(branch)) continue;
    before ??= branchTakenBy(shape, loaded);
    const isHiddenByCondition = !!child && shape.kind === 'lazy';
    if (isHiddenByCondition || !isDeclared(before, key) || !childOf(before, key))
      setChild((kept ??= {}), key, childValue(loaded, key));
  }
  return kept;
}

/** An untyped key of an open object. No field is drawn for it, so a post need not name it to keep it. */
export const isLooseKey = (branch: Shape, key: string): boolean =>
  !isDeclared(branch, key) &&
  branch.core.type !== 'record' &&
  childOf(branch, key)?.kind === 'unknown' &&
  !branch.core.json?.hasPattern?.(key);
