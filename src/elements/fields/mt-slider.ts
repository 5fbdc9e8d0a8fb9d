import { html, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import type { FormValue } from '../../component/form-value.ts';
import { define } from '../../component/define.ts';
import { reflected } from '../../component/reflected.ts';
import { asDefaultAction } from '../../controls/default-action.ts';
import { isRtl } from '../../controls/dom.ts';
import { announceEdit } from '../../controls/edit-events.ts';
import { createSliderControl } from '../../controls/slider.ts';
import { numberLocale } from '../../schema/number-locale.ts';
import { watchLocale } from '../language-watch.ts';
import { localeOf } from '../language.ts';
import { word } from '../words.ts';
import { toFormValue } from './base/to-form-value.ts';
import { MtFieldBase } from './base/field.ts';
import { sliderStyles } from './slider/slider.styles.ts';
import type { FieldReport } from './base/validated.ts';

type SliderInput = string | number | readonly (string | number)[] | null | undefined;

const toNumbers = (input: SliderInput) =>
  String(input ?? '')
    .split(',')
    .map(parseFloat);

/**
 * A number on a scale, by the rules of `<input type="range">`. With `range` it has two thumbs, its
 * value is a list of two, and it submits both under its name.
 *
 * @tag mt-slider
 * @csspart output - The value as text.
 * @csspart track - The scale.
 * @csspart fill - The chosen stretch of it.
 * @csspart thumb - A thumb.
 */
export class MtSlider extends MtFieldBase {
  static override styles: CSSResultGroup = [super.styles, sliderStyles];
  static override properties: PropertyDeclarations = {
    value: { attribute: false, noAccessor: true },
    defaultValue: { attribute: false, noAccessor: true },
    min: reflected(''),
    max: reflected(''),
    step: reflected(''),
    range: reflected(false),
    formatValue: { attribute: false },
  };

  /** The start of the scale. Default 0. */
  declare min: string;
  /** The end of the scale. Default 100. */
  declare max: string;
  /** The step between allowed values. Default 1. */
  declare step: string;
  /** Gives it two thumbs. */
  declare range: boolean;
  /** Words a value, with its unit say, for the eye and for assistive technology. */
  declare formatValue?: (value: number) => string;

  /** As it was set. It is held to the range only when read, so the order of `value` and `max` does not matter. */
  #wanted?: number[];
  #reported: number[] = [];
  /** `undecided` is where a finger came down, until it is known not to be scrolling the page. */
  #drag?: { pointerId: number; thumb?: number; before: string; undecided?: PointerEvent };
  readonly #slider = createSliderControl({
    min: () => this.min,
    max: () => this.max,
    step: () => this.step,
    rtl: () => isRtl(this),
  });

  /** The kind of control, as a native one names it. */
  get type(): 'range' {
    return 'range';
  }

  /** The current value, or a list of two with `range`. */
  get value(): string | string[] {
    return this.#shaped(this.#numbers);
  }

  set value(value: SliderInput) {
    this.#wanted = toNumbers(value);
    this.sync();
  }

  /**
   * What it starts with, and returns to on reset: `20`, or `20,80` for a range.
   * @attr value
   */
  get defaultValue(): string | string[] {
    return this.#shaped(this.#defaults);
  }

  set defaultValue(value: SliderInput) {
    this.setAttribute('value', String(value ?? ''));
  }

  /** Of a range, the lower end. */
  get valueAsNumber(): number {
    return this.#numbers[0];
  }

  set valueAsNumber(value: number) {
    this.value = this.#numbers.with(0, value);
  }

  override connectedCallback(): void {
    watchLocale(this);
    super.connectedCallback();
  }

  get #defaults(): number[] {
    return this.#fit(toNumbers(this.getAttribute('value')));
  }

  get #numbers(): number[] {
    return this.#wanted ? this.#fit(this.#wanted) : this.#defaults;
  }

  get #thumbs(): HTMLElement[] {
    return [...(this.shadowRoot?.querySelectorAll<HTMLElement>('[role=slider]') ?? [])];
  }

  protected get anchor(): HTMLElement | undefined {
    return this.#thumbs[0];
  }

  #fit(numbers: number[]): number[] {
    const { min, max, snap } = this.#slider;
    const fallbacks = this.range ? [min(), max()] : [(min() + max()) / 2];
    return fallbacks
      .map((fallback, index) => snap(isFinite(numbers[index]) ? numbers[index] : fallback))
      .sort((a, b) => a - b);
  }

  #shaped(numbers: number[]): string | string[] {
    return this.range ? numbers.map(String) : String(numbers[0]);
  }

  protected restore(state: FormValue): void {
    this.value = (state instanceof FormData ? [...state.values()] : state) as SliderInput;
  }

  protected restoreDefault(): void {
    this.#wanted = undefined;
  }

  protected report(): FieldReport {
    const numbers = this.#numbers;
    // The same array for the same values, so that an own schema is not asked again.
    if (String(numbers) !== String(this.#reported)) this.#reported = numbers;
    const value = this.range ? toFormValue(this.name, numbers.map(String)) : String(numbers[0]);
    return {
      value,
      input: this.range ? this.#reported : value,
      validity: {},
      isDirty: String(numbers) !== String(this.#defaults),
    };
  }

  /** Moves a thumb as the user does, but not past the other. Tells whether it moved. */
  #move(thumb: number, to: number): boolean {
    const numbers = this.#numbers;
    const next = Math.max(numbers[thumb - 1] ?? -Infinity, Math.min(numbers[thumb + 1] ?? Infinity, to));
    if (next === numbers[thumb] || this.readOnly || this.isDisabled) return false;
    this.#wanted = numbers.with(thumb, next);
    announceEdit(this.#thumbs[thumb], 'input');
    return true;
  }

  #handleKeydown(event: KeyboardEvent): void {
    const thumb = this.#thumbs.indexOf(event.target as HTMLElement);
    const next = this.#slider.nextFromKey(event.key, this.#numbers[thumb]);
    if (next === null || this.isDisabled || event.altKey || event.ctrlKey || event.metaKey) return;
    asDefaultAction(event, () => {
      event.preventDefault();
      if (this.#move(thumb, next)) announceEdit(this.#thumbs[thumb], 'change');
    });
  }

  #handlePointerDown(event: PointerEvent): void {
    const { pointerId, pointerType } = event;
    if (this.isDisabled || event.button || !event.isPrimary) return;
    (event.currentTarget as Element).setPointerCapture(pointerId);
    this.#drag = { pointerId, before: String(this.#numbers), undecided: pointerType === 'mouse' ? undefined : event };
    this.#handlePointerMove(event);
  }

  #handlePointerMove({ type, pointerId, clientX, clientY }: PointerEvent): void {
    const drag = this.#drag;
    if (drag?.pointerId !== pointerId) return;
    const start = drag.undecided;
    if (
      start &&
      type !== 'pointerup' &&
      Math.abs(clientX - start.clientX) <= Math.max(4, Math.abs(clientY - start.clientY))
    )
      return;
    drag.undecided = undefined;
    const to = this.#slider.fromClientX(clientX, this.anchor!.parentElement!.getBoundingClientRect());
    const [low, high = Infinity] = this.#numbers;
    // Thumbs that lie on each other part in the direction of the drag.
    if (low !== high || to !== low) drag.thumb ??= to > (low + high) / 2 ? 1 : 0;
    this.#thumbs[drag.thumb ?? 0].focus({ preventScroll: true });
    if (drag.thumb !== undefined) this.#move(drag.thumb, to);
  }

  #handlePointerEnd(event: PointerEvent): void {
    if (this.#drag?.pointerId !== event.pointerId) return;
    if (event.type === 'pointerup' && this.#drag.undecided) this.#handlePointerMove(event);
    if (this.#drag.before !== String(this.#numbers)) announceEdit(this.anchor!, 'change');
    this.#drag = undefined;
  }

  protected override updated(): void {
    const [thumbs, percents] = [this.#thumbs, this.#numbers.map(this.#slider.toPercent)];
    const box = this.renderRoot.querySelector<HTMLElement>('[part=control]')!;
    box.style.setProperty('--_from', `${this.range ? percents[0] : 0}%`);
    box.style.setProperty('--_to', `${percents.at(-1)}%`);
    this.describe(this.range ? box : thumbs[0]);
  }

  protected renderControl(): TemplateResult {
    const numbers = this.#numbers;
    const texts = numbers.map(
      (number) =>
        this.formatValue?.(number) ??
        number.toLocaleString(numberLocale(localeOf(this)), {
          maximumFractionDigits: Math.abs(number) < 1e-3 ? 12 : 6,
        }),
    );
    const renderThumb = (number: number, index: number) =>
      html`<div
        part="thumb"
        role="slider"
        tabindex=${this.isDisabled ? nothing : 0}
        aria-label=${this.range ? word(this, index ? 'maximum' : 'minimum') : nothing}
        aria-valuemin=${numbers[index - 1] ?? this.#slider.min()}
        aria-valuemax=${numbers[index + 1] ?? this.#slider.max()}
        aria-valuenow=${number}
        aria-valuetext=${texts[index]}
        aria-disabled=${this.isDisabled || nothing}
        aria-readonly=${this.readOnly || nothing}
      ></div>`;
    return html`<div class="head" aria-disabled=${this.isDisabled}>
        ${this.renderLabel()}<span part="output" aria-hidden="true">${texts.join(' – ')}</span>
      </div>
      <div
        part="control"
        role=${this.range ? 'group' : nothing}
        @keydown=${this.#handleKeydown}
        @mousedown=${(event: Event) => event.preventDefault()}
        @pointerdown=${this.#handlePointerDown}
        @pointermove=${this.#handlePointerMove}
        @pointerup=${this.#handlePointerEnd}
        @pointercancel=${this.#handlePointerEnd}
      >
        <div part="track">
          <div part="fill"></div>
          ${numbers.map(renderThumb)}
        </div>
      </div>`;
  }
}

define('mt-slider', MtSlider);

declare global {
  interface HTMLElementTagNameMap {
    'mt-slider': MtSlider;
  }
}
