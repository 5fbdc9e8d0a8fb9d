import { html, nothing, type PropertyDeclarations, type TemplateResult } from 'lit';
import { awaitsHydration } from '../../component/hydration.ts';
import { reflected } from '../../component/reflected.ts';
import type { Variant } from '../../component/vocabulary.ts';
import { MtButtonBase } from './button-base.ts';
import { InvokerTargets } from './invoker-targets.ts';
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
    command: reflected(''),
    popoverTargetAction: reflected('toggle'),
    commandForElement: { attribute: false, noAccessor: true },
    popoverTargetElement: { attribute: false, noAccessor: true },
  };
  protected static override forwarded = [...SubmitProxy.attributes, 'commandfor', 'popovertarget'];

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
  /** With `commandfor`: what that element is told to do, such as `show-modal`. */
  declare command: string;
  /** With `popovertarget`: what is done to the popover. */
  declare popoverTargetAction: 'toggle' | 'show' | 'hide';

  #proxy?: SubmitProxy;
  readonly #targets = new InvokerTargets(this);

  constructor() {
    super();
    // A target may have come, or been replaced, since the last render.
    for (const type of ['focusin', 'pointerdown', 'click'])
      this.addEventListener(type, () => this.#passTargets(), true);
  }

  /**
   * The element that gets its `command`. The attribute takes an id.
   * @attr commandfor
   */
  get commandForElement(): Element | null {
    return this.#targets.get('commandfor');
  }

  set commandForElement(element: Element | null) {
    this.#targets.set('commandfor', element);
  }

  /**
   * The popover that it shows or hides. The attribute takes an id.
   * @attr popovertarget
   */
  get popoverTargetElement(): Element | null {
    return this.#targets.get('popovertarget');
  }

  set popoverTargetElement(element: Element | null) {
    this.#targets.set('popovertarget', element);
  }

  /** @internal */
  formAssociatedCallback(): void {
    this.sync();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.sync();
  }

  /** What it is to its form. As on a native button, one with `commandfor` and no type is nothing at all there. */
  get #role(): 'submit' | 'reset' | 'button' | undefined {
    const written = /^(submit|reset|button)$/i.exec(this.getAttribute('type')!)?.[0].toLowerCase();
    if (!this.form) return 'button';
    return (written as MtFormButton['type']) ?? (this.hasAttribute('commandfor') ? undefined : 'submit');
  }

  /** The native button shows the popover or sends the command, and tells assistive technology so. */
  #passTargets(): void {
    const button = this.anchor;
    if (button?.localName !== 'button' || !(this.#invokes || button.matches('[commandfor],[popovertarget]'))) return;
    const { command, popoverTargetAction, commandForElement, popoverTargetElement } = this;
    const targets = this.#invokes
      ? { commandForElement, popoverTargetElement }
      : { commandForElement: null, popoverTargetElement: null };
    Object.assign(button, { command, popoverTargetAction }, targets);
  }

  get #invokes(): boolean {
    return this.matches('[commandfor],[popovertarget]') && this.#role === 'button';
  }

  protected override updated(): void {
    super.updated();
    this.#passTargets();
  }

  protected override sync(): void {
    // Not in a template's fresh copy, where Lit still counts nodes to find its bindings.
    const submits = this.isConnected && this.#role === 'submit' && !this.hasAttribute('href');
    if (submits && !awaitsHydration(this, () => this.sync())) this.#proxy ??= new SubmitProxy(this);
    this.#proxy?.update(submits);
    super.sync();
  }

  protected activate(): void {
    const { form } = this;
    // A field named "reset" hides the form's method.
    if (form && this.#role === 'reset') HTMLFormElement.prototype.reset.call(form);
    else if (form && !this.isDisabled) this.#proxy?.submit(form);
  }

  protected override render(): TemplateResult {
    if (!this.hasAttribute('href')) return this.renderButton(undefined, this.#invokes ? 'button' : 'reset');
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
