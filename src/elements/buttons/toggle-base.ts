import { css, type CSSResultGroup, type PropertyDeclarations } from 'lit';
import { reflected } from '../../component/reflected.ts';
import { token } from '../../component/styles.ts';
import { announceEdit } from '../../controls/edit-events.ts';
import { MtButtonBase } from './button-base.ts';

/**
 * A button that stays pressed until it is pressed again.
 *
 * @fires change - The user changed `pressed`.
 */
export abstract class MtToggleBase extends MtButtonBase {
  static override styles: CSSResultGroup = [
    MtButtonBase.styles,
    css`
      :host(:not([pressed])) {
        --_fill: ${token('color.background')};
        --_text: ${token('color.text')};
        --_edge: ${token('color.border')};
      }
      @media (forced-colors) {
        :host([pressed]) [part='control'] {
          forced-color-adjust: none;
          --_fill: SelectedItem;
          --_text: SelectedItemText;
        }
      }
    `,
  ];
  static override properties: PropertyDeclarations = { pressed: reflected(false) };

  /** Whether it is pressed. */
  declare pressed: boolean;

  protected activate(): void {
    this.pressed = !this.pressed;
    announceEdit(this, 'change');
  }
}
