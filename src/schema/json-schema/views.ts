import { recall } from '../merge.ts';
import { choiceTextsOf } from '../scalar.ts';
import { shapeOf } from '../valibot/shape.ts';
import type { JsonTraits, Part } from '../valibot/types.ts';
import { isFields } from '../values.ts';
import { annotationSteps, metadataStep } from './annotations.ts';
import { arrayLayout, objectLayout, onDemand, type Layout } from './containers.ts';
import type { JsonType } from './keywords.ts';
import {
  annotationIn,
  changesFields,
  enumNamesOf,
  impliedTypeOf,
  isTagged,
  mentionsNull,
  presentOptionsOf,
  shapesTheForm,
  typesOf,
} from './outline.ts';
import { flatten, type Condition, type Group, type Rule, type RuleSet } from './rule.ts';
import { missing, refusal } from './validate.ts';
import { isOfType } from './values.ts';
import { failuresOf, runnable } from './verdict.ts';

/** Some rules for one value, and what has been decided about their alternatives. */
interface View {
  rules: Rule[];
  /** The options and the `then`s and `else`s that apply as well. */
  added: Rule[];
  taken: ReadonlyMap<Group, Rule>;
  /** The groups and conditions that call for no further decision. */
  settled: ReadonlySet<Group | Condition>;
  type?: JsonType;
  /** The rules that give it its title and default. */
  own: Rule[];
  /** How many views like this one the untagged choices on the way to it have made. */
  breadth?: number;
}

/** Choices within and beside choices multiply, and a reading may have to try each combination. */
const MAX_BREADTH = 2000;

/**
 * Gives rules the structure of Valibot schemas, which is what the rest of the kit reads. The verdict is always the
 * validator's. Each is made when it is first looked at, so a large document costs only what a value reaches.
 */
export class Views {
  readonly root: Part;
  readonly #ofRule = new Map<Rule, Part>();
  readonly #ofSeveral = new Map<string, Part>();

  constructor(readonly set: RuleSet) {
    this.root = this.#partFor([set.root]);
  }

  readonly #partFor = (rules: Rule[]): Part => {
    const make = () => this.#make({ rules, added: [], taken: new Map(), settled: new Set(), own: rules });
    const [cache, key]: [Map<unknown, Part>, unknown] =
      rules.length === 1 ? [this.#ofRule, rules[0]] : [this.#ofSeveral, rules.map(({ id }) => id).join()];
    // Conditions may combine their rules in more ways than there is memory for, so the oldest way makes room.
    if (this.#ofSeveral.size > 300 + this.#ofRule.size) this.#ofSeveral.delete(this.#ofSeveral.keys().next().value!);
    if (!cache.has(key)) cache.set(key, make());
    return cache.get(key)!;
  };

  #make(view: View): Part {
    const judge = (value: unknown) => {
      if (value === undefined && view.rules[0] !== this.set.root) return [missing()];
      const isOtherType = view.type && !isOfType(value, view.type) && !(value instanceof Blob);
      return isOtherType
        ? [refusal(view.type!, value, undefined, 'schema')]
        : failuresOf(this.set, view.rules, value, view.taken);
    };
    const base = runnable(judge, () => part);
    const accepts = (value: unknown) => !base['~run']({ value }, { isTrial: true }).issues;
    const narrowed = this.#narrow(view);
    const flat = flatten([...narrowed.rules, ...narrowed.added]);
    const own = flatten(narrowed.own);
    const { core, steps = [], traits } = this.#layOut(narrowed, flat, accepts);
    const isOpen = ({ groups, conditions, not, extras, values, keywords }: Rule) =>
      groups.some((group) => !narrowed.taken.has(group)) ||
      conditions.length ||
      not ||
      extras ||
      values ||
      keywords.errorMessage ||
      keywords.uniqueItems;
    const json: JsonTraits = {
      sources: flat.map(({ keywords }) => keywords),
      name: own.map(({ keywords }) => /\/([^/#]+)$/.exec(keywords.$ref ?? '')?.[1]).find(Boolean),
      accepts,
      isWhole: !!this.set.anchors || view.taken.size > 0 || flat.some(isOpen),
    };
    Object.defineProperties(json, Object.getOwnPropertyDescriptors(traits ?? {}));
    let inner = Object.assign(core, base, { json }) as Part;
    const offersNull = mentionsNull(
      flatten([...flat, ...flat.flatMap(({ groups }) => groups.flatMap(({ options }) => options))]),
    );
    if (offersNull && !/^(null|unknown)$/.test(inner.type) && !view.type && !view.taken.size && accepts(null))
      inner = { ...base, json, type: 'nullable', wrapped: inner };
    // Where Valibot's `pipe` would copy the properties that are made on demand, this only leads to them.
    const part: Part = Object.defineProperties({}, Object.getOwnPropertyDescriptors(inner)) as Part;
    part.pipe = [inner, ...steps, ...annotationSteps(flat, own, () => part)];
    return part;
  }

  /** Takes the option of each group that has only one beside `null`. */
  #narrow(view: View): View {
    const flat = flatten([...view.rules, ...view.added]);
    for (const group of openGroupsOf(view, flat)) {
      const [option, other] = presentOptionsOf(group, typesOf(flat));
      if (option && !other) return this.#narrow({ ...taking(view, group, option), own: [...view.own, option] });
      // Past the limit the first option gives the fields, and any may give the verdict.
      if (option && view.breadth! > 1 && breadthAfter(view, group) > MAX_BREADTH && shapesTheForm(group, flat))
        return this.#narrow({ ...taking(view, group, option), taken: view.taken });
    }
    return view;
  }

  #layOut(view: View, flat: Rule[], accepts: (value: unknown) => boolean): Layout {
    const given = annotationIn(flat, 'object', '~valibot') as Part | undefined;
    if (given) return { core: { ...shapeOf(given).core }, steps: shapeOf(given).steps };
    const allowed = typesOf(flat);
    const types = view.type ? [view.type] : allowed?.filter((type) => type !== 'null');
    const choices = this.#choices(view, flat, accepts);
    if (choices) return choices;
    if (types && !types.length) return { core: { type: allowed!.length ? 'null' : 'never' } };

    const groups = openGroupsOf(view, flat);
    const conditions = flat.flatMap((rule) => rule.conditions).filter((condition) => !view.settled.has(condition));
    const bodyOf = () =>
      this.#make({ ...view, settled: new Set([...view.settled, ...groups, ...conditions]), own: [] });
    const withBody = (core: Partial<Part>): Layout => ({ core, traits: onDemand({ isWhole: true }, { body: bodyOf }) });
    const group = groups.find(
      (candidate) => shapesTheForm(candidate, flat) && presentOptionsOf(candidate, types).length,
    );
    if (group) {
      const breadth = breadthAfter(view, group);
      const options = () =>
        presentOptionsOf(group, types).map((option) =>
          this.#make({ ...taking(view, group, option), own: [option], breadth }),
        );
      return withBody(onDemand({ type: 'union' }, { options }));
    }
    if (types && types.length > 1)
      return {
        core: onDemand(
          { type: 'union' },
          { options: () => types.map((type) => this.#make({ ...view, type, own: [] })) },
        ),
      };
    const type =
      types?.[0] ??
      impliedTypeOf(flat) ??
      (flat.some((rule) => rule.conditions.some(changesFields)) ? 'object' : undefined);
    if (type === 'object' && conditions.some(changesFields))
      return withBody({ type: 'lazy', getter: (value) => this.#answer(view, value) });
    if (type === 'object') return objectLayout(flat, this.#partFor);
    if (type === 'array') return arrayLayout(flat, this.#partFor);
    const stepsFor = (family: 'string' | 'number' | 'file') => flat.flatMap(({ steps }) => steps[family] ?? []);
    if (type === 'string' && flat.some(({ steps }) => steps.file))
      return { core: { type: 'union', options: [plain('file', stepsFor('file')), plain('string', [])] } };
    return { core: { type: type ?? 'unknown' }, steps: type === 'string' || type === 'number' ? stepsFor(type) : [] };
  }

  /** A list of values, from `enum` or `const`, or from a group whose options are all that. */
  #choices(view: View, flat: Rule[], accepts: (value: unknown) => boolean): Layout | undefined {
    const labelled = new Map<unknown, unknown>();
    const listed = flat.find(({ values }) => values);
    const valuesIn = (option: Rule) => flatten([option]).find(({ values }) => values);
    const group = openGroupsOf(view, flat).find(
      (open) => open.options.some(valuesIn) && presentOptionsOf(open, undefined).every(valuesIn),
    );
    if (!listed && !group) return undefined;
    for (const option of group?.options ?? [listed!]) {
      const holder = valuesIn(option);
      const names = holder && enumNamesOf(holder);
      const title =
        group && holder?.values!.size === 1 ? annotationIn(flatten([option]), 'string', 'title') : undefined;
      const taken = group && new Map(view.taken).set(group, option);
      const isAllowed = (value: unknown) =>
        taken ? !failuresOf(this.set, view.rules, value, taken).length : accepts(value);
      for (const value of holder?.values!.values() ?? [])
        if (value !== null && isAllowed(value)) labelled.set(value, names!.get(value) ?? title);
    }
    const options = [...labelled.keys()];
    // Two labelled answers are a choice, which may be left open, and no box.
    if (group && options.length > 1 && options.every((value) => typeof value === 'boolean')) return undefined;
    if (!options.length) return { core: { type: accepts(null) ? 'null' : 'never' } };
    const core = { type: 'picklist', options };
    const texts = choiceTextsOf(shapeOf({ ...core } as Part));
    const labels = [...labelled.values()].flatMap((label, index) =>
      typeof label === 'string' ? [[texts[index], label] as const] : [],
    );
    return { core, steps: labels.length ? [metadataStep({ metadata: { labels: Object.fromEntries(labels) } })] : [] };
  }

  /** The view with each condition answered for `value`, and those that the answers bring. */
  #answer(view: View, value: unknown): Part {
    const settled = new Set(view.settled);
    const answers: Rule[] = [];
    const waiting = new Set(flatten([...view.rules, ...view.added]));
    for (const condition of conditionsIn(waiting)) {
      if (settled.has(condition)) continue;
      settled.add(condition);
      const answer = failuresOf(this.set, [condition.test], isFields(value) ? value : {}).length
        ? condition.else
        : condition.then;
      if (answer) answers.push(answer);
      for (const rule of flatten(answer ? [answer] : [])) waiting.add(rule);
    }
    return recall(view, answers, () => this.#make({ ...view, added: [...view.added, ...answers], settled, own: [] }));
  }
}

function* conditionsIn(rules: Iterable<Rule>): Generator<Condition> {
  for (const rule of rules) yield* rule.conditions;
}

const openGroupsOf = ({ settled }: View, flat: Rule[]) =>
  flat.flatMap(({ groups }) => groups).filter((group) => !settled.has(group));

const breadthAfter = ({ breadth = 1 }: View, group: Group) => breadth * (isTagged(group) ? 1 : group.options.length);

const taking = (view: View, group: Group, option: Rule): View => ({
  ...view,
  added: [...view.added, option],
  taken: new Map(view.taken).set(group, option),
  settled: new Set(view.settled).add(group),
});

/** One side of "a file or its text". */
function plain(type: 'file' | 'string', steps: Part[]): Part {
  const fits = (value: unknown) => (type === 'file' ? value instanceof Blob : typeof value === 'string');
  const core: Part = {
    type,
    ...runnable(
      (value) => (fits(value) ? [] : [refusal(type, value, undefined, 'schema')]),
      () => core,
    ),
  };
  return { ...core, pipe: [core, ...steps] };
}
