import { html, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { define } from '../../component/define.ts';
import { forwardClicks } from '../../component/events.ts';
import { reflected } from '../../component/reflected.ts';
import { baseStyles } from '../../component/styles.ts';
import { createPressControl } from '../../controls/press.ts';
import { MtAssociated } from '../associated.ts';
import { buttonStyles } from './button.styles.ts';
import { SubmitProxy } from './submit-proxy.ts';

/**
 * A button, a form's submit or reset button, or a link that looks like one.
 *
 * @tag mt-button
 * @slot - The label.
 * @slot prefix - Before the label.
 * @slot suffix - After the label.
 * @csspart control - The native button or link.
 * @csspart label - The box around the three slots.
 * @csspart spinner - What shows while it is loading.
 */
export class MtButton extends MtAssociated {
  static override styles: CSSResultGroup = [baseStyles, buttonStyles];
  static override properties: PropertyDeclarations = {
    type: reflected('submit'),
    value: reflected(''),
    variant: reflected('primary'),
    size: reflected('medium'),
    loading: reflected(false),
    formAction: reflected(''),
    formEnctype: reflected(''),
    formMethod: reflected(''),
    formNoValidate: reflected(false),
    formTarget: reflected(''),
    href: reflected(''),
    target: reflected(''),
    rel: reflected(''),
    download: reflected(''),
    ariaLabel: reflected('', 'aria-label'),
  };

  /** Default `submit`, as on a native button. */
  declare type: 'submit' | 'reset' | 'button';
  declare value: string;
  declare variant: 'primary' | 'secondary' | 'danger' | 'ghost';
  declare size: 'small' | 'medium' | 'large';
  /** Shows a spinner and ignores presses, but keeps focus. */
  declare loading: boolean;
  declare formAction: string;
  declare formEnctype: string;
  declare formMethod: string;
  declare formNoValidate: boolean;
  declare formTarget: string;
  /** Makes it a link. */
  declare href: string;
  declare target: string;
  declare rel: string;
  declare download: string;

  #proxy?: SubmitProxy;
  readonly #press = createPressControl({
    disabled: () => this.loading || this.isDisabled,
    onPress: () => this.performUpdate(),
  });

  constructor() {
    super();
    const refuse = (event: MouseEvent) => {
      if (this.#press.handleClick(event)) return;
      event.preventDefault();
      event.stopImmediatePropagation();
    };
    this.addEventListener('click', refuse, true);
    forwardClicks(this, () => this.anchor);
  }

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...SubmitProxy.attributes];
  }

  /** @internal */
  formAssociatedCallback(): void {
    this.sync();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.sync();
  }

  protected get anchor(): HTMLElement | null | undefined {
    return this.shadowRoot?.querySelector<HTMLElement>('[part=control]');
  }

  protected sync(): void {
    const submits = !!this.form && !this.hasAttribute('href') && !/^(button|reset)$/i.test(this.type);
    if (submits) this.#proxy ??= new SubmitProxy(this);
    this.#proxy?.update(submits);
    this.requestUpdate();
  }

  /** The inner form's `submit` comes just when a native button acts: after a click that nobody cancelled. */
  #activate(event: SubmitEvent): void {
    event.preventDefault();
    const { form } = this;
    const proxy = this.#proxy?.button;
    // A field named "reset" or "requestSubmit" hides the form's method.
    if (form && this.type === 'reset') HTMLFormElement.prototype.reset.call(form);
    else if (form && proxy?.form === form && !this.isDisabled)
      HTMLFormElement.prototype.requestSubmit.call(form, proxy);
  }

  protected override render(): TemplateResult {
    const label = this.ariaLabel || nothing;
    const content = html`<span part="label"><slot name="prefix"></slot><slot></slot><slot name="suffix"></slot></span
      >${this.loading ? html`<span part="spinner"></span>` : nothing}`;
    if (!this.hasAttribute('href')) {
      return html`<form @submit=${this.#activate}>
        <button
          part="control"
          aria-label=${label}
          aria-busy=${this.loading || nothing}
          aria-disabled=${this.loading || nothing}
          ?disabled=${this.isDisabled}
        >
          ${content}
        </button>
      </form>`;
    }
    return html`<a
      part="control"
      role=${this.isDisabled ? 'link' : nothing}
      href=${this.isDisabled ? nothing : this.href}
      target=${this.target || nothing}
      rel=${this.rel || nothing}
      download=${this.getAttribute('download') ?? nothing}
      aria-label=${label}
      aria-disabled=${this.isDisabled || this.loading || nothing}
      >${content}</a
    >`;
  }
}

define('mt-button', MtButton);

declare global {
  interface HTMLElementTagNameMap {
    'mt-button': MtButton;
  }
}
