import { css, html, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { MtBase } from '../../component/base.ts';
import { define } from '../../component/define.ts';
import { adoptLightStyles } from '../../component/light-styles.ts';
import { reflected } from '../../component/reflected.ts';
import { baseStyles, token } from '../../component/styles.ts';
import { announceEdit } from '../../controls/edit-events.ts';
import { createListControl } from '../../controls/list.ts';
import { createSelectionControl } from '../../controls/selection.ts';
import { localeOf } from '../language.ts';
import { passNames, REFERENCES } from '../naming.ts';
import {
  indexOfOption,
  indexOfValue,
  markedOf,
  offeredOf,
  OptionCursor,
  OptionSource,
  type Option,
  type OptionInit,
} from '../options.ts';
import { word } from '../words.ts';
import { optionListStyles } from './option-list.styles.ts';
import { OptionList, type OptionRenderer } from './option-list.ts';
import { listLightStyles } from './light.styles.ts';

type Value = string | number;

/**
 * A list to choose one or several options from, given as `<option>` children or as `.options`.
 *
 * @tag mt-listbox
 * @slot empty - What shows when there is no option.
 * @csspart listbox - The box that scrolls.
 * @csspart option - One option. It is also `selected` and `active` while it is so.
 * @csspart group-label - The label of an `<optgroup>`.
 * @csspart empty - The box around the `empty` slot.
 * @fires input - The user changed the selection.
 * @fires change - Follows `input`.
 */
export class MtListbox extends MtBase {
  static override shadowRootOptions: ShadowRootInit = { ...MtBase.shadowRootOptions, delegatesFocus: true };
  static override styles: CSSResultGroup = [
    baseStyles,
    optionListStyles,
    css`
      :host {
        display: flex;
        flex-direction: column;
        max-height: 18.5em;
        border-radius: ${token('radius.medium')};
        background: ${token('color.background')};
      }
      :host([disabled]) {
        opacity: 0.55;
      }
      [role='listbox'] {
        max-height: none;
        border-radius: inherit;
        outline: 0;
        scroll-margin: inherit;
      }
      [role='listbox']:not(:focus-visible) [part~='active'] {
        background: none;
        outline: 0;
      }
      [role='listbox']:focus-visible:not([aria-activedescendant]) {
        outline: 2px solid ${token('color.primary')};
      }
      :host(:not([disabled])) [role='listbox'] [role='option']:not([aria-disabled]):hover {
        background: ${token('color.surface')};
      }
      [part='empty'] {
        padding: 0.125em ${token('space.medium')} 0.625em;
        color: ${token('color.text-dim')};
      }
    `,
  ];
  static override properties: PropertyDeclarations = {
    value: { attribute: false, noAccessor: true },
    values: { attribute: false, noAccessor: true },
    options: { attribute: false, noAccessor: true },
    renderOption: { attribute: false },
    defaultValue: reflected('', 'value'),
    label: reflected(''),
    multiple: reflected(false),
    disabled: reflected(false),
  };

  /** The `value` attribute: the choice to start with. Without it, the options marked `selected`. */
  declare defaultValue: string;
  /** Names it for assistive technology. */
  declare label: string;
  /** Lets several be chosen, and makes `value` a list. */
  declare multiple: boolean;
  /** The user cannot change the selection. */
  declare disabled: boolean;
  /** Draws the inside of an option: text, a node or a Lit template. */
  declare renderOption?: OptionRenderer;

  /** What a user or a script chose; undefined to follow the default. */
  #chosen?: string[];
  readonly #cursor = new OptionCursor(() => this.#offered);
  /** The option that the user chose last, which tells apart options of one value. It is where a range made with Shift starts. */
  readonly #lastChosen = new OptionCursor(() => this.#offered);
  #cache?: { inputs: unknown[]; selected: Set<string> };
  readonly #source = new OptionSource(this, () => this.requestUpdate());
  readonly #rows = new OptionList(this, {
    getOptions: () => this.#offered,
    getActive: () => this.#active,
    getRenderer: () => this.renderOption,
    isSelected: (option) =>
      this.#selected.has(option.value) && (this.multiple || option === this.#offered[this.#selectedIndex]),
    onChoose: (_, index, event) => this.#choose(index, event.shiftKey),
  });
  readonly #selection = createSelectionControl<string>({
    multiple: () => this.multiple,
    keyExtractor: String,
    findByKey: String,
    getSelected: () => [...this.#selected],
    setSelected: (values) => {
      this.#chosen = values;
      this.requestUpdate();
      announceEdit(this, 'input', 'change');
    },
  });
  readonly #list = createListControl({
    getItems: () => this.#offered,
    getIndex: () => this.#active,
    setIndex: (index) => this.#activate(index),
    getItemText: (option) => option.label,
    locale: () => localeOf(this),
    pageSize: () => this.#rows.pageSize,
  });

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...REFERENCES, 'aria-label'];
  }

  /** The selected value, or a list with `multiple`. One that is set before its option exists is kept until it does. */
  get value(): string | string[] {
    return this.multiple ? this.values : (this.values[0] ?? '');
  }

  set value(value: Value | readonly Value[] | null | undefined) {
    this.values = [value ?? []].flat();
  }

  /** Every selected value, in the order of the options. */
  get values(): string[] {
    const indexes = [...this.#selected].map((value) => indexOfValue(this.options, value)).filter((index) => index >= 0);
    return indexes.sort((a, b) => a - b).map((index) => this.options[index].value);
  }

  set values(values: readonly Value[] | null | undefined) {
    this.#chosen = values?.map(String) ?? [];
    if (!this.shadowRoot?.activeElement) this.#cursor.index = -1;
    this.requestUpdate();
  }

  /** The choices. Until this is set, they are read from the `<option>` and `<optgroup>` children. */
  get options(): readonly Option[] {
    return this.#source.list;
  }

  set options(options: readonly OptionInit[] | null | undefined) {
    this.#source.set(options);
  }

  get #selected(): Set<string> {
    const [options, initial] = [this.options, this.getAttribute('value')];
    const inputs = [this.#chosen, options, initial, this.multiple];
    if (!this.#cache?.inputs.every((input, at) => input === inputs[at])) {
      const values = this.#chosen ?? (initial === null ? markedOf(options).map(({ value }) => value) : [initial]);
      this.#cache = { inputs, selected: new Set(this.multiple ? values : values.slice(-1)) };
    }
    return this.#cache.selected;
  }

  get #offered(): readonly Option[] {
    return offeredOf(this.options);
  }

  /** Where the first selected option stands. */
  get #selectedIndex(): number {
    const [options, [value], last] = [this.#offered, this.#selected, this.#lastChosen.index];
    const marked = this.#chosen ? undefined : markedOf(this.options).at(-1);
    if (last >= 0 && options[last].value === value) return last;
    return marked && marked.value === value ? indexOfOption(options, marked) : indexOfValue(options, value);
  }

  get #active(): number {
    const { index } = this.#cursor;
    return index < 0 ? this.#selectedIndex : index;
  }

  #activate(index: number): void {
    this.#cursor.index = index;
    this.requestUpdate();
  }

  #choose(index: number, isRange = false): void {
    const option = this.#offered[index];
    if (this.disabled || !option || option.disabled) return;
    this.#activate(index);
    const start = this.#lastChosen.index;
    this.#lastChosen.index = index;
    if (this.multiple && isRange && start >= 0) this.#selectRange(start, index);
    else this.#selection[this.multiple ? 'toggle' : 'select'](option.value);
  }

  #selectRange(from: number, to: number): boolean {
    const range = this.#offered.slice(Math.max(0, Math.min(from, to)), Math.max(from, to) + 1);
    return this.#selection.selectAll(range.filter((option) => !option.disabled).map((option) => option.value));
  }

  #onFocus(event: FocusEvent): void {
    this.#source.readStyles();
    // A label may have come since the last render.
    this.requestUpdate();
    if (this.#active < 0 && (event.target as Element).matches(':focus-visible')) this.#list.first();
  }

  #onKeydown(event: KeyboardEvent): void {
    if (this.disabled || event.defaultPrevented) return;
    const { key, shiftKey } = event;
    const isCommand = this.multiple && (event.ctrlKey || event.metaKey);
    const from = this.#active;
    if (this.#list.handleKeydown(event)) {
      if (!this.multiple) this.#choose(this.#active);
      else if (shiftKey && key.length > 1) this.#selectRange(from, this.#active);
      return void this.updateComplete.then(() => this.#rows.revealOnPage());
    }
    if (key === ' ' || key === 'Enter') {
      if (!event.repeat) this.#choose(from, shiftKey);
    } else if (isCommand && key.toLowerCase() === 'a') {
      if (!this.#selectRange(0, Infinity)) this.#selection.clear();
    } else if (isCommand && shiftKey && (key === 'Home' || key === 'End')) {
      this.#selectRange(from, this.#list[key === 'Home' ? 'first' : 'last']().index);
    } else return;
    event.preventDefault();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    adoptLightStyles(this, listLightStyles);
  }

  override attributeChangedCallback(attribute: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(attribute, old, value);
    this.requestUpdate();
  }

  protected override firstUpdated(): void {
    // In a frame's callback, many lists share one working out of styles.
    requestAnimationFrame(() => this.#source.readStyles());
  }

  protected override updated(): void {
    passNames(this, this.renderRoot.querySelector('[role=listbox]')!, this.label || this.ariaLabel);
  }

  protected override render(): TemplateResult {
    return html`<div
        part="listbox"
        role="listbox"
        tabindex=${this.disabled ? -1 : 0}
        aria-label=${this.label || nothing}
        aria-multiselectable=${this.multiple || nothing}
        aria-disabled=${this.disabled || nothing}
        aria-activedescendant=${this.#rows.activeId ?? nothing}
        @focus=${this.#onFocus}
        @keydown=${this.#onKeydown}
      >
        ${this.#rows.render()}
      </div>
      <div part="empty" ?hidden=${this.#offered.length > 0}><slot name="empty">${word(this, 'noOptions')}</slot></div>`;
  }
}

define('mt-listbox', MtListbox);

declare global {
  interface HTMLElementTagNameMap {
    'mt-listbox': MtListbox;
  }
}
