import { css, html, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { define } from '../../component/define.ts';
import { reflected } from '../../component/reflected.ts';
import { asDefaultAction } from '../../controls/default-action.ts';
import { localeOf } from '../language.ts';
import { offeredOf, type Option } from '../options.ts';
import { MtPopupField } from './choices/popup-field.ts';

/**
 * A choice from a list, given as `<option>` and `<optgroup>` children or as `.options`. Like a native
 * select it starts on its first option, unless it has a `placeholder` or is `clearable`.
 *
 * @tag mt-select
 */
export class MtSelect extends MtPopupField {
  static override styles: CSSResultGroup = [
    super.styles,
    css`
      :host(:enabled:not([readonly])) [part='control'] {
        cursor: default;
        user-select: none;
      }
      /* Autofill passes over a control that has no box. */
      select {
        position: absolute;
        inset: 0;
        width: 100%;
        opacity: 0;
        pointer-events: none;
      }
      .values {
        position: relative;
      }
    `,
  ];
  static override properties: PropertyDeclarations = { autocomplete: reflected('') };

  /** What the browser may fill in, such as `country`. Without it, the browser fills in nothing. */
  declare autocomplete: string;

  constructor() {
    super({ getItemText: (option) => option.label });
  }

  /** The kind of control, as a native one names it. */
  get type(): 'select-one' | 'select-multiple' {
    return this.multiple ? 'select-multiple' : 'select-one';
  }

  protected get shownOptions(): readonly Option[] {
    return offeredOf(this.options);
  }

  protected override get implicitDefault(): Option | undefined {
    const mayBeEmpty = this.multiple || this.clearable || this.hasAttribute('placeholder');
    return mayBeEmpty ? undefined : this.options.find(({ disabled }) => !disabled);
  }

  protected handlePress(): void {
    if (!this.popup.close({ reason: 'trigger' })) this.showPicker();
  }

  protected handleKeydown(event: KeyboardEvent): void {
    const { key, altKey, ctrlKey, metaKey } = event;
    if (event.target !== this.anchor || ctrlKey || metaKey) return;
    const option = this.shownOptions[this.active];
    if (!this.isOpen) asDefaultAction(event, () => this.#handleClosedKey(event));
    else if (this.popup.handleListKeydown(event)) return;
    else if (key === 'Tab') {
      if (option && !option.disabled && !this.multiple) this.pick(option);
    } else if (key === 'Enter' || key === ' ' || (altKey && key === 'ArrowUp')) {
      event.preventDefault();
      if (event.repeat) return;
      if (option && !option.disabled && !(altKey && this.multiple)) this.pick(option);
      else this.popup.close({ reason: 'trigger' });
    }
  }

  #handleClosedKey(event: KeyboardEvent): void {
    const { key } = event;
    if (/^(Backspace|Delete)$/.test(key) && this.clearable) return this.clear();
    const seeks = /^(Home|End|\S)$/u.test(key) && !event.altKey;
    if (!seeks && !/^(ArrowDown|ArrowUp|Enter| )$/.test(key)) return;
    // The key that has just picked an option is still down.
    if (event.repeat && /^(Enter| )$/.test(key)) return event.preventDefault();
    this.showPicker();
    if (seeks) this.popup.handleListKeydown(event);
    else if (this.active < 0) this.popup.first();
    event.preventDefault();
  }

  #takeAutofill(event: Event): void {
    event.stopPropagation();
    const option = this.shownOptions[(event.target as HTMLSelectElement).selectedIndex - 1];
    if (this.isLocked || option?.disabled) this.requestUpdate();
    else if (option) this.pick(option);
    else if (!this.implicitDefault) this.clear();
  }

  /** Browsers and password managers fill only native controls. */
  #renderAutofillTarget(): unknown {
    if (this.multiple || /^(off)?$/i.test(this.autocomplete)) return nothing;
    const [chosen] = this.selection;
    return html`<select
      tabindex="-1"
      aria-hidden="true"
      name=${this.name || nothing}
      autocomplete=${this.autocomplete}
      ?disabled=${this.isLocked}
      @input=${this.#takeAutofill}
      @change=${this.#takeAutofill}
    >
      <option></option>
      ${this.shownOptions.map(
        (option) =>
          html`<option
            value=${option.value}
            .text=${option.label}
            .selected=${live(option === chosen)}
            ?disabled=${option.disabled}
          ></option>`,
      )}
    </select>`;
  }

  protected renderValue(): TemplateResult {
    const labels = this.selection.map(({ label }) => label).filter(Boolean);
    const text =
      labels.length > 1 ? new Intl.ListFormat([localeOf(this), 'en'], { style: 'narrow' }).format(labels) : labels[0];
    return html`<div
        id="control"
        part="input"
        role="combobox"
        aria-haspopup="listbox"
        aria-controls="listbox"
        tabindex=${this.isDisabled ? nothing : 0}
        aria-disabled=${this.isDisabled || nothing}
      >
        ${text ?? html`<span class="placeholder">${this.placeholder || '\u00a0'}</span>`}
      </div>
      ${this.#renderAutofillTarget()}`;
  }
}

define('mt-select', MtSelect);

declare global {
  interface HTMLElementTagNameMap {
    'mt-select': MtSelect;
  }
}
