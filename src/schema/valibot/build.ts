import { pipe, pipeAsync } from 'valibot';
import { wrapperDefault } from './annotations.ts';
import { asPart, asSchema, type Dataset, type Part, type RunConfig, type Schema } from './types.ts';

/** `schema` followed by one more step; async if either is. */
export function extendPipe(schema: Schema, step: object): Schema {
  const join = (schema.async || (step as Part).async ? pipeAsync : pipe) as unknown as (...items: unknown[]) => Schema;
  return join(schema, step);
}

/**
 * A copy of `schema` with methods, one of which may be called `default`. Valibot calls that property
 * of an optional schema, with no argument or with its dataset, to get the default, so such calls
 * are answered with it.
 */
export function withMethods(
  schema: Schema,
  { default: withDefault, ...methods }: { default: (value: unknown) => unknown },
): Schema {
  const part = asPart(schema);
  const copy = { ...part, '~run': (dataset: Dataset, config: RunConfig) => part['~run'](dataset, config) };
  const answer = (...args: unknown[]) => (args.length === 1 ? withDefault(args[0]) : wrapperDefault(part));
  // Only a real default is enumerable, since Valibot copies a schema's properties when it builds on one.
  Object.defineProperty(copy, 'default', { value: answer, enumerable: part.default !== undefined });
  for (const [name, value] of Object.entries(methods)) Object.defineProperty(copy, name, { value });
  return asSchema(copy);
}
