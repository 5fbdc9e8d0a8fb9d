import { readNumber } from './number-text.ts';
import { isRequired, type Shape } from './valibot/shape.ts';

/** Nothing entered: no text, or the nameless file that an empty file input submits. */
export const isEmpty = (value: unknown): boolean =>
  value == null || value === '' || (value instanceof Blob && !value.size && (value as File).name === '');

/** What a schema is given for a missing value. */
export const missingValue = (shape: Shape): null | undefined => (shape.nullable && !shape.omissible ? null : undefined);

/** One value as the wire writes it. */
export function toText(value: unknown): string {
  if (value instanceof Date) return isNaN(+value) ? '' : value.toISOString().replace('T00:00:00.000Z', '');
  return (value as string | number | null | undefined)?.toString() ?? '';
}

const choiceTexts = new WeakMap<Shape, string[]>();

/** How the wire writes each choice: an object as JSON, and `1` as `=1` where `'1'` is a choice too. */
export function choiceTextsOf(shape: Shape): string[] {
  if (!choiceTexts.has(shape)) {
    const all = new Set(shape.choices);
    const write = (choice: unknown) => {
      const text = choice && typeof choice === 'object' ? JSON.stringify(choice) : toText(choice);
      return text && text !== choice && all.has(text) ? `=${text}` : text;
    };
    choiceTexts.set(shape, shape.choices!.map(write));
  }
  return choiceTexts.get(shape)!;
}

/**
 * Turns one entry into the input type of a schema. Text that cannot be read stays as it is, so that
 * the schema refuses it and nothing typed is lost.
 */
export function decodeScalar(shape: Shape, entry: unknown, locale?: string): unknown {
  const { kind, choices } = shape;
  const isText = typeof entry === 'string';
  const isUnticked = kind === 'boolean' && entry === false;
  if (isEmpty(entry) || isUnticked || (isText && /number|bigint|date/.test(kind) && !entry.trim())) {
    return decodeBlank(shape);
  }
  if (!isText) return entry;
  // Browsers submit a line break as CRLF but count it as one character.
  if (kind === 'string') return entry.replaceAll('\r\n', '\n');
  if (kind === 'boolean') return !/^\s*(false|off|no|0)\s*$/i.test(entry);
  if (kind === 'date') return readDate(entry.trim()) ?? entry;
  if (choices) return choices[choiceTextsOf(shape).indexOf(entry)] ?? entry;
  if (kind !== 'number' && kind !== 'bigint') return entry;
  const { canonical = '', problem } = readNumber(entry, locale);
  if (kind === 'number') return problem ? entry : Number(canonical);
  return /^-?\d+$/.test(canonical) ? BigInt(canonical) : entry;
}

function decodeBlank(shape: Shape): unknown {
  const { kind, choices } = shape;
  // An optional `literal(true)` takes no false, so there an unticked box is missing.
  if (kind === 'boolean' && (isRequired(shape) || !choices || choices.includes(false))) return false;
  return isRequired(shape) ? choices?.find(isEmpty) : missingValue(shape);
}

function readDate(text: string): Date | undefined {
  const day = /^((?:[+-]\d\d)?\d{4}-\d\d-\d\d)(T[\d:.]+(Z|[+-]\d\d:\d\d))?$/.exec(text)?.[1];
  // Date rolls 30 February over into March, which only writing it back reveals.
  const date = day && toText(new Date(day)) === day ? new Date(text) : undefined;
  return date && !isNaN(+date) ? date : undefined;
}
