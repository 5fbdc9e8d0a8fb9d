import { css, type CSSResultGroup, type PropertyDeclarations } from 'lit';
import { MtBase } from '../../component/base.ts';
import { reflected } from '../../component/reflected.ts';
import { baseStyles, token } from '../../component/styles.ts';
import { variantStyles, type Size, type Variant } from '../../component/vocabulary.ts';
import { word } from '../words.ts';
import { scaleStyles } from './scale.ts';

/** What the progress bar and the spinner share. */
export abstract class MtIndicator extends MtBase {
  static override styles: CSSResultGroup = [
    baseStyles,
    variantStyles,
    scaleStyles,
    css`
      :host {
        --_ink: var(--_fill, ${token('color.primary')});
      }
    `,
  ];
  static override properties: PropertyDeclarations = {
    label: reflected(''),
    variant: reflected('primary'),
    size: reflected('medium'),
    ariaLabel: reflected('', 'aria-label'),
  };

  /** Names the task. Default "Loading…", in the page's language. */
  declare label: string;
  /** Its colour. */
  declare variant: Variant;
  /** Its size. */
  declare size: Size;

  protected get accessibleName(): string {
    return this.ariaLabel || this.label || word(this, 'loading');
  }
}
