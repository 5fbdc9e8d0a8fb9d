import { startsBlank } from './blank.ts';
import { branchOf } from './branch.ts';
import { LimitError, MAX_DEPTH } from './limits.ts';
import { accepts, keepsUnknownKeys } from './traits.ts';
import { defaultOf } from './valibot/annotations.ts';
import { isRequired, type Shape } from './valibot/shape.ts';
import { childOf, fixedLengthOf, keysOf } from './valibot/structure.ts';
import { childValue, isContainer, isEqual, isFields, setChild, toItems, type Fields } from './values.ts';

/**
 * What a form starts from: a copy of `value` with the schema's defaults in its gaps, and sets as arrays. An absent
 * optional object stays absent: defaults inside it would make it count as filled in.
 */
export const withDefaults = (shape: Shape, value: unknown): unknown => fill(shape, value, true, 0);

/** What parsing gives: a copy of `value` in which only the optional keys have taken their defaults. */
export const withOptionalDefaults = (shape: Shape, value: unknown): unknown => fill(shape, value, false, 0);

function fill(shape: Shape | undefined, given: unknown, isForm: boolean, depth: number): unknown {
  const value = given === undefined && shape && (isForm || shape.omissible) ? defaultOf(shape) : given;
  if (!shape) return copyOf(value, depth);
  if (value == null && !(isForm && isRequired(shape) && startsBlank(shape))) return value;
  if (
    value !== undefined &&
    !isContainer(value) &&
    (!isForm || !/object|list|lazy|union|intersect/.test(shape.kind) || shape.core.json?.accepts(value))
  )
    return value;
  // A default may answer a tag or a condition, which opens a branch with defaults of its own.
  let filled = value;
  for (let round = 0, branch: Shape | undefined; round < MAX_ROUNDS; round++) {
    const next = branchToFill(shape, filled);
    if (next === branch) break;
    branch = next;
    const before = filled;
    filled = next ? fillBranch(next, value, before, isForm, depth) : copyOf(value, depth);
    if (next === shape || isEqual(filled, before)) break;
  }
  const json = shape.core.json;
  // A default must not turn a valid value into an invalid one.
  const isSpoilt =
    json?.isWhole && value != null && !isEqual(filled, value) && !json.accepts(filled) && json.accepts(value);
  return isSpoilt ? copyOf(value, depth) : filled;
}

const MAX_ROUNDS = 16;

/** None where several are possible and none accepts the value: the defaults of a branch that is not taken would show. */
function branchToFill(shape: Shape, value: unknown): Shape | undefined {
  let isOpen = false;
  const branch = branchOf(shape, value, (_, candidates) => {
    const taken = candidates.length > 1 ? candidates.find((option) => accepts(option, value)) : undefined;
    isOpen ||= candidates.length > 1 && !taken;
    return taken;
  });
  return isOpen ? undefined : branch;
}

function fillBranch(branch: Shape, value: unknown, earlier: unknown, isForm: boolean, depth: number): unknown {
  const below = (key: string | number, child: unknown) => fill(childOf(branch, key), child, isForm, deeper(depth));
  if (branch.kind === 'list' && !isFields(value)) {
    const items = toItems(value);
    const filled = Array.from(
      { length: Math.max(items.length, isForm && !branch.core.json?.accepts(value) ? fixedLengthOf(branch) : 0) },
      (_, index) => below(index, items[index]),
    );
    while (filled.length > items.length && filled.at(-1) === undefined) filled.pop();
    return filled;
  }
  if (branch.kind !== 'object' || !(isFields(value) || (isForm && (value == null || value === ''))))
    return copyOf(value, depth);
  const fields: Fields = {};
  for (const key of new Set([...keysOf(branch), ...Object.keys(value ?? {})])) {
    if (isForm && !childOf(branch, key) && !keepsUnknownKeys(branch)) continue;
    let child = below(key, childValue(value, key));
    // The default that chose this branch may be none of the branch's own.
    if (child === undefined && childOf(branch, key)) child = childValue(earlier, key);
    if (child !== undefined) setChild(fields, key, child);
  }
  return fields;
}

function deeper(depth: number): number {
  if (depth >= MAX_DEPTH) throw new LimitError('The nesting of the input', MAX_DEPTH);
  return depth + 1;
}

function copyOf(value: unknown, depth: number): unknown {
  if (Array.isArray(value)) return value.map((item) => copyOf(item, deeper(depth)));
  if (!isFields(value) || (Object.getPrototypeOf(value) ?? Object.prototype) !== Object.prototype) return value;
  const entries = Object.entries(value).filter(([, child]) => child !== undefined);
  return Object.fromEntries(entries.map(([key, child]) => [key, copyOf(child, deeper(depth))]));
}
