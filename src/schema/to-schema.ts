import { fromJsonSchema, type JsonSchema } from './json-schema/compile.ts';
import { schemaNamed } from './registry.ts';
import { fromStandardSchema, type StandardSchema } from './standard-schema.ts';
import type { Schema } from './valibot/types.ts';

export type AnySchema = Schema | JsonSchema | StandardSchema;

/** Takes a Valibot schema as it is, and makes one of any other kind. */
export function toSchema(schema: AnySchema): Schema {
  if ('~run' in Object(schema)) return schema as Schema;
  return '~standard' in Object(schema)
    ? fromStandardSchema(schema as StandardSchema)
    : fromJsonSchema(schema as JsonSchema);
}

/** Names a schema for use from HTML, as in `<mt-form schema="signup">`, before or after that appears. */
export function registerSchema(name: string, schema: AnySchema): void {
  schemaNamed(name).value = toSchema(schema);
}
