import { css, type CSSResultGroup } from 'lit';
import { define } from '../../component/define.ts';
import { token } from '../../component/styles.ts';
import { MtLayout } from './layout.ts';

/**
 * A tight column, for things that belong together.
 *
 * @tag mt-stack
 */
export class MtStack extends MtLayout {
  static override styles: CSSResultGroup = [
    MtLayout.styles,
    css`
      :host {
        gap: ${token('space.small')};
      }
    `,
  ];
}

define('mt-stack', MtStack);

declare global {
  interface HTMLElementTagNameMap {
    'mt-stack': MtStack;
  }
}
