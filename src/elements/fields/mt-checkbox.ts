import { define } from '../../component/define.ts';
import { MtCheckableField } from './checks/checkable-field.ts';

/**
 * A checkbox.
 *
 * @tag mt-checkbox
 */
export class MtCheckbox extends MtCheckableField {}

define('mt-checkbox', MtCheckbox);

declare global {
  interface HTMLElementTagNameMap {
    'mt-checkbox': MtCheckbox;
  }
}
