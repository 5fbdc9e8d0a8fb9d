import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { asDefaultAction } from '../../../controls/default-action.ts';
import { isRtl } from '../../../controls/dom.ts';
import { localeOf } from '../../language.ts';
import { renderHeader } from './calendar-header.ts';
import { CalendarState, type DayRules } from './calendar-state.ts';
import { dateWord, formatDay, toOwnDigits } from './date-language.ts';
import { today } from './days.ts';
import { weekOf, weeksOf } from './months.ts';

export type CalendarHost = LitElement & DayRules & { readOnly: boolean };

export interface CalendarOptions {
  getDays: () => string[];
  isDisabled?: () => boolean;
  onChoose: (days: string[]) => void;
}

/** Draws a month in a field's shadow root, and works it by the keys of the WAI-ARIA date picker. */
export class CalendarView {
  readonly state: CalendarState;
  /** Where a range that is being chosen would end, if not at the cursor. */
  #hovered?: string;

  constructor(
    readonly host: CalendarHost,
    readonly options: CalendarOptions,
  ) {
    this.state = new CalendarState(host, options.getDays);
  }

  /** The one day that Tab stops at. */
  get cursorCell(): HTMLElement | null | undefined {
    return this.host.shadowRoot?.querySelector<HTMLElement>('td[tabindex="0"]');
  }

  /** Call it after each render. */
  updated(): void {
    const root = this.host.shadowRoot!;
    root.querySelector('select')!.selectedIndex = +this.state.cursor.slice(5, 7) - 1;
    // Cells are reused from month to month, so focus has to follow the cursor.
    if (root.activeElement?.localName === 'td') this.cursorCell?.focus();
  }

  #choose(day: string): void {
    const days = !this.host.readOnly && this.state.choose(day);
    if (days) this.options.onChoose(days);
  }

  #handleKeydown(event: KeyboardEvent): void {
    const { host, state } = this;
    const take = () => {
      event.preventDefault();
      this.#hovered = undefined;
      host.requestUpdate();
    };
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    // At once, before a dialog around the field takes it.
    if (event.key === 'Escape' && state.start) {
      state.start = undefined;
      return take();
    }
    asDefaultAction(event, () => {
      const isChoice = event.key === 'Enter' || event.key === ' ';
      if (isChoice || state.moveByKey(event, localeOf(host), isRtl(host))) take();
      // The key that opened a popup may still be down.
      if (isChoice && !event.repeat) this.#choose(state.cursor);
    });
  }

  #handleClick(event: Event): void {
    const cell = event.target as HTMLElement;
    const { day } = cell.dataset;
    // A label around the field would take the click.
    event.preventDefault();
    if (!day || day < this.state.min || day > this.state.max || this.options.isDisabled?.()) return;
    this.state.cursor = day;
    cell.focus({ preventScroll: true });
    this.host.requestUpdate();
    this.#choose(day);
  }

  #handlePointerOver(event: Event): void {
    this.#hovered = (event.target as HTMLElement).dataset.day;
    if (this.state.start) this.host.requestUpdate();
  }

  /** Safari gives a pressed button no focus, and a blank cell must take none. */
  #handleMouseDown(event: Event): void {
    const target = event.target as Element;
    if (target.closest('select,input')) return;
    event.preventDefault();
    target.closest('button')?.focus();
  }

  /** Half a range is not the value, so it must not be left showing as if it were. */
  #handleFocusOut(event: FocusEvent): void {
    if ((event.currentTarget as Element).contains(event.relatedTarget as Node)) return;
    this.state.start = undefined;
    this.host.requestUpdate();
  }

  render(): TemplateResult {
    const { host, state } = this;
    const [locale, isDisabled] = [localeOf(host), !!this.options.isDisabled?.()];
    if (isDisabled || host.readOnly || !host.range) state.start = undefined;
    const title = formatDay(state.cursor, locale, { year: 'numeric', month: 'long' });
    const weeks = weeksOf(state.cursor, locale);
    const renderDay = this.#dayRenderer(weeks.flat().filter(Boolean), locale, isDisabled);
    return html`<div
      part="calendar"
      @mousedown=${(event: Event) => this.#handleMouseDown(event)}
      @focusout=${(event: FocusEvent) => this.#handleFocusOut(event)}
    >
      ${renderHeader(host, state, isDisabled, () => this.cursorCell?.focus())}
      <table
        role="grid"
        aria-label=${title}
        aria-multiselectable=${host.range || nothing}
        aria-readonly=${host.readOnly || nothing}
        aria-disabled=${isDisabled || nothing}
        @keydown=${(event: KeyboardEvent) => this.#handleKeydown(event)}
        @click=${(event: Event) => this.#handleClick(event)}
        @pointerover=${(event: Event) => this.#handlePointerOver(event)}
      >
        <thead>
          <tr>
            ${renderWeekdays(locale)}
          </tr>
        </thead>
        <tbody>
          ${weeks.map(
            (week) =>
              html`<tr aria-hidden=${!week.some(Boolean) || nothing}>
                ${week.map(renderDay)}
              </tr>`,
          )}
        </tbody>
      </table>
      <div class="announcer" aria-live="polite">${title}</div>
      <div class="announcer" aria-live="polite">${state.start && dateWord(host, 'chooseLastDay')}</div>
    </div>`;
  }

  #dayRenderer(month: string[], locale: string, isDisabled: boolean): (day: string) => TemplateResult {
    const { start, cursor } = this.state;
    const [now, choosable] = [today(), this.state.choosable(month)];
    const chosen = start ? [start] : this.options.getDays();
    const end = this.#hovered ?? cursor;
    const [from, to = from] = start && choosable.includes(end) ? [start, end].sort() : chosen;
    return (day) => {
      const isWithin = day >= from && day <= to;
      const parts = {
        day: true,
        today: day === now,
        selected: chosen.includes(day),
        'in-range': isWithin && from !== to,
        disabled: !choosable.includes(day),
      };
      const ifDay = (value: unknown) => (day && value) || nothing;
      return html`<td
        part=${ifDay(
          Object.keys(parts)
            .filter((name) => parts[name as 'day'])
            .join(' '),
        )}
        data-day=${ifDay(day)}
        tabindex=${isDisabled ? nothing : day === cursor ? 0 : -1}
        aria-label=${ifDay(day && formatDay(day, locale, { dateStyle: 'full' }))}
        aria-selected=${ifDay(String(start ? parts.selected : isWithin))}
        aria-current=${ifDay(parts.today && 'date')}
        aria-disabled=${ifDay(parts.disabled)}
      >
        ${day && toOwnDigits(+day.slice(8), locale)}
      </td>`;
    };
  }
}

function renderWeekdays(locale: string): TemplateResult[] {
  const week = weekOf('2030-01-15', locale);
  const namesIn = (weekday: 'long' | 'short' | 'narrow') => week.map((day) => formatDay(day, locale, { weekday }));
  const [long, short] = [namesIn('long'), namesIn('short')];
  // Some languages' short names are whole words.
  const shown = short.some((name) => name[4]) ? namesIn('narrow') : short;
  return shown.map((name, index) => html`<th part="weekday" scope="col" abbr=${long[index]}>${name}</th>`);
}
