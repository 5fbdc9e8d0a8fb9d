import { css, html, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { define } from '../../component/define.ts';
import { reflected } from '../../component/reflected.ts';
import { token } from '../../component/styles.ts';
import { renderContent } from './content.ts';
import { MtTypeset } from './typeset.ts';

/**
 * A heading.
 *
 * @tag mt-heading
 */
export class MtHeading extends MtTypeset {
  static override styles: CSSResultGroup = [
    MtTypeset.styles,
    css`
      :host {
        font-weight: ${token('text.weight.bold')};
        --_leading: ${token('text.leading.tight')};
      }
      [part='base'] {
        font-size: calc(var(--_size) * 1.375);
        text-wrap: balance;
      }
    `,
  ];
  static override properties: PropertyDeclarations = { level: reflected(2) };

  /** Its rank in the page's outline, from 1 to 6. It does not change the size. */
  declare level: number;

  protected override render(): TemplateResult {
    const level = Math.min(6, Math.max(1, Math.round(this.level)));
    return html`<div part="base" role="heading" aria-level=${level}>${renderContent(this.content)}</div>`;
  }
}

define('mt-heading', MtHeading);

declare global {
  interface HTMLElementTagNameMap {
    'mt-heading': MtHeading;
  }
}
