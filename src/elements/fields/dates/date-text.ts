// Days as the user types them.
import {
  fillPattern,
  formatDay,
  isOtherCalendars,
  orderOf,
  remembered,
  toAsciiDigits,
  toOwnDigits,
} from './date-language.ts';
import { dayOf, isDay } from './days.ts';

/** Words around a date that say nothing, as in `the 8th of May` and `1er`. A language's own come from `Intl`. */
const FILLER = /^(st|nd|rd|th|the|of|er|de|[deo])$/;
const LONG = { dateStyle: 'long' } as const;
/** A two-digit year is at most this far ahead. */
const YEARS_AHEAD = 20;

/** Sets of months and of weekdays are bit masks. */
const ANY = -1;
type Vocabulary = Map<string, number>;

export const joinRange = (ends: string[]): string => ends.join(' – ');

/** A day, or a range, as the language writes it in digits. `readDays` reads it back. */
export const writeDays = (days: string[], locale: string): string =>
  joinRange(
    days.map((iso) => {
      const [year, month, day] = iso.split('-');
      if (isOtherCalendars(year, locale)) return iso;
      return fillPattern(locale, (part) => toOwnDigits({ year, month, day }[part], locale));
    }),
  );

/** The day, or the two days, that `text` names. None if it is impossible, or could be read in two ways. */
export function readDays(text: string, locale: string, isRange: boolean): string[] {
  // No date is so long, and a range is tried at every split.
  const tokens = text.length > 200 ? [] : tokensOf(text);
  if (!isRange) return [readDay(tokens, locale) ?? []].flat();
  const readings = new Set<string>();
  tokens.forEach((token, index) => {
    const first = readDay(tokens.slice(0, index), locale);
    // Any one word may join the two, as `to` or `bis` does.
    const last = readDay(tokens.slice(index), locale) ?? (!isNumber(token) && readDay(tokens.slice(index + 1), locale));
    if (first && last && first <= last) readings.add(`${first},${last}`);
  });
  return readings.size === 1 ? [...readings][0].split(',') : [];
}

const isNumber = (token: string) => /\d/.test(token);

/** ISO dates, numbers and words, without case or accents. */
const tokensOf = (text: string): string[] =>
  toAsciiDigits(text)
    .normalize('NFKD')
    .toLowerCase()
    .replaceAll('ı', 'i')
    // Thai shortens a month with dots inside it.
    .replace(/[\p{Cf}\u0300-\u036f]|\.(?=\p{sc=Thai})/gu, '')
    .match(/(?<![\d-])\d{4}-\d\d-\d\d(?![\d-])|\d+|[\p{L}\p{M}]+/gu) ?? [];

/** Each word of some sample dates, with the set of the samples that have it. */
function vocabularyOf(days: string[], locale: string, styles: (Intl.DateTimeFormatOptions | undefined)[]): Vocabulary {
  const words: Vocabulary = new Map();
  days.forEach((day, index) => {
    for (const word of styles.flatMap((style) => tokensOf(formatDay(day, locale, style))))
      words.set(word, (words.get(word) ?? 0) | (1 << index));
  });
  return words;
}

/** Many languages inflect a month beside a day, and words such as `de` or `年` turn out to go with all twelve. */
const monthWordsOf = remembered((locale: string) =>
  vocabularyOf(
    Array.from({ length: 12 }, (_, index) => dayOf(2030, index + 1, 1)),
    locale,
    [
      undefined,
      LONG,
      { dateStyle: 'medium' },
      { month: 'long' },
      { month: 'short' },
      { month: 'short', day: 'numeric' },
    ],
  ),
);

/** From a Sunday on, as `getUTCDay` counts. */
const weekdayWordsOf = remembered((locale: string) =>
  vocabularyOf(
    Array.from({ length: 7 }, (_, index) => dayOf(2030, 9, index + 1)),
    locale,
    [{ dateStyle: 'full' }, { weekday: 'long' }, { weekday: 'short' }],
  ),
);

/** The months whose names, in the language or in English, start with these three letters or more. */
function monthsStarting(letters: string, locale: string): number {
  let months = 0;
  for (const [word, set] of [...monthWordsOf(locale), ...monthWordsOf('en')])
    if (letters[2] && word.startsWith(letters)) months |= set;
  return months;
}

function readDay(tokens: string[], locale: string): string | undefined {
  let [months, weekdays] = [ANY, ANY];
  for (const word of tokens) {
    if (isNumber(word) || FILLER.test(word)) continue;
    const named = monthWordsOf(locale).get(word);
    const weekday = !named && weekdayWordsOf(locale).get(word);
    if (weekday) weekdays &= weekday;
    else months &= named ?? monthsStarting(word, locale);
  }
  const numbers = tokens.filter(isNumber);
  const month = Math.log2(months) + 1;
  const day = Number.isInteger(month) ? withNamedMonth(numbers, month, locale) : fromNumbers(numbers, locale);
  const fits = (set: number, index: number) => set & (1 << index);
  return day && isDay(day) && fits(months, +day.slice(5, 7) - 1) && fits(weekdays, new Date(day).getUTCDay())
    ? day
    : undefined;
}

function withNamedMonth([first, second, extra]: string[], month: number, locale: string): string | undefined {
  if (!second || extra) return undefined;
  if (first[2]) return assemble(first, month, second, locale);
  // Where the year may come first, two short numbers could each be the year.
  return second[2] || orderOf(locale, LONG)[0] !== 'y' ? assemble(second, month, first, locale) : undefined;
}

function fromNumbers(numbers: string[], locale: string): string | undefined {
  const order = orderOf(locale);
  const isYearFirst = order[0] === 'y';
  if (numbers.length === 1) {
    const [digits] = numbers;
    if (digits.includes('-')) return digits;
    // A number pad may have no separator. No month is 19 or 20, so `20300108` is ISO in every language.
    const pattern =
      isYearFirst || /^(19|20)..(0.|1[0-2])..$/.test(digits) ? /^(..|....)(..)(..)$/ : /^(..)(..)(..|....)$/;
    numbers = pattern.exec(digits)?.slice(1) ?? [];
  }
  if (numbers.length !== 3) return undefined;
  const [first, second, third] = numbers;
  if (first[2] || (isYearFirst && !third[2])) return assemble(first, second, third, locale);
  // A language that starts with the year does not say which of the other two leads when the year is last.
  if (isYearFirst && +first < 13 && +second < 13 && +first !== +second) return undefined;
  const isMonthFirst = isYearFirst ? +first < 13 : order[0] === 'm';
  return isMonthFirst ? assemble(third, first, second, locale) : assemble(third, second, first, locale);
}

function assemble(year: string, month: string | number, date: string, locale: string): string | undefined {
  if (!/^(\d\d){1,2}$/.test(year) || isOtherCalendars(year, locale)) return undefined;
  const latest = new Date().getFullYear() + YEARS_AHEAD;
  return dayOf(year[2] ? year : latest - ((latest - +year) % 100), month, date);
}
