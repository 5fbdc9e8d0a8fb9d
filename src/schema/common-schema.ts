import { Linker, NeedsExtension } from './json-schema/link.ts';
import { Views } from './json-schema/views.ts';
import type { AnySchema, toSchema } from './to-schema.ts';
import { asSchema, type Schema } from './valibot/types.ts';

let convertAny: typeof toSchema | undefined;

/** For a build that holds everything anyway, which then never waits. */
export function provideConverter(convert: typeof toSchema): void {
  convertAny = convert;
}

/** `toSchema`, for a page: what only rare keywords and other libraries need is fetched when a schema has them. */
export function loadSchema(schema: AnySchema): Schema | Promise<Schema> {
  if ('~run' in Object(schema)) return schema as Schema;
  if (convertAny) return convertAny(schema);
  try {
    if (!('~standard' in Object(schema))) return asSchema(new Views(new Linker(schema).set).root);
  } catch (error) {
    if (!(error instanceof NeedsExtension)) throw error;
  }
  return import('./to-schema.ts').then((module) => (convertAny = module.toSchema)(schema));
}
