import { LimitError, MAX_DEPTH } from '../limits.ts';
import type { Dataset } from '../valibot/types.ts';
import { childValue, isFields, type Fields } from '../values.ts';
import { blame } from './blame.ts';
import { reword } from './error-message.ts';
import { rulesForKey, type Failure, type Group, type Judging, type Outcome, type Rule, type RuleSet } from './rule.ts';
import { fingerprint, isOfType } from './values.ts';

/** How many schemas may wait on each other at once, which a stack can hold. */
const MAX_APPLIED = 1000;

export const refusal = (
  type: string,
  input: unknown,
  requirement?: unknown,
  kind: 'schema' | 'validation' = 'validation',
): Failure => ({
  step: { kind, type, requirement },
  input,
});

export const missing = (): Failure => refusal('non_optional', undefined, undefined, 'schema');

/** The anchors that are in force, and the verdicts that were reached under them. */
interface Scope {
  anchors: Map<string, Rule>;
  known: Map<Rule, Map<unknown, Outcome>>;
  inner: Map<string, Scope>;
}

const newScope = (anchors: Map<string, Rule>): Scope => ({ anchors, known: new Map(), inner: new Map() });

/** One validation of one value. It keeps nothing afterwards. */
export class Validator implements Judging {
  #scope = newScope(new Map());
  #depth = 0;
  #applied = 0;

  /** Of the groups in `taken`, only that option counts for the value itself. */
  constructor(
    readonly set: RuleSet,
    readonly taken?: ReadonlyMap<Group, Rule>,
  ) {
    this.#enter(set.root);
  }

  get anchors(): ReadonlyMap<string, Rule> {
    return this.#scope.anchors;
  }

  apply(rule: Rule, value: unknown, outcome: Outcome): void {
    absorb(outcome, this.#judge(rule, value));
  }

  inside(rule: Rule, value: unknown): readonly Failure[] {
    if (++this.#depth > MAX_DEPTH) throw new LimitError('The nesting of the value', MAX_DEPTH);
    const { failures } = this.#judge(rule, value);
    this.#depth--;
    return value === undefined ? [missing()] : failures;
  }

  #enter({ place: { base } }: Rule): void {
    const { anchors, inner } = this.#scope;
    const own = this.set.anchors?.get(base);
    if (!own || [...own.keys()].every((name) => anchors.has(name))) return;
    // The outermost anchor of a name wins.
    if (!inner.has(base)) inner.set(base, newScope(new Map([...own, ...anchors])));
    this.#scope = inner.get(base)!;
  }

  #judge(start: Rule, value: unknown): Outcome {
    const outer = this.#scope;
    let rule = start;
    // A chain of plain references is walked, so that it may be of any length.
    for (this.#enter(rule); isPlainReference(rule); this.#enter(rule)) rule = rule.all[0];
    const { known } = this.#scope;
    if ((rule.isShared || rule !== start) && !known.has(rule)) known.set(rule, new Map());
    let outcome = known.get(rule)?.get(value);
    if (!outcome) {
      if (++this.#applied > MAX_APPLIED)
        throw new LimitError('The number of schemas that wait on each other', MAX_APPLIED);
      outcome = this.#judgeAnew(rule, value);
      this.#applied--;
      known.get(rule)?.set(value, outcome);
    }
    this.#scope = outer;
    return outcome;
  }

  #judgeAnew(rule: Rule, value: unknown): Outcome {
    const outcome: Outcome = { failures: [], evaluated: this.set.tracksEvaluated ? new Set() : undefined };
    const own = ownFailures(rule, value);
    if (value === null && rule.keywords.nullable === true) return outcome;
    outcome.failures.push(...own);
    if (isFields(value)) this.#judgeFields(rule, value, outcome);
    if (Array.isArray(value)) this.#judgeItems(rule, value, outcome);
    for (const member of rule.all) this.apply(member, value, outcome);
    for (const group of rule.groups) this.#judgeGroup(group, value, outcome);
    for (const { test, then, else: otherwise } of rule.conditions) {
      const answer = this.#judge(test, value);
      if (!answer.failures.length) absorb(outcome, answer);
      const next = answer.failures.length ? otherwise : then;
      if (next) this.apply(next, value, outcome);
    }
    if (rule.not && !this.#judge(rule.not, value).failures.length) outcome.failures.push(...forbidden(rule.not, value));
    for (const extra of rule.extras ?? []) extra(value, outcome, this);
    if (outcome.failures.length > 1) outcome.failures = [...new Set(outcome.failures)];
    if (rule.keywords.errorMessage) outcome.failures = reword(outcome.failures, rule.keywords.errorMessage);
    return outcome;
  }

  #judgeChild(rule: Rule, parent: object, key: string | number, outcome: Outcome): void {
    const inner = this.inside(rule, (parent as Fields)[key]);
    if (inner.length) outcome.failures.push({ key, parent, inner });
    outcome.evaluated?.add(key);
  }

  #judgeFields(rule: Rule, fields: Fields, outcome: Outcome): void {
    // Many small rules may judge one large object, and one large rule many small objects.
    const isSmall = !rule.patterns && !rule.additional && (rule.properties?.size ?? 0) < 100;
    for (const key of isSmall ? (rule.properties?.keys() ?? []) : Object.keys(fields))
      if (childValue(fields, key) !== undefined)
        for (const inner of rulesForKey(rule, key)) this.#judgeChild(inner, fields, key, outcome);
    for (const key of rule.required ?? [])
      if (childValue(fields, key) === undefined)
        outcome.failures.push({ key, parent: fields, inner: [{ ...missing(), rule: rule.properties?.get(key) }] });
  }

  #judgeItems({ prefix, items }: Rule, list: unknown[], outcome: Outcome): void {
    for (let index = 0, rule; index < list.length && (rule = prefix?.[index] ?? items); index++)
      this.#judgeChild(rule, list, index, outcome);
  }

  #judgeGroup(group: Group, value: unknown, outcome: Outcome): void {
    const taken = this.#depth ? undefined : this.taken?.get(group);
    if (taken) return this.apply(taken, value, outcome);
    const failed: Failure[][] = [];
    let passed = 0;
    for (const option of group.options) {
      const answer = this.#judge(option, value);
      if (answer.failures.length) failed.push(answer.failures);
      else if (!passed++ || !group.isExclusive) absorb(outcome, answer);
      if (passed && !group.isExclusive && !outcome.evaluated) return;
    }
    if (!passed) absorb(outcome, { failures: blame(failed, value) });
    else if (passed > 1 && group.isExclusive) outcome.failures.push(refusal('one_of', value));
  }
}

function absorb(outcome: Outcome, { failures, evaluated }: Outcome): void {
  for (const failure of failures) outcome.failures.push(failure);
  // What a failed schema looked at counts too: the verdict is no already, and a second message would mislead.
  for (const key of evaluated ?? []) outcome.evaluated!.add(key);
}

const plainReferences = new WeakMap<Rule, boolean>();

function isPlainReference(rule: Rule): boolean {
  if (rule.all.length !== 1) return false;
  const isInert = (keyword: string) =>
    /^(\$(ref|id|schema|comment|defs)|allOf|definitions|title|description|default)$/.test(keyword);
  if (!plainReferences.has(rule))
    plainReferences.set(rule, Object.keys(rule.keywords).every(isInert) && !rule.properties);
  return plainReferences.get(rule)!;
}

/** The failures that need no other schema. */
function ownFailures(rule: Rule, value: unknown): Failure[] {
  const { types, values, steps } = rule;
  const wrong = (type: string, expects?: string): Failure[] => [
    { step: { kind: 'schema', type, expects }, input: value, rule },
  ];
  if (rule.isNever) return wrong('never', 'never');
  const family = value instanceof Blob ? 'file' : Array.isArray(value) ? 'array' : typeof value;
  const checks = steps[family as keyof typeof steps];
  const isTyped = !types || (family === 'file' && !!checks) || types.some((type) => isOfType(value, type));
  if (values && !values.has(fingerprint(value)))
    return values.size === 1 && values.has('true') ? wrong('literal', 'true') : wrong('picklist', 'a choice');
  if (!isTyped)
    return wrong(
      steps.file ? 'file' : types.some((type) => /number|integer/.test(type)) ? 'number' : types[0],
      types.join(' | '),
    );
  const failed = checks?.filter((step) => (step['~run']({ typed: true, value }, {}) as Dataset).issues);
  return failed?.map((step) => ({ step, input: value, rule })) ?? [];
}

/** `not: { required }` forbids keys, whose fields are then the place for the message. */
function forbidden({ required, keywords }: Rule, value: unknown): Failure[] {
  const keys = isFields(value) && Object.keys(keywords).length === 1 ? (required ?? []) : [];
  return keys.length
    ? keys.map((key) => ({ key, parent: value, inner: [refusal('not', childValue(value, key))] }))
    : [refusal('not', value)];
}
