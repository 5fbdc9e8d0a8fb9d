import { css, html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { define } from '../../component/define.ts';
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
    `,
  ];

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
    </div>`;
  }
}

define('mt-select', MtSelect);

declare global {
  interface HTMLElementTagNameMap {
    'mt-select': MtSelect;
  }
}
