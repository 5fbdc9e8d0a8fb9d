import { withDefaults } from '../defaults.ts';
import { toLocale } from '../locale.ts';
import { isTimeZone } from '../temporal.ts';
import { rootOf, toTree, type TreeOptions } from '../tree.ts';
import type { Shape } from '../valibot/shape.ts';
import { isEqual } from '../values.ts';
import { postedIndexesOf } from './gaps.ts';
import { readMarks, SHAPE_ENTRY, toMarks, type MarkList } from './marks.ts';
import { Reader } from './reader.ts';
import { settleUnscripted } from './unscripted.ts';

export interface PostOptions extends TreeOptions {
  /**
   * The record, in the version that the form loaded; `{}` for a new one. What the post left untouched comes from it,
   * and so does all that is read-only or that the schema does not name.
   */
  initialInput?: unknown;
  /** For a form posted with no script: the language that its numbers were typed in. */
  locale?: string;
  /** For a form posted with no script: the zone that its instants were shown and typed in. Defaults to UTC. */
  timeZone?: string;
  /** `close`: indexes only order the rows of a list, as in PHP and Rails, where a row's key may be a timestamp. */
  gaps?: 'close';
}

export function toTimeZone(timeZone = 'UTC'): string {
  if (!isTimeZone(timeZone)) throw new RangeError(`"${timeZone}" is no time zone. Use one such as Europe/Berlin.`);
  return timeZone;
}

/** The input that a post gives its schema. Throws a `MarkError` or a `LimitError`. */
export function readPost(
  shape: Shape,
  entries: Iterable<[string, unknown]>,
  options: PostOptions,
): { input: unknown; reader: Reader; marks: MarkList } {
  const { initialInput, maxEntries, maxDepth, gaps } = options;
  if (gaps !== undefined && gaps !== 'close')
    throw new RangeError(`"gaps" is "${String(gaps)}". Use "close", or leave it out.`);
  const hasRecord = initialInput !== undefined;
  const reader = new Reader({
    locale: toLocale(options.locale),
    maxEntries,
    maxDepth,
    hasRecord,
    isCreating: isEqual(initialInput, {}),
    isPost: true,
    indexesOf: gaps && postedIndexesOf,
    settle: settleUnscripted(options.timeZone === undefined ? undefined : toTimeZone(options.timeZone)),
  });
  const tree = toTree(entries, { ...options, ignore: options.ignore?.filter((name) => name !== SHAPE_ENTRY) });
  const marks = readMarks(tree[SHAPE_ENTRY], maxDepth);
  delete tree[SHAPE_ENTRY];
  const loaded = hasRecord ? withDefaults(shape, initialInput ?? undefined) : undefined;
  const input = reader.read(shape, rootOf(shape, tree), { loaded, inRecord: hasRecord, marks: toMarks(marks) });
  return { input, reader, marks };
}
