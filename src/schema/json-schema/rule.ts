import type { Part } from '../valibot/types.ts';
import type { JsonType, Keywords } from './keywords.ts';

/** One schema of a document, with its references followed and each draft's spelling made one. */
export interface Rule {
  id: number;
  keywords: Keywords;
  place: Place;
  isNever?: boolean;
  /** More than one schema may lead to it, so its verdicts are worth keeping. */
  isShared?: boolean;
  types?: JsonType[];
  /** `enum` and `const`, by the fingerprints of their values. */
  values?: Map<string, unknown>;
  /** Valibot's actions for the keywords of one type. */
  steps: Partial<Record<'string' | 'number' | 'array' | 'file', Part[]>>;
  /** The schemas that hold for the same value: `$ref` and `allOf`. */
  all: Rule[];
  groups: Group[];
  conditions: Condition[];
  not?: Rule;
  properties?: Map<string, Rule>;
  required?: string[];
  patterns?: [RegExp, Rule][];
  additional?: Rule;
  names?: Rule;
  prefix?: Rule[];
  items?: Rule;
  /** What `unevaluatedProperties` asks, as far as a form can tell. */
  leftover?: Rule;
  /** The rare keywords. They run last, in order. */
  extras?: Extra[];
  /** Where a dynamic reference leads when nothing overrides it. It shapes the form, and an extra gives the verdict. */
  likely?: Rule;
}

/** `anyOf` or `oneOf`. */
export interface Group {
  options: Rule[];
  isExclusive: boolean;
}

/** `if`, or a dependency. */
export interface Condition {
  test: Rule;
  then?: Rule;
  else?: Rule;
}

/** Where a schema stands. */
export interface Place {
  pointer: string;
  depth: number;
  /** 4, 6, 7, 2019 or 2020; 0 where the document names none, and every draft's keywords count. */
  draft: number;
  /** The URI of the resource around it. */
  base: string;
}

export type Failure =
  | {
      step: Pick<Part, 'kind' | 'type' | 'requirement' | 'message'> & { expects?: string };
      input: unknown;
      rule?: Rule;
    }
  | { key: string | number; parent: unknown; inner: readonly Failure[] };

export interface Outcome {
  failures: Failure[];
  /** The keys or indexes that were looked at, where a document asks for the others. */
  evaluated?: Set<string | number>;
}

/** What a rare keyword may ask of the validator. */
export interface Judging {
  /** Applies a rule to the same value, as `allOf` does. */
  apply(rule: Rule, value: unknown, outcome: Outcome): void;
  /** The failures of a value inside this one. */
  inside(rule: Rule, value: unknown): readonly Failure[];
  /** The dynamic anchors that are in force, by name. */
  readonly anchors: ReadonlyMap<string, Rule>;
}

export type Extra = (value: unknown, outcome: Outcome, judging: Judging) => void;

export interface RuleSet {
  root: Rule;
  /** Some rule asks which keys the others have looked at. */
  tracksEvaluated?: boolean;
  /** The dynamic anchors of each resource, by its URI. */
  anchors?: Map<string, Map<string, Rule>>;
}

/** The rules, and all that hold with them by `$ref` and `allOf`, each once, the outermost first. */
export function flatten(rules: Iterable<Rule>): Rule[] {
  const found = new Set<Rule>();
  const waiting = [...rules].reverse();
  for (let rule; (rule = waiting.pop());) {
    if (found.has(rule)) continue;
    found.add(rule);
    for (let index = rule.all.length; index--;) waiting.push(rule.all[index]);
    if (rule.likely) waiting.push(rule.likely);
  }
  return [...found];
}

/** The rules that `rule` has for the value under `key`. */
export function rulesForKey({ properties, patterns, additional }: Rule, key: string): Rule[] {
  const own = properties?.get(key);
  const found = own ? [own] : [];
  for (const [pattern, rule] of patterns ?? []) if (pattern.test(key)) found.push(rule);
  return found.length || !additional ? found : [additional];
}
