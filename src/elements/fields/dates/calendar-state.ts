import { addDays, findDay, FIRST_DAY, isDay, LAST_DAY, today } from './days.ts';
import { addMonths, columnOf } from './months.ts';

/** What a field says about the days that may be chosen. */
export interface DayRules {
  min: string;
  max: string;
  range: boolean;
  spanDisabled: boolean;
  isDateDisabled?: (day: string) => boolean;
}

/** Where a calendar stands, and what may be chosen from there. It knows no DOM. */
export class CalendarState {
  /** The first day of a range, while its last is being chosen. */
  start?: string;
  #cursor?: string;

  constructor(
    readonly rules: DayRules,
    readonly getDays: () => string[],
  ) {}

  get min(): string {
    return isDay(this.rules.min) ? this.rules.min : FIRST_DAY;
  }

  get max(): string {
    return isDay(this.rules.max) ? this.rules.max : LAST_DAY;
  }

  /** The day that takes focus. Its month is the one that shows. */
  get cursor(): string {
    const day = this.#cursor ?? this.getDays()[0] ?? today();
    return day < this.min ? this.min : day > this.max ? this.max : day;
  }

  set cursor(day: string) {
    this.#cursor = day;
  }

  /** Goes back to the value. */
  reset(): void {
    this.#cursor = this.start = undefined;
  }

  /** Moves as a key asks, and tells whether it is one of the grid's. */
  moveByKey({ key, shiftKey }: KeyboardEvent, locale: string, isRtl: boolean): boolean {
    const { cursor } = this;
    const column = columnOf(cursor, locale);
    const [right, page] = [isRtl ? -1 : 1, shiftKey ? 12 : 1];
    const days = { ArrowLeft: -right, ArrowRight: right, ArrowUp: -7, ArrowDown: 7, Home: -column, End: 6 - column }[
      key
    ];
    const months = { PageUp: -page, PageDown: page }[key];
    if (days === undefined && !months) return false;
    this.cursor = months ? addMonths(cursor, months) : addDays(cursor, days!);
    return true;
  }

  /** Those of `days`, which are in a row, that can be chosen now. */
  choosable(days: string[]): string[] {
    const { start, min, max } = this;
    const { isDateDisabled, spanDisabled } = this.rules;
    const wallTowards = (day: string) =>
      start && !spanDisabled && isDateDisabled && findDay(start, day, isDateDisabled);
    const before = start && days[0] < start && wallTowards(days[0]);
    const after = start && days.at(-1)! > start && wallTowards(days.at(-1)!);
    return days.filter(
      (day) =>
        day >= min && day <= max && !(before && day < before) && !(after && day > after) && !isDateDisabled?.(day),
    );
  }

  /** Chooses a day, if it can be. Gives the value once that is whole. */
  choose(day: string): string[] | undefined {
    if (!this.choosable([day])[0]) return undefined;
    const { start } = this;
    if (!this.rules.range) return [day];
    this.start = start ? undefined : day;
    return start ? [start, day].sort() : undefined;
  }
}
