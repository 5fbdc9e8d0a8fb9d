import { html, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { reflected } from '../../component/reflected.ts';
import { reportMistake } from '../../component/report.ts';
import { baseStyles } from '../../component/styles.ts';
import { closeButton, closeButtonStyles } from './close-button.ts';
import { focusFirstInside, focusInitial, scrollToFocus } from './focus.ts';
import { modalStyles } from './modal.styles.ts';
import { showModal } from './modals.ts';
import { lendNames } from './names.ts';
import { MtOverlay } from './overlay.ts';

/**
 * A panel in a native modal `<dialog>`.
 *
 * @slot - The content.
 * @slot heading - In place of the `heading` attribute.
 * @slot footer - Buttons, under the content.
 * @csspart backdrop - The native dialog, which fills the window.
 * @csspart panel - The box around everything that shows.
 * @csspart heading - The heading.
 * @csspart body - The box that scrolls.
 * @csspart footer - The box around the `footer` slot.
 * @csspart close - The close button.
 */
export abstract class MtModal extends MtOverlay {
  static override styles: CSSResultGroup = [baseStyles, closeButtonStyles, modalStyles];
  static override properties: PropertyDeclarations = {
    heading: reflected(''),
    label: reflected(''),
    persistent: reflected(false),
    alert: reflected(false),
  };

  /** The heading, which also names it. */
  declare heading: string;
  /** Names one that has no heading. */
  declare label: string;
  /** A press on the backdrop does not close it. */
  declare persistent: boolean;
  /** Makes it an `alertdialog`, whose content is read out as it opens. */
  declare alert: boolean;

  constructor() {
    super({ modality: 'modal' });
    this.acceptCloseButtons();
  }

  protected override get closesOnOutsideClick(): boolean {
    return !this.persistent;
  }

  get #dialog(): HTMLDialogElement {
    return this.renderRoot.querySelector('dialog')!;
  }

  get #body(): HTMLElement {
    return this.renderRoot.querySelector('[part=body]')!;
  }

  protected bindTrigger(trigger: HTMLElement, signal: AbortSignal): void {
    this.markTrigger(trigger, 'dialog', signal);
    trigger.addEventListener('click', () => this.openFor('trigger'), { signal });
  }

  protected reveal(): () => void {
    const close = showModal(this.#dialog);
    for (const box of [this.panel, this.#body]) box.scroll(0, 0);
    this.#body.removeAttribute('tabindex');
    // Long content takes focus first, so that it is read from its top.
    this.#letKeysScroll();
    focusInitial(this, this.panel);
    scrollToFocus(this.panel);
    // It would leave the page inert behind nothing.
    const isHidden = () => this.#dialog.open && !this.#dialog.getClientRects().length;
    // The dialog is as large as the window.
    const resizes = new ResizeObserver(() => (isHidden() ? this.closeFor('removed') : scrollToFocus(this.panel)));
    resizes.observe(this.#dialog);
    if (isHidden()) {
      reportMistake(this, 'It cannot open while it or an element around it is hidden. Move it out of that element.');
      queueMicrotask(() => this.closeFor('removed'));
    }
    return () => {
      resizes.disconnect();
      close();
    };
  }

  /** Asked again for each key, since content may come late. */
  #letKeysScroll(): void {
    const body = this.#body;
    if (body.scrollHeight > body.clientHeight || body.scrollWidth > body.clientWidth) body.tabIndex = 0;
  }

  protected override updated(): void {
    const hasHeading = this.heading || this.hasSlotted('heading');
    const labelledBy = hasHeading && !this.label && 'heading';
    lendNames(this, this.#dialog, { label: this.label, labelledBy, describedBy: this.alert && 'body' });
  }

  /** A request that came past the stack, such as Android's back gesture. */
  #onCancel(event: Event): void {
    if (event.target !== this.#dialog || !event.cancelable) return;
    event.preventDefault();
    this.closeFor('escape');
  }

  /** A browser lets such a request be refused only once, and then closes the dialog itself. */
  #onNativeClose(): void {
    if (!this.isShown || !this.isConnected || this.#dialog.open || this.closeFor('escape')) return;
    this.#dialog.showModal();
    focusInitial(this, this.panel);
  }

  protected override render(): TemplateResult {
    const toFirst = () => {
      focusFirstInside(this.panel);
      scrollToFocus(this.panel);
    };
    const toLast = () => this.renderRoot.querySelector<HTMLElement>('[part=close]')!.focus();
    const update = () => this.requestUpdate();
    const hasHeading = this.heading || this.hasSlotted('heading');
    return html`<dialog
      part="backdrop"
      role=${this.alert ? 'alertdialog' : nothing}
      @keydown=${this.#letKeysScroll}
      @cancel=${this.#onCancel}
      @close=${this.#onNativeClose}
    >
      <span tabindex="0" @focus=${toLast}></span>
      <div part="panel" tabindex="-1" ?autofocus=${this.open}>
        <div
          part="heading"
          id="heading"
          role=${hasHeading ? 'heading' : nothing}
          aria-level=${hasHeading ? 2 : nothing}
        >
          <slot name="heading" @slotchange=${update}>${this.heading}</slot>
        </div>
        <div part="body" id="body"><slot></slot></div>
        <div part="footer" ?hidden=${!this.hasSlotted('footer')}><slot name="footer" @slotchange=${update}></slot></div>
        <div data-toasts></div>
        ${closeButton(this, () => this.closeFor('close-button'))}
      </div>
      <span tabindex="0" @focus=${toFirst}></span>
    </dialog>`;
  }
}
