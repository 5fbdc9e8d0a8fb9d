import { css, type CSSResultGroup, type PropertyDeclarations } from 'lit';
import { define } from '../../component/define.ts';
import { reflected } from '../../component/reflected.ts';
import { token } from '../../component/styles.ts';
import { MtFormButton } from './form-button.ts';

/**
 * A square `mt-button` that shows only an icon.
 *
 * @tag mt-icon-button
 * @slot - The icon.
 */
export class MtIconButton extends MtFormButton {
  static override styles: CSSResultGroup = [
    MtFormButton.styles,
    css`
      :host(:not([variant])) {
        --_fill: transparent;
        --_text: ${token('color.text')};
      }
      :host [part='control'][part] {
        width: ${token('control.height')};
        min-height: ${token('control.height')};
        padding: 0;
      }
      ::slotted(:is(svg, img)) {
        width: 1.25em;
        height: 1.25em;
      }
    `,
  ];
  static override properties: PropertyDeclarations = { label: reflected(''), variant: reflected('ghost') };

  /** What it does, for those who cannot see the icon. */
  declare label: string;

  protected override get accessibleName(): string | null {
    return this.label || this.ariaLabel;
  }
}

define('mt-icon-button', MtIconButton);

declare global {
  interface HTMLElementTagNameMap {
    'mt-icon-button': MtIconButton;
  }
}
