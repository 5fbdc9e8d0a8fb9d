import { css, type CSSResultGroup, type TemplateResult } from 'lit';
import { define } from '../../component/define.ts';
import { icon } from '../../component/icon.ts';
import { image } from '../../theme/icons.ts';
import { MtPicture } from './picture.ts';

/**
 * A picture at its own proportions. It fills its line unless it has a `size`.
 *
 * @tag mt-image
 */
export class MtImage extends MtPicture {
  static override styles: CSSResultGroup = [
    MtPicture.styles,
    css`
      :host {
        display: block;
      }
      :host([size]) {
        width: calc(var(--_scale) * 16em);
      }
      [part='fallback'] {
        aspect-ratio: 16 / 9;
      }
    `,
  ];

  protected renderFallback(): TemplateResult {
    return icon(image);
  }
}

define('mt-image', MtImage);

declare global {
  interface HTMLElementTagNameMap {
    'mt-image': MtImage;
  }
}
