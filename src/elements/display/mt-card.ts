import { css, html, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { define } from '../../component/define.ts';
import { reflected } from '../../component/reflected.ts';
import { token } from '../../component/styles.ts';
import { shapeStyles, variantStyles, type Shape, type Size, type Variant } from '../../component/vocabulary.ts';
import { MtLayout } from './layout.ts';
import { scaleStyles } from './scale.ts';

/**
 * A raised box that lays out its children.
 *
 * @tag mt-card
 * @csspart base - The box.
 */
export class MtCard extends MtLayout {
  static override styles: CSSResultGroup = [
    MtLayout.styles,
    variantStyles,
    scaleStyles,
    shapeStyles,
    css`
      :host {
        color: ${token('color.text')};
      }
      [part='base'] {
        display: flex;
        flex: auto;
        flex-flow: inherit;
        align-items: inherit;
        align-self: stretch;
        justify-content: inherit;
        gap: inherit;
        min-width: 0;
        padding: calc(${token('space.large')} * var(--_scale));
        border: 1px solid var(--_fill, ${token('color.divider')});
        border-radius: var(--_corners, ${token('radius.strong')});
        background: color-mix(in srgb, var(--_fill, ${token('color.background')}) 5%, ${token('color.background')});
        box-shadow: ${token('shadow.soft')};
      }
      :host([loading]) [part='base'] {
        opacity: 0.6;
        cursor: progress;
      }
      @media not (prefers-reduced-motion) {
        :host([loading]) [part='base'] {
          animation: pulse 1s ease-in-out infinite alternate;
        }
      }
      @keyframes pulse {
        to {
          opacity: 0.35;
        }
      }
    `,
  ];
  static override properties: PropertyDeclarations = {
    variant: reflected(''),
    size: reflected('medium'),
    shape: reflected(''),
    loading: reflected(false),
  };

  /** Its colour. */
  declare variant: Variant | '';
  /** Of its padding. */
  declare size: Size;
  /** Its corners. */
  declare shape: Shape | '';
  /** Fades it, and tells assistive technology that it is busy. */
  declare loading: boolean;

  protected override render(): TemplateResult {
    return html`<div part="base" aria-busy=${this.loading || nothing}><slot></slot></div>`;
  }
}

define('mt-card', MtCard);

declare global {
  interface HTMLElementTagNameMap {
    'mt-card': MtCard;
  }
}
