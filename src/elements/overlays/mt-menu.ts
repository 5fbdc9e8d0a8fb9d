import { css, html, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { define } from '../../component/define.ts';
import { emit } from '../../component/events.ts';
import { reflected } from '../../component/reflected.ts';
import { token } from '../../component/styles.ts';
import { deepActiveElement, isRtl, isWithin } from '../../controls/dom.ts';
import { keepFocusInList } from '../../controls/focus-keeper.ts';
import { isReserved, logicalKey } from '../../controls/keys.ts';
import { createListControl } from '../../controls/list.ts';
import { memberOf } from '../../controls/member-of.ts';
import type { OverlayOpenReason } from '../../controls/overlay.ts';
import { createPressControl } from '../../controls/press.ts';
import { isDrawn } from '../../controls/tree.ts';
import { localeOf } from '../language.ts';
import { MtAnchored } from './anchored.ts';
import { MtMenuItem } from './mt-menu-item.ts';
import { lendNames, nameOf } from './names.ts';

/** Milliseconds before hover opens or closes a submenu, so that the pointer can cut across other items. */
const HOVER_DELAY = 200;

const submenuOf = (item?: MtMenuItem) => item?.querySelector<MtMenu>(':scope>mt-menu');

const isUsable = (item: MtMenuItem) => !item.disabled && isDrawn(item);

/** The link in an item's label. */
const linkOf = (item: MtMenuItem) =>
  item.querySelector<HTMLElement>(':scope>a[href]:not([slot]),:scope>:not([slot]) a[href]');

export interface SelectDetail {
  item: MtMenuItem;
  value: string;
  checked: boolean;
}

/**
 * A menu of commands by its trigger. In the `submenu` slot of an item, that item is its trigger.
 *
 * @tag mt-menu
 * @slot - `mt-menu-item` elements, `<hr>` separators, and `role="group"` elements around items.
 * @csspart panel - The box that shows.
 * @fires mt-select - An item was chosen. It bubbles from the item, with `detail: { item, value, checked }`. Cancel it to keep the menu open.
 */
export class MtMenu extends MtAnchored {
  static override styles: CSSResultGroup = [
    MtAnchored.styles,
    css`
      [popover] {
        min-width: 11em;
      }
      ::slotted(hr) {
        margin: 0.25em -0.25em;
        border: 0;
        border-top: 1px solid ${token('color.divider')};
      }
    `,
  ];
  static override properties: PropertyDeclarations = { label: reflected('') };

  /** Names it. Default: the trigger's text. */
  declare label: string;

  #hovered?: MtMenuItem;
  #hoverTimer?: ReturnType<typeof setTimeout>;
  /** Space ticks an item and leaves the menu open. */
  #isTicking = false;
  readonly #list = createListControl({
    getItems: () => this.#items,
    getIndex: () => this.#items.indexOf(this.#focusedItem!),
    setIndex: (index) => this.#focusItem(this.#items[index]),
    isItemDisabled: (item) => !isUsable(item),
    getItemText: (item) => item.label,
    loop: true,
    locale: () => localeOf(this),
  });
  readonly #press = createPressControl({
    onPress: (event) => {
      this.#isTicking = (event as KeyboardEvent).key === ' ';
      const item = this.#focusedItem;
      if (item) (linkOf(item) ?? item).click();
      this.#isTicking = false;
    },
  });

  constructor() {
    super();
    this.addEventListener('focusout', this.closeOnFocusOut);
    keepFocusInList(this, {
      getItems: () => this.#items.filter(isUsable),
      itemOf: (event) => this.#itemOf(event),
      getFallback: () => this.panel,
    });
  }

  protected override get triggerTarget(): HTMLElement | string {
    return this.#parentItem ?? this.for;
  }

  get #parentItem(): HTMLElement | undefined {
    return this.parentElement?.localName === 'mt-menu-item' ? this.parentElement : undefined;
  }

  get #root(): MtMenu {
    const parent = this.#parentItem?.closest('mt-menu');
    return parent ? parent.#root : this;
  }

  /** Through slots, so that another element can pass its own children on. */
  get #items(): MtMenuItem[] {
    const children = this.renderRoot.querySelector('slot')!.assignedElements({ flatten: true });
    const itemsIn = (element: Element): MtMenuItem[] =>
      element instanceof MtMenuItem ? [element] : [...memberOf(element, 'children')].flatMap(itemsIn);
    return children.flatMap(itemsIn);
  }

  get #focusedItem(): MtMenuItem | undefined {
    const focused = deepActiveElement(this.ownerDocument);
    return this.#items.find((item) => isWithin(focused, item));
  }

  protected bindTrigger(trigger: HTMLElement, signal: AbortSignal): void {
    this.markTrigger(trigger, 'menu', signal);
    if (this.#parentItem) return;
    const openByArrow = (event: KeyboardEvent) => {
      if (isReserved(event) || (event.key !== 'ArrowDown' && event.key !== 'ArrowUp')) return;
      event.preventDefault();
      this.#enter(event.key === 'ArrowUp' ? 'last' : 'first');
    };
    trigger.addEventListener('click', () => this.toggle(), { signal });
    trigger.addEventListener('keydown', openByArrow, { signal });
  }

  protected reveal(reason: OverlayOpenReason): () => void {
    const isBeside = this.#parentItem && !this.hasAttribute('placement');
    const hide = this.showPanel(isBeside ? { placement: 'end-start' } : {});
    if (reason !== 'hover') {
      this.panel.focus({ preventScroll: true });
      this.#list.first();
    }
    return () => {
      this.#hover(undefined);
      hide();
    };
  }

  #enter(edge: 'first' | 'last'): void {
    this.openFor('trigger');
    if (this.isShown) this.#list[edge]();
  }

  /** Its own item that an event came from, and not one of a submenu. */
  #itemOf(event: Event): MtMenuItem | undefined {
    const item = event.composedPath().find((node) => node instanceof MtMenuItem || node instanceof MtMenu);
    return this.#items.find((own) => own === item);
  }

  #isFromSubmenu(event: Event): boolean {
    return event.composedPath().find((node) => node instanceof MtMenu) !== this;
  }

  #focusItem(item: MtMenuItem): void {
    item.focus();
    for (const other of this.#items) if (other !== item) submenuOf(other)?.closeFor('focus-out');
  }

  #onClick(event: MouseEvent): void {
    const item = this.#itemOf(event);
    if (!item) return;
    const submenu = submenuOf(item);
    if (submenu) return submenu.#enter('first');
    if (item.type === 'checkbox') item.checked = !item.checked;
    if (item.type === 'radio') {
      for (const other of this.#items)
        if (other.type === 'radio' && other.name === item.name) other.checked = other === item;
    }
    const staysOpen = this.#isTicking && item.type !== 'normal';
    const { value, checked } = item;
    if (emit<SelectDetail>(item, 'mt-select', { item, value, checked }, { cancelable: true }) && !staysOpen)
      this.#root.closeFor('select', value);
  }

  #onKeydown(event: KeyboardEvent): void {
    if (this.#isFromSubmenu(event)) return;
    this.#hover(undefined);
    const key = logicalKey(event.key, isRtl(this));
    const submenu = submenuOf(this.#focusedItem);
    // The browser then moves on from the trigger.
    if (key === 'Tab') this.#root.control.close({ reason: 'focus-out', restoreFocus: true });
    else if (this.#list.handleKeydown(event) || isReserved(event) || this.#press.handleKeydown(event)) return;
    else if (key === 'ArrowRight' && submenu) submenu.#enter('first');
    else if (key === 'ArrowLeft' && this.#parentItem) this.closeFor('trigger');
    if (key === 'ArrowRight' || key === 'ArrowLeft') event.preventDefault();
  }

  #onPointerMove(event: PointerEvent): void {
    if (event.pointerType !== 'touch') this.#hover(this.#itemOf(event));
  }

  #hover(item: MtMenuItem | undefined): void {
    if (item === this.#hovered) return;
    this.#hovered = item;
    clearTimeout(this.#hoverTimer);
    if (!item || item.disabled || !this.isShown) return;
    if (!this.#items.some((other) => submenuOf(other)?.open)) item.focus({ preventScroll: true });
    this.#hoverTimer = setTimeout(() => {
      if (submenuOf(item)?.open) return;
      this.#focusItem(item);
      submenuOf(item)?.openFor('hover');
    }, HOVER_DELAY);
  }

  protected override updated(): void {
    lendNames(this, this.panel, { label: this.label, fallback: nameOf(this.trigger) });
  }

  protected override render(): TemplateResult {
    return html`<div
      part="panel"
      popover="manual"
      role="menu"
      tabindex="-1"
      @click=${this.#onClick}
      @keydown=${this.#onKeydown}
      @pointermove=${this.#onPointerMove}
      @pointerleave=${() => this.#hover(undefined)}
    >
      <slot></slot>
    </div>`;
  }
}

define('mt-menu', MtMenu);

declare global {
  interface HTMLElementTagNameMap {
    'mt-menu': MtMenu;
  }
  interface HTMLElementEventMap {
    'mt-select': CustomEvent<SelectDetail>;
  }
}
