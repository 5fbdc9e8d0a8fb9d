import { css, type CSSResultGroup } from 'lit';
import { define } from '../../component/define.ts';
import { token } from '../../component/styles.ts';
import { MtPill } from './pill.ts';

/**
 * A keyword or a category, on a tint.
 *
 * @tag mt-tag
 */
export class MtTag extends MtPill {
  static override styles: CSSResultGroup = [
    MtPill.styles,
    css`
      [part='base'] {
        --_ink: var(--_fill, ${token('color.text-dim')});
        border-color: color-mix(in srgb, var(--_ink) 35%, transparent);
        border-radius: var(--_corners, ${token('radius.soft')});
        background: color-mix(in srgb, var(--_ink) 8%, ${token('color.background')});
        color: var(--_ink);
      }
    `,
  ];
}

define('mt-tag', MtTag);

declare global {
  interface HTMLElementTagNameMap {
    'mt-tag': MtTag;
  }
}
