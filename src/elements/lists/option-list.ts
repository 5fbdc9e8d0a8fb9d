import { html, nothing, type LitElement, type ReactiveController, type TemplateResult } from 'lit';
import { icon } from '../../component/icon.ts';
import { check } from '../../theme/icons.ts';
import { groupsOf, type Option } from '../options.ts';
import { watchSize } from '../size-watch.ts';

/** Draws the inside of an option: text, a node or a Lit template. */
export type OptionRenderer = (option: Option, state: { selected: boolean; active: boolean }) => unknown;

interface OptionListConfig {
  /** The same array until an option changes. */
  getOptions: () => readonly Option[];
  /** The index of the active option, or -1. */
  getActive: () => number;
  isSelected: (option: Option) => boolean;
  getRenderer?: () => OptionRenderer | null | undefined;
  /** An enabled option was clicked. */
  onChoose: (option: Option, index: number, event: MouseEvent) => void;
  /** The pointer moved onto an enabled option. */
  onHover?: (index: number) => void;
}

/** From this many options on, only those in view are drawn. */
const LONG = 100;
/** How many options of a long list are drawn while the virtualiser is on its way. */
const PREVIEW = 16;

let virtual: typeof import('./virtual.ts') | undefined;

/** Tells whether the option was out of view. */
function scrollToOption(listbox: HTMLElement, rows: HTMLElement, index: number): boolean {
  const row = rows.querySelector(`#option-${index}`)?.getBoundingClientRect();
  const [view, from] = [listbox.getBoundingClientRect(), listbox.scrollTop];
  const margin = parseFloat(getComputedStyle(listbox).paddingTop) + listbox.clientTop;
  if (!row) virtual?.jumpTo(rows, index);
  else if (!index) listbox.scrollTop = 0;
  else listbox.scrollTop += Math.min(row.top - view.top - margin, Math.max(0, row.bottom - view.bottom + margin));
  return !row || listbox.scrollTop !== from;
}

/**
 * Draws options in its host's shadow root, and keeps the active one in view. The host takes `optionListStyles`, and
 * puts `render()` in its one `role="listbox"` element, which scrolls. A popup does that only while it is open, since
 * a long list listens for scrolling.
 */
export class OptionList implements ReactiveController {
  readonly #host: LitElement;
  readonly #config: OptionListConfig;
  /** The options that the virtualiser has drawn. */
  #range = { first: -1, last: -1 };
  /** What the last update drew, to tell when to scroll. */
  #drawn: unknown[] = [];
  #length = 0;
  #hovered = NaN;
  #stopSettling?: () => void;
  /** The virtualiser looks for its scroller once, so it starts one update after its container is on the page. */
  #isVirtualising = false;
  /** The list's height when it was last looked at. */
  #height = 0;
  #stopWatchingSize?: () => void;

  constructor(host: LitElement, config: OptionListConfig) {
    this.#host = host;
    this.#config = config;
    host.addController(this);
  }

  /** For `aria-activedescendant`. That option is always drawn, even when it is scrolled far away. */
  get activeId(): string | undefined {
    const active = this.#config.getActive();
    return this.#config.getOptions()[active] && `option-${active}`;
  }

  /** How far Page Up and Page Down go. */
  get pageSize(): number {
    const row = this.#find('[role=option]');
    return row?.offsetHeight
      ? Math.max(1, Math.floor(this.#find('[role=listbox]')!.clientHeight / row.offsetHeight) - 1)
      : 10;
  }

  hostConnected(): void {
    if (this.#host.hasUpdated) this.#watchSize();
  }

  hostDisconnected(): void {
    this.#stopWatchingSize?.();
  }

  hostUpdated(): void {
    const [rows, active] = [this.#find('.rows'), this.#config.getActive()];
    const options = this.#config.getOptions();
    // More options at the end, as when a page of results arrives, must not scroll the list back.
    const isShorter = options.length < this.#length;
    const drawn = [rows, options[0]?.value, active, this.#isVirtualising];
    const isChanged = isShorter || drawn.some((value, at) => value !== this.#drawn[at]);
    if (rows !== this.#drawn[0]) {
      this.#range = { first: -1, last: -1 };
      this.#watchSize();
      this.#isVirtualising = !!rows?.matches('.virtual');
      if (this.#isVirtualising) queueMicrotask(() => this.#host.requestUpdate());
    }
    // After the host's own `updated`, which may show the popup. Scrolling under the pointer would run away from it.
    if (rows && isChanged && active !== this.#hovered) queueMicrotask(() => this.reveal());
    this.#drawn = drawn;
    this.#length = options.length;
    this.#hovered = NaN;
  }

  /** Scrolls the page too, for a list that is partly out of the window. */
  revealOnPage(): void {
    this.#find(`.rows #${this.activeId}`)?.scrollIntoView({ block: 'nearest' });
  }

  /** Scrolls the list, and nothing around it, to the active option. */
  reveal(): void {
    const [listbox, rows] = [this.#find('[role=listbox]'), this.#find('.rows')];
    const active = Math.max(0, this.#config.getActive());
    this.#stopSettling?.();
    if (!listbox || !rows) return;
    this.#height = listbox.clientHeight;
    const scroll = () => scrollToOption(listbox, rows, active);
    scroll();
    if (this.#isVirtualising) this.#stopSettling = virtual!.settle(() => rows.isConnected && scroll());
  }

  render(): TemplateResult {
    const options = this.#config.getOptions();
    const active = this.activeId ? this.#config.getActive() : 0;
    if (options.length < LONG) return this.#renderRun(options, 0);
    if (!virtual) {
      import('./virtual.ts').then((module) => {
        virtual = module;
        this.#host.requestUpdate();
      }, console.error);
      const from = Math.max(0, active - PREVIEW / 2);
      return this.#renderRun(options.slice(from, from + PREVIEW), from);
    }
    const renderRow = (option: Option, index: number) =>
      this.#renderGroup(option.group, this.#renderOption(option, index), options[index - 1]?.group !== option.group);
    const isDrawn = active >= this.#range.first && active <= this.#range.last;
    return html`<div class="rows virtual" @rangeChanged=${this.#onRange}>
        ${this.#isVirtualising ? virtual.rows(options, renderRow) : nothing}
      </div>
      <div class="offstage">${isDrawn ? nothing : this.#renderOption(options[active], active)}</div>`;
  }

  /** A popup learns its room only after it shows, a phone may be turned, and a list may start in a closed tab. */
  #watchSize(): void {
    this.#stopWatchingSize?.();
    if (!this.#host.isConnected || !this.#find('.rows')) return;
    const listbox = this.#find('[role=listbox]')!;
    this.#stopWatchingSize = watchSize(listbox, () => {
      const height = listbox.clientHeight;
      if (height && (!this.#height || height < this.#height)) this.reveal();
      this.#height = height;
    });
  }

  #find(selector: string): HTMLElement | null {
    return this.#host.renderRoot.querySelector(selector);
  }

  readonly #onRange = ({ first, last }: { first: number; last: number }): void => {
    this.#range = { first, last };
    this.#host.requestUpdate();
  };

  #renderRun(options: readonly Option[], index: number): TemplateResult {
    const groups = groupsOf(options).map((group) =>
      this.#renderGroup(
        group.label,
        group.options.map((option) => this.#renderOption(option, index++)),
        true,
      ),
    );
    return html`<div class="rows">${groups}</div>`;
  }

  #renderGroup(label: string | undefined, content: unknown, hasHeading: boolean): TemplateResult {
    return html`<div role=${label ? 'group' : 'none'} aria-label=${label || nothing}>
      ${label && hasHeading ? html`<div part="group-label" aria-hidden="true">${label}</div>` : nothing}${content}
    </div>`;
  }

  #renderOption(option: Option, index: number): TemplateResult {
    const config = this.#config;
    const state = { selected: config.isSelected(option), active: index === config.getActive() };
    const hover = (event: PointerEvent) => {
      // WebKit also sends a move when the list scrolls under a resting pointer.
      if (option.disabled || state.active || !(event.movementX || event.movementY) || !config.onHover) return;
      config.onHover((this.#hovered = index));
    };
    return html`<div
      id="option-${index}"
      role="option"
      part="option${state.selected ? ' selected' : ''}${state.active ? ' active' : ''}"
      aria-selected=${state.selected}
      aria-disabled=${option.disabled || nothing}
      aria-posinset=${index + 1}
      aria-setsize=${config.getOptions().length}
      @click=${(event: MouseEvent) => option.disabled || config.onChoose(option, index, event)}
      @pointermove=${hover}
    >
      <span>${config.getRenderer?.()?.(option, state) ?? option.label}</span>${state.selected ? icon(check) : nothing}
    </div>`;
  }
}
