import type { Issue } from '../valibot/types.ts';
import { lookUp } from './catalog.ts';
import { messageForAny } from './file-message.ts';
import { formWords } from './form-words.ts';

export type FormWord = keyof typeof formWords;

export const formWord = (key: FormWord, locale?: string, value?: unknown): string =>
  lookUp(key, formWords[key], locale, value);

const KEYS: Record<string, FormWord | undefined> = {
  min_words: 'minWords',
  max_words: 'maxWords',
  words: 'wordCount',
  min_entries: 'minEntries',
  max_entries: 'maxEntries',
  min_contains: 'minMatches',
  max_contains: 'maxMatches',
  not: 'notAllowed',
  not_value: 'notAllowed',
  not_values: 'notAllowed',
  one_of: 'ambiguous',
  property_names: 'entryRefused',
};

const EXAMPLES: Record<string, string | undefined> = {
  offset_time: '14:30:00+01:00',
  uuid: '123e4567-e89b-12d3-a456-426614174000',
  ipv4: '192.0.2.1',
  ipv6: '2001:db8::1',
  hostname: 'www.example.com',
};

const DAY = 86_400_000;

/** The first whole day, at UTC midnight, that is not before `bound`. */
export const firstDayFrom = (bound: number): Date => new Date(Math.ceil(bound / DAY) * DAY);

/** `messageFor`, for all that a form's schema can say. */
export function formMessageFor(issue: Issue): string {
  const { type, input, requirement, lang } = issue;
  const isMoment = input instanceof Date || typeof input === 'string';
  const key = KEYS[type] ?? (isMoment ? ({ gt_value: 'after', lt_value: 'before' } as const)[type] : undefined);
  if (key) return formWord(key, lang, requirement);
  if (EXAMPLES[type]) return formWord('example', lang, EXAMPLES[type]);
  // The day that is named must be one that can be entered.
  const isFromDay = type === 'min_value' && requirement instanceof Date;
  return messageForAny(isFromDay ? { ...issue, requirement: firstDayFrom(+requirement) } : issue);
}
