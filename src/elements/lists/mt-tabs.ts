import { html, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { MtBase } from '../../component/base.ts';
import { define } from '../../component/define.ts';
import { emit } from '../../component/events.ts';
import { awaitsHydration } from '../../component/hydration.ts';
import { adoptLightStyles } from '../../component/light-styles.ts';
import { reflected } from '../../component/reflected.ts';
import { baseStyles } from '../../component/styles.ts';
import { deepActiveElement, isRtl, isWithin } from '../../controls/dom.ts';
import { keepFocusInList } from '../../controls/focus-keeper.ts';
import { createId } from '../../controls/ids.ts';
import { createListControl } from '../../controls/list.ts';
import { createPressControl } from '../../controls/press.ts';
import { lendNames, NAMING } from '../overlays/names.ts';
import { isDisabled, isStyledAway, isSwitchedOff, scrollToTab } from './tab-row.ts';
import { tabsStyles } from './tabs.styles.ts';
import { listLightStyles } from './light.styles.ts';

const idOf = (element?: Element) => element && (element.id ||= createId('mt-tabs'));

/** Writes only what differs; `undefined` removes. */
function setAttributes(element: Element, attributes: Record<string, string | undefined>): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) element.removeAttribute(name);
    else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
  }
}

/**
 * Tabs and their panels, paired in order.
 *
 * @tag mt-tabs
 * @slot tab - The tabs: buttons or any other elements, which may be `disabled`.
 * @slot panel - The panels.
 * @csspart tablist - The box around the tabs.
 * @csspart panels - The box around the panels.
 * @fires mt-change - The user chose another tab, at `detail.index`. It does not bubble.
 */
export class MtTabs extends MtBase {
  static override styles: CSSResultGroup = [baseStyles, tabsStyles];
  static override properties: PropertyDeclarations = {
    selectedIndex: reflected(0, 'selected-index'),
    orientation: reflected('horizontal'),
    activation: reflected('automatic'),
    label: reflected(''),
  };

  /** It follows its tab when others come or go. While it names no enabled tab, the first enabled one shows. */
  declare selectedIndex: number;
  /** The direction that the tabs run in. */
  declare orientation: 'horizontal' | 'vertical';
  /** With `manual`, arrows only move focus, and Enter or Space selects. */
  declare activation: 'automatic' | 'manual';
  /** Names the list of tabs. */
  declare label: string;

  // A morph takes away the attributes that the server did not write.
  readonly #observer = new MutationObserver(() => this.#markChildren());
  /** Tells of a row that has less room, and of a tab that a stylesheet hides. */
  readonly #resizes = new ResizeObserver(() =>
    requestAnimationFrame(() => {
      this.#markChildren();
      this.#scrollToCurrent();
    }),
  );
  /** The tab that `selectedIndex` names, and the one whose panel shows. */
  #asked?: Element;
  #shown?: Element;
  readonly #list = createListControl({
    getItems: () => this.#slotted('tab'),
    getIndex: () => this.#focusedIndex,
    setIndex: (index) => {
      this.#slotted('tab')[index].focus();
      if (this.activation !== 'manual') this.#select(index);
      this.#scrollToCurrent();
    },
    isItemDisabled: isDisabled,
    keys: () => (this.orientation === 'vertical' ? {} : { next: ['ArrowRight'], prev: ['ArrowLeft'] }),
    loop: true,
    rtl: () => isRtl(this),
  });
  readonly #press = createPressControl({
    onPress: (event) => this.#select(this.#slotted('tab').findIndex((tab) => event.composedPath().includes(tab))),
  });

  constructor() {
    super();
    this.addEventListener('beforematch', (event) => {
      this.performUpdate();
      this.#select(this.#slotted('panel').findIndex((panel) => event.composedPath().includes(panel)));
    });
    keepFocusInList(this, {
      getItems: () => this.#slotted('tab').filter((tab) => !isDisabled(tab)),
      itemOf: () => this.#slotted('tab')[this.#focusedIndex],
    });
  }

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...NAMING];
  }

  override attributeChangedCallback(attribute: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(attribute, old, value);
    if (attribute === 'selected-index') this.#asked = undefined;
    this.requestUpdate();
  }

  get #row(): Element {
    return this.renderRoot.querySelector('[part=tablist]')!;
  }

  get #shownIndex(): number {
    const tabs = this.#slotted('tab');
    const asked = tabs[this.selectedIndex];
    // A page may hide the whole row, and choose by other means.
    const isOut = tabs.every(isStyledAway) ? isSwitchedOff : isDisabled;
    return asked && !isOut(asked) ? this.selectedIndex : tabs.findIndex((tab) => !isOut(tab));
  }

  get #focusedIndex(): number {
    return this.#slotted('tab').findIndex((tab) => isWithin(deepActiveElement(this.ownerDocument), tab));
  }

  #slotted(name: 'tab' | 'panel'): HTMLElement[] {
    const slot = this.renderRoot.querySelector<HTMLSlotElement>(`[name=${name}]`)!;
    return slot.assignedElements({ flatten: true }) as HTMLElement[];
  }

  #select(index: number): void {
    const tab = this.#slotted('tab')[index];
    if (!tab || isSwitchedOff(tab) || index === this.#shownIndex) return;
    this.selectedIndex = index;
    this.performUpdate();
    emit(this, 'mt-change', { index }, { bubbles: false, composed: false });
  }

  readonly #markChildren = (): void => {
    if (awaitsHydration(this, this.#markChildren)) return;
    const [tabs, panels] = [this.#slotted('tab'), this.#slotted('panel')];
    const moved = tabs.indexOf(this.#asked as HTMLElement);
    if (moved >= 0 && moved !== this.selectedIndex) this.selectedIndex = moved;
    this.#asked = tabs[this.selectedIndex];
    // A stylesheet may show a tab only once it is selected.
    if (this.#asked) setAttributes(this.#asked, { 'aria-selected': 'true' });
    const shown = this.#shownIndex;
    // Tab leaves the list from whichever tab has focus.
    const stop = this.#focusedIndex < 0 ? shown : this.#focusedIndex;
    this.#observer.disconnect();
    tabs.forEach((tab, index) =>
      setAttributes(tab, {
        role: 'tab',
        tabindex: index === stop ? '0' : '-1',
        'aria-selected': String(index === shown),
        'aria-disabled': tab.hasAttribute('disabled') ? 'true' : undefined,
        'aria-controls': idOf(panels[index]),
        ...(tab.localName === 'button' && { type: 'button' }),
      }),
    );
    panels.forEach((panel, index) =>
      setAttributes(panel, {
        role: 'tabpanel',
        tabindex: panel.getAttribute('tabindex') ?? '0',
        hidden: index === shown ? undefined : '',
        'aria-labelledby': idOf(tabs[index]),
      }),
    );
    for (const child of [...tabs, ...panels]) this.#observer.observe(child, { attributes: true });
    if (this.#shown !== (this.#shown = tabs[shown]) && this.#shown) scrollToTab(this.#row, this.#shown);
  };

  #scrollToCurrent(): void {
    const tab = this.#slotted('tab')[this.#focusedIndex] ?? this.#shown;
    if (tab) scrollToTab(this.#row, tab);
  }

  #onTabsChange(): void {
    this.#markChildren();
    this.#watchSizes();
  }

  #watchSizes(): void {
    this.#resizes.disconnect();
    if (!this.isConnected || !this.hasUpdated) return;
    for (const element of [this.#row, ...this.#slotted('tab')]) this.#resizes.observe(element);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    adoptLightStyles(this, listLightStyles);
    this.#watchSizes();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#watchSizes();
  }

  protected override firstUpdated(): void {
    this.#watchSizes();
  }

  protected override updated(): void {
    this.#markChildren();
    lendNames(this, this.#row, { label: this.label });
  }

  protected override render(): TemplateResult {
    return html`<div
        part="tablist"
        role="tablist"
        aria-label=${this.label || nothing}
        aria-orientation=${this.orientation}
        @click=${this.#press.handleClick}
        @keydown=${(event: KeyboardEvent) => this.#list.handleKeydown(event) || this.#press.handleKeydown(event)}
        @focusin=${this.#markChildren}
        @focusout=${this.#markChildren}
      >
        <slot name="tab" @slotchange=${this.#onTabsChange}></slot>
      </div>
      <div part="panels"><slot name="panel" @slotchange=${this.#markChildren}></slot></div>`;
  }
}

define('mt-tabs', MtTabs);

declare global {
  interface HTMLElementTagNameMap {
    'mt-tabs': MtTabs;
  }
  interface HTMLElementEventMap {
    'mt-change': CustomEvent<{ index: number }>;
  }
}
