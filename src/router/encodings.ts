import { toText } from '../schema/scalar.ts';

/** Writes one search param as one piece of text. What `decode` gives is then read by the schema. */
export interface Encoding<Value = unknown> {
  encode(value: Value): string;
  /** If it throws, the value is invalid. */
  decode(text: string): unknown;
  /** Whether `decode` gives typed values, so that one which its schema accepts is not read as text again. */
  isTyped?: boolean;
}

/** `?filter={"min":1}` */
export const jsonEncoding = (): Encoding => ({
  encode: (value) =>
    JSON.stringify(value, (_, item: unknown) =>
      item instanceof Set ? [...(item as Set<unknown>)] : typeof item === 'bigint' ? toText(item) : item,
    ),
  decode: (text) => JSON.parse(text) as unknown,
  isTyped: true,
});

/** `?day=2031-06-09`: a calendar day in the user's own zone, where a plain date is an instant. */
export const DateParam: Encoding<Date> = {
  encode: (date) => toText(new Date(new Date(0).setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate()))),
  decode(text) {
    const date = new Date(`${text}T00:00`);
    return text && DateParam.encode(date) === text ? date : text;
  },
};

/** `?sale=1` */
export const BooleanParam: Encoding<boolean> = { encode: (isOn) => (isOn ? '1' : '0'), decode: (text) => text };

/** `?tags=a_b_c` */
export const listEncoding = (delimiter = '_'): Encoding<Iterable<unknown>> => ({
  encode: (items) => Array.from(items, (item) => escape(item, delimiter)).join(delimiter),
  decode: (text) => split(text, delimiter).map(unescape),
});

/** `?size=width-4_height-3` */
export const objectEncoding = (separator = '-', delimiter = '_'): Encoding<object> => ({
  encode: (fields) =>
    Object.entries(fields)
      .filter(([, value]) => value != null)
      .map(([key, value]) => escape(key, separator + delimiter) + separator + escape(value, delimiter))
      .join(delimiter),
  decode: (text) =>
    Object.fromEntries(
      split(text, delimiter).map((entry) => {
        const [key = '', ...value] = split(entry, separator);
        return [unescape(key), unescape(value.join(separator))];
      }),
    ),
});

const escape = (value: unknown, marks: string) =>
  toText(value).replace(/./gsu, (character) => (`\\${marks}`.includes(character) ? `\\${character}` : character));

const unescape = (text: string) => text.replace(/\\(.)/gsu, '$1');

/** Splits at each mark that is not escaped, and keeps the escapes. */
function split(text: string, mark: string): string[] {
  const parts: string[] = [];
  let start = 0;
  for (let index = 0; index < text.length; index++) {
    if (text[index] === '\\') index++;
    else if (index >= start && text.startsWith(mark, index)) {
      parts.push(text.slice(start, index));
      start = index + mark.length;
    }
  }
  return text ? [...parts, text.slice(start)] : [];
}
