import { css, type CSSResultGroup, type PropertyDeclarations } from 'lit';
import { define } from '../../component/define.ts';
import { reflected } from '../../component/reflected.ts';
import { keywords } from './keywords.ts';
import { MtLayout } from './layout.ts';

const TRACKS = Object.fromEntries([1, 2, 3, 4, 5, 6].map((count) => [count, `repeat(${count},minmax(0,1fr))`]));

const columns = (attribute: string) => keywords(attribute, 'grid-template-columns', TRACKS);

/**
 * Lays its children out in equal columns: as many as fit, or `cols`.
 *
 * @tag mt-grid
 * @cssprop --mt-grid-min - The least width of a column when there is no `cols`. Default 14em.
 */
export class MtGrid extends MtLayout {
  static override styles: CSSResultGroup = [
    MtLayout.styles,
    css`
      :host {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(min(var(--mt-grid-min, 14em), 100%), 1fr));
      }
      ${columns('cols')}
      @media (width >= 48em) {
        ${columns('md\\:cols')}
      }
      @media (width >= 64em) {
        ${columns('lg\\:cols')}
      }
    `,
  ];
  static override properties: PropertyDeclarations = {
    cols: reflected(0),
    mdCols: reflected(0, 'md:cols'),
    lgCols: reflected(0, 'lg:cols'),
  };

  /** From 1 to 6. */
  declare cols: number;
  /** The same in a window of 48em or more. */
  declare mdCols: number;
  /** The same in a window of 64em or more. */
  declare lgCols: number;
}

define('mt-grid', MtGrid);

declare global {
  interface HTMLElementTagNameMap {
    'mt-grid': MtGrid;
  }
}
