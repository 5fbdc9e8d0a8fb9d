import { css, html, type CSSResultGroup, type PropertyDeclarations } from 'lit';
import { define } from '../../component/define.ts';
import { icon } from '../../component/icon.ts';
import { reflected } from '../../component/reflected.ts';
import { asDefaultAction } from '../../controls/default-action.ts';
import { announceEdit } from '../../controls/edit-events.ts';
import { isReserved } from '../../controls/keys.ts';
import { writeText } from '../../controls/text-editing.ts';
import { numberLocale } from '../../schema/number-locale.ts';
import { readNumber, writeNumber, type NumberReading } from '../../schema/number-text.ts';
import { shapeOf } from '../../schema/valibot/shape.ts';
import { minus, plus } from '../../theme/icons.ts';
import { watchLocale } from '../language-watch.ts';
import { say } from '../language.ts';
import { word } from '../words.ts';
import { isBelow, isOffStep, stepped, type DecimalRange } from './number/decimal-steps.ts';
import type { formatFor, NumberFormat } from './number/number-format.ts';
import { createStepper } from './number/stepper.ts';
import { MtTextField } from './text/text-field.ts';
import type { FieldReport } from './base/validated.ts';

const numeric = (text: string) => (text.trim() && isFinite(+text) ? text.trim() : '');

const STEPS: Record<string, number | undefined> = { ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 };

let loadedFormatFor: typeof formatFor | undefined;

/** An iPhone's pads have no minus, and Android's has one only where it is `numeric`. */
function keypadFor(isWhole: boolean, mayBeNegative: boolean): string {
  const { userAgent } = navigator;
  if (mayBeNegative && /iPhone|iPod/.test(userAgent)) return 'text';
  return (mayBeNegative ? /Android/.test(userAgent) : isWhole) ? 'numeric' : 'decimal';
}

/**
 * A number, typed as the page's language writes it and submitted as `1.5`. It takes the attributes
 * of `<input type="number">`.
 *
 * @tag mt-number
 * @csspart decrease - The button that steps down.
 * @csspart increase - The button that steps up.
 */
export class MtNumber extends MtTextField<HTMLInputElement> {
  static override styles: CSSResultGroup = [
    super.styles,
    css`
      #control {
        font-variant-numeric: tabular-nums;
      }
      button {
        touch-action: manipulation;
        user-select: none;
      }
      button[aria-disabled='true'] {
        opacity: 0.4;
      }
    `,
  ];
  static override properties: PropertyDeclarations = {
    min: reflected(''),
    max: reflected(''),
    step: reflected(''),
    currency: reflected(''),
    unit: reflected(''),
    percent: reflected(false),
    exact: { type: Boolean, noAccessor: true },
  };
  protected static override forwarded = [...super.forwarded, 'inputmode'];

  /** The least valid number. */
  declare min: string;
  /** The greatest valid number. */
  declare max: string;
  /** Default 1, but `any`, which allows every fraction, with a format or `exact`. */
  declare step: string;
  /** Shows it as an amount of this currency, such as `EUR`. */
  declare currency: string;
  /** Shows it with this unit of `Intl`'s, such as `kilogram`. */
  declare unit: string;
  /** Shows it as a percentage: 15 is 15%. */
  declare percent: boolean;

  /** Whose separators the text is written with. */
  #locale = 'en';
  #exact = false;
  #format?: NumberFormat;
  /** What the locale and the format were made from. */
  #settings = '';
  readonly #steppers = { decrease: this.#createStepper(-1), increase: this.#createStepper(1) };

  constructor() {
    super('input');
    this.control.role = 'spinbutton';
    this.control.addEventListener('keydown', (event) => this.#handleKeydown(event));
    for (const type of ['change', 'blur'])
      this.control.addEventListener(type, () => this.#format && this.#show(this.value));
  }

  /** The kind of control, as a native one names it. */
  get type(): 'number' {
    return 'number';
  }

  /** The number as it is submitted, or `''`. */
  override get value(): string {
    const { canonical = '', problem } = this.#read();
    return problem ? '' : canonical;
  }

  override set value(value: string | number | null | undefined) {
    super.value = value;
  }

  /** The text, while it is not a number. `value` is then empty. */
  get unreadText(): string {
    return this.#read().problem ? this.control.value.trim() : '';
  }

  set unreadText(text: string) {
    this.followsDefault = false;
    writeText(this.control, text);
    this.sync();
  }

  /** The value is decimal text: it may have any number of digits, and a step keeps its trailing zeros. */
  get exact(): boolean {
    return this.#exact || (!!this.schema && shapeOf(this.schema).kind === 'string');
  }

  set exact(isExact: boolean) {
    this.#exact = isExact;
    this.sync();
  }

  /** The value as a number, or NaN. */
  get valueAsNumber(): number {
    return parseFloat(this.value);
  }

  set valueAsNumber(value: number) {
    this.value = value;
  }

  /** Raises the value by a number of steps. */
  stepUp(count = 1): void {
    const next = this.#stepped(count);
    if (next) this.value = next;
  }

  /** Lowers the value by a number of steps. */
  stepDown(count = 1): void {
    this.stepUp(-count);
  }

  override attributeChangedCallback(attribute: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(attribute, old, value);
    if (/^(currency|unit|percent)$/.test(attribute)) {
      if (loadedFormatFor) this.languageChanged();
      else
        import('./number/number-format.ts').then((module) => {
          loadedFormatFor = module.formatFor;
          this.languageChanged();
        }, console.error);
    }
  }

  /** @internal */
  override languageChanged(): void {
    const { value } = this;
    const locale = numberLocale(watchLocale(this));
    const isTyping = locale === this.#locale && !this.#format && this.#isBeingEdited;
    this.#locale = locale;
    const settings = [locale, this.currency, this.unit, this.percent, !loadedFormatFor].join();
    if (this.#settings !== settings) {
      this.#settings = settings;
      this.#format = loadedFormatFor?.(this, locale);
      if (!isTyping) this.#show(value);
    }
    super.languageChanged();
  }

  get #isBeingEdited(): boolean {
    return this.matches(':focus-within') && !this.followsDefault;
  }

  get #range(): DecimalRange {
    const [min, max, step] = [this.min, this.max, this.step].map(numeric);
    const isFree = this.step ? /^any$/i.test(this.step) : this.currency || this.unit || this.percent || this.exact;
    // Steps count from where they do on a native input.
    return { min, max, step: +step > 0 ? step : '1', base: isFree ? '' : min || numeric(this.defaultValue) || '0' };
  }

  #stepped(count: number): string | undefined {
    const next = stepped(this.value, count, this.#range);
    // A plain number is written as a native input would, unless that could lose digits.
    return !next || this.exact || /^(?=.{17}).*\.\d*[1-9]/.test(next) ? next : String(+next);
  }

  /** Steps as the user does, and tells whether it could. */
  #step(count: number): boolean {
    const next = !this.isDisabled && !this.readOnly && this.isConnected && this.#stepped(count);
    if (!next || next === this.value) return false;
    this.#show(next);
    announceEdit(this.control, 'input');
    return true;
  }

  #createStepper(direction: number) {
    return createStepper(
      () => this.#step(direction),
      () => announceEdit(this.control, 'change'),
    );
  }

  /** Home and End belong to the caret. */
  #handleKeydown(event: KeyboardEvent): void {
    const count = STEPS[event.key];
    if (!count || isReserved(event) || this.readOnly) return;
    asDefaultAction(event, () => {
      event.preventDefault();
      if (this.#step(count)) announceEdit(this.control, 'change');
    });
  }

  #read(): NumberReading {
    const text = this.control.value;
    const reading = this.#format?.read(text) ?? readNumber(text, this.#locale);
    const { canonical } = reading;
    return this.exact && isFinite(+canonical!) ? { canonical } : reading;
  }

  /** Writes a number. Text that is none stays as it is. */
  #show(canonical: string): void {
    if (canonical) writeText(this.control, this.#format?.write(canonical) ?? writeNumber(canonical, this.#locale));
  }

  protected override writeValue(value: string): void {
    const isNumber = /^-?(\d+|\d*\.\d+)(e[+-]?\d+)?$/i.test(value);
    // A framework hands each edit straight back, `NaN` too, which must not wipe `-` or shorten `1.`.
    const isSame = +value === this.valueAsNumber && (!this.exact || value === this.value || value === String(+value));
    if (this.#isBeingEdited && (isNumber ? isSame : !this.value)) return;
    if (isNumber) this.#show(value);
    else writeText(this.control, '');
  }

  get #problemMessage(): string {
    const example = (12345.6).toLocaleString(this.#locale);
    return say(this, this.#read().problem!, example);
  }

  protected report(): FieldReport {
    const { value, unreadText } = this;
    const [range, start] = [this.#range, numeric(this.defaultValue)];
    const isChanged = !value !== !start || isBelow(value, start) || isBelow(start, value);
    return {
      value,
      isDirty: !this.followsDefault && (!!unreadText || isChanged),
      message: unreadText ? this.#problemMessage : undefined,
      validity: {
        badInput: !!unreadText,
        valueMissing: this.required && !value && !this.isDisabled && !this.readOnly,
        rangeUnderflow: isBelow(value, range.min),
        rangeOverflow: isBelow(range.max, value),
        stepMismatch: isOffStep(value, range),
      },
    };
  }

  protected override updated(): void {
    super.updated();
    const { min, step, base } = this.#range;
    const isWhole = !!base && !(+step % 1 || +base % 1);
    Object.assign(this.control, {
      inputMode: this.inputMode || keypadFor(isWhole, !min || +min < 0),
      ariaValueNow: this.value || null,
      ariaValueText: (this.#format && this.control.value) || null,
      ariaValueMin: this.min || null,
      ariaValueMax: this.max || null,
    });
  }

  protected renderExtras(): unknown {
    return [
      this.#renderStepper('decrease', minus, this.#range.min, this.value),
      this.#renderStepper('increase', plus, this.value, this.#range.max),
    ];
  }

  #renderStepper(name: 'increase' | 'decrease', path: string, low: string, high: string) {
    const stepper = this.#steppers[name];
    return html`<button
      part=${name}
      tabindex="-1"
      aria-label=${word(this, name)}
      aria-disabled=${!!low && !!high && !isBelow(low, high)}
      ?disabled=${this.isDisabled}
      ?hidden=${this.readOnly}
      @pointerdown=${stepper.handlePointerDown}
      @click=${stepper.handleClick}
    >
      ${icon(path)}
    </button>`;
  }
}

define('mt-number', MtNumber);

declare global {
  interface HTMLElementTagNameMap {
    'mt-number': MtNumber;
  }
}
