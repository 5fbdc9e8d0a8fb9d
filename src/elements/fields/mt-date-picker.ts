import { html, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { define } from '../../component/define.ts';
import { icon } from '../../component/icon.ts';
import { reflected } from '../../component/reflected.ts';
import { asDefaultAction } from '../../controls/default-action.ts';
import { writeText } from '../../controls/text-editing.ts';
import { calendar } from '../../theme/icons.ts';
import { announcerStyles } from '../announcer.styles.ts';
import { localeOf } from '../language.ts';
import type { FieldReport } from './base/validated.ts';
import type { CalendarPopup } from './dates/calendar-popup.ts';
import { calendarStyles } from './dates/calendar.styles.ts';
import { MtDateField } from './dates/date-field.ts';
import { dateWord, fillPattern, nameOfPart } from './dates/date-language.ts';
import { joinRange, readDays, writeDays } from './dates/date-text.ts';
import { pickerStyles } from './dates/picker.styles.ts';
import { textFieldStyles } from './text/text-field.styles.ts';

/** Its day cannot be taken for a month. */
const EXAMPLE = ['2030-01-31', '2030-02-14'];

const loadPopup = () => import('./dates/calendar-popup.ts');

/**
 * A date, typed as the page's language writes it or chosen from a calendar, and submitted as `2030-01-31`. With
 * `range` it takes a first and a last day, its value is a list of two, and it submits both under its name.
 *
 * @tag mt-date-picker
 * @slot prefix - Before the text, inside the box.
 * @slot suffix - After the text, inside the box.
 * @csspart input - The native control.
 * @csspart calendar-button - The button that opens the calendar.
 * @csspart popup - The popup around the calendar.
 * @cssstate open - The popup shows.
 */
export class MtDatePicker extends MtDateField {
  static override styles: CSSResultGroup = [
    super.styles,
    textFieldStyles,
    announcerStyles,
    calendarStyles,
    pickerStyles,
  ];
  static override properties: PropertyDeclarations = { placeholder: reflected(''), autocomplete: reflected('') };

  /** Shows while it is empty, in place of the order of day, month and year. */
  declare placeholder: string;
  /** What the browser may fill it with, such as `bday`. */
  declare autocomplete: string;

  /** The text as the user left it. Without one, the value shows as the language writes it. */
  #typed?: string;
  /** The language that `#typed` was read in. */
  #locale?: string;
  /** Set from the request to open, which may have to wait for the popup's code. */
  #opening?: { opener: HTMLElement; popup?: CalendarPopup };

  constructor() {
    super();
    // One that a server drew may have been typed into.
    const drawn = this.anchor;
    if (drawn && drawn.value !== drawn.defaultValue) this.#read(drawn.value);
  }

  /** The text, while it is not a date. `value` is then empty. */
  get unreadText(): string {
    return this.days[0] ? '' : (this.#typed?.trim() ?? '');
  }

  set unreadText(text: string) {
    this.#read(String(text ?? ''));
    this.sync();
  }

  /** Selects its text. */
  select(): void {
    if (this.isConnected) this.performUpdate();
    this.anchor?.select();
  }

  /** Opens the calendar. */
  showPicker(): void {
    if (!this.isConnected) return;
    this.performUpdate();
    this.#open(this.anchor!);
  }

  override attributeChangedCallback(attribute: string, old: string | null, value: string | null): void {
    if (attribute === 'range' && this.#typed) this.#read(this.#typed);
    super.attributeChangedCallback(attribute, old, value);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#close();
  }

  /** @internal */
  override languageChanged(): void {
    // A day that was read stays that day.
    if (this.#typed && this.#locale !== localeOf(this)) {
      if (this.days[0]) this.#typed = undefined;
      else this.#read(this.#typed);
    }
    super.languageChanged();
  }

  protected get anchor(): HTMLInputElement | null | undefined {
    return this.shadowRoot?.querySelector<HTMLInputElement>('#control');
  }

  get #text(): string {
    return this.#typed ?? writeDays(this.days, localeOf(this));
  }

  #read(text: string): void {
    this.#typed = text;
    super.write(String(readDays(text, (this.#locale = localeOf(this)), this.range)));
  }

  protected override readEdit({ target, type }: Event): void {
    if (target !== this.anchor) return;
    this.#read(this.anchor!.value);
    if (type !== 'change' || this.unreadText) return;
    // Shows how it was understood.
    this.#typed = undefined;
    this.requestUpdate();
  }

  protected override write(value?: string): void {
    // A framework hands each edit straight back, which must neither wipe nor complete what is being typed.
    if (this.#typed && value === String(this.days) && this.shadowRoot?.activeElement === this.anchor) return;
    this.#typed = undefined;
    super.write(value);
  }

  protected override report(): FieldReport {
    const report = super.report();
    if (!this.unreadText) return report;
    const example = writeDays(this.range ? EXAMPLE : [EXAMPLE[0]], localeOf(this));
    return {
      ...report,
      isDirty: true,
      message: dateWord(this, this.range ? 'rangeExample' : 'dateExample', example),
      validity: { ...report.validity, badInput: true },
    };
  }

  #open(opener: HTMLElement): void {
    if (this.#opening || this.isDisabled || this.readOnly) return;
    const opening = (this.#opening = { opener });
    loadPopup().then(
      ({ CalendarPopup }) => {
        if (this.#opening !== opening) return;
        this.#opening.popup = new CalendarPopup(this, {
          getDays: () => this.days,
          onDismiss: (shouldReturnFocus) => this.#close(shouldReturnFocus),
          onChoose: (days) => {
            this.#close(true);
            this.edit(days);
          },
        });
        this.setState('open', true);
        this.requestUpdate();
      },
      (error) => {
        this.#close();
        console.error(error);
      },
    );
  }

  #close(shouldReturnFocus?: boolean): void {
    const opening = this.#opening;
    if (!opening) return;
    this.#opening = undefined;
    if (shouldReturnFocus) opening.opener.focus({ preventScroll: true });
    opening.popup?.close();
    this.setState('open', false);
    this.requestUpdate();
  }

  /** @internal */
  override handleEvent(event: Event): void {
    super.handleEvent(event);
    // A failure is reported when the calendar is asked for.
    if (event.type === 'focusin' && !this.readOnly) loadPopup().catch(() => {});
    const next = event.type === 'focusout' && ((event as FocusEvent).relatedTarget as Element | null);
    // Focus goes nowhere when the window loses it, and the calendar then stays.
    if (
      next ? !next.closest('[part=popup]') || !this.renderRoot.contains(next) : next === null && !this.#opening?.popup
    )
      this.#close();
  }

  #handleKeydown(event: KeyboardEvent): void {
    const opener = event.target as HTMLElement;
    if (event.key === 'ArrowDown' && event.altKey) asDefaultAction(event, () => this.#open(opener));
    else if (event.key === 'Escape' && this.#opening) {
      // The popup is on its way, and the key is meant for it rather than for a dialog around the field.
      event.preventDefault();
      this.#close();
    }
  }

  /** A press on the box goes to the text. One on the button must not bring up a phone's keyboard. */
  #handleMouseDown(event: MouseEvent): void {
    const target = event.target as Element;
    if (target === this.anchor || this.contains(target)) return;
    event.preventDefault();
    if (!target.closest('button')) this.anchor!.focus();
  }

  #toggle(event: Event): void {
    const button = event.currentTarget as HTMLElement;
    const wasOpen = this.#opening;
    button.focus();
    if (wasOpen) this.#close();
    else this.#open(button);
  }

  protected override willUpdate(): void {
    if (this.isDisabled || this.readOnly) this.#close(!!this.shadowRoot?.activeElement);
  }

  protected override updated(): void {
    this.describe(this.anchor!);
    writeText(this.anchor!, this.#text);
    this.#opening?.popup?.updated();
  }

  protected renderControl(): TemplateResult {
    const locale = localeOf(this);
    const popup = this.#opening?.popup;
    const pattern = fillPattern(locale, (part) => nameOfPart(part, locale));
    return html`${this.renderLabel()}
      <div part="control" @mousedown=${this.#handleMouseDown}>
        <slot name="prefix"></slot>
        <input
          id="control"
          part="input"
          spellcheck="false"
          autocomplete=${this.autocomplete || 'off'}
          placeholder=${this.placeholder || (this.range ? joinRange([pattern, pattern]) : pattern)}
          value=${this.#text}
          ?required=${this.required}
          ?readonly=${this.readOnly}
          ?disabled=${this.isDisabled}
          @keydown=${this.#handleKeydown}
        />
        <button
          part="calendar-button"
          tabindex="0"
          aria-label=${dateWord(this, 'chooseDate')}
          aria-describedby="label"
          aria-haspopup="dialog"
          aria-expanded=${!!popup}
          ?disabled=${this.isDisabled}
          ?hidden=${this.readOnly}
          @keydown=${this.#handleKeydown}
          @click=${this.#toggle}
        >
          ${icon(calendar)}
        </button>
        <slot name="suffix"></slot>
      </div>
      ${popup?.render() ?? nothing}`;
  }
}

define('mt-date-picker', MtDatePicker);

declare global {
  interface HTMLElementTagNameMap {
    'mt-date-picker': MtDatePicker;
  }
}
