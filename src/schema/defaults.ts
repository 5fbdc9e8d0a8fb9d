import { branchOf } from './branch.ts';
import { LimitError, MAX_DEPTH } from './limits.ts';
import { defaultOf } from './valibot/annotations.ts';
import { isRequired, type Shape } from './valibot/shape.ts';
import { childOf, fixedLengthOf, keysOf } from './valibot/structure.ts';
import { childValue, isBlank, isFields, toItems, type Fields } from './values.ts';

/**
 * A copy of `value` with the schema's defaults in its gaps, and sets as arrays. An absent optional
 * object stays absent: defaults inside it would make it count as filled in.
 */
export function withDefaults(shape: Shape, value: unknown, depth = 0): unknown {
  if (depth > MAX_DEPTH) throw new LimitError('The nesting of the input', MAX_DEPTH);
  if (value === undefined) value = defaultOf(shape);
  if (value == null && !isRequired(shape)) return value;
  const branch = branchOf(shape, value);
  const fill = (key: string | number, child: unknown) => {
    const childShape = childOf(branch, key);
    return childShape ? withDefaults(childShape, child, depth + 1) : child;
  };
  if (branch.kind === 'list') {
    const items = toItems(value);
    return Array.from({ length: Math.max(items.length, fixedLengthOf(branch)) }, (_, index) =>
      fill(index, items[index]),
    );
  }
  if (branch.kind !== 'object' || !(isFields(value) || isBlank(value))) return value;
  const keys = [...new Set([...keysOf(branch), ...Object.keys(isFields(value) ? value : {})])];
  const fields: Fields = {};
  for (const key of keys) if (childOf(branch, key)) fields[key] = fill(key, childValue(value, key));
  // A default may have answered a discriminator, which opens a branch with defaults of its own.
  return branchOf(shape, fields) === branch || shape.kind === 'lazy' ? fields : withDefaults(shape, fields, depth + 1);
}
