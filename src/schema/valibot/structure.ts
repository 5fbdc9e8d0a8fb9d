import { unknown } from 'valibot';
import { isAbsence, shapeOf, type Shape } from './shape.ts';
import type { Part } from './types.ts';

const anything = /* @__PURE__ */ unknown();

export const keysOf = (shape: Shape): string[] => Object.keys(shape.core.entries ?? {});

/** How many items a tuple always has; 0 for other lists. */
export const fixedLengthOf = (shape: Shape): number => shape.core.items?.length ?? 0;

export const isSet = (shape: Shape): boolean => shape.core.type === 'set';

/** Whether undeclared children are an error, rather than something to leave out. */
export const isStrict = (shape: Shape): boolean => shape.core.type.startsWith('strict_');

/** The shape of every child that an object or list does not declare by name or position. */
export function restOf({ core }: Shape): Shape | undefined {
  const rest = core.rest ?? core.item ?? core.value ?? (core.type.startsWith('loose_') && anything);
  return rest ? shapeOf(rest) : undefined;
}

export const isDeclared = ({ core }: Shape, key: string | number): boolean =>
  Object.hasOwn(core.entries ?? core.items ?? {}, key);

/** Valibot leaves these out of records, since they could reach a prototype. */
export const isUnsafeKey = (key: string | number): boolean =>
  key === '__proto__' || key === 'constructor' || key === 'prototype';

export const isIndex = (key: string): boolean => /^(0|[1-9]\d*)$/.test(key);

export function childOf(shape: Shape, key: string | number): Shape | undefined {
  const { entries, items, json } = shape.core;
  if (shape.kind === 'list') {
    if (!isIndex(String(key))) return undefined;
    const item = items?.[Number(key)];
    return item ? shapeOf(item) : restOf(shape);
  }
  if (shape.kind !== 'object' || key === '__proto__') return undefined;
  if (entries && Object.hasOwn(entries, key)) return shapeOf(entries[key]);
  if (isUnsafeKey(key)) return undefined;
  const entry = json?.entryFor?.(String(key));
  return json?.entryFor ? entry && shapeOf(entry) : restOf(shape);
}

/** The members of a union, variant or intersect. */
export const optionsOf = ({ core, written }: Shape): Shape[] =>
  (core.options as Part[]).filter((option) => !written || !isAbsence(option)).map(shapeOf);

export interface VariantOption {
  shape: Shape;
  /** The keys that choose this option: more than one inside a nested variant. */
  keys: string[];
}

export function variantOptionsOf(shape: Shape, outerKeys: string[] = []): VariantOption[] {
  const keys = [...outerKeys, shape.core.key as string];
  return optionsOf(shape).flatMap((option) =>
    option.kind === 'variant' ? variantOptionsOf(option, keys) : { shape: option, keys },
  );
}

/** What a `lazy` that looks at its input gives for `value`, if it answers at once. */
export function resolveLazy(shape: Shape, value: unknown): Shape {
  const resolved = shape.core.getter!(value);
  return shapeOf(resolved instanceof Promise ? anything : resolved);
}

/**
 * Whether the verdict of an object or list is the sum of its children's and its own steps, so that
 * one child can be checked again without the others.
 */
export function isDivisible(shape: Shape): boolean {
  if (!divisibility.has(shape)) {
    divisibility.set(shape, !shape.hasFallback && hasPlainChildren(shape) && !changesConfig(shape.schema));
  }
  return divisibility.get(shape)!;
}

const divisibility = new WeakMap<Shape, boolean>();

function hasPlainChildren(shape: Shape): boolean {
  const { type, key, json } = shape.core;
  if (shape.schema.foreign || json?.isWhole) return false;
  if (type === 'record') return (key as Part).type === 'string' && !(key as Part).pipe;
  if (type !== 'intersect') return /^((loose_)?object|array|tuple|variant|strict_object)/.test(type);
  const options = optionsOf(shape);
  const keys = options.flatMap(keysOf);
  const isBare = (option: Shape) => option.schema === option.core && option.core.type === 'object';
  return options.every((option) => isBare(option) && isDivisible(option)) && new Set(keys).size === keys.length;
}

/** `v.message` and `v.config` leave no mark on a schema; they show only by copying the config. */
export function changesConfig(schema: Part): boolean {
  let copied = false;
  const config = {
    abortPipeEarly: true,
    get tripwire() {
      return (copied = true);
    },
  };
  void schema['~run']({ value: false }, config);
  return copied;
}
