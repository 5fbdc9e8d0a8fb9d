// Months and weeks, by the platform's `Date` in UTC. `@internationalized/date` would double the popup's weight.
import { remembered } from './date-language.ts';
import { addDays, dayOf, FIRST_DAY, isDay, LAST_DAY } from './days.ts';

/** From the 31st, a shorter month is entered on its last day. */
export function addMonths(day: string, count: number): string {
  const [year, month, date] = day.split('-').map(Number);
  const index = year * 12 + month - 1 + count;
  const candidates = [0, 1, 2, 3].map((fewer) => dayOf(Math.floor(index / 12), (index % 12) + 1, date - fewer));
  return candidates.find(isDay) ?? (count < 0 ? FIRST_DAY : LAST_DAY);
}

// Where the week starts on Sunday and on Saturday, by CLDR, for a browser whose `Intl` does not tell.
const SUNDAY =
  /A[GS]|B[DRSTWZ]|C[AO]|D[MO]|ET|G[TU]|H[KN]|I[DLNS]|J[MP]|K[EHR]|LA|M[HMOTXZ]|N[IP]|P[AEHKRTY]|S[AGV]|T[HTW]|U[MS]|V[EI]|WS|YE|Z[AW]/;
const SATURDAY = /AF|BH|D[JZ]|EG|I[QR]|JO|KW|LY|OM|QA|S[DY]/;

/** Monday is 1. */
const firstWeekdayOf = remembered((tag: string) => {
  const locale: Intl.Locale & { getWeekInfo?(): { firstDay: number } } = new Intl.Locale(tag).maximize();
  const { region = '' } = locale;
  return locale.getWeekInfo?.().firstDay ?? (SUNDAY.test(region) ? 7 : SATURDAY.test(region) ? 6 : 1);
});

/** Where a day stands in the language's week, from 0. */
export const columnOf = (day: string, locale: string): number =>
  (new Date(day).getUTCDay() - firstWeekdayOf(locale) + 7) % 7;

const seven = <Item>(make: (index: number) => Item) => Array.from({ length: 7 }, (_, index) => make(index));

/** The week around a day. */
export const weekOf = (day: string, locale: string): string[] =>
  seven((column) => addDays(day, column - columnOf(day, locale)));

/** The month around a day, in six rows so that its height never changes. A place outside it is `''`. */
export function weeksOf(day: string, locale: string): string[][] {
  const [year, month] = day.split('-');
  const blanks = columnOf(dayOf(year, month, 1), locale);
  return [0, 1, 2, 3, 4, 5].map((row) =>
    seven((column) => dayOf(year, month, row * 7 + column - blanks + 1)).map((other) => (isDay(other) ? other : '')),
  );
}
