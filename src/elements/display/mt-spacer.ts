import { css, type CSSResultGroup, type PropertyDeclarations } from 'lit';
import { MtBase } from '../../component/base.ts';
import { define } from '../../component/define.ts';
import { reflected } from '../../component/reflected.ts';
import { baseStyles } from '../../component/styles.ts';
import { inheritedStyles } from './display.ts';
import { spaces, type Space } from './spaces.ts';

/**
 * Empty space: of a `size`, or all that is left in a row or column.
 *
 * @tag mt-spacer
 */
export class MtSpacer extends MtBase {
  static override styles: CSSResultGroup = [
    baseStyles,
    inheritedStyles,
    spaces('size', '--_side'),
    css`
      :host {
        display: block;
        flex: 1;
      }
      :host([size]) {
        flex: none;
        width: var(--_side);
        height: var(--_side);
      }
    `,
  ];
  static override properties: PropertyDeclarations = { size: reflected('') };

  /** How much space. Without it, all that is left. */
  declare size: Space | '';
}

define('mt-spacer', MtSpacer);

declare global {
  interface HTMLElementTagNameMap {
    'mt-spacer': MtSpacer;
  }
}
