import { html, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { icon } from '../../../component/icon.ts';
import { reflected } from '../../../component/reflected.ts';
import { announceEdit } from '../../../controls/edit-events.ts';
import { createPopupListControl, type PopupListControl, type PopupListOptions } from '../../../controls/popup-list.ts';
import { chevronDown, close } from '../../../theme/icons.ts';
import { localeOf, say } from '../../language.ts';
import { optionListStyles } from '../../lists/option-list.styles.ts';
import { OptionList, type OptionRenderer } from '../../lists/option-list.ts';
import { indexOfOption, OptionCursor, type Option } from '../../options.ts';
import { loadAnchoring, popupStyles, showAnchored } from '../../overlays/anchor.ts';
import { word } from '../../words.ts';
import { MtChoiceField } from './choice-field.ts';
import { MtFieldBase } from '../base/field.ts';
import { popupFieldStyles } from './popup-field.styles.ts';
import { textFieldStyles } from '../text/text-field.styles.ts';

const INTERACTIVE = 'a[href],button,input,select,textarea,label,[tabindex]';

/**
 * A field that offers its options in a popup. Focus stays on its control, which points at the active one.
 *
 * @slot prefix - Before the value, inside the box.
 * @csspart input - The element that has focus.
 * @csspart clear - The button that drops the choice.
 * @csspart popup - The popup.
 * @csspart listbox - The list in it, which scrolls.
 * @csspart option - One option. It is also `selected` and `active` while it is so.
 * @csspart group-label - The label of an `<optgroup>`.
 * @csspart status - What the popup says when it has no options.
 * @cssstate open - The popup shows.
 */
export abstract class MtPopupField extends MtChoiceField {
  static override styles: CSSResultGroup = [
    MtFieldBase.styles,
    textFieldStyles,
    popupStyles,
    optionListStyles,
    popupFieldStyles,
  ];
  static override properties: PropertyDeclarations = {
    multiple: reflected(false),
    placeholder: reflected(''),
    clearable: reflected(false),
    renderOption: { attribute: false },
  };

  /** Lets several be chosen, and makes `value` a list. */
  declare multiple: boolean;
  /** Shows while nothing is chosen. */
  declare placeholder: string;
  /** Adds a button that drops the choice. */
  declare clearable: boolean;
  /** Draws the inside of an option: text, a node or a Lit template. */
  declare renderOption?: OptionRenderer;

  readonly #cursor = new OptionCursor(() => this.shownOptions);
  protected isOpen = false;
  protected readonly popup: PopupListControl;
  #hide?: () => void;
  /** Tells the chosen options, for one render. */
  #isSelected?: (option: Option) => boolean;
  readonly #rows = new OptionList(this, {
    getOptions: () => this.shownOptions,
    getActive: () => this.active,
    getRenderer: () => this.renderOption,
    isSelected: (option) => this.#isSelected!(option),
    onChoose: (option) => this.pick(option),
    onHover: (index) => this.activate(index),
  });

  constructor(listOptions: Partial<PopupListOptions<Option>>) {
    super();
    this.popup = createPopupListControl<Option>({
      ariaSync: false,
      restoreFocus: false,
      disabled: () => this.isLocked,
      getBoundaryElement: () => this,
      getItems: () => this.shownOptions,
      getIndex: () => this.active,
      setIndex: (index) => this.activate(index),
      locale: () => localeOf(this),
      pageSize: () => this.#rows.pageSize,
      isOpen: () => this.isOpen,
      setOpen: (isOpen) => {
        if (isOpen) this.optionSource.readStyles();
        this.setState('open', (this.isOpen = isOpen));
        this.activate(-1);
      },
      ...listOptions,
    });
  }

  /** Opens the popup. */
  showPicker(): void {
    if (!this.isConnected || !this.popup.open({ reason: 'trigger' })) return;
    this.activate(indexOfOption(this.shownOptions, this.selection[0]));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.popup.close({ reason: 'removed' });
    this.#hide?.();
    this.#hide = undefined;
  }

  protected get isMultiple(): boolean {
    return this.multiple;
  }

  /** The index of the active option among those shown, or -1. */
  protected get active(): number {
    return this.#cursor.index;
  }

  protected get isLocked(): boolean {
    return this.isDisabled || this.readOnly;
  }

  protected get anchor(): HTMLElement | null | undefined {
    return this.shadowRoot?.getElementById('control');
  }

  protected abstract get shownOptions(): readonly Option[];
  protected abstract renderValue(): unknown;
  protected abstract handleKeydown(event: KeyboardEvent): void;
  /** A press on the box, away from its buttons. */
  protected abstract handlePress(event: MouseEvent): void;

  /** What the popup says in place of options. */
  protected get status(): string {
    return this.shownOptions.length ? '' : word(this, 'noOptions');
  }

  protected renderStatus(): unknown {
    return this.status;
  }

  protected activate(index: number): void {
    this.#cursor.index = index;
    this.requestUpdate();
  }

  /** The user chose an option: of several it is toggled, and the popup stays. */
  protected pick(option: Option): void {
    const { value } = option;
    if (!this.multiple) this.popup.close({ reason: 'select' });
    this.edit(() => this.choose(value, !this.multiple || !this.values.includes(value), option));
  }

  /** Makes a change as the user's, with events if the value is then another. */
  protected edit(change: () => void): void {
    const before = JSON.stringify(this.values);
    change();
    if (before === JSON.stringify(this.values)) this.sync();
    else announceEdit(this.renderRoot.querySelector('[part=control]')!, 'input', 'change');
  }

  protected clear(): void {
    this.edit(() => (this.value = null));
  }

  protected override updated(): void {
    const control = this.anchor!;
    this.describe(control);
    this.#nameList(control);
    control.ariaExpanded = String(this.isOpen);
    control.ariaRequired = String(this.required);
    control.ariaReadOnly = this.readOnly ? 'true' : null;
    const activeId = this.isOpen && this.#rows.activeId;
    if (activeId) control.setAttribute('aria-activedescendant', activeId);
    else control.removeAttribute('aria-activedescendant');
    if (this.isOpen && this.isConnected) {
      const find = (part: string) => this.renderRoot.querySelector<HTMLElement>(`[part=${part}]`)!;
      this.#hide ??= showAnchored(find('popup'), find('control'), {
        matchWidth: true,
        needsAnchor: true,
        onLost: () => this.popup.close({ reason: 'removed' }),
      });
    } else {
      this.#hide?.();
      this.#hide = undefined;
    }
  }

  #nameList(control: Element): void {
    const list = this.shadowRoot!.getElementById('listbox')!;
    const labels = this.isOpen ? control.ariaLabelledByElements : null;
    list.ariaLabelledByElements = labels?.length ? labels : null;
    list.ariaLabel = control.ariaLabel || this.label || word(this, 'showOptions');
  }

  protected override willUpdate(): void {
    if (this.isLocked) this.popup.close({ reason: 'removed' });
    if (!this.isOpen) return;
    const { selection, shownOptions } = this;
    const values = new Set(this.values);
    const single = shownOptions[indexOfOption(shownOptions, selection[0])];
    this.#isSelected = (option) => (this.multiple ? values.has(option.value) : option === single);
  }

  /** Whether a press is on a link, a button or a field of the author's. */
  #isForPrefix(event: Event): boolean {
    const path = event.composedPath() as Element[];
    const inside = path.slice(0, path.indexOf(this.renderRoot.querySelector('[name=prefix]')!) + 1);
    return inside.some((node) => node.shadowRoot?.delegatesFocus || node.matches?.(INTERACTIVE));
  }

  #keepFocus(event: MouseEvent): void {
    if (event.target === this.anchor || this.isDisabled || this.#isForPrefix(event)) return;
    event.preventDefault();
    this.anchor!.focus();
  }

  #handleClick(event: MouseEvent): void {
    const isOwnButton = (event.composedPath() as Element[]).some(({ localName }) => localName === 'button');
    if (!this.isLocked && !isOwnButton && !this.#isForPrefix(event)) this.handlePress(event);
  }

  protected renderControl(): TemplateResult {
    const { isOpen } = this;
    const status = isOpen ? this.status : '';
    const canClear = this.clearable && this.values.some(Boolean) && !this.isLocked;
    return html`${this.renderLabel()}
      <div
        part="control"
        @mousedown=${this.#keepFocus}
        @click=${this.#handleClick}
        @keydown=${(event: KeyboardEvent) => this.isLocked || event.defaultPrevented || this.handleKeydown(event)}
        @focusin=${() => void loadAnchoring().catch(console.error)}
        @focusout=${() => this.popup.close({ reason: 'focus-out' })}
      >
        <slot name="prefix"></slot>
        <div class="values">${this.renderValue()}</div>
        ${canClear ? html`<button part="clear" tabindex="-1" aria-label=${say(this, 'clear')} @click=${() => this.clear()}>${icon(close)}</button>` : nothing}
        ${this.readOnly ? nothing : icon(chevronDown)}
      </div>
      <div
        part="popup"
        popover="manual"
        @mousedown=${this.#keepFocus}
        @click=${(event: Event) => event.preventDefault()}
      >
        <div
          part="listbox"
          id="listbox"
          role="listbox"
          tabindex="-1"
          aria-multiselectable=${this.multiple || nothing}
          ?hidden=${!isOpen || !this.shownOptions.length}
        >
          ${isOpen ? this.#rows.render() : nothing}
        </div>
        <div part="status" ?hidden=${!status}>${status && this.renderStatus()}</div>
      </div>`;
  }
}
