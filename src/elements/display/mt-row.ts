import { css, type CSSResultGroup } from 'lit';
import { define } from '../../component/define.ts';
import { MtLayout } from './layout.ts';

/**
 * Lays its children out side by side.
 *
 * @tag mt-row
 */
export class MtRow extends MtLayout {
  static override styles: CSSResultGroup = [
    MtLayout.styles,
    css`
      :host {
        flex-direction: row;
        align-items: center;
      }
    `,
  ];
}

define('mt-row', MtRow);

declare global {
  interface HTMLElementTagNameMap {
    'mt-row': MtRow;
  }
}
