import { css, type CSSResultGroup } from 'lit';
import { define } from '../../component/define.ts';
import { token } from '../../component/styles.ts';
import type { ConfirmOptions } from './confirm-dialog.ts';
import { MtModal } from './modal.ts';

export type { ConfirmOptions };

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

/** Asks a question in a modal dialog. Resolves to true if the user confirms, and to false however else it closes. */
export const confirmDialog = (message: string, options: ConfirmOptions = {}): Promise<boolean> =>
  import('./confirm-dialog.ts').then(
    ({ ask }) => ask(message, options),
    // Offline, the question still has to be put.
    () => confirm(message),
  );

declare global {
  interface HTMLElementTagNameMap {
    'mt-dialog': MtDialog;
  }
}
