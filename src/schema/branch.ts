import { intersect, object, objectWithRest, optional, union, type GenericSchema } from 'valibot';
import { decodeScalar } from './scalar.ts';
import { probe } from './valibot/run.ts';
import { shapeOf, type Shape } from './valibot/shape.ts';
import {
  childOf,
  isDeclared,
  keysOf,
  optionsOf,
  resolveLazy,
  restOf,
  variantOptionsOf,
  type VariantOption,
} from './valibot/structure.ts';
import { asSchema } from './valibot/types.ts';
import { childValue, isFields, isList, type Fields } from './values.ts';

/**
 * The concrete shape that holds `value`: the chosen option of a variant, the merged members of an
 * intersect. Only discriminators choose, so other input never switches a branch.
 */
export function branchOf(shape: Shape, value: unknown, locale?: string): Shape {
  switch (shape.kind) {
    case 'lazy':
      return branchOf(resolveLazy(shape, value), value, locale);
    case 'intersect':
      return intersectBranch(shape, value, locale);
    case 'variant':
    case 'union':
      return unionBranch(shape, value, locale);
    default:
      return shape;
  }
}

const discriminations = new WeakMap<Shape, VariantOption[] | undefined>();

/** The options of a variant, or of a union whose objects all have a literal under one key. */
export function discriminatedOptionsOf(shape: Shape): VariantOption[] | undefined {
  if (!discriminations.has(shape)) discriminations.set(shape, discriminate(shape));
  return discriminations.get(shape);
}

function discriminate(shape: Shape): VariantOption[] | undefined {
  if (shape.kind === 'variant') return variantOptionsOf(shape);
  if (shape.kind !== 'union') return undefined;
  const options = optionsOf(shape);
  const isTag = (key: string) =>
    options.every((option) => isDeclared(option, key) && childOf(option, key)?.choices?.length === 1);
  const key = options.length > 1 ? keysOf(options[0]).find(isTag) : undefined;
  return key === undefined ? undefined : options.map((option) => ({ shape: option, keys: [key] }));
}

/** The keys whose values choose the branch of `shape`. */
export function discriminatorsOf(shape: Shape): string[] {
  if (shape.kind === 'intersect') return optionsOf(shape).flatMap(discriminatorsOf);
  return [...new Set(discriminatedOptionsOf(shape)?.flatMap(({ keys }) => keys))];
}

/** The options that `value` can still be: all of them where nothing discriminates. */
export function candidatesOf(shape: Shape, value: unknown): Shape[] {
  const options = discriminatedOptionsOf(shape);
  if (!options) return optionsOf(shape);
  return options
    .filter((option) => option.keys.every((key) => takesTag(option.shape, key, value)))
    .map((option) => option.shape);
}

function takesTag(option: Shape, key: string, value: unknown): boolean {
  const tag = childOf(option, key)!;
  const input = decodeScalar(tag, childValue(value, key));
  if (input === undefined && tag.omissible) return true;
  const result = probe(tag.schema, input);
  return result instanceof Promise || !result.issues;
}

function unionBranch(shape: Shape, value: unknown, locale?: string): Shape {
  const options = discriminatedOptionsOf(shape);
  const branches = candidatesOf(shape, value).map((option) => branchOf(option, value, locale));
  if (options && !branches.length) return undecidedBranch(options, value);
  const kinds = new Set(branches.filter((branch) => branch.choices?.[0] !== null).map((branch) => branch.kind));
  const kind = isList(value) ? 'list' : isFields(value) ? 'object' : kinds.size === 1 && [...kinds][0];
  const containers = branches.filter((branch) => branch.kind === kind);
  if (!containers.length || (kind !== 'object' && kind !== 'list')) return shape;
  return containers.reduce((a, b) => merge(a, b, 'any'));
}

/** Before a branch is chosen there are only the discriminators that can be answered so far. */
function undecidedBranch(options: VariantOption[], value: unknown): Shape {
  const tags = options.flatMap(({ shape, keys }) => {
    const open = keys.findIndex((key) => !takesTag(shape, key, value));
    return keys.slice(0, open + 1).map((key) => onlyEntry(shape, key));
  });
  return tags.reduce((a, b) => merge(a, b, 'any'));
}

function intersectBranch(shape: Shape, value: unknown, locale?: string): Shape {
  const options = optionsOf(shape);
  const all = (members: Shape[], input: unknown) =>
    members.map((member) => branchOf(member, input, locale)).reduce((a, b) => merge(a, b, 'all'));
  const fixed = options.filter((option) => option.kind !== 'lazy');
  if (!fixed.length || fixed.length === options.length) return all(options, value);
  // A condition compares typed values, so the members that do not depend on it are read first.
  return all(options, decodeEntries(all(fixed, value), value, locale));
}

function decodeEntries(shape: Shape, value: unknown, locale?: string): unknown {
  if (shape.kind !== 'object') return decodeScalar(shape, value, locale);
  const decoded: Fields = isFields(value) ? { ...value } : {};
  for (const key of keysOf(shape)) {
    const child = childOf(shape, key);
    const entry = childValue(value, key);
    if (child?.kind === 'object' && !isFields(entry)) continue;
    if (child) decoded[key] = decodeEntries(branchOf(child, entry, locale), entry, locale);
  }
  return decoded;
}

const derived = new WeakMap<Shape, Map<Shape | string, Shape>>();

/** Derived shapes are kept, so that the same branch is the same object each time. */
function derive(from: Shape, key: Shape | string, create: () => GenericSchema): Shape {
  if (!derived.has(from)) derived.set(from, new Map());
  const known = derived.get(from)!;
  if (!known.has(key)) known.set(key, shapeOf(create()));
  return known.get(key)!;
}

const onlyEntry = (shape: Shape, key: string) =>
  derive(shape, key, () => object({ [key]: asSchema(childOf(shape, key)!.schema) }));

/** One object with the keys of both. It describes structure only, and gives no verdict. */
function merge(a: Shape, b: Shape, mode: 'all' | 'any'): Shape {
  if (a.kind === 'unknown') return b;
  if (a.kind !== 'object' || b.kind !== 'object') return a;
  const start = derive(a, `\0${mode}`, () => object({}));
  return derive(start, b, () => {
    const keys = [...new Set([...keysOf(a), ...keysOf(b)])].filter((key) => key !== '__proto__');
    const entries = Object.fromEntries(keys.map((key) => [key, mergeEntry([a, b], key, mode)]));
    const rest = restOf(a) ?? restOf(b);
    return rest ? objectWithRest(entries, asSchema(rest.schema)) : object(entries);
  });
}

function mergeEntry(owners: Shape[], key: string, mode: 'all' | 'any'): GenericSchema {
  const entries = [...new Set(owners.filter((owner) => isDeclared(owner, key)).map((owner) => childOf(owner, key)!))];
  const schemas = entries.map((entry) => asSchema(entry.schema));
  if (schemas.length === 1) return schemas[0];
  const merged = mode === 'all' ? intersect(schemas) : union(schemas);
  return entries.every((entry) => entry.omissible) ? optional(merged) : merged;
}
