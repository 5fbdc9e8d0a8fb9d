import { css, html, type CSSResultGroup, type TemplateResult } from 'lit';
import { define } from '../../component/define.ts';
import { token } from '../../component/styles.ts';
import { announcerStyles } from '../announcer.styles.ts';
import { CalendarView } from './dates/calendar-view.ts';
import { calendarStyles } from './dates/calendar.styles.ts';
import { MtDateField } from './dates/date-field.ts';

/**
 * A month to choose a day from, submitted as `2030-01-31`. With `range` it takes a first and a last day, its value
 * is a list of two, and it submits both under its name.
 *
 * @tag mt-calendar
 */
export class MtCalendar extends MtDateField {
  static override styles: CSSResultGroup = [
    super.styles,
    announcerStyles,
    calendarStyles,
    css`
      [part='control'] {
        width: fit-content;
        max-width: 100%;
        padding: 0.25em;
        border: 1px solid var(--_border);
        border-radius: ${token('radius.medium')};
        background: ${token('color.background')};
      }
    `,
  ];

  #toldCell?: HTMLElement | null;
  readonly #view = new CalendarView(this, {
    getDays: () => this.days,
    isDisabled: () => this.isDisabled,
    onChoose: (days) => {
      // The month stays where the user is, which may be at the end of a range.
      const { cursor } = this.#view.state;
      this.edit(days);
      if (String(this.days) === String(days)) this.#view.state.cursor = cursor;
    },
  });

  constructor() {
    super();
    // The browser is about to scroll to the cursor, which is far below the label.
    this.addEventListener('invalid', () => {
      const cell = this.anchor;
      if (!cell) return;
      const depth = cell.getBoundingClientRect().top - this.getBoundingClientRect().top;
      cell.style.scrollMarginTop = `calc(${getComputedStyle(this).scrollMarginTop} + ${depth}px)`;
    });
  }

  protected get anchor(): HTMLElement | null | undefined {
    return this.#view.cursorCell;
  }

  protected override write(value?: string): void {
    const before = String(this.days);
    super.write(value);
    // A framework may hand the same value back at any time, which must not turn the month.
    if (value === undefined || before !== String(this.days)) this.#view.state.reset();
  }

  protected override updated(): void {
    this.describe(this.renderRoot.querySelector('[part=control]')!);
    this.#view.updated();
    // The browser sends focus to the cell that it was last told of, and the cursor may have left that.
    const cell = this.anchor;
    if (cell !== this.#toldCell && !this.validity.valid) queueMicrotask(() => this.sync());
    this.#toldCell = cell;
  }

  protected renderControl(): TemplateResult {
    return html`<div aria-disabled=${this.isDisabled}>${this.renderLabel()}</div>
      <div part="control" role="group">${this.#view.render()}</div>`;
  }
}

define('mt-calendar', MtCalendar);

declare global {
  interface HTMLElementTagNameMap {
    'mt-calendar': MtCalendar;
  }
}
