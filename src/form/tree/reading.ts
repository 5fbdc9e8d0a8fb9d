import { isDecimalText } from '../../schema/decimal-text.ts';
import { holdsSomething, isLooseKey } from '../../schema/reading/loaded.ts';
import { toMarks, type Mark, type MarkList } from '../../schema/reading/marks.ts';
import { isAlwaysJson, needsJson } from '../../schema/reading/posted.ts';
import { isUnfilled, Settled } from '../../schema/reading/raw.ts';
import { Reader } from '../../schema/reading/reader.ts';
import { defaultOf } from '../../schema/valibot/annotations.ts';
import { isRequired } from '../../schema/valibot/shape.ts';
import type { Path } from '../../schema/valibot/types.ts';
import { isFields } from '../../schema/values.ts';
import { placeOf } from './loaded.ts';
import type { FieldNode } from './node.ts';

/** What the schema of `node` is given for its current input. */
export function readNow(
  node: FieldNode,
  locale = node.nearestLocale,
  raw = rawOf(node),
): { input: unknown; reader: Reader } {
  const reader = new Reader({ locale, hasRecord: node.root.record?.isGiven });
  const place = placeOf(node);
  if (!node.isLeaf || node.picks?.length) place.marks = toMarks(marksOf(node));
  return { input: reader.read(node.shape, raw, place), reader };
}

/** The input of `node`, with what its controls know of it. */
function rawOf(node: FieldNode): unknown {
  const { value, shape, unreadable } = node;
  if (unreadable) return unreadable;
  if (node.isJson) return node.is('filled') ? new Settled(value) : value;
  if (isDecimalText(shape, value)) return new Settled(value);
  if (node.isLeaf && node.isAsked && isUnfilled(value)) {
    // A blank entry would be `false` for these.
    const takesFalse = isRequired(shape) || (value === undefined && defaultOf(shape) !== undefined);
    return takesFalse ? new Settled(undefined) : (value ?? '');
  }
  if (
    node.isAbsent &&
    !node.counts.filled &&
    holdsSomething(placeOf(node).loaded) &&
    (!node.isLeaf || node.branch.kind === 'list')
  )
    return '';
  if (node.isLeaf || (node.isAbsent && !node.counts.filled)) return value;
  if (node.rows) return node.rows.map(rawOf);
  return Object.fromEntries([...node.fields!].map(([key, child]) => [key, rawOf(child)]));
}

/** All that the entries of `node` and of those below it would not show, by paths that start at `node`. */
export function marksOf(node: FieldNode, path: Path = [], marks: MarkList = []): MarkList {
  const mark: Mark = {};
  const { loaded } = node.isLeaf ? { loaded: undefined } : placeOf(node);
  if (node.is('disabled') && path.length) return (marks.push([path, { absent: true }]), marks);
  if (node.picks?.length) mark.branch = node.picks;
  if (
    node.isJson
      ? node.is('filled') && !isAlwaysJson(node.branch)
      : node.isLeaf && node.branch.kind === 'unknown' && needsJson(node.value)
  )
    mark.json = true;
  if (node.rows && Array.isArray(loaded)) {
    const originOf = (origin: number | null | undefined) => (origin != null && origin < loaded.length ? origin : null);
    if (node.rows.some(({ origin }, index) => originOf(origin) !== originOf(index)))
      mark.rows = node.rows.map(({ origin }) => originOf(origin));
  }
  if (Object.keys(mark).length) marks.push([path, mark]);
  for (const key of node.fields && isFields(loaded) && !node.isAbsent ? Object.keys(loaded) : [])
    if (!node.fields!.has(key) && isLooseKey(node.branch, key)) marks.push([[...path, key], { absent: true }]);
  for (const child of node.children) marksOf(child, [...path, child.key], marks);
  return marks;
}
