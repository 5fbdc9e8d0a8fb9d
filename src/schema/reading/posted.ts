// The posted entries that are no plain texts: files that are kept, and JSON.
import { translate } from '../messages/catalog.ts';
import { isEmpty } from '../scalar.ts';
import { branchTakenBy, fitsKind, isFreeForm, isReadOnly, storedFileOf } from '../traits.ts';
import { annotationsOf } from '../valibot/annotations.ts';
import type { Shape } from '../valibot/shape.ts';
import { childOf } from '../valibot/structure.ts';
import { childValue, isContainer, isFields, pickEntry } from '../values.ts';
import { readJson, writeJson } from './json-text.ts';
import { holdsSomething, isUntouched, type Place } from './loaded.ts';
import { isUnfilled, Settled, Unreadable } from './raw.ts';

/** `raw` as a store would hold it. */
export function settlePosted(shape: Shape, raw: unknown, place: Place, hasRecord: boolean): unknown {
  const { loaded, siblings = [loaded] } = place;
  const entry = pickEntry(shape, raw);
  const stored = storedFileOf(shape);
  // An empty file part is a picker that was left alone.
  const isLeft =
    entry instanceof Blob ? takesFiles(shape) && [raw].flat().every(isEmptyFile) : stored && raw === undefined;
  if (isLeft && holdsSomething(loaded)) return new Settled(loaded);
  const isClaim = stored && hasRecord && !isUnfilled(entry) && !(entry instanceof Blob);
  if (isClaim && !siblings.some((other) => isUntouched(shape, entry, other)))
    return new Unreadable('', (locale) => translate('file', locale));
  return typeof entry === 'string' && entry && !stored ? (settleJson(shape, entry, place, hasRecord) ?? raw) : raw;
}

const isEmptyFile = (part: unknown) => part instanceof Blob && isEmpty(part);

function takesFiles(shape: Shape): boolean {
  const item = (shape.kind === 'list' && childOf(shape, 0)) || shape;
  return item.kind === 'file' || !!storedFileOf(item);
}

/** Whether the schema alone says that a value is edited as JSON text. */
export const isAlwaysJson = (shape: Shape): boolean =>
  isFreeForm(shape) || annotationsOf(shape).metadata.widget === 'json';

/** Whether a value that no schema describes needs JSON to be written. */
export const needsJson = (value: unknown): boolean =>
  value != null && typeof value !== 'string' && !(value instanceof Blob);

function settleJson(shape: Shape, text: string, { loaded, marks }: Place, hasRecord: boolean): unknown {
  const isOpen = shape.kind === 'unknown' || isAlwaysJson(shape);
  const isSaid = isAlwaysJson(shape) || marks?.json;
  // A union or a condition leaves it to its branch.
  if ((!isSaid && !(isOpen && needsJson(loaded))) || (!isOpen && /union|variant|lazy|intersect/.test(shape.kind)))
    return undefined;
  const value = readJson(text);
  if (value instanceof Unreadable) return isSaid || isContainer(loaded) ? value : undefined;
  // JSON has no dates, so what is untouched comes from the record.
  if (writeJson(value) === writeJson(loaded)) return new Settled(loaded);
  if (isOpen) return new Settled(hasRecord ? withReadOnlyFrom(shape, value, loaded) : value);
  // A value of a type that the schema does not describe has no fields. What has is read by them, or a post could
  // set whatever key it liked.
  return fitsKind(shape, value) && isContainer(value) ? value : shape.core.json && new Settled(value);
}

/** `value`, which was given whole as JSON, with the record's own in each place that is read-only. */
function withReadOnlyFrom(shape: Shape | undefined, value: unknown, loaded: unknown): unknown {
  if (!shape) return value;
  if (isReadOnly(shape)) return loaded;
  if (!isContainer(value)) return value;
  const branch = branchTakenBy(shape, value);
  const protect = (key: string | number) =>
    withReadOnlyFrom(childOf(branch, key), childValue(value, key), childValue(loaded, key));
  if (Array.isArray(value)) return value.map((_, index) => protect(index));
  const entries = Object.keys({ ...value, ...(isFields(loaded) && loaded) }).map((key) => [key, protect(key)] as const);
  return Object.fromEntries(entries.filter(([, child]) => child !== undefined));
}
