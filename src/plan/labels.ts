import { branchOf } from '../schema/branch.ts';
import { choicesOf, type Choice } from '../schema/choices.ts';
import { formWord, type FormWord } from '../schema/messages/form-message.ts';
import { storedFileOf } from '../schema/traits.ts';
import { annotationsOf } from '../schema/valibot/annotations.ts';
import type { Shape } from '../schema/valibot/shape.ts';
import { childOf, isDeclared, keysOf } from '../schema/valibot/structure.ts';
import { textOf } from './hints.ts';
import type { OptionPlan } from './types.ts';

/** `firstName`, `first_name` and `FIRST_NAME` all read "First name". What has a space is written for people already. */
export function humanize(key: string): string {
  const capitalised = (text: string) => text.replace(/^./u, (first) => first.toUpperCase());
  if (key.includes(' ')) return capitalised(key);
  const words = key.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').replace(/(?<=\p{L})[_-]+(?=\p{L})|_/gu, ' ');
  // A short word in capitals, such as EUR, is an abbreviation.
  return capitalised(
    words
      .replace(/\S+/g, (word) => (/^\P{Ll}{2,4}$/u.test(word) && !key.includes('_') ? word : word.toLowerCase()))
      .trim(),
  );
}

export function labelOf(
  shape: Shape,
  key: string | number,
  locale?: string,
  hints = annotationsOf(shape).metadata,
): string {
  const [label, { title }] = [textOf(hints.label, locale), annotationsOf(shape)];
  if (label !== undefined) return label;
  if (typeof key === 'number') return title ?? String(key + 1);
  // A title that is only the name of a shared definition says what a value is, and the key what it is for.
  return title === undefined || title === shape.core.json?.name ? humanize(key) : title;
}

/** Only what is plainly an identifier is reworded: `in_stock`, `inStock` or `IN_STOCK`, but not `PayPal`, `en-GB` or `v1.2`. */
const IDENTIFIER = /^(\p{Ll}[\p{Ll}\d]*([_-][\p{Ll}\d]+)*|\p{Ll}{2,}(\p{Lu}[\p{Ll}\d]+)+|\p{Lu}+(_[\p{Lu}\d]+)*)$/u;

/** `labels` where they differ, and else `fallbacks`. */
export function distinct(labels: string[], fallbackAt: (index: number) => string): string[] {
  const counts = new Map<string, number>();
  for (const label of labels) counts.set(label, (counts.get(label) ?? 0) + 1);
  return labels.map((label, index) => (counts.get(label)! > 1 ? fallbackAt(index) : label));
}

export const YES_OR_NO: Choice[] = ['true', 'false'].map((value) => ({ name: value, value }));

export function optionsFor(choices: Choice[], locale?: string): OptionPlan[] {
  // Beside DENY, which may be an abbreviation, ALLOW keeps its capitals too.
  const areCodes = choices.every(({ name }) => /^\p{Lu}+$/u.test(name)) && choices.some(({ name }) => name.length < 5);
  const wordFor = ({ name, value }: Choice) => {
    if (areCodes && name === value) return name;
    if (/^(true|false)$/.test(name)) return formWord(name === 'true' ? 'yes' : 'no', locale);
    // The name of an enum's member is an identifier, however it is spelt.
    return IDENTIFIER.test(name) || name !== value ? humanize(name) : name || '–';
  };
  const words = distinct(choices.map(wordFor), (index) => choices[index].name);
  return choices.map(({ value, label }, index) => ({ value, label: label ?? words[index] }));
}

const KINDS: Partial<Record<Shape['kind'], FormWord>> = {
  string: 'kindText',
  number: 'kindNumber',
  bigint: 'kindNumber',
  boolean: 'kindBoolean',
  file: 'kindFile',
  list: 'kindList',
  object: 'kindObject',
};

/** A name for each branch: its title; else its one value, the name of its definition, the keys that only it has, or its kind. */
export function branchLabels(options: Shape[], locale?: string): string[] {
  const branches = options.map((option) => branchOf(option, undefined));
  const counts = new Map<string, number>();
  for (const key of branches.flatMap(keysOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  const kindOf = (shape: Shape) =>
    formWord(
      storedFileOf(shape) ? 'kindFile' : (KINDS[shape.kind] ?? (choicesOf(shape) ? 'kindChoice' : 'value')),
      locale,
    );
  const describe = (branch: Shape) => {
    const choices = choicesOf(branch);
    if (choices && choices.length < 4 && branch.kind !== 'boolean')
      return optionsFor(choices, locale)
        .map(({ label }) => label)
        .join(' / ');
    const keys = keysOf(branch).filter((key) => counts.get(key)! < branches.length && isDeclared(branch, key));
    const own =
      branches.filter(({ kind }) => kind === 'object').length > 1
        ? keys.slice(0, 3).map((key) => labelOf(childOf(branch, key)!, key, locale))
        : [];
    const item =
      branches.filter(({ kind }) => kind === 'list').length > 1 && branch.kind === 'list' && childOf(branch, 0);
    return own.join(', ') || kindOf(branch) + (item ? `: ${kindOf(branchOf(item, undefined))}` : '');
  };
  const labels = options.map((option, index) => {
    const [name, [only, other] = []] = [option.core.json?.name, choicesOf(option)];
    return (
      textOf(annotationsOf(option).metadata.label, locale) ??
      annotationsOf(option).title ??
      (only && !other ? optionsFor([only], locale)[0].label : name ? humanize(name) : describe(branches[index]))
    );
  });
  return distinct(labels, (index) => `${labels[index]} ${index + 1}`);
}
