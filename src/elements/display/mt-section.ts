import { css, type CSSResultGroup, type PropertyDeclarations } from 'lit';
import { define } from '../../component/define.ts';
import { reflected } from '../../component/reflected.ts';
import { token } from '../../component/styles.ts';
import { MtLayout } from './layout.ts';

/**
 * A part of a page.
 *
 * @tag mt-section
 */
export class MtSection extends MtLayout {
  static override styles: CSSResultGroup = [
    MtLayout.styles,
    css`
      :host {
        gap: ${token('space.large')};
      }
    `,
  ];
  static override properties: PropertyDeclarations = { centerPoint: reflected(false, 'center-point') };

  /** Makes the `curved` elements inside it, at any depth, face its centre. */
  declare centerPoint: boolean;
}

define('mt-section', MtSection);

declare global {
  interface HTMLElementTagNameMap {
    'mt-section': MtSection;
  }
}
