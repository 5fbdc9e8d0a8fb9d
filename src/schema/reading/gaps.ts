import type { Shape } from '../valibot/shape.ts';
import { fixedLengthOf, isIndex } from '../valibot/structure.ts';
import { isFields } from '../values.ts';

/** The index that each row of a list was posted with, where indexes only order the rows. A tuple's places stay. */
export function postedIndexesOf(shape: Shape, raw: unknown): string[] | undefined {
  const keys = isFields(raw) ? Object.keys(raw) : undefined;
  if (!keys?.every(isIndex)) return undefined;
  const fixed = fixedLengthOf(shape);
  // By their digits, since a timestamp in nanoseconds is too long for a number.
  const rest = keys.filter((key) => Number(key) >= fixed).sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
  return [...Array.from({ length: fixed }, (_, index) => String(index)), ...rest];
}
