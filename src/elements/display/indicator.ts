import { css, type CSSResultGroup, type PropertyDeclarations } from 'lit';
import { MtBase } from '../../component/base.ts';
import { reflected } from '../../component/reflected.ts';
import { baseStyles, token } from '../../component/styles.ts';
import { variantStyles, type Size, type Variant } from '../../component/vocabulary.ts';
import { passNames, REFERENCES } from '../naming.ts';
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
        print-color-adjust: exact;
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

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...REFERENCES];
  }

  override attributeChangedCallback(attribute: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(attribute, old, value);
    this.requestUpdate();
  }

  protected override updated(): void {
    passNames(this, this.renderRoot.querySelector('[role=progressbar]')!, this.accessibleName);
  }

  protected get accessibleName(): string {
    return this.ariaLabel || this.label || word(this, 'loading');
  }
}
