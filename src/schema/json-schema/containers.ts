import { nonOptional, optional } from 'valibot';
import { defaultOf } from '../valibot/annotations.ts';
import { shapeOf } from '../valibot/shape.ts';
import { asPart, asSchema, type JsonTraits, type Part } from '../valibot/types.ts';
import { flatten, rulesForKey, type Rule } from './rule.ts';

/** The structure of a value, without its verdict. */
export interface Layout {
  core: Partial<Part>;
  steps?: Part[];
  traits?: Partial<JsonTraits>;
}

/** Gives the schema for a value that all of `rules` hold for. */
type PartFor = (rules: Rule[]) => Part;

/** Adds properties that are made when they are first read, so that a schema may hold itself. */
export function onDemand<T extends object>(target: T, makers: Record<string, () => unknown>): T {
  for (const [name, make] of Object.entries(makers)) {
    let made: [unknown] | undefined;
    Object.defineProperty(target, name, { enumerable: true, configurable: true, get: () => (made ??= [make()])[0] });
  }
  return target;
}

const forbids = (rules: Rule[]) => flatten(rules).some(({ isNever }) => isNever);

export function objectLayout(flat: Rule[], partFor: PartFor): Layout {
  const declared = new Map<string, Rule[]>();
  const general = flat.filter(({ patterns, additional }) => patterns ?? additional);
  const required = new Set(flat.flatMap((rule) => rule.required ?? []));
  for (const { properties } of flat)
    for (const [key, rule] of properties ?? []) if (!declared.get(key)?.push(rule)) declared.set(key, [rule]);
  for (const key of required) if (!declared.has(key)) declared.set(key, []);
  const rulesFor = (key: string) => [
    ...new Set([...(declared.get(key) ?? []), ...general.flatMap((rule) => rulesForKey(rule, key))]),
  ];
  const leftovers = flat.flatMap(({ leftover }) => leftover ?? []);
  const additional = general.flatMap((rule) => rule.additional ?? []);
  const rest = additional.length ? additional : leftovers;
  const names = flat.flatMap((rule) => rule.names ?? []);
  const hasPattern = (key?: string) =>
    general.some(({ patterns }) =>
      patterns?.some(([pattern, rule]) => !rule.isNever && (key === undefined || pattern.test(key))),
    );
  // A form reads only the declared fields, so that a button or a token stays out of the output.
  const isListed = flat.some(({ properties }) => properties?.size) || hasPattern();
  const isOpen = rest.length ? !forbids(rest) : !isListed;

  const entryOf = (key: string): Part => {
    const part = partFor(rulesFor(key));
    if (required.has(key)) return asPart(nonOptional(asSchema(part)));
    return Object.defineProperty(asPart(optional(asSchema(part))), 'default', { get: () => defaultOf(shapeOf(part)) });
  };
  const keys = [...declared.keys()].filter((key) => !forbids(rulesFor(key)));
  const core = onDemand<Partial<Part>>(
    { type: forbids(additional) ? 'strict_object' : isOpen ? 'object_with_rest' : 'object' },
    {
      entries: () =>
        Object.assign(Object.create(null) as object, Object.fromEntries(keys.map((key) => [key, entryOf(key)]))),
      rest: () => (isOpen ? partFor(rest) : undefined),
      key: () => (names.length ? partFor(names) : undefined),
    },
  );
  const entryFor = (key: string) => {
    const rules = rulesFor(key);
    return (isOpen || hasPattern(key)) && !forbids(rules) ? partFor(rules.length ? rules : rest) : undefined;
  };
  return { core, traits: { entryFor, hasPattern, ...(keys.length < declared.size && { isWhole: true }) } };
}

export function arrayLayout(flat: Rule[], partFor: PartFor): Layout {
  const steps = flat.flatMap((rule) => rule.steps.array ?? []);
  const rulesAt = (index: number) => flat.flatMap(({ prefix, items }) => prefix?.[index] ?? items ?? []);
  const min = Math.max(0, ...flat.flatMap(({ keywords }) => keywords.minItems ?? []));
  const max = Math.min(...flat.flatMap(({ keywords }) => keywords.maxItems ?? []));
  const length = Math.min(max, Math.max(0, ...flat.flatMap(({ prefix }) => prefix?.length ?? [])));
  const rest = rulesAt(Infinity);
  if (!length) return { core: onDemand({ type: 'array' }, { item: () => partFor(rest) }), steps };
  // Unlike Valibot's tuples, this one may end early.
  const itemAt = (index: number) =>
    index < min ? partFor(rulesAt(index)) : asPart(optional(asSchema(partFor(rulesAt(index)))));
  const isFixed = length === max || forbids(rest);
  const makers = {
    items: () => Array.from({ length }, (_, index) => itemAt(index)),
    rest: () => (isFixed ? undefined : partFor(rest)),
  };
  return {
    core: onDemand({ type: isFixed ? 'strict_tuple' : 'tuple_with_rest' }, makers),
    steps,
    traits: { isWhole: true },
  };
}
