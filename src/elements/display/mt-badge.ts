import { css, type CSSResultGroup } from 'lit';
import { define } from '../../component/define.ts';
import { token } from '../../component/styles.ts';
import { MtPill } from './pill.ts';

/**
 * A count or a status, on a solid colour.
 *
 * @tag mt-badge
 */
export class MtBadge extends MtPill {
  static override styles: CSSResultGroup = [
    MtPill.styles,
    css`
      [part='base'] {
        min-width: 1.75em;
        border-radius: var(--_corners, ${token('radius.round')});
        background: var(--_fill, ${token('color.surface-active')});
        color: var(--_text, ${token('color.text')});
        font-variant-numeric: tabular-nums;
      }
    `,
  ];
}

define('mt-badge', MtBadge);

declare global {
  interface HTMLElementTagNameMap {
    'mt-badge': MtBadge;
  }
}
