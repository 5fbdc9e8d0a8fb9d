import { css, type CSSResultGroup } from 'lit';
import { define } from '../../component/define.ts';
import { token } from '../../component/styles.ts';
import { MtLayout } from './layout.ts';

/**
 * The lines that describe something, such as a track's title and artist. It takes the room that a row has left.
 *
 * @tag mt-details
 */
export class MtDetails extends MtLayout {
  static override styles: CSSResultGroup = [
    MtLayout.styles,
    css`
      :host {
        flex: auto;
        gap: ${token('space.xsmall')};
      }
    `,
  ];
}

define('mt-details', MtDetails);

declare global {
  interface HTMLElementTagNameMap {
    'mt-details': MtDetails;
  }
}
