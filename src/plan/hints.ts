// Hints have one vocabulary and three homes. Those of a schema, `v.metadata` and `x-ui`, are both a shape's metadata.
import type { Choice } from '../schema/choices.ts';
import { formWord } from '../schema/messages/form-message.ts';
import { parseName } from '../schema/names.ts';
import { annotationsOf } from '../schema/valibot/annotations.ts';
import type { Shape } from '../schema/valibot/shape.ts';
import type { Path } from '../schema/valibot/types.ts';
import { childValue, isFields } from '../schema/values.ts';

/** A text, or one for each language. */
export type HintText = string | Record<string, string>;

/** How a generated form shows one value. */
export interface Hints {
  label?: HintText;
  hint?: HintText;
  placeholder?: HintText;
  /** For choices, by value. */
  labels?: Record<string, HintText>;
  /** A built-in name, a registered name, or a custom element's tag. */
  widget?: string;
  autocomplete?: string;
  readOnly?: boolean;
  attributes?: Record<string, string | number | boolean>;
  /** An object's keys, with `*` for all the others. */
  order?: string[];
  columns?: number;
  span?: number;
  src?: string;
  currency?: string;
  mask?: string;
  timeZone?: string;
}

/** Hints by name, with `*` for any row. `''` is the whole form. */
export type FormHints = Record<string, Hints>;

/** Hints as they were given: a schema is data, and may hold anything. */
export type GivenHints = Record<string, unknown>;

export interface HintContext {
  locale?: string;
  hints?: [pattern: Path, hints: GivenHints][];
}

/** The more general go first, so that the more exact win. */
export function readFormHints(given: unknown): HintContext['hints'] {
  const stars = (pattern: Path) => pattern.filter((key) => key === '*').length;
  return Object.entries(isFields(given) ? given : {})
    .flatMap(([name, hints]): [Path, GivenHints][] => (isFields(hints) ? [[name ? parseName(name) : [], hints]] : []))
    .sort(([a], [b]) => stars(b) - stars(a));
}

export function hintsAt(shape: Shape, path: Path, { hints = [] }: HintContext): GivenHints {
  const fits = (pattern: Path) =>
    pattern.length === path.length && pattern.every((key, at) => key === '*' || String(key) === String(path[at]));
  const join = (a: GivenHints, b: GivenHints) => ({ ...a, ...b, attributes: { ...a.attributes!, ...b.attributes! } });
  return hints.reduce((all, [pattern, own]) => (fits(pattern) ? join(all, own) : all), annotationsOf(shape).metadata);
}

/** Of several languages: the reader's, another region's, English, or the first. */
function inLanguage(texts: unknown, locale = 'en'): unknown {
  if (!isFields(texts)) return texts;
  const tags = Object.keys(texts);
  const wanted = `${locale.toLowerCase()}-`;
  const starts = tags.filter((tag) => wanted.startsWith(`${tag.toLowerCase()}-`)).sort((a, b) => b.length - a.length);
  const language = wanted.split('-')[0];
  return texts[starts[0] ?? tags.find((tag) => tag.startsWith(`${language}-`)) ?? ('en' in texts ? 'en' : tags[0])];
}

export function textOf(given: unknown, locale?: string): string | undefined {
  const text = inLanguage(given, locale);
  return typeof text === 'string' ? text : undefined;
}

/** Whether a value must not be shown or printed. */
export const isSecret = ({ widget, writeOnly, autocomplete }: GivenHints): boolean =>
  !!writeOnly || widget === 'password' || /password/.test(textOf(autocomplete) ?? '');

/** The words under a field. */
export function noteOf(shape: Shape, hints: GivenHints, locale?: string): string | undefined {
  const note = textOf(hints.hint, locale) ?? annotationsOf(shape).description;
  return hints.deprecated === true ? `${formWord('deprecated', locale)} ${note ?? ''}`.trim() : note;
}

/** `labels` may hold the languages of each value, or the values of each language. */
export function relabel(choices: Choice[], { labels }: GivenHints, locale?: string): Choice[] {
  if (!labels) return choices;
  const byValue = choices.some(({ value }) => childValue(labels, value)) ? labels : inLanguage(labels, locale);
  return choices.map((choice) => ({
    ...choice,
    label: textOf(childValue(byValue, choice.value), locale) ?? choice.label,
  }));
}

export function inOrder(keys: string[], { order }: GivenHints): string[] {
  if (!Array.isArray(order)) return keys;
  const rank = (key: string) => [order.indexOf(key), order.indexOf('*'), order.length].find((index) => index >= 0)!;
  return keys.toSorted((a, b) => rank(a) - rank(b));
}

const MAX_COLUMNS = 12;

/** A number of columns. */
export const countOf = (given: unknown): number | undefined =>
  Number(given) >= 1 ? Math.min(Math.floor(Number(given)), MAX_COLUMNS) : undefined;
