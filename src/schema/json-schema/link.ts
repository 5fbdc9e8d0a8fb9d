import { keysOfPointer } from '../json-pointer.ts';
import { LimitError, MAX_DEPTH } from '../limits.ts';
import { childValue, isFields } from '../values.ts';
import { assertKeywords, JsonSchemaError, toRegExp, type Keywords } from './keywords.ts';
import { flatten, type Place, type Rule, type RuleSet } from './rule.ts';
import { stepsOf } from './scalars.ts';
import { fingerprint } from './values.ts';

/** What the rarer parts of the standard add to the common ones. A page loads it only for a schema that has them. */
export interface Extension {
  /** The place of `node`, which its `$id` or `$schema` may change. */
  enter(node: Keywords, place: Place): Place;
  resolve(reference: string, from: Place): [target: unknown, place: Place];
  /** Adds the rare keywords to a rule. `below` gives the rule of one of its subschemas. */
  extend(rule: Rule, below: (...keys: string[]) => Rule, linker: Linker): void;
}

/** Thrown where a schema needs the extension, and that is not there. */
export class NeedsExtension extends Error {}

const RARE = /^(propertyNames|(min|max)Properties|unevaluated(Properties|Items)|contains|\$(dynamic|recursive)Ref)$/;

export function draftOf(node: unknown, otherwise = 0): number {
  const [, old, year] = /json-schema\.org\/draft(?:-0(\d)|\/(\d{4}))/.exec(String(childValue(node, '$schema'))) ?? [];
  return Number(old ?? year ?? otherwise);
}

export const placeBelow = (place: Place, keys: (string | number)[]): Place => ({
  ...place,
  pointer: [place.pointer, ...keys.map((key) => String(key).replaceAll('~', '~0').replaceAll('/', '~1'))].join('/'),
  depth: place.depth + 1,
});

/** Follows the JSON pointer in a reference's fragment. `enter` is shown each schema on the way. */
export function follow(
  root: unknown,
  pointer: string,
  reference: string,
  from: Place,
  enter: (node: unknown) => void,
): unknown {
  let target = root;
  for (const key of /%(?![\da-f]{2})/i.test(pointer) ? [undefined] : keysOfPointer(decodeURIComponent(pointer))) {
    enter(target);
    target = key === undefined ? undefined : childValue(target, key);
  }
  if (target === undefined)
    throw new JsonSchemaError(from.pointer, `"$ref" points to ${reference}, which does not exist.`);
  return target;
}

/** Turns a document into rules. It works through a list, so that no chain of references is too long. */
export class Linker {
  readonly set: RuleSet;
  readonly #rules = new Map<unknown, Rule>();
  readonly #waiting: Rule[] = [];

  constructor(
    readonly document: unknown,
    readonly extension?: Extension,
  ) {
    this.set = { root: this.ruleFor(document, { pointer: '#', depth: 0, draft: draftOf(document), base: '' }) };
    for (const rule of this.#waiting) this.#link(rule);
    assertNoLoop(this.#waiting);
    for (const rule of [...this.#waiting]) if (rule.keywords.discriminator) this.#discriminate(rule);
  }

  ruleFor(node: unknown, place: Place): Rule {
    const known = this.#rules.get(node);
    if (known) return Object.assign(known, { isShared: true });
    if (place.depth > MAX_DEPTH)
      throw new JsonSchemaError(place.pointer, `the nesting is over the limit of ${MAX_DEPTH}.`);
    const keywords = typeof node === 'boolean' ? {} : node;
    assertKeywords(keywords, place.pointer);
    if (!this.extension && node !== this.document) assertLocal(node);
    const rule: Rule = {
      id: this.#waiting.length,
      keywords,
      place: this.extension?.enter(keywords, place) ?? place,
      isNever: node === false,
      steps: {},
      all: [],
      groups: [],
      conditions: [],
    };
    this.#rules.set(node, rule);
    this.#waiting.push(rule);
    return rule;
  }

  resolve(reference: string, from: Place): Rule {
    if (this.extension) return this.ruleFor(...this.extension.resolve(reference, from));
    if (!/^#(\/|$)/.test(reference)) throw new NeedsExtension();
    const target = follow(
      this.document,
      reference.slice(1),
      reference,
      from,
      (node) => node === this.document || assertLocal(node),
    );
    return this.ruleFor(target, { ...from, pointer: reference, depth: 0 });
  }

  #link(rule: Rule): void {
    const { keywords: node, place } = rule;
    if (node.$ref !== undefined) rule.all.push(this.resolve(node.$ref, place));
    // Up to draft 7, whatever stands beside a `$ref` is ignored.
    if (rule.all.length && place.draft && place.draft <= 7) return;

    const below = (...keys: (string | number)[]) =>
      this.#subschema(keys.reduce(childValue, node), placeBelow(place, keys));
    const optional = (keyword: string) => (node[keyword] === undefined ? undefined : below(keyword));
    const each = (keyword: string) =>
      (node[keyword] as unknown[] | undefined)?.map((_, index) => below(keyword, index));
    const keysOf = (keyword: string) => Object.keys(node[keyword] ?? {});
    const made = (json: Keywords) => this.ruleFor(json, place);

    rule.types = node.type && [node.type].flat();
    rule.steps = stepsOf(node, rule.types, place.pointer);
    rule.values = valuesOf(node, place.pointer);
    for (const member of each('allOf') ?? []) rule.all.push(member);
    for (const keyword of ['anyOf', 'oneOf'])
      if (node[keyword]) rule.groups.push({ options: each(keyword)!, isExclusive: keyword === 'oneOf' });
    rule.not = optional('not');
    if (node.if !== undefined)
      rule.conditions.push({ test: below('if'), then: optional('then'), else: optional('else') });
    for (const keyword of [
      'dependencies',
      'dependentRequired',
      ...(place.draft > 7 || !place.draft ? ['dependentSchemas'] : []),
    ]) {
      for (const key of keysOf(keyword)) {
        const required = childValue(node[keyword], key);
        const then = Array.isArray(required) ? made({ required: required as string[] }) : below(keyword, key);
        rule.conditions.push({ test: made({ type: 'object', required: [key] }), then });
      }
    }

    if (node.properties) rule.properties = new Map(keysOf('properties').map((key) => [key, below('properties', key)]));
    // WordPress says of each property whether it is required.
    const flagged = keysOf('properties').filter((key) => rule.properties!.get(key)!.keywords.required === true);
    if (Array.isArray(node.required) || flagged.length)
      rule.required = [...(Array.isArray(node.required) ? node.required : []), ...flagged];
    if (node.patternProperties)
      rule.patterns = keysOf('patternProperties').map((key) => [
        toRegExp(key, place.pointer, 'patternProperties'),
        below('patternProperties', key),
      ]);
    rule.additional = optional('additionalProperties');
    // Before 2020, `prefixItems` was a list in `items`, and `items` was then `additionalItems`.
    const isOldTuple = Array.isArray(node.items);
    rule.prefix = each(isOldTuple ? 'items' : 'prefixItems');
    rule.items = optional(isOldTuple ? 'additionalItems' : 'items');

    if (this.extension) this.extension.extend(rule, below, this);
    else if (Object.keys(node).some((keyword) => RARE.test(keyword))) throw new NeedsExtension();
  }

  /** An object that holds itself is no JSON, and is as deep as can be. */
  #subschema(node: unknown, place: Place): Rule {
    const known = this.#rules.get(node)?.place;
    const holdsItself =
      isFields(node) && known && place.pointer.startsWith(`${known.pointer}/`) && place.depth > known.depth;
    return this.ruleFor(holdsItself ? { ...node } : node, holdsItself ? { ...place, depth: Infinity } : place);
  }

  /** OpenAPI's `discriminator` gives each option that has no tag of its own the one that it is mapped or named by. */
  #discriminate({ keywords: { discriminator }, groups: [group], place }: Rule): void {
    const key = childValue(discriminator, 'propertyName');
    if (typeof key !== 'string' || !group) return;
    const mapping = Object.entries(childValue(discriminator, 'mapping') ?? {});
    const nameOf = (reference: unknown) => String(reference).split('/').at(-1)!;
    const start = this.#waiting.length;
    group.options = group.options.map((option) => {
      const { $ref } = option.keywords;
      const entry = flatten(flatten([option]).flatMap(({ properties }) => properties?.get(key) ?? []));
      const mapped = mapping.filter(([, target]) => nameOf(target) === nameOf($ref)).map(([tag]) => tag);
      if (
        !$ref ||
        entry.some(
          ({ values }) => values?.size === 1 || (values && !mapped.length && !values.has(fingerprint(nameOf($ref)))),
        )
      )
        return option;
      const tagged = this.ruleFor(
        { required: [key], properties: { [key]: { enum: mapped.length ? mapped : [nameOf($ref)] } } },
        place,
      );
      tagged.all.push(option);
      return tagged;
    });
    for (let index = start; index < this.#waiting.length; index++) this.#link(this.#waiting[index]);
  }
}

function assertLocal(node: unknown): void {
  const id = childValue(node, '$id') ?? childValue(node, 'id');
  if (typeof id === 'string' && /^[^#]/.test(id)) throw new NeedsExtension();
}

function valuesOf(node: Keywords, pointer: string): Rule['values'] {
  try {
    const listed = node.enum && new Map(node.enum.map((value) => [fingerprint(value), value]));
    if (node.const === undefined) return listed;
    const print = fingerprint(node.const);
    return new Map(!listed || listed.has(print) ? [[print, node.const]] : []);
  } catch (error) {
    throw error instanceof LimitError
      ? new JsonSchemaError(pointer, `the nesting of a value is over the limit of ${MAX_DEPTH}.`)
      : error;
  }
}

/** Rules that apply each other to the same value would never end. */
function assertNoLoop(rules: Rule[]): void {
  const appliedBy = ({ all, groups, conditions, not }: Rule) =>
    [
      ...all,
      ...groups.flatMap(({ options }) => options),
      ...conditions.flatMap((condition) => Object.values(condition) as Rule[]),
      not,
    ].filter((rule) => !!rule);
  const isDone = new Map<Rule, boolean>();
  const trail: [Rule, Rule[]][] = [[rules[0], [...rules]]];
  while (trail.length) {
    const [rule, waiting] = trail.at(-1)!;
    const next = waiting.pop();
    if (!next) isDone.set(trail.pop()![0], true);
    else if (isDone.get(next) === false)
      throw new JsonSchemaError(rule.place.pointer, '"$ref" leads back to itself without entering a property or item.');
    else if (!isDone.has(next)) {
      isDone.set(next, false);
      trail.push([next, appliedBy(next)]);
    }
  }
}
