import type { GenericSchema } from 'valibot';
import { asSchema } from '../valibot/types.ts';
import { FullStandard } from './extension.ts';
import type { JsonSchema } from './keywords.ts';
import { Linker } from './link.ts';
import { Views } from './views.ts';

export type { JsonSchema };

export interface JsonSchemaOptions {
  /** The other documents that it refers to, by their URIs. Nothing is fetched. */
  schemas?: Readonly<Record<string, JsonSchema>>;
}

/**
 * Compiles a JSON Schema to a Valibot schema. Throws if it is broken, and says what and where.
 * `Value` is the type of a valid value, which JSON cannot tell TypeScript.
 */
export function fromJsonSchema<Value = unknown>(
  jsonSchema: JsonSchema,
  { schemas }: JsonSchemaOptions = {},
): GenericSchema<Value> {
  const { set } = new Linker(jsonSchema, new FullStandard(jsonSchema, schemas));
  return asSchema(new Views(set).root) as GenericSchema<Value>;
}
