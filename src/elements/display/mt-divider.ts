import { css, html, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { MtBase } from '../../component/base.ts';
import { define } from '../../component/define.ts';
import { reflected } from '../../component/reflected.ts';
import { baseStyles, token } from '../../component/styles.ts';
import { variantStyles, type Size, type Variant } from '../../component/vocabulary.ts';
import { inheritedStyles } from './display.ts';
import { keywords } from './keywords.ts';

/**
 * A line between things.
 *
 * @tag mt-divider
 * @csspart base - The line.
 */
export class MtDivider extends MtBase {
  static override styles: CSSResultGroup = [
    baseStyles,
    inheritedStyles,
    variantStyles,
    keywords('size', '--_width', { large: '2px', xlarge: '4px' }),
    css`
      :host {
        display: grid;
        flex: none;
        align-self: stretch;
        --_width: 1px;
      }
      :host([vertical]) {
        display: inline-grid;
        min-height: 1em;
        vertical-align: middle;
      }
      [part='base'] {
        border: 0 solid var(--_fill, ${token('color.divider')});
        border-top-width: var(--_width);
      }
      :host([vertical]) [part='base'] {
        border-width: 0 0 0 var(--_width);
      }
    `,
  ];
  static override properties: PropertyDeclarations = {
    vertical: reflected(false),
    variant: reflected(''),
    size: reflected('medium'),
  };

  /** Runs from top to bottom. */
  declare vertical: boolean;
  /** Its colour. */
  declare variant: Variant | '';
  /** Of its thickness, which is never under a pixel. */
  declare size: Size;

  protected override render(): TemplateResult {
    return html`<div part="base" role="separator" aria-orientation=${this.vertical ? 'vertical' : nothing}></div>`;
  }
}

define('mt-divider', MtDivider);

declare global {
  interface HTMLElementTagNameMap {
    'mt-divider': MtDivider;
  }
}
