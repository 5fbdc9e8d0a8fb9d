import { css, html, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { MtBase } from '../../component/base.ts';
import { reflected } from '../../component/reflected.ts';
import { baseStyles, token } from '../../component/styles.ts';
import { sizeStyles, type Size, type Variant } from '../../component/vocabulary.ts';
import { renderContent } from './content.ts';
import { keywords } from './keywords.ts';

/**
 * What text, headings and labels share.
 *
 * @slot - The text, in place of `content`.
 * @csspart base - The box around the text.
 */
export abstract class MtTypeset extends MtBase {
  static override styles: CSSResultGroup = [
    baseStyles,
    sizeStyles,
    css`
      :host {
        display: block;
        --_leading: ${token('text.leading.normal')};
      }
      [part='base'] {
        font-size: var(--_size);
        line-height: var(--_leading);
        overflow-wrap: break-word;
      }
    `,
    keywords('weight', 'font-weight', {
      light: token('text.weight.light'),
      normal: token('text.weight.normal'),
      medium: token('text.weight.medium'),
      bold: token('text.weight.bold'),
    }),
    keywords('leading', '--_leading', {
      tight: token('text.leading.tight'),
      normal: token('text.leading.normal'),
      loose: token('text.leading.loose'),
    }),
    keywords('tone', 'color', {
      dim: token('color.text-dim'),
      dimmer: token('color.text-dimmer'),
      primary: token('color.primary'),
      accent: token('color.accent'),
      secondary: token('color.secondary'),
      success: token('color.success'),
      danger: token('color.danger'),
    }),
  ];
  static override properties: PropertyDeclarations = {
    content: reflected(''),
    size: reflected('medium'),
    weight: reflected(''),
    tone: reflected(''),
    leading: reflected(''),
  };

  /** The text, or a signal of it. */
  declare content: string;
  /** Its size. */
  declare size: Size;
  /** The weight of its type. */
  declare weight: '' | 'light' | 'normal' | 'medium' | 'bold';
  /** Its colour. */
  declare tone: '' | Variant | 'dimmer';
  /** The height of its lines. */
  declare leading: '' | 'tight' | 'normal' | 'loose';

  protected override render(): TemplateResult {
    return html`<div part="base">${renderContent(this.content)}</div>`;
  }
}
