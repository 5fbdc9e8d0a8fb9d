import { css, type CSSResultGroup, type TemplateResult } from 'lit';
import { define } from '../../component/define.ts';
import { token } from '../../component/styles.ts';
import { icon } from '../../component/icon.ts';
import { disc } from '../../theme/icons.ts';
import { MtPicture } from './picture.ts';

/**
 * A square picture, such as an album's cover.
 *
 * @tag mt-coverart
 */
export class MtCoverart extends MtPicture {
  static override styles: CSSResultGroup = [
    MtPicture.styles,
    css`
      :host {
        width: calc(var(--_scale) * 6em);
        aspect-ratio: 1;
      }
      [part='base'] {
        aspect-ratio: 1;
        box-shadow: ${token('shadow.soft')};
      }
    `,
  ];

  protected renderFallback(): TemplateResult {
    return icon(disc);
  }
}

define('mt-coverart', MtCoverart);

declare global {
  interface HTMLElementTagNameMap {
    'mt-coverart': MtCoverart;
  }
}
