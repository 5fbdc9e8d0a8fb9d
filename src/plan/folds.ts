import type { FieldNode } from '../form/tree/node.ts';
import { startsBlank } from '../schema/blank.ts';
import { branchOf } from '../schema/branch.ts';
import { formatName } from '../schema/names.ts';
import { isRequired, type Shape } from '../schema/valibot/shape.ts';
import { childOf, keysOf, optionsOf } from '../schema/valibot/structure.ts';
import type { Part } from '../schema/valibot/types.ts';
import type { Spot } from './spot.ts';

/** In a form with more fields than this, absent objects are folded. */
const LONG_FORM = 24;

export const isLongForm = (root: FieldNode, limit = LONG_FORM): boolean =>
  countFields(root.branch, root, [], limit) > limit;

/** As many as matter: it stops once the form is known to be long. */
function countFields(branch: Shape, node: FieldNode | undefined, around: Shape[], limit: number): number {
  if (!node?.rows && (branch.kind !== 'object' || around.includes(branch) || around.length > LONG_FORM)) return 1;
  let count = 0;
  for (const key of node?.rows?.keys() ?? node?.fields?.keys() ?? keysOf(branch)) {
    const [shape, child] = [childOf(branch, key), node?.child(key)];
    if (shape && count <= limit)
      count += countFields(child?.branch ?? branchOf(shape, undefined), child, [...around, branch], limit - count);
  }
  return count || 1;
}

/** A schema that holds itself unfolds one level at a time, on request. So does what is absent from a long form. */
export function isFolded({ node, path, shape, branch, around, context, hints }: Spot): boolean {
  const objects = (
    shape.kind === 'union' && branch === shape
      ? optionsOf(shape).map((option) => branchOf(option, undefined))
      : [branch]
  ).filter((option) => option.kind === 'object');
  if (
    !objects.length ||
    !node.parent ||
    hints.widget ||
    context.claims?.aroundAny.has(formatName(path)) ||
    node.isJson ||
    !node.trackStructure().isLeaf ||
    !node.isAbsent ||
    node.picks?.length
  )
    return false;
  // One branch of a union is drawn at a time, so it comes to an end unless that is an object.
  if (objects[0] !== branch && branchOf(optionsOf(shape)[0], undefined).kind !== 'object') return false;
  return (
    !startsBlank(shape) ||
    around.length > LONG_FORM ||
    (context.isLong && !isRequired(shape)) ||
    isRepeated(node) ||
    objects.some(({ core }) =>
      around.some((outer) => outer === core || (!isRequired(shape) && isNamesake(outer, core))),
    )
  );
}

const isNamesake = (a: Part, b: Part) => !!a.json?.name && a.json.name === b.json?.name;

function isRepeated(node: FieldNode): boolean {
  for (let above = node.parent; above; above = above.parent)
    if (above.shape.core === node.shape.core) return !isRequired(node.shape);
  return false;
}
