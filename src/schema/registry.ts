import { signal, type Signal } from '@preact/signals-core';
import { fromJsonSchema, type JsonSchema } from './json-schema/compile.ts';
import type { Schema } from './valibot/types.ts';

const slots = new Map<string, Signal<Schema | undefined>>();

function slotFor(name: string): Signal<Schema | undefined> {
  if (!slots.has(name)) slots.set(name, signal());
  return slots.get(name)!;
}

/** Names a schema for use from HTML, as in `<mt-form schema="signup">`, before or after that appears. */
export function registerSchema(name: string, schema: Schema | JsonSchema): void {
  slotFor(name).value = toSchema(schema);
}

/** Reads a signal, so an effect that calls it runs again when the name is registered. */
export const registeredSchema = (name: string): Schema | undefined => slotFor(name).value;

/** Takes a Valibot schema as it is, and compiles a JSON Schema. */
export function toSchema(schema: Schema | JsonSchema): Schema {
  if (typeof schema !== 'object' || !schema) return fromJsonSchema(schema);
  if ('~run' in schema) return schema as Schema;
  if ('~standard' in schema) throw new TypeError('This schema is from another library. Use Valibot or JSON Schema.');
  return fromJsonSchema(schema);
}
