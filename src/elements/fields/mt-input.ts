import { html, nothing, type PropertyDeclarations } from 'lit';
import { define } from '../../component/define.ts';
import { icon } from '../../component/icon.ts';
import { reflected } from '../../component/reflected.ts';
import { commitText } from '../../controls/text-editing.ts';
import { close } from '../../theme/icons.ts';
import { say } from '../language.ts';
import { MtFreeTextField } from './text/free-text-field.ts';

/** In fewer bytes than the icon of that name. */
const eye = 'M2 12c4-9 16-9 20 0-4 9-16 9-20 0m7 0a3 3 0 0 0 6 0 3 3 0 0 0-6 0';

const TYPES = /^(color|search|email|url|tel|password|number|date|time|datetime-local|month|week)$/i;

/**
 * A one-line text field, for every text-like `type` and for dates and times.
 *
 * @tag mt-input
 * @attr {'ltr' | 'rtl' | 'auto'} dir - The direction of its text. With `auto`, it follows what is typed.
 * @csspart clear - The button that empties the field.
 * @csspart reveal - The button that shows the password.
 */
export class MtInput extends MtFreeTextField<HTMLInputElement> {
  static override properties: PropertyDeclarations = {
    type: reflected('text'),
    pattern: reflected(''),
    min: reflected(''),
    max: reflected(''),
    step: reflected(''),
    multiple: reflected(false),
    clearable: reflected(false),
    revealable: reflected(false),
    mask: reflected(''),
    keepMask: reflected(false, 'keep-mask'),
  };
  protected static override forwarded = [...super.forwarded, 'pattern', 'min', 'max', 'step', 'multiple'];

  /** The kind of text, as on a native input. */
  declare type:
    | 'text'
    | 'search'
    | 'email'
    | 'url'
    | 'tel'
    | 'password'
    | 'number'
    | 'color'
    | 'date'
    | 'time'
    | 'datetime-local'
    | 'month'
    | 'week';
  /** A regular expression that the whole value must match. */
  declare pattern: string;
  /** The least number, date or time. */
  declare min: string;
  /** The greatest number, date or time. */
  declare max: string;
  /** The step between allowed numbers, dates or times. */
  declare step: string;
  /** With `type="email"`: takes several addresses. */
  declare multiple: boolean;
  /** Adds a button that empties the field. */
  declare clearable: boolean;
  /** Adds a button that shows a password as text. */
  declare revealable: boolean;
  /** The shape of the text: `0` is a digit, `a` a letter and `*` either. The rest, and what follows `\`, is fixed. */
  declare mask: string;
  /** With `mask`: the value is the text as it shows, and not the typed characters alone. */
  declare keepMask: boolean;

  #isRevealed = false;

  constructor() {
    super('input');
  }

  /** The value as a number, or NaN. */
  get valueAsNumber(): number {
    return this.control.valueAsNumber;
  }

  set valueAsNumber(value: number) {
    this.control.valueAsNumber = value;
    this.value = this.control.value;
  }

  /** The value as a date, or null. */
  get valueAsDate(): Date | null {
    return this.control.valueAsDate;
  }

  set valueAsDate(value: Date | null) {
    this.control.valueAsDate = value;
    this.value = this.control.value;
  }

  /** Opens the browser's picker for its `type`. */
  showPicker(): void {
    this.control.showPicker();
  }

  override attributeChangedCallback(attribute: string, old: string | null, value: string | null): void {
    if (attribute === 'type') this.#reveal(false);
    if (attribute === 'mask')
      import('./mask/input-mask.ts').then((module) => {
        this.masked ??= new module.InputMask(this, this.control);
        this.sync();
      }, console.error);
    super.attributeChangedCallback(attribute, old, value);
  }

  #reveal(isRevealed: boolean): void {
    this.#isRevealed = isRevealed;
    // A browser would remember text that it sees submitted.
    if (isRevealed)
      this.getRootNode().addEventListener('submit', () => this.#reveal(false), { capture: true, once: true });
    this.control.type = !isRevealed && TYPES.test(this.type) ? this.type : 'text';
    if (this.followsDefault) this.writeValue(this.defaultValue);
    this.requestUpdate();
  }

  protected override restoreDefault(): void {
    super.restoreDefault();
    if (this.#isRevealed) this.#reveal(false);
  }

  protected override renderExtras(): unknown {
    const canClear = this.clearable && (this.value || this.validity.badInput) && !this.isDisabled && !this.readOnly;
    const canReveal = this.revealable && this.type === 'password';
    if (!canClear && !canReveal) return super.renderExtras();
    return [
      super.renderExtras(),
      canClear
        ? html`<button
            part="clear"
            tabindex="-1"
            aria-label=${say(this, 'clear')}
            @click=${() => commitText(this.control, '')}
          >
            ${icon(close)}
          </button>`
        : nothing,
      canReveal
        ? html`<button
            part="reveal"
            aria-label=${say(this, 'showPassword')}
            aria-pressed=${this.#isRevealed}
            ?disabled=${this.isDisabled}
            @click=${() => this.#reveal(!this.#isRevealed)}
          >
            ${icon(this.#isRevealed ? eye + 'M3 3l18 18' : eye)}
          </button>`
        : nothing,
    ];
  }
}

define('mt-input', MtInput);

declare global {
  interface HTMLElementTagNameMap {
    'mt-input': MtInput;
  }
}
