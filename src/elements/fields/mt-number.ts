import { css, html, type CSSResultGroup, type PropertyDeclarations } from 'lit';
import { define } from '../../component/define.ts';
import { icon } from '../../component/icon.ts';
import { reflected } from '../../component/reflected.ts';
import { asDefaultAction } from '../../controls/default-action.ts';
import { announceEdit } from '../../controls/edit-events.ts';
import { createSpinnerControl, type SpinnerControl } from '../../controls/spinner.ts';
import { stepsTo } from '../../controls/steps.ts';
import { writeText } from '../../controls/text-editing.ts';
import { numberLocale } from '../../schema/number-locale.ts';
import { readNumber, writeNumber } from '../../schema/number-text.ts';
import { minus, plus } from '../../theme/icons.ts';
import { watchLocale } from '../language-watch.ts';
import { say } from '../language.ts';
import { word } from '../words.ts';
import { createStepper } from './text/stepper.ts';
import { MtTextField } from './text/text-field.ts';
import type { FieldReport } from './base/validated.ts';

const toNumber = (text: string) => (text.trim() && isFinite(+text) ? +text : null);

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
  static override properties: PropertyDeclarations = { min: reflected(''), max: reflected(''), step: reflected('') };
  protected static override forwarded = [...super.forwarded, 'inputmode'];

  /** The least valid number. */
  declare min: string;
  /** The greatest valid number. */
  declare max: string;
  /** Default 1. `any` allows every fraction. */
  declare step: string;

  /** Whose separators the text is written with. */
  #locale = 'en';
  readonly #spinner = this.#createSpinner(
    (text) => {
      writeText(this.control, this.#write(text));
      announceEdit(this.control, 'input');
    },
    () => this.isDisabled || this.readOnly || !this.isConnected,
  );
  readonly #steppers = { decrease: this.#createStepper(-1), increase: this.#createStepper(1) };

  constructor() {
    super('input');
    this.control.role = 'spinbutton';
    this.control.addEventListener('keydown', (event) => this.#handleKeydown(event));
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

  /** The value as a number, or NaN. */
  get valueAsNumber(): number {
    return toNumber(this.value) ?? NaN;
  }

  set valueAsNumber(value: number) {
    this.value = value;
  }

  /** Raises the value by a number of steps. */
  stepUp(count = 1): void {
    this.#createSpinner((text) => (this.value = text)).incrementBy(count * this.#stepSize);
  }

  /** Lowers the value by a number of steps. */
  stepDown(count = 1): void {
    this.stepUp(-count);
  }

  /** @internal */
  override languageChanged(): void {
    const { value } = this;
    const before = this.#locale;
    this.#locale = numberLocale(watchLocale(this));
    if (value && before !== this.#locale) writeText(this.control, this.#write(value));
    super.languageChanged();
  }

  get #stepSize(): number {
    const step = toNumber(this.step);
    return step && step > 0 ? step : 1;
  }

  /** Where steps count from, as on a native input; null where any value will do. */
  get #stepBase(): number | null {
    return /^any$/i.test(this.step) ? null : (toNumber(this.min) ?? toNumber(this.defaultValue) ?? 0);
  }

  #createSpinner(write: (text: string) => void, disabled?: () => boolean): SpinnerControl {
    return createSpinnerControl({
      parse: () => toNumber(this.value),
      commit: (next) => write(String(next)),
      min: () => toNumber(this.min),
      max: () => toNumber(this.max),
      step: () => this.#stepSize,
      stepBase: () => this.#stepBase,
      disabled,
    });
  }

  #createStepper(direction: number) {
    return createStepper(
      () => this.#spinner.incrementBy(direction * this.#stepSize),
      () => announceEdit(this.control, 'change'),
    );
  }

  /** Home and End belong to the caret. */
  #handleKeydown(event: KeyboardEvent): void {
    if (!/^(Arrow|Page)(Up|Down)$/.test(event.key)) return;
    asDefaultAction(event, () => {
      const before = this.value;
      this.#spinner.handleKeydown(event);
      if (this.value !== before) announceEdit(this.control, 'change');
    });
  }

  #read() {
    return readNumber(this.control.value, this.#locale);
  }

  #write(canonical: string): string {
    return writeNumber(canonical, this.#locale);
  }

  protected override writeValue(value: string): void {
    const isNumber = /^-?(\d+|\d*\.\d+)(e[+-]?\d+)?$/i.test(value);
    // A framework hands each edit straight back, `NaN` too, which must not wipe `-` or shorten `1.`.
    const isEcho =
      this.matches(':focus-within') && !this.followsDefault && (isNumber ? +value === this.valueAsNumber : !this.value);
    if (!isEcho) writeText(this.control, isNumber ? this.#write(value) : '');
  }

  get #problemMessage(): string {
    const example = (12345.6).toLocaleString(this.#locale);
    return say(this, this.#read().problem!, example);
  }

  protected report(): FieldReport {
    const { value, unreadText, valueAsNumber: number } = this;
    const [min, max, base] = [toNumber(this.min) ?? -Infinity, toNumber(this.max) ?? Infinity, this.#stepBase];
    const isOffStep = base !== null && isNaN(stepsTo(number, { min, max, base, step: this.#stepSize }, () => NaN));
    return {
      value,
      isDirty: !this.followsDefault && (!!unreadText || toNumber(value) !== toNumber(this.defaultValue)),
      message: unreadText ? this.#problemMessage : undefined,
      validity: {
        badInput: !!unreadText,
        valueMissing: this.required && !value && !this.isDisabled && !this.readOnly,
        rangeUnderflow: number < min,
        rangeOverflow: number > max,
        stepMismatch: !!value && isOffStep,
      },
    };
  }

  protected override updated(): void {
    super.updated();
    const isWhole = Number.isInteger(this.#stepSize) && Number.isInteger(this.#stepBase);
    Object.assign(this.control, {
      inputMode: this.inputMode || keypadFor(isWhole, (toNumber(this.min) ?? -1) < 0),
      ariaValueNow: this.value || null,
      ariaValueMin: this.min || null,
      ariaValueMax: this.max || null,
    });
  }

  protected renderExtras(): unknown {
    return [
      this.#renderStepper('decrease', minus, this.#spinner.atMin()),
      this.#renderStepper('increase', plus, this.#spinner.atMax()),
    ];
  }

  #renderStepper(name: 'increase' | 'decrease', path: string, isAtEnd: boolean) {
    const stepper = this.#steppers[name];
    return html`<button
      part=${name}
      tabindex="-1"
      aria-label=${word(this, name)}
      aria-disabled=${isAtEnd}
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
