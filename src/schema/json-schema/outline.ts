// What a set of rules says about the form of a value: its types, its choices, and which alternatives matter.
import { childValue } from '../values.ts';
import type { JsonType } from './keywords.ts';
import { flatten, type Condition, type Group, type Rule } from './rule.ts';

/** The types that all the rules allow; undefined where none names any. */
export function typesOf(flat: Rule[]): JsonType[] | undefined {
  const plain = (types: JsonType[]) => [...new Set(types.map((type) => (type === 'integer' ? 'number' : type)))];
  const lists = flat.flatMap(({ types }) => (types ? [plain(types)] : []));
  if (flat.some(({ isNever }) => isNever)) return [];
  return lists[0]?.filter((type) => lists.every((list) => list.includes(type)));
}

/** The type that the keywords are about, where none is named. */
export function impliedTypeOf(flat: Rule[]): JsonType | undefined {
  const has = (test: (rule: Rule) => unknown) => flat.some(test);
  if (has((rule) => rule.properties ?? rule.required ?? rule.additional ?? rule.patterns ?? rule.names))
    return 'object';
  if (has(({ items, prefix, keywords }) => items ?? prefix ?? keywords.minItems ?? keywords.maxItems)) return 'array';
  if (has(({ steps, keywords }) => steps.string ?? keywords.format)) return 'string';
  return has(({ steps }) => steps.number) ? 'number' : undefined;
}

export const mentionsNull = (flat: Rule[]): boolean =>
  flat.some(
    ({ types, values, keywords }) => types?.includes('null') || values?.has('null') || keywords.nullable === true,
  );

/** The options of a group that can hold something other than `null` beside the rules around it. */
export function presentOptionsOf({ options }: Group, around: JsonType[] | undefined): Rule[] {
  return options.filter((option) => {
    const flat = flatten([option]);
    const isNull = flat.some(({ values }) => values?.size === 1 && values.has('null'));
    return !isNull && (typesOf(flat)?.some((type) => type !== 'null' && (around?.includes(type) ?? true)) ?? true);
  });
}

/** Whether the options of a group call for different fields, and do not merely check those that are there anyway. */
export function shapesTheForm({ options }: Group, flat: Rule[]): boolean {
  const types = typesOf(flat)?.filter((type) => type !== 'null');
  const type = types?.length === 1 ? types[0] : types ? undefined : impliedTypeOf(flat);
  const inner = flatten(options);
  if (!type || inner.some(({ groups, conditions }) => type === 'object' && groups.length + conditions.length))
    return inner.some((rule) => rule.types ?? rule.values ?? rule.groups[0] ?? impliedTypeOf([rule]));
  if (!types && inner.some((rule) => rule.types && !rule.types.includes(type))) return true;
  if (type === 'array')
    return (
      inner.some(({ items, prefix }) => items ?? prefix) && !flat.some(({ items }) => items && saysSomething([items]))
    );
  if (type !== 'object') return false;
  const isNew = ([key, own]: [string, Rule]) => {
    const known = flatten(flat.flatMap(({ properties }) => properties?.get(key) ?? []));
    return (
      !known.length ||
      (!saysSomething(known) && saysSomething([own])) ||
      (!!own.values && !known.some(({ values }) => values))
    );
  };
  const hasEntries = flat.some(({ properties }) => properties?.size);
  return inner.some(
    ({ properties, patterns, additional }) =>
      [...(properties ?? [])].some(isNew) || (!hasEntries && (patterns ?? additional)),
  );
}

/** Whether each option of a group fixes the values of some key. */
export const isTagged = ({ options }: Group): boolean =>
  options.every((option) =>
    flatten([option]).some(({ properties }) => flatten([...(properties?.values() ?? [])]).some(({ values }) => values)),
  );

const saysSomething = (rules: Rule[]) =>
  flatten(rules).some((rule) => rule.types ?? rule.values ?? rule.groups[0] ?? impliedTypeOf([rule]));

/** Whether a condition may bring fields, or change them. */
export const changesFields = (condition: Condition): boolean =>
  flatten([condition.then ?? [], condition.else ?? []].flat()).some(
    (rule) => rule.groups[0] ?? rule.conditions[0] ?? impliedTypeOf([rule]) === 'object',
  );

/** The first value of an annotation among the rules, if it is of the right type. */
export function annotationIn(flat: Rule[], type: 'string' | 'boolean' | 'object', ...names: string[]): unknown {
  for (const { keywords } of flat)
    for (const name of names) if (typeof keywords[name] === type && keywords[name] !== null) return keywords[name];
}

/** The label that a list of names beside an `enum` has for a value. */
export function enumNamesOf({ keywords }: Rule): Map<unknown, unknown> {
  const names = keywords.enumNames ?? keywords['x-enumNames'];
  return new Map(
    names
      ? keywords.enum?.map((value, index) => [value, childValue(names, Array.isArray(names) ? index : String(value))])
      : [],
  );
}
