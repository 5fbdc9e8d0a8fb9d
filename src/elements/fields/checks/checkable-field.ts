import { css, html, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { forwardClicks } from '../../../component/events.ts';
import { reflected } from '../../../component/reflected.ts';
import { token } from '../../../component/styles.ts';
import { checkStyles } from './check.styles.ts';
import { MtFieldBase } from '../base/field.ts';
import { MtNativeField } from '../base/native-field.ts';
import { FOLLOW_GROUP, GROUP, type Group } from '../base/protocol.ts';
import { refuseIfReadOnly } from '../base/read-only.ts';
import { NOTHING, type FieldReport } from '../base/validated.ts';

/**
 * A field that is on or off.
 *
 * @slot - The label, in place of the attribute.
 * @csspart input - The native control, which is the box.
 * @cssstate checked - It is on.
 * @cssstate indeterminate - It is neither on nor off.
 */
export abstract class MtCheckableField extends MtNativeField<HTMLInputElement> {
  static override styles: CSSResultGroup = [
    MtFieldBase.styles,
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
    indeterminate: { type: Boolean, noAccessor: true },
  };

  /** What is submitted while it is on. */
  declare value: string;
  /** The `checked` attribute: how it starts, and returns on reset. */
  declare defaultChecked: boolean;

  /** The `mt-radio-group` or `mt-checkbox-group` that holds the value in its place. */
  protected group?: Partial<Group & { readOnly: boolean }> | null;
  /** Until a user or a script sets it, the state follows the default. */
  #followsDefault = this.control.checked === this.control.defaultChecked;

  constructor(type: 'checkbox' | 'radio' = 'checkbox') {
    super('input');
    this.control.type = type;
    this.control.addEventListener('click', refuseIfReadOnly);
    forwardClicks(this, () => {
      this.performUpdate();
      return this.control;
    });
  }

  /** The kind of control, as a native one names it. */
  get type(): string {
    return this.control.type;
  }

  // Vue's `v-model` tells a checkbox by a written `type`, which it then sets. The tag has already decided.
  set type(_: string) {}

  /** Whether it is on. */
  get checked(): boolean {
    return this.control.checked;
  }

  set checked(checked: boolean) {
    this.#followsDefault = false;
    this.control.checked = checked;
    this.checkedChanged();
    this.sync();
  }

  /** Shows a checkbox or a switch as neither on nor off, until the user presses it. */
  get indeterminate(): boolean {
    return this.control.indeterminate;
  }

  set indeterminate(isMixed: boolean) {
    this.control.indeterminate = isMixed;
    this.sync();
  }

  override connectedCallback(): void {
    this.group = this.closest<HTMLElement & Group>(`mt-${this.type}-group`);
    super.connectedCallback();
    this.group?.[GROUP]?.refresh();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.group?.[GROUP]?.refresh();
    this.group = null;
  }

  /** @internal */
  [FOLLOW_GROUP](checked: boolean, isDisabled: boolean): void {
    this.control.checked = checked;
    this.isDisabled = isDisabled || this.matches(':disabled');
    this.sync();
  }

  override attributeChangedCallback(attribute: string, old: string | null, value: string | null): void {
    if (attribute === 'checked' && this.#followsDefault) this.restoreDefault();
    super.attributeChangedCallback(attribute, old, value);
    this.group?.[GROUP]?.refresh();
  }

  /** Read-only in its own right, or by its group. */
  protected get isLocked(): boolean {
    return this.readOnly || !!this.group?.readOnly;
  }

  /** The user, a script or a reset has set the state. */
  protected checkedChanged(): void {
    this.group?.[GROUP]?.choose(this.value, this.checked);
  }

  protected restore(state: string): void {
    if (!this.group) this.checked = state !== NOTHING;
  }

  protected restoreDefault(): void {
    this.#followsDefault = true;
    // A group has defaults of its own, and has already applied them.
    if (this.group) return;
    this.control.checked = this.defaultChecked;
    this.checkedChanged();
  }

  protected override readEdit(): void {
    this.#followsDefault = false;
    this.checkedChanged();
  }

  protected override sync(): void {
    const { control, isLocked } = this;
    control.readOnly = isLocked;
    if (this.type !== 'radio') control.ariaReadOnly = isLocked ? 'true' : null;
    super.sync();
    this.setState('checked', this.checked);
    this.setState('indeterminate', this.indeterminate);
  }

  protected report(): FieldReport {
    const { checked, validity } = this.control;
    return {
      value: checked ? this.value : null,
      state: checked ? this.value : NOTHING,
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
