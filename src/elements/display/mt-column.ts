import { define } from '../../component/define.ts';
import { MtLayout } from './layout.ts';

/**
 * Lays its children out one below another.
 *
 * @tag mt-column
 */
export class MtColumn extends MtLayout {}

define('mt-column', MtColumn);

declare global {
  interface HTMLElementTagNameMap {
    'mt-column': MtColumn;
  }
}
