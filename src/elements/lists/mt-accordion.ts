import { css, html, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { MtBase } from '../../component/base.ts';
import { define } from '../../component/define.ts';
import { reflected } from '../../component/reflected.ts';
import { baseStyles } from '../../component/styles.ts';
import { keepFocusInList } from '../../controls/focus-keeper.ts';
import { createListControl } from '../../controls/list.ts';
import { isDrawn } from '../../controls/tree.ts';
import { MtAccordionItem } from './mt-accordion-item.ts';

/**
 * Sections of which one is open at a time, or several.
 *
 * @tag mt-accordion
 * @slot - `mt-accordion-item` elements.
 */
export class MtAccordion extends MtBase {
  static override styles: CSSResultGroup = [
    baseStyles,
    css`
      :host {
        display: block;
      }
    `,
  ];
  static override properties: PropertyDeclarations = { multiple: reflected(false) };

  /** Lets several items be open at once. */
  declare multiple: boolean;

  readonly #list = createListControl({
    getItems: () => this.#items,
    getIndex: () => this.#focusedIndex,
    setIndex: (index) => this.#items[index].focus(),
    isItemDisabled: (item) => item.disabled || !isDrawn(item),
    // Keys in a section are its content's.
    disabled: () => this.#focusedIndex < 0,
    loop: true,
  });

  constructor() {
    super();
    this.addEventListener('mt-open', ({ target }) => this.#keepOnly(target), true);
    keepFocusInList(this, { getItems: () => this.#items, itemOf: () => this.#items[this.#focusedIndex] });
  }

  get #items(): MtAccordionItem[] {
    const children = this.shadowRoot?.querySelector('slot')?.assignedElements({ flatten: true }) ?? [];
    return children.filter((child) => child instanceof MtAccordionItem);
  }

  get #focusedIndex(): number {
    return this.#items.findIndex((item) => item.shadowRoot?.activeElement);
  }

  #keepOnly(opened: unknown = this.#items.find((item) => item.open)): void {
    const items = this.#items;
    if (this.multiple || !items.includes(opened as MtAccordionItem)) return;
    for (const item of items) if (item !== opened) item.open = false;
  }

  protected override updated(): void {
    this.#keepOnly();
  }

  protected override render(): TemplateResult {
    return html`<slot @keydown=${this.#list.handleKeydown} @slotchange=${() => this.#keepOnly()}></slot>`;
  }
}

define('mt-accordion', MtAccordion);

declare global {
  interface HTMLElementTagNameMap {
    'mt-accordion': MtAccordion;
  }
}
