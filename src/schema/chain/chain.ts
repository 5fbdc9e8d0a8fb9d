import * as valibot from 'valibot';
import { check } from '../check.ts';
import { defaultOf } from '../valibot/annotations.ts';
import { asynchronyOf } from '../valibot/async.ts';
import { extendPipe, withMethods } from '../valibot/build.ts';
import { shapeOf } from '../valibot/shape.ts';
import type { Dataset, Schema } from '../valibot/types.ts';
import { toError, type ParseResult } from './error.ts';

/** The methods of one type of value. Each gives the Valibot action that it adds. */
type Actions = Record<string, (...args: never[]) => object>;

/** A container's sync or async form: a sync one would pass an async child without waiting for it. */
export const either = (children: readonly Schema[], sync: unknown, async: unknown) =>
  (children.some((child) => child.async) ? async : sync) as (...args: unknown[]) => Schema;

const originals = new WeakMap<Schema, Schema>();

/** A chain without its methods. An object would take `default` for one, and add a key for it. */
export const unchained = (schema: Schema): Schema => originals.get(schema) ?? schema;

/** A refinement may count on the checks before it. What it throws on a value that they have refused is no news. */
function forgiving(action: object): object {
  const { '~run': run } = action as { '~run': (dataset: Dataset, config: unknown) => Dataset | Promise<Dataset> };
  return {
    ...action,
    '~run'(dataset: Dataset, config: unknown) {
      const forgive = (error: unknown) => {
        if (!dataset.issues) throw error;
        return dataset;
      };
      try {
        const result = run.call(this, dataset, config);
        return result instanceof Promise ? result.catch(forgive) : result;
      } catch (error) {
        return forgive(error);
      }
    },
  };
}

/** `schema` with chainable methods. */
export function chain<Chain>(schema: Schema, actions: Actions = {}, extras: object = {}): Chain {
  const add = (action: object) => chain(extendPipe(schema, action), actions, extras);
  const wrap = (sync: unknown, async: unknown, ...args: unknown[]) =>
    chain(either([schema], sync, async)(schema, ...args));
  const methods = {
    ...Object.fromEntries(
      Object.entries(actions).map(([name, create]) => [name, (...args: never[]) => add(create(...args))]),
    ),
    ...extras,
    ...parsers(schema),
    optional: () => wrap(valibot.optional, valibot.optionalAsync),
    nullable: () => {
      const nullable = either([schema], valibot.nullable, valibot.nullableAsync)(schema);
      if (!shapeOf(schema).omissible) return chain(nullable);
      // An object looks only at the outermost wrapper to see whether a key may be absent.
      const fill = defaultOf(shapeOf(schema)) === undefined ? undefined : () => defaultOf(shapeOf(schema));
      return chain(either([schema], valibot.optional, valibot.optionalAsync)(nullable, fill));
    },
    default: (value: unknown) => wrap(valibot.optional, valibot.optionalAsync, value),
    describe: (name: string) => add(valibot.title(name)),
    refine: (test: (value: unknown) => boolean, message?: string) => add(forgiving(valibot.check(test, message))),
    refineAsync: (test: (value: unknown) => Promise<boolean>, message?: string) =>
      add(forgiving(valibot.checkAsync(test, message))),
  };
  const chained = withMethods(schema, methods);
  originals.set(chained, schema);
  return chained as Chain;
}

function parsers(schema: Schema) {
  const toResult = ({ value, issues }: Dataset): ParseResult<unknown> =>
    issues ? { success: false, error: toError(shapeOf(schema), issues) } : { success: true, data: value };
  const safeParse = (input: unknown) => {
    if (asynchronyOf(shapeOf(schema)) !== 'none')
      throw new TypeError('This schema has async parts. Use parseAsync or safeParseAsync.');
    return toResult(check(shapeOf(schema), input) as Dataset);
  };
  const safeParseAsync = async (input: unknown) => toResult(await check(shapeOf(schema), input));
  return {
    safeParse,
    safeParseAsync,
    parse: (input: unknown) => dataOf(safeParse(input)),
    parseAsync: (input: unknown) => safeParseAsync(input).then(dataOf),
  };
}

function dataOf({ success, data, error }: ParseResult<unknown>): unknown {
  if (!success) throw error;
  return data;
}
