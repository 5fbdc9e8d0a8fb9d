import { LitElement, type PropertyDeclarations } from 'lit';
import { MtBase } from '../component/base.ts';
import { reflected } from '../component/reflected.ts';
import { isOnServer } from '../component/server.ts';
import { REFERENCES } from './naming.ts';

/** An element that belongs to a form, and that a fieldset can disable. */
export abstract class MtAssociated extends MtBase {
  static formAssociated = true;
  static override shadowRootOptions: ShadowRootInit = { ...LitElement.shadowRootOptions, delegatesFocus: true };
  static override properties: PropertyDeclarations = { name: reflected(''), disabled: reflected(false) };
  /** The attributes that a native control inside it gets as they are. */
  protected static forwarded: string[] = [];

  /** The name that its value is submitted under. */
  declare name: string;
  /** It takes no input and submits nothing. */
  declare disabled: boolean;

  protected readonly internals = this.attachInternals();
  /** Disabled in its own right, or by a fieldset. */
  protected isDisabled = false;

  constructor() {
    super();
    // A server never calls `formDisabledCallback`.
    if (isOnServer) Object.defineProperty(this, 'isDisabled', { get: () => this.disabled });
  }

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...this.forwarded, ...REFERENCES, 'value'];
  }

  /**
   * The form that it belongs to. Set it, or the attribute, to that form's id.
   * @attr form
   */
  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  set form(id: HTMLFormElement | string | null) {
    if (typeof id === 'string') this.setAttribute('form', id);
    else if (!id) this.removeAttribute('form');
  }

  /** The `<label>` elements that name it. */
  get labels(): NodeList {
    return this.internals.labels;
  }

  override focus(options?: FocusOptions): void {
    if (this.isConnected) this.performUpdate();
    this.willFocus?.();
    this.anchor?.focus(options);
  }

  /** @internal */
  formDisabledCallback(isDisabled: boolean): void {
    this.isDisabled = isDisabled;
    this.sync();
  }

  override attributeChangedCallback(attribute: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(attribute, old, value);
    this.sync();
  }

  /** The native control that takes focus, and the browser's error bubble. */
  protected abstract get anchor(): HTMLElement | null | undefined;

  /** The anchor is about to get focus. */
  protected willFocus?(): void;

  /** Brings what the form sees up to date. It runs at once on each change, never in a render. */
  protected abstract sync(): void;

  protected setState(state: string, isOn: unknown): void {
    this.internals.states[isOn ? 'add' : 'delete'](state);
  }
}
