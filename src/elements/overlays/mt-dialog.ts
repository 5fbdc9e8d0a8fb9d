import { css, type CSSResultGroup } from 'lit';
import { define } from '../../component/define.ts';
import { token } from '../../component/styles.ts';
import { MtModal } from './modal.ts';

/**
 * A modal dialog in the middle of the window.
 *
 * @tag mt-dialog
 * @cssprop --mt-dialog-width - Default `30em`.
 */
export class MtDialog extends MtModal {
  static override styles: CSSResultGroup = [
    MtModal.styles,
    css`
      [part='panel'] {
        inset: 0;
        width: min(var(--mt-dialog-width, 30em), 100% - 2em);
        height: fit-content;
        max-height: calc(100% - 2em);
        margin: auto;
        border-radius: ${token('radius.strong')};
      }
      @starting-style {
        [open] [part='panel'] {
          translate: 0 0.5em;
        }
      }
    `,
  ];
}

define('mt-dialog', MtDialog);

declare global {
  interface HTMLElementTagNameMap {
    'mt-dialog': MtDialog;
  }
}
