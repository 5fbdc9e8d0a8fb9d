// What a date picker fetches when it is first opened.
import { html, type TemplateResult } from 'lit';
import { isRtl } from '../../../controls/dom.ts';
import { addLayer, removeLayer, type Layer } from '../../../controls/layers.ts';
import { CalendarView, type CalendarHost, type CalendarOptions } from './calendar-view.ts';
import { dateWord } from './date-language.ts';

interface PopupOptions extends CalendarOptions {
  onDismiss: (shouldReturnFocus: boolean) => void;
}

/** A calendar in a dialog under a field's box, for one opening. */
export class CalendarPopup {
  readonly #view: CalendarView;
  #isShown = false;
  #stopPlacing?: () => void;
  readonly #layer: Layer = {
    returnTo: [],
    isOpen: () => this.#isShown,
    getPanel: () => this.#find('popup'),
    getTrigger: () => this.host,
    covers: (path) => ['popup', 'calendar-button'].some((part) => path.includes(this.#find(part))),
    dismiss: (reason) => this.options.onDismiss(reason === 'escape'),
  };

  constructor(
    readonly host: CalendarHost,
    readonly options: PopupOptions,
  ) {
    this.#view = new CalendarView(host, options);
  }

  /** Call it after each render. The first shows the popup, and gives it focus. */
  updated(): void {
    if (this.#isShown) return this.#view.updated();
    this.#isShown = true;
    const popup = this.#find('popup');
    popup.showPopover();
    // Floating UI weighs more than the calendar, so it is fetched only where CSS cannot place the popup. Firefox
    // cannot when the field's direction is not the page's.
    if (!CSS.supports('position-area', 'top') || isRtl(this.host) !== isRtl(popup.ownerDocument.documentElement))
      import('../../overlays/anchor.ts').then(({ showAnchored }) => {
        popup.style.cssText = 'inset:auto;margin:0;position-area:none;position-try:none';
        if (popup.isConnected) this.#stopPlacing = showAnchored(popup, this.#find('control'));
      }, console.error);
    addLayer(this.#layer);
    this.#view.cursorCell!.focus({ preventScroll: true });
  }

  close(): void {
    removeLayer(this.#layer);
    this.#stopPlacing?.();
  }

  #find(part: string): HTMLElement {
    return this.host.renderRoot.querySelector(`[part=${part}]`)!;
  }

  #handleKeydown(event: KeyboardEvent): void {
    const [first, last] = [this.#find('previous'), this.#view.cursorCell!];
    // The calendar has taken this Escape to drop half a range, and so the stack of layers leaves it alone.
    if (event.key === 'Escape' && event.defaultPrevented) this.options.onDismiss(true);
    // WebKitGTK has no `key` for Shift+Tab.
    else if (event.code === 'Tab' && event.target === (event.shiftKey ? first : last)) {
      event.preventDefault();
      (event.shiftKey ? last : first).focus();
    }
  }

  render(): TemplateResult {
    return html`<div
      part="popup"
      popover="manual"
      role="dialog"
      aria-label=${dateWord(this.host, 'chooseDate')}
      @keydown=${(event: KeyboardEvent) => this.#handleKeydown(event)}
    >
      ${this.#view.render()}
    </div>`;
  }
}
