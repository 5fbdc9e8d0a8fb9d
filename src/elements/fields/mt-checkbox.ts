import type { PropertyDeclarations } from 'lit';
import { define } from '../../component/define.ts';
import { MtCheckableField } from './checks/checkable-field.ts';

/**
 * A checkbox.
 *
 * @tag mt-checkbox
 * @cssstate indeterminate - It is neither on nor off.
 */
export class MtCheckbox extends MtCheckableField {
  static override properties: PropertyDeclarations = { indeterminate: { type: Boolean, noAccessor: true } };

  /** Shows a dash, until the user presses it. */
  get indeterminate(): boolean {
    return this.control.indeterminate;
  }

  set indeterminate(isMixed: boolean) {
    this.control.indeterminate = isMixed;
    this.sync();
  }

  protected override sync(): void {
    super.sync();
    this.setState('indeterminate', this.indeterminate);
  }
}

define('mt-checkbox', MtCheckbox);

declare global {
  interface HTMLElementTagNameMap {
    'mt-checkbox': MtCheckbox;
  }
}
