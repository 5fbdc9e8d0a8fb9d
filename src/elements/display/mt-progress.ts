import { css, html, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { define } from '../../component/define.ts';
import { reflected } from '../../component/reflected.ts';
import { acceptSignal } from '../../component/signal-property.ts';
import { token } from '../../component/styles.ts';
import { MtIndicator } from './indicator.ts';

/**
 * A bar that shows how far a task has come.
 *
 * @tag mt-progress
 * @csspart base - The track.
 * @csspart bar - The part that is done.
 */
export class MtProgress extends MtIndicator {
  static override styles: CSSResultGroup = [
    MtIndicator.styles,
    css`
      :host {
        display: block;
        min-width: 4em;
      }
      [part='base'] {
        height: calc(var(--_scale) * 0.5em);
        overflow: hidden;
        border-radius: ${token('radius.round')};
        background: ${token('color.surface-active')};
      }
      [part='bar'] {
        position: relative;
        width: var(--_done, 0);
        height: 100%;
        border-radius: inherit;
        background: var(--_ink);
        transition: width 0.2s;
      }
      :not([aria-valuenow]) > [part='bar'] {
        inset-inline-start: 30%;
        width: 40%;
        animation: slide 1.4s ease-in-out infinite;
      }
      @keyframes slide {
        from {
          inset-inline-start: -40%;
        }
        to {
          inset-inline-start: 100%;
        }
      }
      @media (prefers-reduced-motion) {
        :not([aria-valuenow]) > [part='bar'] {
          animation-duration: 6s;
        }
      }
      @media (forced-colors: active) {
        [part='base'] {
          outline: 1px solid;
        }
        [part='bar'] {
          background: Highlight;
        }
      }
    `,
  ];
  static override properties: PropertyDeclarations = {
    value: reflected(0),
    min: reflected(0),
    max: reflected(100),
    indeterminate: reflected(false),
  };

  /** A number, or a signal of one. */
  declare value: number;
  /** The value when nothing is done. */
  declare min: number;
  /** The value when all is done. */
  declare max: number;
  /** For a task of unknown length. A bar with no `value` is this too. */
  declare indeterminate: boolean;

  /** The share that is done, from 0 to 1; or -1 while that is unknown, as on a native bar. */
  get position(): number {
    if (this.indeterminate || !this.hasAttribute('value')) return -1;
    return this.max > this.min ? (this.#clamped - this.min) / (this.max - this.min) || 0 : 0;
  }

  get #clamped(): number {
    return Math.max(this.min, Math.min(this.max, this.value));
  }

  protected override updated(): void {
    super.updated();
    const bar = this.renderRoot.querySelector<HTMLElement>('[part=bar]')!;
    bar.style.setProperty('--_done', `${Math.max(0, this.position) * 100}%`);
  }

  protected override render(): TemplateResult {
    return html`<div
      part="base"
      role="progressbar"
      aria-label=${this.accessibleName}
      aria-valuemin=${this.min}
      aria-valuemax=${this.max}
      aria-valuenow=${this.position < 0 ? nothing : this.#clamped}
    >
      <div part="bar"></div>
    </div>`;
  }
}

define('mt-progress', MtProgress);
// Unlike a field's value, this one only follows its signal.
acceptSignal(MtProgress.prototype, 'value', false);

declare global {
  interface HTMLElementTagNameMap {
    'mt-progress': MtProgress;
  }
}
