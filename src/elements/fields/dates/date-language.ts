// How a language writes days. All of it comes from `Intl`, and is Gregorian whatever the language's own calendar.
import { lookUp } from '../../../schema/messages/catalog.ts';
import { dateWords } from '../../../schema/messages/date-words.ts';
import { readNumber } from '../../../schema/number-text.ts';
import { localeOf } from '../../language.ts';

/** Swedish writes digits as ISO does, which nobody misreads. For a language that the browser has no data for. */
const ISO_LIKE = 'sv';
const DIGITS = { year: 'numeric', month: '2-digit', day: '2-digit' } as const;

export const dateWord = (element: Element, key: keyof typeof dateWords, value?: string): string =>
  lookUp(key, dateWords[key], localeOf(element), value);

/** Remembers each answer, since `Intl`'s objects are slow to make. */
export function remembered<Args extends unknown[], Answer>(make: (...args: Args) => Answer): (...args: Args) => Answer {
  const answers: Record<string, Answer> = {};
  return (...args) => (answers[JSON.stringify(args)] ??= make(...args));
}

const formatOf = remembered(
  (locale: string, options: Intl.DateTimeFormatOptions) =>
    new Intl.DateTimeFormat([locale, options === DIGITS ? ISO_LIKE : 'en'], {
      ...options,
      calendar: 'gregory',
      timeZone: 'UTC',
    }),
);

export const formatDay = (day: string, locale: string, options: Intl.DateTimeFormatOptions = DIGITS): string =>
  formatOf(locale, options).format(new Date(day));

const partsOf = (locale: string, options: Intl.DateTimeFormatOptions) => formatOf(locale, options).formatToParts(0);

/** The order of day, month and year, such as `dmy`. */
export const orderOf = (locale: string, options: Intl.DateTimeFormatOptions = DIGITS): string =>
  partsOf(locale, options)
    .map(({ type }) => (/^(day|month|year)$/.test(type) ? type[0] : ''))
    .join('');

/** The language's word for `day`, `month` or `year`. */
export const nameOfPart = remembered((part: string, locale: string) =>
  new Intl.DisplayNames([locale, 'en'], { type: 'dateTimeField' }).of(part)!,
);

const digitsOf = remembered((locale: string) => {
  const { numberingSystem } = formatOf(locale, DIGITS).resolvedOptions();
  return [...(9876543210).toLocaleString('en', { numberingSystem, useGrouping: false })].reverse();
});

export const toOwnDigits = (number: string | number, locale: string): string =>
  String(number).replace(/\d/g, (digit) => digitsOf(locale)[+digit]);

export const toAsciiDigits = (text: string): string =>
  text.replace(/\p{Nd}/gu, (digit) => readNumber(digit).canonical!);

/** The language's way to write a date in digits, with each of its three parts from `write`. */
export function fillPattern(locale: string, write: (part: 'day' | 'month' | 'year') => string): string {
  // Year, day, month could not be told from ISO.
  return partsOf(orderOf(locale) === 'ydm' ? ISO_LIKE : locale, DIGITS)
    .map(({ type, value }) => (type in DIGITS ? write(type as 'day') : value))
    .join('');
}

/** This year in the calendar that the language uses by default: 543 more in Thai, 621 fewer in Persian. */
const ownYearOf = remembered((locale: string) =>
  Number(/\d+/.exec(new Date().toLocaleDateString([locale, 'en'], { year: 'numeric', numberingSystem: 'latn' }))),
);

/** Whether a year of two or four digits is more likely one of the language's own calendar than a Gregorian one. */
export function isOtherCalendars(year: string, locale: string): boolean {
  const distanceTo = (now: number) => Math.abs(year[2] ? +year - now : ((+year - (now % 100) + 150) % 100) - 50);
  const [own, now] = [ownYearOf(locale), new Date().getFullYear()];
  return Math.abs(own - now) > 1 && distanceTo(own) < Math.min(distanceTo(now), 150);
}
