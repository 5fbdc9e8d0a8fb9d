import { css, html, type CSSResultGroup, type TemplateResult } from 'lit';
import { define } from '../../component/define.ts';
import { token } from '../../component/styles.ts';
import { MtIndicator } from './indicator.ts';

/**
 * Shows that something is under way, with its `label` beside it.
 *
 * @tag mt-spinner
 * @csspart base - The ring.
 * @csspart label - The label.
 */
export class MtSpinner extends MtIndicator {
  static override styles: CSSResultGroup = [
    MtIndicator.styles,
    css`
      :host {
        display: inline-flex;
        align-items: center;
        gap: ${token('space.small')};
        vertical-align: middle;
      }
      [part='base'] {
        flex: none;
        width: calc(var(--_scale) * 1.5em);
        aspect-ratio: 1;
        border: max(2px, var(--_scale) * 0.15em) solid color-mix(in srgb, var(--_ink) 20%, transparent);
        border-top-color: var(--_ink);
        border-radius: 50%;
        animation: turn 0.8s linear infinite;
      }
      [part='label'] {
        color: ${token('color.text-dim')};
        font-size: ${token('text.size.small')};
      }
      @keyframes turn {
        to {
          rotate: 360deg;
        }
      }
      @media (prefers-reduced-motion) {
        [part='base'] {
          animation-duration: 3s;
        }
      }
      @media (forced-colors: active) {
        [part='base'] {
          border-bottom-style: none;
        }
      }
    `,
  ];

  protected override render(): TemplateResult {
    return html`<span part="base" role="progressbar" aria-label=${this.accessibleName}></span
      ><span part="label" aria-hidden="true" ?hidden=${!this.label}>${this.label}</span>`;
  }
}

define('mt-spinner', MtSpinner);

declare global {
  interface HTMLElementTagNameMap {
    'mt-spinner': MtSpinner;
  }
}
