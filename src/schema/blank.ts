import { branchOf, candidatesOf } from './branch.ts';
import { MAX_DEPTH } from './limits.ts';
import { isRequired, type Shape } from './valibot/shape.ts';
import { childOf, fixedLengthOf, keysOf } from './valibot/structure.ts';

const MAX_BLANK_CONTAINERS = 1000;
const weights = new WeakMap<Shape, number>();

/** How many objects and lists a value of `shape` has when nothing is filled in. Endless where it requires itself. */
export function blankWeightOf(shape: Shape, depth = 0): number {
  if (!isRequired(shape) || !/object|list|union|variant|intersect|lazy/.test(shape.kind)) return 0;
  if (depth > MAX_DEPTH) return Infinity;
  if (!weights.has(shape)) {
    weights.set(shape, Infinity);
    const isUntagged = shape.kind === 'union' && candidatesOf(shape, undefined).length > 1;
    const branch = isUntagged ? shape : branchOf(shape, undefined);
    const keys = [...keysOf(branch), ...Array(fixedLengthOf(branch)).keys()];
    let weight = isUntagged ? 0 : 1;
    for (const part of isUntagged ? candidatesOf(shape, undefined) : keys.map((key) => childOf(branch, key)))
      if (part && weight <= MAX_BLANK_CONTAINERS) weight += blankWeightOf(part, depth + 1);
    weights.set(shape, weight);
  }
  return weights.get(shape)!;
}

/** Whether a missing value of a required shape unfolds into blank fields. If not, it is simply missing. */
export const startsBlank = (shape: Shape): boolean => blankWeightOf(shape) <= MAX_BLANK_CONTAINERS;
