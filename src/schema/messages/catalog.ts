import type { dateWords } from './date-words.ts';
import { english } from './english.ts';
import type { formWords } from './form-words.ts';
import type { stepWords } from './step-words.ts';
import type { words } from './words.ts';

/** A text, or one text for each plural category of its number. */
export type Message = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string });
export type MessageKey = keyof typeof english;
/** The words that a full catalog may leave out. A new word goes here, so that users' catalogs still compile. */
type OptionalKey =
  | keyof typeof formWords
  | keyof typeof dateWords
  | keyof typeof stepWords
  | 'storedFile'
  | 'submitAgain'
  | 'fileNotSent'
  | 'cancelUpload'
  | 'maskFormat';
export type Messages = Record<Exclude<MessageKey | keyof typeof words, OptionalKey>, Message> &
  Partial<Record<OptionalKey, Message>>;

const catalogs = new Map<string, Partial<Messages>>();
/** Messages with a number in them. Writing one through `Intl` costs more than the check that asks for it. */
let composed: Record<string, string> = {};

/** Lets the elements on a page take up messages that are registered after they rendered. */
export const catalogHooks: { onChange?: () => void } = {};

/** Adds the messages of a language, or overrides some. `de-CH` falls back to `de`, then English. */
export function registerMessages(language: string, messages: Partial<Messages>): void {
  const tag = language.toLowerCase();
  catalogs.set(tag, { ...catalogs.get(tag), ...messages });
  composed = {};
  catalogHooks.onChange?.();
}

export const translate = (key: MessageKey, locale?: string, value?: unknown): string =>
  lookUp(key, english[key], locale, value);

export function lookUp(key: keyof Messages, inEnglish: Message, locale = 'en', value?: unknown): string {
  if (typeof value !== 'number') return compose(key, inEnglish, locale, value);
  return (composed[`${key} ${locale} ${value}`] ??= compose(key, inEnglish, locale, value));
}

function compose(key: keyof Messages, inEnglish: Message, locale: string, value: unknown): string {
  const tag = locale.toLowerCase();
  const language =
    [tag, tag.split('-', 2).join('-'), tag.split('-')[0]].find((name) => catalogs.get(name)?.[key]) ?? 'en';
  let message: Message = catalogs.get(language)?.[key] ?? inEnglish;
  if (typeof message !== 'string') {
    message = message[new Intl.PluralRules(language).select(Number(value))] ?? message.other;
  }
  return message.replace('{0}', () => display(value, locale));
}

function display(value: unknown, locale: string): string {
  if (value instanceof Date)
    return value.toLocaleDateString(locale, { dateStyle: 'long', timeZone: 'UTC', calendar: 'gregory' });
  return typeof value === 'number' ? value.toLocaleString(locale, { maximumFractionDigits: 20 }) : String(value);
}
