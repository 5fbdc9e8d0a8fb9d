import type { GenericSchema, InferOutput } from 'valibot';
import { check, pathOf, toErrorMap, type ErrorMap } from './check.ts';
import { decode } from './decode.ts';
import { LimitError } from './limits.ts';
import { toLocale } from './locale.ts';
import type { NameStyle } from './names.ts';
import { toTree, type TreeOptions } from './tree.ts';
import { asynchronyOf } from './valibot/async.ts';
import { shapeOf, type Shape } from './valibot/shape.ts';
import type { Dataset, Issue, MaybePromise, Schema } from './valibot/types.ts';

export interface ParseOptions extends TreeOptions {
  /** For a form posted with no script: the language that its numbers were typed in. */
  locale?: string;
  /** The language of the messages. Defaults to `locale`, then English. */
  lang?: string;
  /** How the keys of `errors` are written. Both styles are always read. */
  names?: NameStyle;
}

export type ParseResult<Output> =
  | { success: true; output: Output; issues?: undefined; errors?: undefined }
  | { success: false; output?: undefined; issues: Issue[]; errors: ErrorMap };

/** Reads a submitted form into the typed output of `schema`, or into messages by field name. */
export function parseFormData<S extends GenericSchema>(
  schema: S,
  data: FormData | URLSearchParams,
  options: ParseOptions = {},
): ParseResult<InferOutput<S>> {
  const shape = shapeOf(schema);
  if (asynchronyOf(shape) !== 'none') {
    throw new TypeError('parseFormData cannot wait for the async parts of this schema. Use parseFormDataAsync.');
  }
  return toResult(checkEntries(shape, data, options) as Dataset, options);
}

/** `parseFormData` for schemas with async parts. */
export async function parseFormDataAsync<S extends Schema>(
  schema: S,
  data: FormData | URLSearchParams,
  options: ParseOptions = {},
): Promise<ParseResult<InferOutput<S>>> {
  const shape = shapeOf(schema);
  if (asynchronyOf(shape) === 'misplaced') {
    throw new TypeError(
      'This schema has an async part inside a sync one, which Valibot would pass unchecked. ' +
        'Use v.objectAsync, v.arrayAsync, v.pipeAsync and the like around it.',
    );
  }
  return toResult(await checkEntries(shape, data, options), options);
}

function checkEntries(shape: Shape, data: FormData | URLSearchParams, options: ParseOptions): MaybePromise<Dataset> {
  if (typeof (data as Partial<FormData> | undefined)?.getAll !== 'function') {
    throw new TypeError('Expected a FormData or URLSearchParams, such as `await request.formData()`.');
  }
  const locale = toLocale(options.locale);
  try {
    const input = decode(shape, toTree(data, options), { ...options, locale });
    return check(shape, input, toLocale(options.lang) ?? locale);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    const { message } = error;
    return {
      value: undefined,
      issues: [{ kind: 'validation', type: 'limit', input: undefined, expected: null, received: 'unknown', message }],
    };
  }
}

function toResult<Output>({ value, issues }: Dataset, { names }: ParseOptions): ParseResult<Output> {
  if (!issues) return { success: true, output: value as Output };
  const errors = toErrorMap(
    issues.map((issue) => [pathOf(issue), issue.message]),
    names,
  );
  return { success: false, issues, errors };
}
