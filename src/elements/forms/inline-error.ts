import { css } from 'lit';
import { adoptLightStyles } from '../../component/light-styles.ts';
import { token } from '../../component/styles.ts';
import { createId } from '../../controls/ids.ts';
import { SHOW_ERROR, type ShowsErrors } from '../fields/protocol.ts';

const styles = css`
  :where([data-mt-error]) {
    display: block;
    margin-block: ${token('space.tiny')};
    font: calc(${token('text.size.medium')} * 0.875) / ${token('text.leading.normal')} ${token('font.family')};
    color: ${token('color.danger')};
  }
`;

const notes = new WeakMap<Element, HTMLElement>();

export const isErrorNote = (node: Node): boolean => node instanceof Element && node.hasAttribute('data-mt-error');

/**
 * Shows a message at controls that stand for one value; `''` takes it away, and `undefined` lets
 * go of them. The kit's fields show it themselves. After any others, a note is added.
 */
export function showError(controls: HTMLElement[], message: string | undefined): void {
  const last = controls.at(-1)!;
  const shower = showerOf(last);
  for (const control of controls)
    showerOf(control)?.[SHOW_ERROR](control === last || message === undefined ? message : '');
  if (shower) return;

  const note = notes.get(last) ?? (message ? createNote(last) : undefined);
  if (!note) return;
  for (const control of controls) {
    const ids =
      control
        .getAttribute('aria-describedby')
        ?.split(/\s+/)
        .filter((id) => id !== note.id) ?? [];
    if (message) ids.unshift(note.id);
    control.ariaInvalid = message ? 'true' : null;
    if (ids.length) control.setAttribute('aria-describedby', ids.join(' '));
    else control.removeAttribute('aria-describedby');
  }
  note.textContent = message ?? '';
  if (!message) note.remove();
  else if (!note.isConnected) placeAfter(last).after(note);
}

const showerOf = (control: HTMLElement) => (SHOW_ERROR in control ? (control as HTMLElement & ShowsErrors) : undefined);

function createNote(control: HTMLElement): HTMLElement {
  const note = Object.assign(document.createElement('span'), { id: createId('mt-error'), ariaLive: 'polite' });
  note.toggleAttribute('data-mt-error');
  adoptLightStyles(control, styles);
  notes.set(control, note);
  return note;
}

/** Inside its label the note would join the control's name; before it, part the two. */
function placeAfter(control: HTMLElement): Element {
  const next = control.nextElementSibling;
  return control.closest('label') ?? (next instanceof HTMLLabelElement && next.control === control ? next : control);
}
