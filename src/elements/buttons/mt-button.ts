import { define } from '../../component/define.ts';
import { MtFormButton } from './form-button.ts';

/**
 * A button, a form's submit or reset button, or a link that looks like one.
 *
 * @tag mt-button
 */
export class MtButton extends MtFormButton {}

define('mt-button', MtButton);

declare global {
  interface HTMLElementTagNameMap {
    'mt-button': MtButton;
  }
}
