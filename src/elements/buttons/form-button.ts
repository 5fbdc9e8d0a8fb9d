import { html, nothing, type PropertyDeclarations, type TemplateResult } from 'lit';
import { awaitsHydration } from '../../component/hydration.ts';
import { reflected } from '../../component/reflected.ts';
import type { Variant } from '../../component/vocabulary.ts';
import { MtButtonBase } from './button-base.ts';
import { SubmitProxy } from './submit-proxy.ts';

/** A button that can submit or reset a form, or be a link. */
export abstract class MtFormButton extends MtButtonBase {
  static override properties: PropertyDeclarations = {
    type: reflected('submit'),
    variant: reflected('primary'),
    formAction: reflected(''),
    formEnctype: reflected(''),
    formMethod: reflected(''),
    formNoValidate: reflected(false),
    formTarget: reflected(''),
    href: reflected(''),
    target: reflected(''),
    rel: reflected(''),
    download: reflected(''),
  };

  /** Default `submit`, as on a native button. */
  declare type: 'submit' | 'reset' | 'button';
  /** Its colour. */
  declare variant: Variant | 'ghost';
  /** Overrides the form's `action`. */
  declare formAction: string;
  /** Overrides the form's `enctype`. */
  declare formEnctype: string;
  /** Overrides the form's `method`. */
  declare formMethod: string;
  /** Submits without validation. */
  declare formNoValidate: boolean;
  /** Overrides the form's `target`. */
  declare formTarget: string;
  /** Makes it a link. */
  declare href: string;
  /** With `href`: where the link opens. */
  declare target: string;
  /** With `href`: the link's `rel`. */
  declare rel: string;
  /** With `href`: saves the file, under this name if one is given. */
  declare download: string;

  #proxy?: SubmitProxy;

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

  protected override sync(): void {
    // Not in a template's fresh copy, where Lit still counts nodes to find its bindings.
    const submits =
      this.isConnected && !!this.form && !this.hasAttribute('href') && !/^(button|reset)$/i.test(this.type);
    if (submits && !awaitsHydration(this, () => this.sync())) this.#proxy ??= new SubmitProxy(this);
    this.#proxy?.update(submits);
    super.sync();
  }

  protected activate(): void {
    const { form } = this;
    // A field named "reset" hides the form's method.
    if (form && this.type === 'reset') HTMLFormElement.prototype.reset.call(form);
    else if (form && !this.isDisabled) this.#proxy?.submit(form);
  }

  protected override render(): TemplateResult {
    if (!this.hasAttribute('href')) return this.renderButton();
    return html`<a
      part="control"
      role=${this.isDisabled ? 'link' : nothing}
      href=${this.isDisabled ? nothing : this.href}
      target=${this.target || nothing}
      rel=${this.rel || nothing}
      download=${this.getAttribute('download') ?? nothing}
      aria-label=${this.accessibleName || nothing}
      aria-disabled=${this.isDisabled || this.loading || nothing}
      >${this.renderContent()}</a
    >`;
  }
}
