import { css, html, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { reflected } from '../../component/reflected.ts';
import { baseStyles, token } from '../../component/styles.ts';
import {
  shapeStyles,
  sizeStyles,
  variantStyles,
  type Shape,
  type Size,
  type Variant,
} from '../../component/vocabulary.ts';
import { renderContent } from './content.ts';
import { MtCurvable } from './display.ts';

/**
 * What badges and tags share.
 *
 * @slot - The text, in place of `content`.
 * @csspart base - The coloured box.
 */
export abstract class MtPill extends MtCurvable {
  static override styles: CSSResultGroup = [
    baseStyles,
    variantStyles,
    sizeStyles,
    shapeStyles,
    css`
      :host {
        display: inline-flex;
        align-items: center;
        vertical-align: middle;
      }
      [part='base'] {
        display: flex;
        align-items: center;
        justify-content: center;
        gap: ${token('space.xsmall')};
        padding: 0.0625em 0.6em;
        border: 1px solid transparent;
        font-size: calc(var(--_size) * 0.8125);
        font-weight: ${token('text.weight.medium')};
        white-space: nowrap;
        print-color-adjust: exact;
      }
    `,
  ];
  static override properties: PropertyDeclarations = {
    content: reflected(''),
    variant: reflected(''),
    size: reflected('medium'),
    shape: reflected(''),
  };

  /** The text, or a signal of it. */
  declare content: string;
  /** Its colour. */
  declare variant: Variant | '';
  /** Its size. */
  declare size: Size;
  /** Its corners. */
  declare shape: Shape | '';

  protected override render(): TemplateResult {
    return html`<span part="base">${renderContent(this.content)}</span>`;
  }
}
