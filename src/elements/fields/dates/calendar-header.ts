import { html, type LitElement, type TemplateResult } from 'lit';
import { icon } from '../../../component/icon.ts';
import { chevronLeft, chevronRight } from '../../../theme/icons.ts';
import { localeOf } from '../../language.ts';
import type { CalendarState } from './calendar-state.ts';
import { dateWord, formatDay, nameOfPart, orderOf, toAsciiDigits, toOwnDigits } from './date-language.ts';
import { dayOf } from './days.ts';
import { addMonths } from './months.ts';

/** Turning to another month is no edit of the field, and Enter there submits nothing. */
const keepInside = (event: Event) => event.stopPropagation();

/** The controls that turn a calendar to another month: a step either way, a list of months, and a year to type. */
export function renderHeader(
  host: LitElement,
  state: CalendarState,
  isDisabled: boolean,
  focusGrid: () => void,
): TemplateResult {
  const locale = localeOf(host);
  const [year, month] = state.cursor.split('-').map(Number);
  const yearText = toOwnDigits(year, locale);
  const isOutOfBounds = (other: number) => dayOf(year, other, 31) < state.min || dayOf(year, other, 1) > state.max;
  const moveBy = (months: number) => {
    state.cursor = addMonths(state.cursor, months);
    host.requestUpdate();
  };

  const renderStep = (name: 'previous' | 'next', path: string, months: number, limit: string) =>
    html`<button
      part=${name}
      tabindex="0"
      aria-label=${dateWord(host, `${name}Month`)}
      aria-disabled=${limit.slice(0, 7) === state.cursor.slice(0, 7)}
      ?disabled=${isDisabled}
      @click=${() => moveBy(months)}
    >
      ${icon(path)}
    </button>`;

  const renderMonth = (_: unknown, index: number) =>
    html`<option ?selected=${index + 1 === month} ?disabled=${isOutOfBounds(index + 1)}>
      ${formatDay(dayOf(2030, index + 1, 1), locale, { month: 'long' })}
    </option>`;

  function handleYearInput(event: Event): void {
    const digits = toAsciiDigits((event.target as HTMLInputElement).value).trim();
    if (/^\d{4}$/.test(digits) && +digits) moveBy((+digits - year) * 12);
  }

  function handleYearKeydown(event: KeyboardEvent): void {
    const months = { ArrowUp: 12, ArrowDown: -12, Enter: 0 }[event.key];
    if (months === undefined || event.isComposing) return;
    event.preventDefault();
    if (months) moveBy(months);
    else focusGrid();
  }

  const pickers = [
    html`<select
      part="month"
      aria-label=${nameOfPart('month', locale)}
      ?disabled=${isDisabled}
      @change=${(event: Event) => moveBy((event.target as HTMLSelectElement).selectedIndex + 1 - month)}
    >
      ${Array.from({ length: 12 }, renderMonth)}
    </select>`,
    // Lit writes the year only when it changes, so one that is half typed stays.
    html`<input
      part="year"
      role="spinbutton"
      inputmode="numeric"
      autocomplete="off"
      aria-label=${nameOfPart('year', locale)}
      aria-valuenow=${year}
      aria-valuemin=${parseInt(state.min)}
      aria-valuemax=${parseInt(state.max)}
      .value=${yearText}
      ?disabled=${isDisabled}
      @input=${handleYearInput}
      @keydown=${handleYearKeydown}
      @click=${(event: Event) => (event.target as HTMLInputElement).select()}
      @blur=${(event: Event) => ((event.target as HTMLInputElement).value = yearText)}
    />`,
  ];
  if (orderOf(locale, { year: 'numeric', month: 'long' }) === 'ym') pickers.reverse();

  return html`<div class="header" @input=${keepInside} @change=${keepInside} @keypress=${keepInside}>
    ${renderStep('previous', chevronLeft, -1, state.min)}${pickers}${renderStep('next', chevronRight, 1, state.max)}
  </div>`;
}
