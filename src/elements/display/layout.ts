import { css, html, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { reflected } from '../../component/reflected.ts';
import { baseStyles, token } from '../../component/styles.ts';
import { inheritedStyles, MtCurvable } from './display.ts';
import { keywords } from './keywords.ts';
import { spaces, type Space } from './spaces.ts';

const ALIGNS = ['start', 'center', 'end', 'stretch', 'baseline'] as const;
const JUSTIFIES = ['start', 'center', 'end', 'space-between', 'space-around', 'space-evenly'] as const;

const asTheyAre = (words: readonly string[]) => Object.fromEntries(words.map((word) => [word, word]));

/**
 * What the containers share. They differ only in their defaults.
 *
 * @slot - The children.
 */
export abstract class MtLayout extends MtCurvable {
  static override styles: CSSResultGroup = [
    baseStyles,
    inheritedStyles,
    css`
      :host {
        display: flex;
        flex-direction: column;
        gap: ${token('space.medium')};
        min-width: 0;
      }
      :host([wrap]) {
        flex-wrap: wrap;
      }
      /* Browsers read this old attribute as text-align on any element. */
      :host([align]) {
        text-align: inherit;
      }
    `,
    spaces('gap', 'gap'),
    keywords('layout', 'flex-direction', asTheyAre(['row', 'column'])),
    keywords('align', 'align-items', asTheyAre(ALIGNS)),
    keywords('justify', 'justify-content', asTheyAre(JUSTIFIES)),
  ];
  static override properties: PropertyDeclarations = {
    layout: reflected(''),
    gap: reflected(''),
    align: reflected(''),
    justify: reflected(''),
    wrap: reflected(false),
  };

  /** The direction of the line of children. */
  declare layout: '' | 'row' | 'column';
  /** The space between the children. */
  declare gap: '' | Space;
  /** Across the line of children. */
  declare align: '' | (typeof ALIGNS)[number];
  /** Along the line of children. */
  declare justify: '' | (typeof JUSTIFIES)[number];
  /** Lets the children flow onto more lines. */
  declare wrap: boolean;

  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }
}
