// A day is its ISO text, such as `2030-01-31`. It has no zone to shift it, and sorts as text does.

export const FIRST_DAY = '0001-01-01';
export const LAST_DAY = '9999-12-31';

const pad = (part: number | string, length = 2) => String(part).padStart(length, '0');

/** It may name a day that does not exist. */
export const dayOf = (year: number | string, month: number | string, date: number | string): string =>
  `${pad(year, 4)}-${pad(month)}-${pad(date)}`;

export const isDay = (text: string): boolean =>
  /^\d{4}-\d\d-\d\d$/.test(text) && text >= FIRST_DAY && new Date(text).getUTCDate() === +text.slice(8);

/** Where the user is. */
export function today(): string {
  const now = new Date();
  return dayOf(now.getFullYear(), now.getMonth() + 1, now.getDate());
}

/** The day, or the two days in order, of a value such as `2030-01-31,2030-02-07`. None if it is anything else. */
export function toDays(value: string, isRange: boolean): string[] {
  const days = value.split(',').map((day) => day.trim());
  return days.length === (isRange ? 2 : 1) && days.every(isDay) ? days.sort() : [];
}

/** It stops at the first and the last day that there are. */
export function addDays(day: string, count: number): string {
  const date = +day.slice(8) + count;
  // A typed range may span centuries, and a `Date` for each of its days would be slow.
  if (date > 0 && date < 29) return day.slice(0, 8) + pad(date);
  const other = new Date(Date.parse(day) + count * 864e5).toJSON().slice(0, 10);
  return isDay(other) ? other : count < 0 ? FIRST_DAY : LAST_DAY;
}

/** The first day that passes `test` on the way from one day to another, forwards or back. */
export function findDay(from: string, to: string, test: (day: string) => unknown): string | undefined {
  for (let day = from; ; day = addDays(day, from < to ? 1 : -1)) {
    if (test(day)) return day;
    if (day === to) return undefined;
  }
}
