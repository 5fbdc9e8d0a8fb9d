import { css, html, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { define } from '../../component/define.ts';
import { reflected } from '../../component/reflected.ts';
import { token } from '../../component/styles.ts';
import { deepActiveElement, isWithin } from '../../controls/dom.ts';
import { createId } from '../../controls/ids.ts';
import { hasOpenPopup } from '../../controls/layers.ts';
import { loadAnchoring } from './anchor.ts';
import { MtAnchored } from './anchored.ts';
import { isEmpty } from './content.ts';
import { keepAttributes } from './trigger.ts';

/** Milliseconds for the pointer to cross from the trigger to the tooltip. */
const GRACE = 150;

/** Closes the one tooltip that shows. */
let closeCurrent: (() => void) | undefined;

/**
 * A short description of its trigger, which shows on hover and on keyboard focus.
 *
 * @tag mt-tooltip
 * @slot - The text.
 * @csspart panel - The box that shows.
 */
export class MtTooltip extends MtAnchored {
  static override styles: CSSResultGroup = [
    MtAnchored.styles,
    css`
      /* A description is read from a hidden element, but not from a hidden part of one that shows. */
      :host(:not([open])) {
        display: none;
      }
      [popover] {
        max-width: min(20em, 100vw - 16px);
        padding: 0.25em 0.625em;
        border-color: transparent;
        background: ${token('color.text')};
        color: ${token('color.background')};
        font-size: ${token('text.size.small')};
        overflow-wrap: anywhere;
      }
    `,
  ];
  static override properties: PropertyDeclarations = { placement: reflected('top'), delay: reflected(400) };

  /** Milliseconds of hover before it shows. There is no wait while another tooltip shows. */
  declare delay: number;

  #timer?: ReturnType<typeof setTimeout>;

  constructor() {
    super({ modality: 'hint', restoreFocus: false });
  }

  protected override get isIdle(): boolean {
    return isEmpty(this) || hasOpenPopup(this.trigger);
  }

  protected bindTrigger(trigger: HTMLElement, signal: AbortSignal): void {
    const id = (this.id ||= createId('mt-tooltip'));
    const ids = (): string[] => trigger.getAttribute('aria-describedby')?.match(/\S+/g) ?? [];
    const describe = () => {
      this.id ||= id;
      if (!ids().includes(id)) trigger.setAttribute('aria-describedby', [...ids(), id].join(' '));
    };
    describe();
    keepAttributes(trigger, describe, signal);
    signal.addEventListener('abort', () => {
      this.#hold();
      const others = ids().filter((other) => other !== id);
      if (others.length) trigger.setAttribute('aria-describedby', others.join(' '));
      else trigger.removeAttribute('aria-describedby');
    });

    const closeNow = (reason: 'trigger' | 'focus-out') => () => {
      this.#hold();
      this.closeFor(reason);
    };
    trigger.addEventListener('pointerenter', (event) => this.#onEnter(event), { signal });
    trigger.addEventListener('pointerleave', () => this.#onLeave(), { signal });
    trigger.addEventListener('pointerdown', closeNow('trigger'), { signal });
    trigger.addEventListener('focusin', () => this.#hasKeyboardFocus && this.openFor('focus'), { signal });
    trigger.addEventListener('focusout', closeNow('focus-out'), { signal });
  }

  protected reveal(): () => void {
    closeCurrent?.();
    const close = (closeCurrent = () => this.closeFor('hover-out'));
    const hide = this.showPanel({ distance: 6, needsAnchor: true });
    const emptying = new MutationObserver(() => isEmpty(this) && this.closeFor('removed'));
    emptying.observe(this, { childList: true, characterData: true, subtree: true });
    this.#hold();
    return () => {
      emptying.disconnect();
      if (closeCurrent === close) closeCurrent = undefined;
      this.#hold();
      hide();
    };
  }

  get #hasKeyboardFocus(): boolean {
    const focused = deepActiveElement(this.ownerDocument);
    return isWithin(focused, this.trigger) && focused!.matches(':focus-visible');
  }

  #hold(): void {
    clearTimeout(this.#timer);
  }

  #onEnter({ pointerType }: PointerEvent): void {
    this.#hold();
    if (pointerType === 'touch' || this.isShown) return;
    loadAnchoring().catch(console.error);
    this.#timer = setTimeout(() => this.openFor('hover'), closeCurrent ? 0 : this.delay);
  }

  #onLeave(): void {
    this.#hold();
    if (this.isShown && !this.#hasKeyboardFocus) this.#timer = setTimeout(() => this.closeFor('hover-out'), GRACE);
  }

  protected override render(): TemplateResult {
    return html`<div
      part="panel"
      popover="manual"
      role="tooltip"
      @pointerenter=${this.#hold}
      @pointerleave=${this.#onLeave}
    >
      <slot></slot>
    </div>`;
  }
}

define('mt-tooltip', MtTooltip);

declare global {
  interface HTMLElementTagNameMap {
    'mt-tooltip': MtTooltip;
  }
}
