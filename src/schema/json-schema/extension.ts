// The rarer parts of JSON Schema: identifiers, other documents, and the keywords that few schemas use.
import { childValue, isFields, type Fields } from '../values.ts';
import type { JsonSchema, Keywords } from './keywords.ts';
import type { Extension, Linker } from './link.ts';
import { Resources } from './resources.ts';
import type { Extra, Outcome, Place, Rule } from './rule.ts';
import { refusal } from './validate.ts';

const presentKeys = (fields: Fields) => Object.keys(fields).filter((key) => fields[key] !== undefined);

export class FullStandard implements Extension {
  readonly #resources: Resources;
  readonly #anchored = new Set<string>();

  constructor(document: unknown, schemas: Readonly<Record<string, JsonSchema>> = {}) {
    this.#resources = new Resources(document, schemas);
  }

  enter(node: Keywords, place: Place): Place {
    return this.#resources.enter(node, place);
  }

  resolve(reference: string, from: Place): [unknown, Place] {
    return this.#resources.resolve(reference, from);
  }

  extend(rule: Rule, below: (...keys: string[]) => Rule, linker: Linker): void {
    const { keywords: node, place } = rule;
    const has = (keyword: string, since: number, until = Infinity) =>
      node[keyword] !== undefined && (!place.draft || (place.draft >= since && place.draft <= until));
    const limit = (keyword: string, since: number) => (has(keyword, since) ? (node[keyword] as number) : undefined);
    const extras: Extra[] = [];
    if (has('minProperties', 3) || has('maxProperties', 3))
      extras.push(countsKeys(limit('minProperties', 3), limit('maxProperties', 3)));
    if (has('propertyNames', 6)) extras.push(checksNames((rule.names = below('propertyNames'))));
    if (has('contains', 6))
      extras.push(
        contains(below('contains'), place.draft !== 2019, limit('minContains', 2019), limit('maxContains', 2019)),
      );
    if (has('$recursiveRef', 2019, 2019))
      extras.push(this.#dynamicReference(rule, node.$recursiveRef as string, linker));
    if (has('$dynamicRef', 2020)) extras.push(this.#dynamicReference(rule, node.$dynamicRef as string, linker));
    if (has('unevaluatedProperties', 2019))
      extras.push(checksLeftovers((rule.leftover = below('unevaluatedProperties')), isFields));
    if (has('unevaluatedItems', 2019)) extras.push(checksLeftovers(below('unevaluatedItems'), Array.isArray));
    linker.set.tracksEvaluated ||= has('unevaluatedProperties', 2019) || has('unevaluatedItems', 2019);
    if (extras.length) rule.extras = extras;
    this.#linkAnchors(place.base, linker);
  }

  #linkAnchors(base: string, linker: Linker): void {
    if (this.#anchored.has(base)) return;
    this.#anchored.add(base);
    const anchors = [...this.#resources.dynamicAnchorsOf(base)].map(
      ([name, target]) => [name, linker.ruleFor(...target)] as const,
    );
    if (anchors.length) (linker.set.anchors ??= new Map()).set(base, new Map(anchors));
  }

  /** It leads where `$ref` would, unless that is a dynamic anchor: then to the outermost one of the same name. */
  #dynamicReference(rule: Rule, reference: string, linker: Linker): Extra {
    const target = linker.resolve(reference, rule.place);
    const { $dynamicAnchor, $recursiveAnchor } = target.keywords;
    const fragment = reference.split('#')[1] ?? '';
    const name = (fragment ? $dynamicAnchor === fragment : $recursiveAnchor === true) ? fragment : undefined;
    const outermost = name === undefined ? undefined : linker.set.anchors?.get(linker.set.root.place.base)?.get(name);
    rule.likely = outermost ?? target;
    return (value, outcome, judging) =>
      judging.apply((name !== undefined && judging.anchors.get(name)) || target, value, outcome);
  }
}

const countsKeys =
  (min = 0, max = Infinity): Extra =>
  (value, { failures }) => {
    const count = isFields(value) ? presentKeys(value).length : NaN;
    if (count < min) failures.push(refusal('min_entries', value, min));
    if (count > max) failures.push(refusal('max_entries', value, max));
  };

const checksNames =
  (rule: Rule): Extra =>
  (value, { failures }, judging) => {
    for (const key of isFields(value) ? presentKeys(value) : [])
      if (judging.inside(rule, key).length)
        failures.push({ key, parent: value, inner: [refusal('property_names', key)] });
  };

const contains =
  (rule: Rule, evaluates: boolean, min = 1, max = Infinity): Extra =>
  (value, { failures, evaluated }, judging) => {
    if (!Array.isArray(value)) return;
    const matches = [...value.keys()].filter((index) => !judging.inside(rule, value[index]).length);
    for (const index of evaluates ? matches : []) evaluated?.add(index);
    if (matches.length < min) failures.push(refusal('min_contains', value, min));
    if (matches.length > max) failures.push(refusal('max_contains', value, max));
  };

const checksLeftovers =
  (rule: Rule, applies: (value: unknown) => boolean): Extra =>
  (value, { failures, evaluated }: Outcome, judging) => {
    if (!applies(value)) return;
    for (const key of Array.isArray(value) ? value.keys() : presentKeys(value as Fields)) {
      const inner = evaluated!.has(key) ? [] : judging.inside(rule, childValue(value, key));
      if (inner.length) failures.push({ key, parent: value, inner });
      evaluated!.add(key);
    }
  };
