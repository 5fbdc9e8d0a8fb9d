import type { InferInput } from 'valibot';
import { branchOf } from './branch.ts';
import { LimitError, MAX_DEPTH } from './limits.ts';
import { formatName, type NameStyle } from './names.ts';
import { toText } from './scalar.ts';
import { defaultOf } from './valibot/annotations.ts';
import { isRequired, shapeOf, type Shape } from './valibot/shape.ts';
import { childOf, fixedLengthOf, isDeclared } from './valibot/structure.ts';
import type { Path, Schema } from './valibot/types.ts';
import { isBlank, isFields, isList, type Fields } from './values.ts';

interface EncodeOptions {
  names?: NameStyle;
  /** A form leaves out an unticked box and an empty list; a URL writes them. */
  medium?: 'form' | 'url';
}

export type Entry = [name: string, value: string | Blob];

/** The form data that a browser would submit for `input`. */
export function toFormData<S extends Schema>(
  schema: S,
  input: InferInput<S>,
  options: Pick<EncodeOptions, 'names'> = {},
): FormData {
  if (!(schema as Partial<Schema> | undefined)?.['~run']) {
    throw new TypeError('toFormData takes the schema first, then the value: toFormData(schema, input).');
  }
  const data = new FormData();
  for (const [name, value] of encode(shapeOf(schema), input, [], options)) data.append(name, value);
  return data;
}

/** The entries for the value at `path`. Without a shape, the value's own structure is followed. */
export function encode(shape: Shape | undefined, value: unknown, path: Path, options: EncodeOptions): Entry[] {
  if (path.length > MAX_DEPTH) throw new LimitError('The nesting of the value', MAX_DEPTH);
  // Leaving the name out would bring the default back.
  const isEmptied = options.medium !== 'url' && (value === null || (isList(value) && ![...value].length));
  if (isEmptied && shape?.omissible && defaultOf(shape) != null) return [[formatName(path, options.names), '']];
  const branch = shape && branchOf(shape, value);
  if (isList(value)) return encodeList(branch, [...value], path, options);
  if (isFields(value)) return encodeFields(branch, value, path, options);
  const name = formatName(path, options.names);
  if (typeof value === 'boolean' && options.medium !== 'url' && branch?.kind === 'boolean') {
    return value ? [[name, 'on']] : [];
  }
  return value == null ? [] : [[name, value instanceof Blob ? value : toText(value)]];
}

function encodeFields(shape: Shape | undefined, fields: Fields, path: Path, options: EncodeOptions): Entry[] {
  return Object.entries(fields).flatMap(([key, value]) => {
    const child = shape && childOf(shape, key);
    if (shape?.kind !== 'object') return encode(undefined, value, [...path, key], options);
    if (!child) return [];
    return (isDeclared(shape, key) ? encode : encodeKeepingPlace)(child, value, [...path, key], options);
  });
}

function encodeList(shape: Shape | undefined, items: unknown[], path: Path, options: EncodeOptions): Entry[] {
  const name = formatName(path, options.names);
  if (!items.length) return options.medium === 'url' ? [[name, '']] : [];
  const isSimple = (item: unknown) => !isBlank(item) && !isList(item) && !isFields(item);
  const isRepeatable = shape?.kind === 'list' && !fixedLengthOf(shape) && items.every(isSimple);
  return items.flatMap((item, index) => {
    const entries = encodeKeepingPlace(shape && childOf(shape, index), item, [...path, index], options);
    return isRepeatable ? [[options.names === 'brackets' ? `${name}[]` : name, entries[0][1]]] : entries;
  });
}

/** A list item or record entry exists only by its name, so one with nothing to write leaves a blank. */
function encodeKeepingPlace(shape: Shape | undefined, value: unknown, path: Path, options: EncodeOptions): Entry[] {
  const entries = encode(shape, value, path, options);
  // A blank would be no answer, where the item may have none.
  const text = value === false && shape && !isRequired(shape) ? 'false' : '';
  return entries.length ? entries : [[formatName(path, options.names), text]];
}
