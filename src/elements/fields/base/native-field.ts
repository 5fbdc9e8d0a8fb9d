import { isOnServer } from '../../../component/server.ts';
import { MtFieldBase } from './field.ts';
import { ServerControl } from './server-control.ts';

/**
 * A field around one native control. The control exists from the start, so the browser's own rules
 * clean and check the value before anything is rendered.
 */
export abstract class MtNativeField<Control extends HTMLInputElement | HTMLTextAreaElement> extends MtFieldBase {
  protected static override forwarded = ['name', 'required'];

  protected readonly control: Control;

  constructor(tag: 'input' | 'textarea') {
    super();
    // One that a server drew may have been typed into.
    this.control = isOnServer
      ? (new ServerControl(this, tag) as unknown as Control)
      : ((this.shadowRoot?.querySelector(tag) ?? document.createElement(tag)) as Control);
    this.control.id = 'control';
    this.control.part = 'input';
  }

  override attributeChangedCallback(attribute: string, old: string | null, value: string | null): void {
    if ((this.constructor as typeof MtNativeField).forwarded.includes(attribute)) {
      if (value === null) this.control.removeAttribute(attribute);
      else this.control.setAttribute(attribute, value);
    }
    super.attributeChangedCallback(attribute, old, value);
  }

  protected get anchor(): HTMLElement {
    return this.control;
  }

  protected override sync(): void {
    this.control.disabled = this.isDisabled;
    super.sync();
  }

  protected override updated(): void {
    this.describe(this.control);
  }
}
