import type { GenericSchema, InferOutput } from 'valibot';
import { groupMessages, ownIssue, pathOf, type ErrorMap } from './check.ts';
import { LimitError } from './limits.ts';
import { toLocale } from './locale.ts';
import { formWord } from './messages/form-message.ts';
import type { NameStyle } from './names.ts';
import { MarkError } from './reading/marks.ts';
import { readPost, type PostOptions } from './reading/post.ts';
import { verdictOf } from './reading/verdict.ts';
import { asynchronyOf } from './valibot/async.ts';
import { requireValibot, shapeOf, type Shape } from './valibot/shape.ts';
import type { Dataset, Issue, MaybePromise, Schema } from './valibot/types.ts';

export interface ParseOptions extends PostOptions {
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
  const shape = shapeOf(requireValibot(schema, 'parseFormData'));
  const dataset = asynchronyOf(shape) === 'none' && checkEntries(shape, data, options);
  if (dataset && !(dataset instanceof Promise)) return toResult(dataset, options);
  if (dataset) dataset.catch(() => {});
  throw new TypeError('parseFormData cannot wait for the async parts of this schema. Use parseFormDataAsync.');
}

/** `parseFormData` for schemas with async parts. */
export async function parseFormDataAsync<S extends Schema>(
  schema: S,
  data: FormData | URLSearchParams,
  options: ParseOptions = {},
): Promise<ParseResult<InferOutput<S>>> {
  const shape = shapeOf(requireValibot(schema, 'parseFormDataAsync'));
  if (asynchronyOf(shape) === 'misplaced') {
    throw new TypeError(
      'This schema has an async part inside a sync one, which Valibot would pass unchecked. ' +
        'Use v.objectAsync, v.arrayAsync, v.pipeAsync and the like around it.',
    );
  }
  return toResult(await checkEntries(shape, data, options), options);
}

export function requireEntries(data: FormData | URLSearchParams): FormData | URLSearchParams {
  if (typeof (data as Partial<FormData> | undefined)?.getAll !== 'function')
    throw new TypeError('Expected a FormData or URLSearchParams, such as `await request.formData()`.');
  return data;
}

function checkEntries(shape: Shape, data: FormData | URLSearchParams, options: ParseOptions): MaybePromise<Dataset> {
  const lang = toLocale(options.lang) ?? toLocale(options.locale);
  try {
    const { input, reader } = readPost(shape, requireEntries(data), options);
    return verdictOf(shape, input, reader, lang);
  } catch (error) {
    if (error instanceof MarkError) return { value: undefined, issues: [ownIssue('shape', formWord('stale', lang))] };
    if (error instanceof LimitError) return { value: undefined, issues: [ownIssue('limit', error.message)] };
    throw error;
  }
}

function toResult<Output>({ value, issues }: Dataset, { names }: ParseOptions): ParseResult<Output> {
  if (!issues) return { success: true, output: value as Output };
  const errors = groupMessages(
    issues.map((issue) => [pathOf(issue), issue.message]),
    names,
  );
  return { success: false, issues, errors };
}
