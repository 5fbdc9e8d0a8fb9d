import type { PropertyDeclarations } from 'lit';
import type { FormValue } from '../../../component/form-value.ts';
import { reflected } from '../../../component/reflected.ts';
import { announceEdit } from '../../../controls/edit-events.ts';
import { watchLocale } from '../../language-watch.ts';
import { localeOf, say } from '../../language.ts';
import { MtFieldBase } from '../base/field.ts';
import { toFormValue } from '../base/to-form-value.ts';
import type { FieldReport } from '../base/validated.ts';
import { dateWord, formatDay } from './date-language.ts';
import { findDay, isDay, toDays } from './days.ts';

type DateInput = string | readonly string[] | null | undefined;

/**
 * A field that holds a day, or a range of days, and shows a calendar.
 *
 * @csspart calendar - The calendar: its buttons, its month and year, and its days.
 * @csspart previous - The button that goes back a month.
 * @csspart next - The button that goes on a month.
 * @csspart month - The list of months.
 * @csspart year - The input for the year.
 * @csspart weekday - The heading of a column.
 * @csspart day - A day. It is also `today`, `selected`, `in-range` and `disabled` while it is so.
 */
export abstract class MtDateField extends MtFieldBase {
  static override properties: PropertyDeclarations = {
    value: { attribute: false, noAccessor: true },
    defaultValue: { attribute: false, noAccessor: true },
    isDateDisabled: { attribute: false, noAccessor: true },
    min: reflected(''),
    max: reflected(''),
    range: reflected(false),
    spanDisabled: reflected(false, 'span-disabled'),
  };

  /** The earliest valid day, such as `2030-01-31`. */
  declare min: string;
  /** The latest valid day. */
  declare max: string;
  /** It takes a first and a last day, and submits both under its name. */
  declare range: boolean;
  /** Lets a range cross a disabled day. It still cannot start or end on one. */
  declare spanDisabled: boolean;

  /** As it was set. It is cut into days only when read, so the order of `value` and `range` does not matter. */
  #wanted?: string;
  #isDateDisabled?: (day: string) => boolean;
  /** The days that were last reported. A long range is searched once, and an own schema is asked once. */
  #judged?: { days: string[]; spanDisabled: boolean; disabledDay?: string };

  /** The kind of control, as a native one names it. */
  get type(): 'date' {
    return 'date';
  }

  /** The day, as `2030-01-31`, or `''`. With `range`, a list of two or an empty list. */
  get value(): string | string[] {
    return this.#shaped(this.days);
  }

  set value(value: DateInput) {
    this.write(String(value ?? ''));
    this.sync();
  }

  /**
   * What it starts with, and returns to on reset: `2030-01-31`, or `2030-01-31,2030-02-07` for a range.
   * @attr value
   */
  get defaultValue(): string | string[] {
    return this.#shaped(this.#defaults);
  }

  set defaultValue(value: DateInput) {
    this.setAttribute('value', String(value ?? ''));
  }

  /** Tells whether a day, given as `2030-01-31`, cannot be chosen. Set it again when its answers change. */
  get isDateDisabled(): ((day: string) => boolean) | undefined {
    return this.#isDateDisabled;
  }

  set isDateDisabled(test: ((day: string) => boolean) | undefined) {
    this.#isDateDisabled = test;
    this.#judged = undefined;
    this.sync();
  }

  override connectedCallback(): void {
    watchLocale(this);
    super.connectedCallback();
  }

  protected get days(): string[] {
    return this.#wanted === undefined ? this.#defaults : toDays(this.#wanted, this.range);
  }

  get #defaults(): string[] {
    return toDays(this.getAttribute('value') ?? '', this.range);
  }

  #shaped(days: string[]): string | string[] {
    return this.range ? days : (days[0] ?? '');
  }

  /** Without a value, it follows its default. */
  protected write(value?: string): void {
    this.#wanted = value;
  }

  /** Makes a change as the user's, with events if it is one. */
  protected edit(days: string[]): void {
    const before = String(this.days);
    this.write(String(days));
    if (before === String(days)) this.sync();
    else announceEdit(this.renderRoot.querySelector('[part=control]')!, 'input', 'change');
  }

  protected restore(state: FormValue): void {
    this.value = (state instanceof FormData ? [...state.values()] : state) as DateInput;
  }

  protected restoreDefault(): void {
    this.write();
  }

  #findDisabled(days: string[]): string | undefined {
    const test = this.#isDateDisabled;
    return test && (days[1] && !this.spanDisabled ? findDay(days[0], days[1], test) : days.find((day) => test(day)));
  }

  protected report(): FieldReport {
    const { days, min, max, spanDisabled } = this;
    if (String(this.#judged?.days) !== String(days) || this.#judged?.spanDisabled !== spanDisabled)
      this.#judged = { days, spanDisabled, disabledDay: this.#findDisabled(days) };
    const { disabledDay } = this.#judged;
    const [first = '', last = first] = days;
    const isEarly = !!first && isDay(min) && first < min;
    const isLate = isDay(max) && last > max;
    const inWords = (day: string) => formatDay(day, localeOf(this), { dateStyle: 'long' });
    let message;
    if (isEarly) message = say(this, 'earliest', inWords(min));
    else if (isLate) message = say(this, 'latest', inWords(max));
    else if (disabledDay) message = dateWord(this, 'dayUnavailable', inWords(disabledDay));
    else message = dateWord(this, 'chooseDate');
    return {
      value: this.range ? toFormValue(this.name, [first, last]) : first,
      input: this.range ? this.#judged.days : first,
      isDirty: String(days) !== String(this.#defaults),
      message,
      validity: {
        valueMissing: this.required && !first && !this.isDisabled && !this.readOnly,
        rangeUnderflow: isEarly,
        rangeOverflow: isLate,
        stepMismatch: !!disabledDay,
      },
    };
  }
}
