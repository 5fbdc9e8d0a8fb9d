import { isFields } from '../../../schema/values.ts';

const ids = new WeakMap<object, number>();
let count = 0;

function describe(this: { type?: unknown }, key: string, value: unknown): unknown {
  // Valibot makes these anew for each schema. Only a raw action has the author's function inside.
  if (key === '~standard' || (key === '~run' && !/^raw_/.test(String(this.type)))) return undefined;
  // A piped schema also spreads its first item, which would double the work at each level.
  if (isFields(value)) return '~run' in value && value.pipe ? value.pipe : value;
  if (Array.isArray(value)) return value;
  if (Object(value) !== value || value instanceof RegExp) return typeof value + String(value);
  if (!ids.has(value as object)) ids.set(value as object, ++count);
  return ids.get(value as object);
}

/** A text that is the same for schemas that are built alike, with the very same functions of the author's. */
export function printOf(schema: unknown): unknown {
  try {
    return JSON.stringify(schema, describe);
  } catch {
    // It holds itself, which compiling it will report.
    return schema;
  }
}
