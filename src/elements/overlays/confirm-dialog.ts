import type { Variant } from '../../component/vocabulary.ts';
import { deepActiveElement } from '../../controls/dom.ts';
import '../buttons/mt-button.ts';
import { localeOf } from '../language.ts';
import { stepWord } from '../step-word.ts';

/** How `confirmDialog` puts its question. */
export interface ConfirmOptions {
  heading?: string;
  /** Replaces "OK". */
  confirmLabel?: string;
  /** Replaces "Cancel". */
  cancelLabel?: string;
  /** The colour of the button that confirms. With `danger`, focus starts on the other one. */
  variant?: Variant;
}

/** Puts the question into an `mt-dialog` of its own, which goes with the answer. */
export function ask(message: string, options: ConfirmOptions): Promise<boolean> {
  const { heading = '', confirmLabel, cancelLabel, variant = 'primary' } = options;
  const dialog = Object.assign(document.createElement('mt-dialog'), { heading, alert: true, persistent: true });
  if (!heading) dialog.label = message;
  dialog.lang = localeOf(deepActiveElement(document) ?? document.body);
  const button = (text: string, value: string, look: Variant | 'ghost', autofocus: boolean) => {
    const element = Object.assign(document.createElement('mt-button'), { slot: 'footer', variant: look, autofocus });
    element.setAttribute('value', value);
    element.toggleAttribute('data-close');
    element.append(text);
    return element;
  };
  // A hasty Enter must not destroy anything.
  const isRisky = variant === 'danger';
  dialog.append(
    message,
    button(cancelLabel || stepWord(dialog, 'cancel'), '', 'ghost', isRisky),
    button(confirmLabel || stepWord(dialog, 'confirm'), 'yes', variant, !isRisky),
  );
  return new Promise((resolve) => {
    dialog.addEventListener('mt-close', ({ detail }) => {
      dialog.remove();
      resolve(detail.returnValue === 'yes');
    });
    document.body.append(dialog);
    dialog.show();
  });
}
