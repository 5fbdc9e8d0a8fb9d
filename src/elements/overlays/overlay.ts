import type { PropertyDeclarations } from 'lit';
import { MtBase } from '../../component/base.ts';
import { emit } from '../../component/events.ts';
import { awaitsHydration } from '../../component/hydration.ts';
import { reflected } from '../../component/reflected.ts';
import {
  createOverlayControl,
  type OverlayCloseDetail,
  type OverlayCloseReason,
  type OverlayControl,
  type OverlayOpenDetail,
  type OverlayOpenReason,
  type OverlayOptions,
} from '../../controls/overlay.ts';
import { isMatch } from '../../controls/tree.ts';
import { settingOf } from '../submit-settings.ts';
import { ignoreHeldKeys, ignoreHeldKeysAtFocus } from './held-key.ts';
import { NAMING } from './names.ts';
import { setTriggerAria, TriggerLink } from './trigger.ts';

/** Clicks and submits that an inner overlay has taken as its own. */
const claimed = new WeakSet<Event>();

export interface CloseDetail extends OverlayCloseDetail {
  /** What `close()` was given, or the `value` of the button that closed it. */
  returnValue: string;
}

/**
 * What every overlay shares: its state, its events and its trigger.
 *
 * @fires mt-open - It opened. `detail.reason` says why.
 * @fires mt-before-close - It is about to close, with `detail.reason` and `detail.returnValue`. Cancel it to stay open.
 * @fires mt-close - It closed, with the same detail.
 */
export abstract class MtOverlay extends MtBase {
  static override properties: PropertyDeclarations = { open: reflected(false), for: reflected('') };

  /** Whether it is open. */
  declare open: boolean;
  /** The id of its trigger. */
  declare for: string;

  /** What `close()` was given, or the `value` of the button that closed it. Opening empties it. */
  returnValue = '';

  protected readonly control: OverlayControl;
  /** Whether it is open in fact; `open` may ask for that before it is on the page. */
  protected isShown = false;

  #result = '';
  #conceal?: () => void;
  #markedTrigger?: HTMLElement;
  readonly #link = new TriggerLink(this, (trigger, signal) => this.bindTrigger(trigger, signal));

  constructor(options?: Partial<OverlayOptions>) {
    super();
    ignoreHeldKeys(this);
    const fire = (type: string, detail: object, cancelable = false) =>
      emit(this, type, detail, { bubbles: false, composed: false, cancelable });
    this.control = createOverlayControl({
      isOpen: () => this.isShown,
      setOpen: (next, { reason }) => {
        this.open = this.isShown = next;
        this.returnValue = next ? '' : this.#result;
        this.#draw(reason as OverlayOpenReason);
        if (this.#markedTrigger?.matches(':defined')) this.#markedTrigger.ariaExpanded = String(next);
      },
      getPanelElement: () => this.panel,
      getTriggerElement: () => this.trigger,
      closeOnOutsideClick: () => this.closesOnOutsideClick,
      onOpen: (reason) => fire('mt-open', { reason }),
      onBeforeClose: (reason) => fire('mt-before-close', { reason, returnValue: this.#result }, true),
      onClose: (reason) => {
        // Its trigger may have been replaced.
        this.#relink();
        if (options?.restoreFocus !== false) ignoreHeldKeysAtFocus(this.ownerDocument);
        fire('mt-close', { reason, returnValue: this.returnValue });
      },
      ...options,
    });
  }

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...NAMING];
  }

  /** Opens it. */
  show(): void {
    this.open = true;
    this.openFor('programmatic');
  }

  /** Closes it, unless `mt-before-close` is cancelled. */
  close(result?: string): void {
    if (this.isShown) this.closeFor('programmatic', result);
    else this.open = false;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#relink();
    // Its children come first. One that was only moved is drawn again, and fires nothing.
    const start = () => {
      // It may be in another document now.
      if (this.isShown) this.control.sync();
      if (this.isShown && !this.#conceal) this.#draw('programmatic');
      else if (this.open) this.openFor('programmatic');
    };
    if (this.open && document.readyState === 'loading')
      document.addEventListener('DOMContentLoaded', start, { once: true });
    else queueMicrotask(start);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#link.unlink();
    this.#erase();
    queueMicrotask(() => this.isConnected || this.closeFor('removed'));
  }

  override attributeChangedCallback(attribute: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(attribute, old, value);
    // While it is being upgraded, `connectedCallback` is still to come.
    if (!this.renderRoot) return;
    if (attribute === 'for') this.#relink();
    if (NAMING.includes(attribute)) this.requestUpdate();
    if (attribute !== 'open' || this.open === this.isShown) return;
    if (this.open) this.openFor('programmatic');
    else if (!this.closeFor('programmatic')) this.open = true;
  }

  protected get trigger(): HTMLElement | undefined {
    return this.#link.element;
  }

  /** The trigger, or its id. */
  protected get triggerTarget(): HTMLElement | string {
    return this.for;
  }

  protected get panel(): HTMLElement {
    return this.shadowRoot?.querySelector('[part~=panel]') as HTMLElement;
  }

  protected get closesOnOutsideClick(): boolean {
    return true;
  }

  /** Whether it has no reason to open. */
  protected get isIdle(): boolean {
    return false;
  }

  /** Puts the panel on screen, and returns a function that takes it off. */
  protected abstract reveal(reason: OverlayOpenReason): () => void;

  /** Wires a trigger until `signal` aborts. */
  protected abstract bindTrigger(trigger: HTMLElement, signal: AbortSignal): void;

  /** Tells assistive technology what the trigger opens, and whether that is open. */
  protected markTrigger(trigger: HTMLElement, popup: 'dialog' | 'menu', signal: AbortSignal): void {
    setTriggerAria(trigger, 'ariaHasPopup', () => popup, signal);
    setTriggerAria(trigger, 'ariaExpanded', () => String(this.isShown), signal);
    this.#markedTrigger = trigger;
    signal.addEventListener('abort', () => (this.#markedTrigger = undefined));
  }

  protected openFor(reason: OverlayOpenReason): void {
    if (!this.isConnected || this.isShown) return;
    this.#relink();
    if (!this.isIdle) return void this.control.open({ reason });
    this.open = false;
    // A framework may write the content just after the attribute.
    queueMicrotask(() => this.isIdle || this.openFor(reason));
  }

  protected closeFor(reason: OverlayCloseReason, result = ''): boolean {
    this.#result = result;
    const isClosed = this.control.close({ reason });
    this.#result = '';
    return isClosed;
  }

  /** Lets a `data-close` button, or a form with `method="dialog"`, close it. */
  protected acceptCloseButtons(): void {
    const closeBy = (event: Event, button?: Element | null) => {
      if (event.defaultPrevented || claimed.has(event)) return;
      claimed.add(event);
      if (button !== undefined) this.closeFor('close-button', button?.getAttribute('value') ?? '');
    };
    this.addEventListener('click', (event) => {
      const path = event.composedPath() as Element[];
      closeBy(
        event,
        path.slice(0, path.indexOf(this)).find((node) => isMatch(node, '[data-close]')),
      );
    });
    this.addEventListener('submit', (event) => {
      const method = settingOf(event.target as Element, event.submitter, 'method');
      if (method?.toLowerCase() === 'dialog') closeBy(event, event.submitter);
    });
  }

  #relink(): void {
    if (!this.isConnected || awaitsHydration(this, () => this.#relink())) return;
    this.#link.link(this.triggerTarget);
  }

  #draw(reason: OverlayOpenReason): void {
    this.#erase();
    if (!this.isShown || !this.isConnected) return;
    this.requestUpdate();
    this.performUpdate();
    const conceal = this.reveal(reason);
    // Moving focus runs the page's listeners, which may have closed it.
    if (this.isShown) this.#conceal = conceal;
    else conceal();
  }

  #erase(): void {
    const conceal = this.#conceal;
    this.#conceal = undefined;
    conceal?.();
  }
}

declare global {
  interface HTMLElementEventMap {
    'mt-open': CustomEvent<OverlayOpenDetail>;
    'mt-before-close': CustomEvent<CloseDetail>;
    'mt-close': CustomEvent<CloseDetail>;
  }
}
