import { html, type CSSResultGroup, type PropertyDeclarations, type PropertyValues, type TemplateResult } from 'lit';
import { define } from '../../component/define.ts';
import { icon } from '../../component/icon.ts';
import { reflected } from '../../component/reflected.ts';
import { baseStyles } from '../../component/styles.ts';
import { deepActiveElement, isWithin, takesFocus } from '../../controls/dom.ts';
import { alert, info, success, warning } from '../../theme/icons.ts';
import { popupStyles } from './anchor.ts';
import { closeButton, closeButtonStyles } from './close-button.ts';
import { isEmpty } from './content.ts';
import { lendNames } from './names.ts';
import { MtOverlay } from './overlay.ts';
import { swipeAway } from './swipe-away.ts';
import { stackToast } from './toast-stack.ts';
import { toastStyles } from './toast.styles.ts';

const ICONS = { info, success, warning, danger: alert };

/**
 * A brief message in the corner of the window, which is read out and never takes focus.
 *
 * @tag mt-toast
 * @slot - The message.
 * @slot action - A button or link beside it.
 * @csspart panel - The box that shows.
 * @csspart message - The live region around the message.
 * @csspart close - The close button.
 */
export class MtToast extends MtOverlay {
  static override styles: CSSResultGroup = [baseStyles, popupStyles, closeButtonStyles, toastStyles];
  static override properties: PropertyDeclarations = { variant: reflected('info'), duration: reflected(5000) };

  /** `danger` interrupts a screen reader; the others wait their turn. */
  declare variant: keyof typeof ICONS;
  /** Milliseconds until it closes, not counting hover, focus, a hidden page or a wait for room. With 0 it stays. */
  declare duration: number;

  #panel?: HTMLElement;
  #timer?: ReturnType<typeof setTimeout>;
  #elapsed = 0;
  #runningSince?: number;
  #isHovered = false;
  /** Where focus came from. */
  #previous?: Element | null;

  constructor() {
    super({ modality: 'notice', restoreFocus: false });
    this.acceptCloseButtons();
  }

  /** Kept, since it leaves the shadow root while a modal is open. */
  protected override get panel(): HTMLElement {
    return (this.#panel ??= super.panel);
  }

  protected override get isIdle(): boolean {
    return isEmpty(this);
  }

  protected bindTrigger(trigger: HTMLElement, signal: AbortSignal): void {
    trigger.addEventListener('click', () => this.openFor('trigger'), { signal });
  }

  protected reveal(): () => void {
    [this.#elapsed, this.#isHovered] = [0, false];
    const unstack = stackToast(this, this.panel, this.#time);
    document.addEventListener('visibilitychange', this.#time);
    this.#time();
    return () => {
      document.removeEventListener('visibilitychange', this.#time);
      if (this.#hasFocus) takesFocus(this.#previous);
      unstack();
      clearTimeout(this.#timer);
      this.#previous = this.#runningSince = undefined;
    };
  }

  protected override firstUpdated(): void {
    swipeAway(this.panel, { axis: () => 'x', direction: () => 0, dismiss: () => this.closeFor('swipe') });
  }

  protected override updated(changes: PropertyValues): void {
    if (changes.has('duration')) this.#time();
    lendNames(this, this.panel.querySelector('[part=message]')!, {});
  }

  get #hasFocus(): boolean {
    return isWithin(deepActiveElement(this.ownerDocument), this.panel);
  }

  /** Stops the clock, and starts it again unless something holds it. */
  readonly #time = (): void => {
    const now = performance.now();
    clearTimeout(this.#timer);
    this.#elapsed += now - (this.#runningSince ?? now);
    this.#runningSince = undefined;
    const isHeld = this.#isHovered || this.#hasFocus || document.hidden || this.panel.hasAttribute('data-waiting');
    // A timer of 2³¹ ms or more would fire at once.
    if (!this.isShown || isHeld || !(this.duration > 0 && this.duration < 2 ** 31)) return;
    this.#runningSince = now;
    this.#timer = setTimeout(() => this.closeFor('timeout'), this.duration - this.#elapsed);
  };

  #onHover({ type }: PointerEvent): void {
    this.#isHovered = type === 'pointerenter';
    this.#time();
  }

  #onFocusIn({ relatedTarget }: FocusEvent): void {
    if (!isWithin(relatedTarget as Node, this.panel)) this.#previous = relatedTarget as Element;
    this.#time();
  }

  protected override render(): TemplateResult {
    return html`<div
      part="panel"
      popover="manual"
      class=${this.variant}
      @pointerenter=${this.#onHover}
      @pointerleave=${this.#onHover}
      @focusin=${this.#onFocusIn}
      @focusout=${this.#time}
    >
      ${icon(ICONS[this.variant] ?? info)}
      <div part="message" role=${this.variant === 'danger' ? 'alert' : 'status'}><slot></slot></div>
      <slot name="action"></slot>${closeButton(this, () => this.closeFor('close-button'))}
    </div>`;
  }
}

export interface ToastOptions {
  variant?: MtToast['variant'];
  /** Default 5000; with an action, 0. */
  duration?: number;
  /** A button that also closes the toast. */
  action?: { label: string; onPress: () => void };
}

/** Shows a toast, and takes it off the page once it has closed. */
export function toast(message: string | Node, { variant, action, duration }: ToastOptions = {}): MtToast {
  // A keyboard or a screen reader needs time to get to an action.
  const element = Object.assign(document.createElement('mt-toast'), { variant, duration: duration ?? (action && 0) });
  element.append(message);
  if (action) {
    const button = Object.assign(document.createElement('button'), { slot: 'action', textContent: action.label });
    button.toggleAttribute('data-close');
    button.addEventListener('click', () => action.onPress());
    element.append(button);
  }
  element.addEventListener('mt-close', () => {
    const fading = element.shadowRoot!.getAnimations().map((animation) => animation.finished);
    void Promise.allSettled(fading).then(() => element.open || element.remove());
  });
  (document.body ?? document.documentElement).append(element);
  element.show();
  // One with nothing to say never opens.
  if (!element.open) queueMicrotask(() => element.open || element.remove());
  return element;
}

define('mt-toast', MtToast);

declare global {
  interface HTMLElementTagNameMap {
    'mt-toast': MtToast;
  }
}
