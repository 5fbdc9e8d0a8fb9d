import type { GenericSchema } from 'valibot';
import { shapeOf, type Shape } from '../schema/valibot/shape.ts';
import type { Pattern } from './route-types.ts';

export interface Param {
  /** Its name, or its position among the params of an array pattern. */
  key: string | number;
  isOptional: boolean;
  /** The schema that an array pattern has in its place. */
  schema?: GenericSchema;
  /** Its entry in an object schema, looked up once. */
  shape?: Shape;
}

/** Fixed text, or a param. */
export type Segment = string | Param;

/** The key of the param that takes the rest of a path. */
export const REST = '*';

export const isParam = (segment: Segment): segment is Param => typeof segment !== 'string';

export const describePattern = (pattern: Pattern): string =>
  typeof pattern === 'string' ? pattern : pattern.map((part) => (typeof part === 'string' ? part : ':param')).join('');

export function parsePattern(pattern: Pattern): Segment[] {
  const schemas = typeof pattern === 'string' ? [] : pattern.filter((part) => typeof part !== 'string');
  const text = describePattern(pattern);
  let position = 0;
  const segments = (text.match(/[^/]+/g) ?? []).map((part): Segment => {
    const [, name, mark] = /^:([\w-]+)(\??)$/.exec(part) ?? [];
    const schema = schemas[position];
    if (name === 'param' && schema) return { key: position++, isOptional: shapeOf(schema).omissible, schema };
    if (name || part === REST) return { key: name ?? REST, isOptional: mark !== '' };
    if (/^:|[*?#]/.test(part)) throw mistake(text, 'a param takes a whole segment');
    return decodeURIComponent(part);
  });
  if (position < schemas.length) throw mistake(text, 'a param takes a whole segment');
  return segments;
}

export const mistake = (pattern: string, problem: string, cause?: unknown): TypeError =>
  new TypeError(`Route "${pattern}": ${problem}.`, { cause });
