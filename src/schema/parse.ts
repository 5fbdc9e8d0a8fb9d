import type { GenericSchema, InferOutput } from 'valibot';
import { groupMessages, ownIssue, pathOf, type ErrorMap } from './check.ts';
import { withDefaults } from './defaults.ts';
import { GapError, LimitError } from './limits.ts';
import { toLocale } from './locale.ts';
import { formWord } from './messages/form-message.ts';
import type { NameStyle } from './names.ts';
import { postedIndexesOf } from './reading/gaps.ts';
import { MarkError, readMarks, SHAPE_ENTRY } from './reading/marks.ts';
import { Reader } from './reading/reader.ts';
import { verdictOf } from './reading/verdict.ts';
import { rootOf, toTree, type TreeOptions } from './tree.ts';
import { asynchronyOf } from './valibot/async.ts';
import { requireValibot, shapeOf, type Shape } from './valibot/shape.ts';
import type { Dataset, Issue, MaybePromise, Schema } from './valibot/types.ts';
import { isEqual } from './values.ts';

export interface ParseOptions extends TreeOptions {
  /**
   * The record, in the version that the form loaded; `{}` for a new one. What the post left untouched comes from it,
   * and so does all that is read-only or that the schema does not name.
   */
  initialInput?: unknown;
  /** For a form posted with no script: the language that its numbers were typed in. */
  locale?: string;
  /** The language of the messages. Defaults to `locale`, then English. */
  lang?: string;
  /** How the keys of `errors` are written. Both styles are always read. */
  names?: NameStyle;
  /** `close`: indexes only order the rows of a list, as in PHP and Rails, where a row's key may be a timestamp. */
  gaps?: 'close';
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

function checkEntries(shape: Shape, data: FormData | URLSearchParams, options: ParseOptions): MaybePromise<Dataset> {
  if (typeof (data as Partial<FormData> | undefined)?.getAll !== 'function') {
    throw new TypeError('Expected a FormData or URLSearchParams, such as `await request.formData()`.');
  }
  const { initialInput, maxEntries, maxDepth, gaps } = options;
  if (gaps !== undefined && gaps !== 'close')
    throw new RangeError(`"gaps" is "${String(gaps)}". Use "close", or leave it out.`);
  const locale = toLocale(options.locale);
  const lang = toLocale(options.lang) ?? locale;
  const hasRecord = initialInput !== undefined;
  try {
    const tree = toTree(data, { ...options, ignore: options.ignore?.filter((name) => name !== SHAPE_ENTRY) });
    const marks = readMarks(tree[SHAPE_ENTRY], maxDepth);
    delete tree[SHAPE_ENTRY];
    const loaded = hasRecord ? withDefaults(shape, initialInput ?? undefined) : undefined;
    const reader = new Reader({
      locale,
      maxEntries,
      maxDepth,
      hasRecord,
      isCreating: isEqual(initialInput, {}),
      isPost: true,
      indexesOf: gaps && postedIndexesOf,
    });
    const input = reader.read(shape, rootOf(shape, tree), { loaded, inRecord: hasRecord, marks });
    return verdictOf(shape, input, reader, lang);
  } catch (error) {
    if (error instanceof MarkError) return { value: undefined, issues: [ownIssue('shape', formWord('stale', lang))] };
    if (!(error instanceof LimitError)) throw error;
    const mend = error instanceof GapError ? ". If the indexes only order the rows, parse with gaps: 'close'" : '';
    return { value: undefined, issues: [ownIssue('limit', error.message + mend)] };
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
