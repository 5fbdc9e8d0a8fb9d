import { css } from 'lit';
import { adoptLightStyles } from '../../../component/light-styles.ts';
import { token } from '../../../component/styles.ts';
import { describeWith } from '../../fields/base/native-aria.ts';
import { SHOW_ERROR, type ShowsErrors } from '../../fields/base/protocol.ts';

const styles = css`
  :where(span[data-mt-error]) {
    display: block;
    margin-block: ${token('space.tiny')};
    font: calc(${token('text.size.medium')} * 0.875) / ${token('text.leading.normal')} ${token('font.family')};
    color: ${token('color.danger')};
  }
`;

const notes = new WeakMap<Element, HTMLElement>();

/** Whether the kit added this node to the page to say something about a control. */
export const isNote = (node: Element): boolean => node.matches('[data-mt-error],[data-mt-own]');

/**
 * Shows a message at controls that stand for one value; `''` takes it away, and `undefined` lets
 * go of them. The kit's fields and `mt-field` show it themselves. After any others, a note is added.
 */
export function showError(controls: HTMLElement[], message: string | undefined): void {
  const last = controls.at(-1)!;
  for (const control of controls) showerOf(control)?.[SHOW_ERROR](control === last ? message : message && '');
  const isShown = !!showerOf(last);
  const note = notes.get(last) ?? (message && !isShown ? createNote(last) : undefined);
  if (!note) return;
  if (!isShown) for (const control of controls) describeWith(control, [message ? note : undefined], !!message);
  note.textContent = message ?? '';
  if (!message || isShown) note.remove();
  else if (!note.isConnected) placeAfter(last).after(note);
}

/** A cloned page brings notes that nobody keeps current. */
export function removeStaleNotes(form: Element): void {
  for (const note of form.querySelectorAll('[data-mt-error]')) {
    for (const control of form.querySelectorAll(`[aria-describedby~="${CSS.escape(note.id)}"]`))
      describeWith(control, [], false);
    note.remove();
  }
}

const showerOf = (control: HTMLElement) =>
  [control, control.closest('mt-field')].find((element) => element && SHOW_ERROR in element) as ShowsErrors | undefined;

/** There a note is as `renderFields` prints it, and the page's to style. */
const nativeFieldAround = (control: HTMLElement) => control.closest('mt-fields[native] :is(.mt-field,.mt-actions)');

function createNote(control: HTMLElement): HTMLElement {
  const isNative = !!nativeFieldAround(control);
  const note = Object.assign(document.createElement(isNative ? 'div' : 'span'), { ariaLive: 'polite' });
  note.toggleAttribute('data-mt-error');
  if (isNative) note.className = 'mt-error';
  else adoptLightStyles(control, styles);
  notes.set(control, note);
  return note;
}

/** Inside its label the note would join the control's name; before it, part the two. */
function placeAfter(control: HTMLElement): Element {
  const next = control.nextElementSibling;
  return (
    nativeFieldAround(control)?.lastElementChild ??
    control.closest('label') ??
    (next instanceof HTMLLabelElement && next.control === control ? next : control)
  );
}
