import { LimitError, MAX_DEPTH } from '../limits.ts';
import { identityOf } from '../likeness.ts';
import { isFields } from '../values.ts';
import type { JsonType } from './keywords.ts';

/** The same text for values that JSON holds equal, whatever the order of their keys. */
export function fingerprint(value: unknown, depth = 0): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (!Array.isArray(value) && !isFields(value))
    return value instanceof Blob ? `file ${identityOf(value)}` : String(value);
  if (depth >= MAX_DEPTH) throw new LimitError('The nesting of the value', MAX_DEPTH);
  if (Array.isArray(value)) return `[${value.map((item) => fingerprint(item, depth + 1)).join()}]`;
  const keys = Object.keys(value).filter((key) => value[key] !== undefined);
  return `{${keys
    .sort()
    .map((key) => `${JSON.stringify(key)}:${fingerprint(value[key], depth + 1)}`)
    .join()}}`;
}

export function isOfType(value: unknown, type: JsonType): boolean {
  if (type === 'object') return isFields(value);
  if (type === 'array') return Array.isArray(value);
  if (type === 'null') return value === null;
  return type === 'integer' || type === 'number' ? typeof value === 'number' && !isNaN(value) : typeof value === type;
}
