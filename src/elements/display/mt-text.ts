import { define } from '../../component/define.ts';
import { MtTypeset } from './typeset.ts';

/**
 * A run of text.
 *
 * @tag mt-text
 */
export class MtText extends MtTypeset {}

define('mt-text', MtText);

declare global {
  interface HTMLElementTagNameMap {
    'mt-text': MtText;
  }
}
