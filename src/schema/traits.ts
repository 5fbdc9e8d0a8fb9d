// What a shape means for a form, beyond its kind.
import { branchOf, candidatesOf } from './branch.ts';
import { annotationsOf } from './valibot/annotations.ts';
import { asynchronyOf } from './valibot/async.ts';
import { probe } from './valibot/run.ts';
import type { Shape } from './valibot/shape.ts';
import { keysOf, optionsOf, restOf } from './valibot/structure.ts';
import type { Dataset } from './valibot/types.ts';
import { isContainer, isFields, isList } from './values.ts';

export const isReadOnly = (shape: Shape): boolean =>
  annotationsOf(shape).metadata.readOnly === true || (shape.kind === 'intersect' && optionsOf(shape).some(isReadOnly));

/** Where a value may be a file, or the text that stands for a stored one: the shape of the file. */
export function storedFileOf(shape: Shape): Shape | undefined {
  const options = shape.kind === 'union' ? optionsOf(shape) : [];
  const isPair = options.length === 2 && options.some(({ kind }) => kind === 'string');
  return isPair ? options.find(({ kind }) => kind === 'file') : undefined;
}

/** An object that says nothing of its keys. */
export const isFreeForm = (shape: Shape): boolean =>
  shape.kind === 'object' &&
  restOf(shape)?.kind === 'unknown' &&
  !keysOf(shape).length &&
  !shape.core.json?.hasPattern?.();

/** Whether an object's output has the keys that it says nothing of. */
export const keepsUnknownKeys = ({ core }: Shape): boolean => !!core.json && core.type !== 'strict_object';

/** Whether `value` is the kind of container that `branch` describes, or neither is one. */
export const fitsKind = ({ kind }: Shape, value: unknown): boolean =>
  kind === 'object' ? isFields(value) : kind === 'list' ? isList(value) : kind === 'choice' || !isContainer(value);

/** Whether a schema takes `value` as it stands. One that would have to be waited for is judged by its type. */
export function accepts(shape: Shape, value: unknown): boolean {
  if (asynchronyOf(shape) !== 'none') {
    if (value == null) return !!(value === null ? shape.nullable : shape.optional);
    if (/union|variant/.test(shape.kind)) return candidatesOf(shape, value).some((option) => accepts(option, value));
    if (shape.core.async) return fitsKind(branchOf(shape, value), value);
  }
  try {
    return !(probe(asynchronyOf(shape) === 'none' ? shape.schema : shape.core, value, true) as Dataset).issues;
  } catch {
    // The real check will throw too, and report it.
    return false;
  }
}

/** The branch that a whole value is of: in each union, the first candidate that accepts it. */
export const branchTakenBy = (shape: Shape, value: unknown): Shape =>
  branchOf(shape, value, (_, candidates) =>
    candidates.length > 1 ? candidates.find((option) => accepts(option, value)) : undefined,
  );
