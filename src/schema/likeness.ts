import type { Shape } from './valibot/shape.ts';
import { isFields } from './values.ts';

const identities = new WeakMap<object, number>();
let count = 0;

/** A number that stands for this very object. */
export function identityOf(object: object): number {
  if (!identities.has(object)) identities.set(object, ++count);
  return identities.get(object)!;
}

function describe(this: { type?: unknown }, key: string, value: unknown): unknown {
  // Valibot makes these anew for each schema. Only a raw action has the author's function inside.
  if (key === '~standard' || (key === '~run' && !/^raw_/.test(String(this.type)))) return undefined;
  if (Object(value) !== value || value instanceof RegExp) return typeof value + String(value);
  const { foreign, json, pipe, '~run': run, '~standard': standard } = value as Record<string, unknown>;
  // What was compiled is drawn out only on demand, and another library's schema is not ours to look into.
  if (run ? (foreign ?? json) : standard) return identityOf((foreign as object | undefined) ?? (value as object));
  // A piped schema also spreads its first item, which would double the work at each level.
  return isFields(value) ? (run && pipe) || value : Array.isArray(value) ? value : identityOf(value as object);
}

/** A text that is the same for schemas that are built alike, with the very same functions of the author's. */
export function schemaFingerprint(schema: unknown): unknown {
  try {
    return '~standard' in Object(schema) && !('~run' in Object(schema)) ? schema : JSON.stringify(schema, describe);
  } catch {
    // It holds itself, which compiling it will report.
    return schema;
  }
}

/** Whether two branches mean the same field by a key: they spell it out alike, or it stands beside them both. */
export function isSameField(a: Shape, b: Shape): boolean {
  const [left, right] = [a.core.json?.sources, b.core.json?.sources];
  if (a.core === b.core && !left) return true;
  if (!left || !right) return schemaFingerprint([a.core, a.steps]) === schemaFingerprint([b.core, b.steps]);
  return a.kind === b.kind && (left[0] === right[0] || JSON.stringify(left) === JSON.stringify(right));
}
