import { html, nothing, type PropertyDeclarations } from 'lit';
import { reflected } from '../../../component/reflected.ts';
import type { TextElement } from '../../../controls/text-editing.ts';
import { MtTextField } from './text-field.ts';
import type { FieldReport } from '../base/validated.ts';

type Direction = 'forward' | 'backward' | 'none';

/**
 * A field whose value is its text: what `mt-input` and `mt-textarea` share.
 *
 * @csspart count - The character count.
 */
export abstract class MtFreeTextField<Control extends TextElement> extends MtTextField<Control> {
  static override properties: PropertyDeclarations = {
    minLength: reflected(-1),
    maxLength: reflected(-1),
    showCount: reflected(false, 'show-count'),
  };
  protected static override forwarded = [
    ...super.forwarded,
    'minlength',
    'maxlength',
    'inputmode',
    'dir',
    'spellcheck',
    'autocapitalize',
    'autocorrect',
  ];

  /** The fewest characters that are valid. */
  declare minLength: number;
  /** The most characters that can be typed. */
  declare maxLength: number;
  /** Shows how many characters there are, out of `maxlength`. */
  declare showCount: boolean;

  /** Where the selection starts. */
  get selectionStart(): number | null {
    return this.control.selectionStart;
  }

  set selectionStart(index: number) {
    this.control.selectionStart = index;
  }

  /** Where the selection ends. */
  get selectionEnd(): number | null {
    return this.control.selectionEnd;
  }

  set selectionEnd(index: number) {
    this.control.selectionEnd = index;
  }

  /** Which way the selection was made. */
  get selectionDirection(): Direction | null {
    return this.control.selectionDirection;
  }

  /** Selects a range of the text. */
  setSelectionRange(...range: [start: number, end: number, direction?: Direction]): void {
    this.control.setSelectionRange(...range);
  }

  /** Replaces the selection, or another range of the text. */
  setRangeText(...edit: [text: string, start?: number, end?: number, mode?: SelectionMode]): void {
    this.control.setRangeText(...(edit as [string]));
    this.readEdit();
    this.sync();
  }

  protected report(): FieldReport {
    const { value, validity } = this.control;
    return {
      value,
      validity,
      isTyped: true,
      isDirty: !this.followsDefault && value !== this.defaultValue,
      ...this.masked?.report(this.followsDefault),
    };
  }

  protected renderExtras(): unknown {
    const limit = this.maxLength < 0 ? '' : `/${this.maxLength}`;
    return this.showCount ? html`<span part="count">${this.value.length + limit}</span>` : nothing;
  }
}
