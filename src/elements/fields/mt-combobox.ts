import { html, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { define } from '../../component/define.ts';
import { icon } from '../../component/icon.ts';
import { reflected } from '../../component/reflected.ts';
import { close } from '../../theme/icons.ts';
import { announcerStyles } from '../announcer.styles.ts';
import { localeOf, say } from '../language.ts';
import { indexOfValue, offeredOf, toOption, type Option } from '../options.ts';
import { word } from '../words.ts';
import { splitList } from './choices/pasted-list.ts';
import { MtPopupField } from './choices/popup-field.ts';
import {
  filterOptions,
  optionCoded,
  optionNamed,
  RemoteSuggestions,
  type SuggestionSource,
} from './choices/suggestions.ts';
import { UrlOptions } from './choices/url-options.ts';
import type { FieldReport } from './base/validated.ts';

/**
 * A text field that narrows its options as the user types, or fetches them from a `src` or a `.source`.
 *
 * @tag mt-combobox
 * @csspart chip - One chosen value, with `multiple`.
 * @csspart retry - The button that asks again, after the options of its `src` could not be loaded.
 * @cssstate loading - Its source has yet to answer.
 */
export class MtCombobox extends MtPopupField {
  static override styles: CSSResultGroup = [super.styles, announcerStyles];
  static override properties: PropertyDeclarations = {
    source: { attribute: false, noAccessor: true },
    allowCustom: reflected(false, 'allow-custom'),
    autocomplete: reflected(''),
    debounce: reflected(150),
    src: reflected(''),
    itemsKey: reflected('', 'items-key'),
    valueKey: reflected('value', 'value-key'),
    labelKey: reflected('label', 'label-key'),
  };

  /** Takes text that names no option as a value. */
  declare allowCustom: boolean;
  /** What the browser may fill in, such as `country-name`. Without it, the browser offers nothing. */
  declare autocomplete: string;
  /** Milliseconds that the source waits for typing to pause. */
  declare debounce: number;
  /** A URL on the same origin that answers with options. `{query}`, `{value}` and the `{name}` of any field are filled in. */
  declare src: string;
  /** The dotted path to the list in the reply. Without it, the reply is the list. */
  declare itemsKey: string;
  /** The dotted path to each item's value. */
  declare valueKey: string;
  /** The dotted path to each item's label. */
  declare labelKey: string;

  /** What the user has typed and not yet settled. Without it, the input shows the choice. */
  #query?: string;
  /** The user has left the text, which still names no option, or waits for the source to say. */
  #isLeft = false;
  /** The browser or a password manager wrote the text, so it may be an option's value. */
  #isFilled = false;
  #filtered?: { options: readonly Option[]; query: string; shown: readonly Option[] };
  /** The chosen options that came from the source, whose later answers may lack them. */
  readonly #picked = new Map<string, Option>();
  readonly #url = new UrlOptions(this, {
    hasLabel: (value) => !!super.optionFor(value) || this.#picked.has(value),
    onLabel: (option) => {
      this.#picked.set(option.value, option);
      this.sync();
    },
    onOutdated: () => {
      this.#remote.options = [];
      if (!this.readOnly) this.clear();
    },
  });
  #ownSource?: SuggestionSource;
  readonly #remote = new RemoteSuggestions(() => {
    this.sync();
    if (this.#isLeft) this.#settle();
  });

  constructor() {
    // Home and End belong to the caret.
    super({ keyboardMapping: { first: [], last: [] }, loop: true });
  }

  /** The kind of control, as a native one names it. */
  get type(): 'combobox' {
    return 'combobox';
  }

  /** Fetches the options for what was typed, in place of filtering its own. */
  get source(): SuggestionSource | undefined {
    return this.#ownSource;
  }

  set source(source: SuggestionSource | undefined) {
    this.#ownSource = source;
    this.#takeSource();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name !== 'src' || old === value) return;
    this.#remote.replaceSource(undefined, undefined);
    this.#takeSource();
  }

  #takeSource(): void {
    const source = this.#ownSource ?? (this.src ? this.#url.source : undefined);
    this.#remote.replaceSource(source, this.isOpen || this.#isLeft ? (this.#query?.trim() ?? '') : undefined);
    this.#url.hostConnected();
    this.sync();
  }

  #retry(): void {
    this.#remote.ask(this.#query?.trim() ?? '', 0);
    this.sync();
  }

  protected override renderStatus(): unknown {
    if (this.#remote.state !== 'failed' || !this.src) return this.status;
    return html`${this.status}<button part="retry" tabindex="-1" @click=${this.#retry}>${word(this, 'retry')}</button>`;
  }

  /** The text, while it names no option. Setting it shows that text in place of the choice; `''` drops only the text. */
  get unreadText(): string {
    const text = this.#query?.trim() ?? '';
    return this.#isRefused || (text && !this.allowCustom && !this.#optionNamed(text)) ? text : '';
  }

  set unreadText(text: string) {
    this.#dropText();
    if (text.trim()) {
      if (!this.multiple) this.value = this.allowCustom ? text : null;
      this.#query = text;
      this.#isLeft = true;
    }
    this.sync();
  }

  /** Selects its text. */
  select(): void {
    (this.anchor as HTMLInputElement | null)?.select();
  }

  override showPicker(): void {
    if (this.isLocked) return;
    if (!this.isOpen) this.#remote.ask(this.#query?.trim() ?? '', 0);
    super.showPicker();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // A field that was only moved still needs its answer.
    queueMicrotask(() => this.isConnected || this.#remote.cancel());
  }

  protected override valueAssigned(): void {
    this.#dropText();
  }

  protected get shownOptions(): readonly Option[] {
    if (this.#remote.source) return offeredOf(this.#remote.options);
    const [options, query] = [offeredOf(this.options), this.#query ?? ''];
    if (this.#filtered?.options !== options || this.#filtered.query !== query) {
      this.#filtered = { options, query, shown: filterOptions(options, query, localeOf(this)) };
    }
    return this.#filtered.shown;
  }

  protected override get status(): string {
    const { state } = this.#remote;
    return state === 'idle' ? super.status : word(this, state === 'loading' ? 'loading' : 'optionsFailed');
  }

  protected override optionFor(value: string): Option | undefined {
    const isOpenEnded = value && (this.allowCustom || this.#remote.source);
    const { options } = this.#remote;
    const answered = options[indexOfValue(options, value)];
    if (answered && !this.#picked.has(value)) this.#picked.set(value, answered);
    return super.optionFor(value) ?? this.#picked.get(value) ?? (isOpenEnded ? toOption({ value }) : undefined);
  }

  protected override order(values: string[]): string[] {
    return values;
  }

  protected override pick(option: Option): void {
    if (this.#remote.source) this.#picked.set(option.value, option);
    if (this.#query) this.popup.close({ reason: 'select' });
    this.#dropText();
    super.pick(option);
  }

  protected override clear(): void {
    this.#dropText();
    super.clear();
  }

  protected override restoreDefault(): void {
    this.#dropText();
    super.restoreDefault();
  }

  protected override report(): FieldReport {
    const report = super.report();
    if (!this.#isRefused) return report;
    return {
      ...report,
      validity: { badInput: true },
      message: say(this, this.#remote.state === 'loading' ? 'checking' : 'choose'),
    };
  }

  get #text(): string {
    return this.#query ?? (this.multiple ? '' : (this.selection[0]?.label ?? ''));
  }

  get #isRefused(): boolean {
    return this.#isLeft && (!this.allowCustom || this.multiple);
  }

  #optionNamed(text: string): Option | undefined {
    const locale = localeOf(this);
    const named = optionNamed(this.shownOptions, text, locale) ?? optionNamed(this.selection, text, locale);
    return (
      named ??
      (this.#isFilled
        ? optionCoded(this.#remote.source ? this.shownOptions : offeredOf(this.options), text)
        : undefined)
    );
  }

  #dropText(): void {
    this.#query = undefined;
    this.#isLeft = this.#isFilled = false;
    this.#remote.cancel();
  }

  /** Turns the typed text into a value. Text that cannot be one stays, and makes the field invalid. */
  #settle(): void {
    const text = this.#query?.trim();
    if (text === undefined || this.readOnly) return;
    this.#isLeft = true;
    if (!text) return this.multiple ? this.edit(() => this.#dropText()) : this.clear();
    const named = this.#optionNamed(text);
    const option = named ?? (this.allowCustom ? toOption({ value: text }) : undefined);
    // Free text stands until the source names it.
    const isAwaited = !named && this.#remote.state === 'loading';
    if (option && isAwaited && !this.multiple) this.edit(() => this.choose(text, true));
    else if (option && !isAwaited) {
      if (this.multiple && this.values.includes(option.value)) this.edit(() => this.#dropText());
      else this.pick(option);
    } else this.edit(() => this.multiple || this.values.forEach((value) => this.choose(value, false)));
  }

  /** The text is not the value, so its events stay inside. */
  #handleText(event: Event): void {
    event.stopPropagation();
    const { value } = event.target as HTMLInputElement;
    const isChange = event.type === 'change';
    // Password managers may fire `change` alone.
    if (isChange && value === this.#text) return this.#isFilled ? this.#settle() : undefined;
    if (isChange && event.isTrusted) return;
    this.#query = value;
    this.#isFilled = !/^(insert(?!Replacement)|delete|history)/.test((event as InputEvent).inputType);
    this.#isLeft = false;
    this.#remote.ask(this.#query.trim(), this.debounce);
    // Autofill writes without focus, so no blur will follow.
    if (isChange || this.shadowRoot?.activeElement !== event.target) return this.#settle();
    this.popup.open({ reason: 'trigger' });
    this.activate(-1);
    this.sync();
  }

  /** Each entry of a pasted list becomes a chip. Those that cannot stay as text. */
  #handlePaste(event: ClipboardEvent): void {
    if (!this.multiple || this.isLocked) return;
    const { value, selectionStart, selectionEnd } = event.target as HTMLInputElement;
    const pasted = event.clipboardData?.getData('text/plain') ?? '';
    const known = offeredOf(this.#remote.source ? this.#remote.options : this.options);
    const locale = localeOf(this);
    const named = (text: string) =>
      optionNamed(known, text, locale) ?? optionNamed(this.selection, text, locale) ?? optionCoded(known, text);
    if (splitList(pasted, named).length < 2) return;
    event.preventDefault();
    this.popup.close({ reason: 'select' });
    this.edit(() => {
      const unknown: string[] = [];
      for (const text of splitList(value.slice(0, selectionStart!) + pasted + value.slice(selectionEnd!), named)) {
        const option = named(text) ?? (this.allowCustom ? toOption({ value: text }) : undefined);
        if (!option) unknown.push(text);
        else if (!this.values.includes(option.value)) this.choose(option.value, true, option);
      }
      this.#dropText();
      if (unknown.length) this.#query = unknown.join(', ');
    });
  }

  protected handlePress({ target }: MouseEvent): void {
    if (target === this.anchor || !this.popup.close({ reason: 'trigger' })) this.showPicker();
  }

  protected handleKeydown(event: KeyboardEvent): void {
    const { key, altKey } = event;
    // Safari ends a composition before its keydown, which then only has this code.
    if (event.isComposing || event.keyCode === 229 || event.target !== this.anchor) return;
    const option = this.isOpen && this.shownOptions[this.active];
    if (
      this.isOpen &&
      this.#remote.state === 'failed' &&
      (key === 'ArrowDown' || (key === 'Enter' && this.src && !this.allowCustom))
    ) {
      event.preventDefault();
      if (!event.repeat) this.#retry();
    } else if (key === 'Enter') {
      // With nothing to pick or add, Enter goes on to submit the form.
      if (option || event.repeat || (this.multiple && this.#query)) event.preventDefault();
      if (event.repeat) return;
      if (option) return option.disabled ? undefined : this.pick(option);
      this.popup.close({ reason: 'select' });
      this.#settle();
    } else if (key === 'Backspace' && this.multiple && !this.#query) {
      // A key that is held to erase the text stops there.
      if (!event.repeat) this.edit(() => this.values.slice(-1).forEach((value) => this.choose(value, false)));
    } else if (key === 'Escape' && !this.isOpen && this.#query !== undefined) {
      event.preventDefault();
      this.edit(() => this.#dropText());
    } else if (/^Arrow(Down|Up)$/.test(key) && (altKey || !this.isOpen)) {
      event.preventDefault();
      if (altKey && key === 'ArrowUp') this.popup.close({ reason: 'trigger' });
      else this.showPicker();
      if (!altKey && this.active < 0) this.popup[key === 'ArrowUp' ? 'last' : 'first']();
    } else this.popup.handleListKeydown(event);
  }

  protected override updated(): void {
    super.updated();
    this.setState('loading', this.#remote.state === 'loading');
  }

  #renderChip({ value, label }: Option): TemplateResult {
    const drop = () => this.edit(() => this.choose(value, false));
    return html`<span part="chip"
      >${label}<button
        tabindex="-1"
        aria-label=${word(this, 'removeNamed', label)}
        ?disabled=${this.isDisabled}
        ?hidden=${this.readOnly}
        @click=${drop}
      >
        ${icon(close)}
      </button></span
    >`;
  }

  protected renderValue(): TemplateResult {
    const { selection, multiple } = this;
    const chosen = multiple ? selection.map(({ label }) => label).join(', ') : '';
    // On opening, the list itself tells its size. Typing changes that without a word.
    const count = this.#query ? word(this, 'optionCount', this.shownOptions.length) : '';
    const announcement = this.isOpen ? this.status || count : '';
    return html`${multiple ? selection.map((option) => this.#renderChip(option)) : nothing}
      <input
        id="control"
        part="input"
        role="combobox"
        aria-autocomplete="list"
        aria-controls="listbox"
        name=${(this.autocomplete && this.name) || nothing}
        autocomplete=${this.autocomplete || 'off'}
        spellcheck="false"
        placeholder=${(!chosen && this.placeholder) || nothing}
        .value=${live(this.#text)}
        ?disabled=${this.isDisabled}
        ?readonly=${this.readOnly}
        @input=${this.#handleText}
        @change=${this.#handleText}
        @paste=${this.#handlePaste}
        @blur=${this.#settle}
      />
      <span class="announcer" aria-live="polite">${announcement}</span>
      <span class="announcer" aria-live="polite">${chosen}</span>`;
  }
}

define('mt-combobox', MtCombobox);

declare global {
  interface HTMLElementTagNameMap {
    'mt-combobox': MtCombobox;
  }
}
