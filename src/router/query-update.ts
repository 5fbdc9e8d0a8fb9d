import { toText } from '../schema/scalar.ts';
import { isSameInput, type Fields } from '../schema/values.ts';
import type { RouteNode } from './nodes.ts';
import { readQuery, writeQuery } from './query.ts';
import type { SearchUpdate } from './update-types.ts';

/** The ways in which the usual transforms are undone: a number, a date or a list as text, a flag as a digit, JSON. */
const SPELLINGS: ((value: never) => unknown)[] = [(value) => value, toText, Number, JSON.stringify];

/** The query after an update, which deals in the output of the route's schemas. */
export function updateQuery(
  { searchSchemas = [], encodings }: Partial<RouteNode> = {},
  search: string,
  update: SearchUpdate<Fields>,
  merge: boolean,
): string {
  const read = (side: 'input' | 'value', query = search) =>
    Object.assign({}, ...searchSchemas.map((schema) => readQuery(schema, query, encodings, true)[side])) as Fields;
  const given = typeof update === 'function' ? update(read('value')) : update;
  if (given instanceof URLSearchParams) return `?${String(given)}`;

  const [input, output, values] = [read('input'), read('value'), { ...given }];
  const write = (changes: Fields) => writeQuery(searchSchemas, changes, encodings, merge ? search : '');
  for (const [key, value] of Object.entries(given)) {
    if (value == null) continue;
    const readsBack = (spell: (value: never) => unknown) => {
      try {
        return isSameInput(read('value', write({ ...input, [key]: spell(value as never) }))[key], value);
      } catch {
        return false;
      }
    };
    // A transform cannot be run backwards, but what is unchanged can keep the text that it came from.
    if (isSameInput(value, output[key]) && !isSameInput(value, input[key])) values[key] = input[key];
    else if (typeof value !== 'string') values[key] = SPELLINGS.find(readsBack)?.(value as never) ?? value;
  }
  return write(values);
}
