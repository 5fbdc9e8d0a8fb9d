import { css, html, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { define } from '../../component/define.ts';
import { reflected } from '../../component/reflected.ts';
import { token } from '../../component/styles.ts';
import { createListControl } from '../../controls/list.ts';
import { groupsOf, OptionSource, type Option, type OptionInit } from '../options.ts';
import { checkStyles } from './check.styles.ts';
import { MtField } from './field.ts';
import type { FieldReport } from './validated.ts';

/**
 * One choice among a few, given as `<option>` children or as `.options`.
 *
 * @tag mt-radio-group
 * @csspart option - The row of one choice.
 * @csspart input - The native radio of one choice.
 * @csspart group-label - The label of an `<optgroup>`.
 */
export class MtRadioGroup extends MtField {
  static override styles: CSSResultGroup = [
    MtField.styles,
    checkStyles,
    css`
      [role] {
        display: flex;
        flex-flow: column wrap;
        gap: ${token('space.tiny')} ${token('space.large')};
      }
      :host([orientation='horizontal']) [role] {
        flex-direction: row;
      }
      [part='group-label'] {
        color: ${token('color.text-dim')};
        font-size: ${token('text.size.small')};
      }
    `,
  ];
  static override properties: PropertyDeclarations = {
    value: { attribute: false, noAccessor: true },
    options: { attribute: false, noAccessor: true },
    defaultValue: reflected('', 'value'),
    orientation: reflected('vertical'),
  };

  /** The `value` attribute: the choice to start with. Without it, the option marked `selected`. */
  declare defaultValue: string;
  declare orientation: 'vertical' | 'horizontal';

  /** What a user or a script chose: null for nothing, undefined to follow the default. */
  #chosen?: string | null;
  readonly #source = new OptionSource(this, () => this.sync());
  readonly #list = createListControl({
    getItems: () => this.#radios,
    getIndex: () => this.#radios.indexOf(this.shadowRoot!.activeElement as HTMLInputElement),
    setIndex: (index) => {
      this.#radios[index].focus();
      this.#radios[index].click();
    },
    keys: { first: [], last: [], next: ['ArrowDown', 'ArrowRight'], prev: ['ArrowUp', 'ArrowLeft'] },
    loop: true,
    rtl: () => getComputedStyle(this).direction === 'rtl',
  });

  get type(): 'radio-group' {
    return 'radio-group';
  }

  /** The chosen value, or `''`. One that is set before its option exists is kept until it does. */
  get value(): string {
    return this.#option?.value ?? '';
  }

  set value(value: string | number | null | undefined) {
    this.#chosen = value == null ? null : String(value);
    this.sync();
  }

  get options(): readonly Option[] {
    return this.#source.list;
  }

  set options(options: readonly OptionInit[] | null | undefined) {
    this.#source.set(options);
  }

  get #default(): string | undefined {
    return this.getAttribute('value') ?? this.options.findLast((option) => option.selected)?.value;
  }

  get #option(): Option | undefined {
    const value = this.#chosen === undefined ? this.#default : this.#chosen;
    return this.options.find((option) => option.value === value);
  }

  get #radios(): HTMLInputElement[] {
    return [...(this.shadowRoot?.querySelectorAll('input') ?? [])];
  }

  protected get anchor(): HTMLElement | undefined {
    const enabled = this.#radios.filter((radio) => !radio.disabled);
    return enabled.find((radio) => radio.checked) ?? enabled[0];
  }

  protected restore(state: string): void {
    this.value = state;
  }

  protected restoreDefault(): void {
    this.#chosen = undefined;
  }

  protected readEdit(event: Event): void {
    this.#chosen = (event.target as HTMLInputElement).value;
  }

  protected report(): FieldReport {
    const option = this.#option;
    return {
      value: option && !option.disabled ? option.value : null,
      validity: { valueMissing: this.required && !option },
      isDirty: this.#chosen !== undefined && this.value !== (this.#default ?? ''),
    };
  }

  protected override updated(): void {
    this.describe(this.renderRoot.querySelector('[role=radiogroup]')!);
  }

  protected renderControl(): TemplateResult {
    const chosen = this.#option;
    const renderOption = (option: Option) =>
      html`<label part="option" class="choice"
        ><input
          part="input"
          type="radio"
          name="choice"
          .value=${option.value}
          .checked=${live(option === chosen)}
          ?disabled=${option.disabled || this.isDisabled}
        />${option.label}</label
      >`;
    const groups = groupsOf(this.options).map(({ label, options }) =>
      label === undefined
        ? options.map(renderOption)
        : html`<div role="group" aria-label=${label}>
            <span part="group-label" aria-hidden="true">${label}</span>${options.map(renderOption)}
          </div>`,
    );
    return html`${this.renderLabel()}
      <div part="control" role="radiogroup" aria-required=${this.required} @keydown=${this.#list.handleKeydown}>
        ${groups}
      </div>`;
  }
}

define('mt-radio-group', MtRadioGroup);

declare global {
  interface HTMLElementTagNameMap {
    'mt-radio-group': MtRadioGroup;
  }
}
