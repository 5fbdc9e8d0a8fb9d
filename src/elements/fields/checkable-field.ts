import { css, html, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { forwardClicks } from '../../component/events.ts';
import { reflected } from '../../component/reflected.ts';
import { token } from '../../component/styles.ts';
import { checkStyles } from './check.styles.ts';
import { MtField } from './field.ts';
import { MtNativeField } from './native-field.ts';
import type { FieldReport } from './validated.ts';

/** The saved state of a field that submits nothing. */
const UNCHECKED = 'mt:unchecked';

/**
 * A field that is on or off.
 *
 * @slot - The label, in place of the attribute.
 * @csspart input - The native control, which is the box.
 * @cssstate checked - It is on.
 */
export abstract class MtCheckableField extends MtNativeField<HTMLInputElement> {
  static override styles: CSSResultGroup = [
    MtField.styles,
    checkStyles,
    css`
      #label {
        margin: 0;
        font: inherit;
      }
      #hint,
      :host(:state(user-invalid)) #error {
        margin: 0;
        margin-inline-start: calc((var(--_box, 1.25em) + ${token('space.small')}) / 0.875);
      }
    `,
  ];
  static override properties: PropertyDeclarations = {
    value: reflected('on'),
    checked: { attribute: false, noAccessor: true },
    defaultChecked: reflected(false, 'checked'),
  };

  /** What is submitted while it is on. */
  declare value: string;
  /** The `checked` attribute: how it starts, and returns on reset. */
  declare defaultChecked: boolean;

  /** Until a user or a script sets it, the state follows the default. */
  #followsDefault = true;

  constructor() {
    super('input');
    this.control.type = 'checkbox';
    forwardClicks(this, () => {
      this.performUpdate();
      return this.control;
    });
  }

  get type(): string {
    return this.control.type;
  }

  get checked(): boolean {
    return this.control.checked;
  }

  set checked(checked: boolean) {
    this.#followsDefault = false;
    this.control.checked = checked;
    this.sync();
  }

  override attributeChangedCallback(attribute: string, old: string | null, value: string | null): void {
    if (attribute === 'checked' && this.#followsDefault) this.restoreDefault();
    super.attributeChangedCallback(attribute, old, value);
  }

  protected restore(state: string): void {
    this.checked = state !== UNCHECKED;
  }

  protected restoreDefault(): void {
    this.#followsDefault = true;
    this.control.checked = this.defaultChecked;
  }

  protected readEdit(): void {
    this.#followsDefault = false;
  }

  protected override sync(): void {
    super.sync();
    this.setState('checked', this.checked);
  }

  protected report(): FieldReport {
    const { checked, validity } = this.control;
    return {
      value: checked ? this.value : null,
      state: checked ? this.value : UNCHECKED,
      input: checked && this.value,
      validity,
      isDirty: checked !== this.defaultChecked,
    };
  }

  protected renderControl(): TemplateResult {
    const hasText =
      this.label ||
      [...this.childNodes].some((node) => /^(label)?$/.test((node as Element).slot ?? '') && node.textContent?.trim());
    return html`<label part="control" class="choice"
      >${this.control}<span part="label" id="label" ?hidden=${!hasText}
        ><slot name="label">${this.label}</slot><slot></slot></span
    ></label>`;
  }
}
