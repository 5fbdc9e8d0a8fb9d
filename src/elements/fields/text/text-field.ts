import { html, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { reflected } from '../../../component/reflected.ts';
import { writeText, type TextElement } from '../../../controls/text-editing.ts';
import { MtFieldBase } from '../base/field.ts';
import { MtNativeField } from '../base/native-field.ts';
import type { FieldReport } from '../base/validated.ts';
import { textFieldStyles } from './text-field.styles.ts';

/** Stands between a field's value and its text, where the two differ. */
export interface TextMask {
  readonly value: string;
  /** Shows a script's value. */
  write(value: string, isReset: boolean): void;
  /** Follows the field's attributes, and gives what it changes in the field's report. */
  report(followsDefault: boolean): Partial<FieldReport> | undefined;
}

/**
 * A field that holds one text.
 *
 * @slot prefix - Before the text, inside the box.
 * @slot suffix - After the text, inside the box.
 * @csspart input - The native control.
 */
export abstract class MtTextField<Control extends TextElement> extends MtNativeField<Control> {
  static override styles: CSSResultGroup = [MtFieldBase.styles, textFieldStyles];
  static override properties: PropertyDeclarations = {
    value: { attribute: false, noAccessor: true },
    defaultValue: { attribute: false, noAccessor: true },
    placeholder: reflected(''),
    autocomplete: reflected(''),
  };
  protected static override forwarded = [...super.forwarded, 'placeholder', 'autocomplete', 'readonly', 'enterkeyhint'];

  /** Shows while it is empty. */
  declare placeholder: string;
  /** What the browser may fill it with. */
  declare autocomplete: string;

  /** Until a user or a script sets the value, it follows the default. */
  protected followsDefault = this.control.value === this.control.defaultValue;

  /** Set once a mask has loaded. */
  declare protected masked?: TextMask;

  /** The current value. */
  get value(): string {
    return (this.masked ?? this.control).value;
  }

  set value(value: string | number | null | undefined) {
    this.followsDefault = false;
    this.writeValue(String(value ?? ''));
    this.sync();
  }

  /**
   * What the field starts with, and returns to on reset.
   * @attr value
   */
  get defaultValue(): string {
    return this.getAttribute('value') ?? '';
  }

  set defaultValue(value: string | number | null | undefined) {
    this.setAttribute('value', String(value ?? ''));
  }

  /** Selects its text. */
  select(): void {
    this.control.select();
  }

  override attributeChangedCallback(attribute: string, old: string | null, value: string | null): void {
    if (attribute === 'value' && this.followsDefault) this.restoreDefault();
    super.attributeChangedCallback(attribute, old, value);
  }

  protected writeValue(value: string): void {
    if (this.masked) this.masked.write(value, this.followsDefault);
    else writeText(this.control, value);
  }

  protected restore(state: string): void {
    this.value = state;
  }

  protected restoreDefault(): void {
    this.followsDefault = true;
    this.writeValue(this.defaultValue);
  }

  protected override readEdit(): void {
    this.followsDefault = false;
  }

  /** The buttons and notes that stand after the text. */
  protected abstract renderExtras(): unknown;

  /** Keeps focus, and a phone's keyboard, in the text when the box or one of its buttons is pressed. */
  #keepFocus(event: MouseEvent): void {
    const target = event.target as Element;
    if (target === this.control || this.contains(target)) return;
    event.preventDefault();
    this.control.focus();
  }

  protected renderControl(): TemplateResult {
    return html`${this.renderLabel()}
      <div part="control" @mousedown=${this.#keepFocus}>
        <slot name="prefix"></slot>${this.control}${this.renderExtras()}<slot name="suffix"></slot>
      </div>`;
  }
}
