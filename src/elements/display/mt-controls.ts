import { css, type CSSResultGroup } from 'lit';
import { define } from '../../component/define.ts';
import { token } from '../../component/styles.ts';
import { MtLayout } from './layout.ts';

/**
 * A group of buttons in a row. Name it with `aria-label`.
 *
 * @tag mt-controls
 */
export class MtControls extends MtLayout {
  static override styles: CSSResultGroup = [
    MtLayout.styles,
    css`
      :host {
        flex-flow: row wrap;
        align-items: center;
        gap: ${token('space.small')};
      }
    `,
  ];

  constructor() {
    super();
    this.attachInternals().role = 'group';
  }
}

define('mt-controls', MtControls);

declare global {
  interface HTMLElementTagNameMap {
    'mt-controls': MtControls;
  }
}
