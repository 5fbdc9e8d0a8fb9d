import { createId } from '../../../controls/ids.ts';
import type { Control } from '../../../form/controls.ts';
import { constraintMessage } from './constraint-message.ts';

const addedIds = new WeakMap<Element, string[]>();

/** Points a light-DOM control at its notes, in place of the last ones, and keeps those of the author. */
export function describeWith(control: Element, notes: (Element | undefined)[], isInvalid: boolean): void {
  const ids = notes.flatMap((note) => (note ? (note.id ||= createId('mt-note')) : []));
  const before = addedIds.get(control) ?? [];
  const present = control.getAttribute('aria-describedby')?.split(/\s+/) ?? [];
  // A cloned page brings the ids of notes that have gone.
  const written = present.filter((id) => !before.includes(id) && !id.startsWith('mt-note-'));
  if (!ids.length && !before.length && written.length === present.length) return;
  addedIds.set(
    control,
    ids.filter((id) => !written.includes(id)),
  );
  const all = [...new Set([...ids, ...written])].join(' ');
  if (all) control.setAttribute('aria-describedby', all);
  else control.removeAttribute('aria-describedby');
  control.ariaInvalid = isInvalid ? 'true' : null;
}

/** Why a control fails its own constraints, or `''`. A native one gets the kit's words. */
export function nativeMessageOf(control: Control, locale: string): string {
  const { validity, willValidate, validationMessage } = control;
  if (willValidate === false || (validity ? validity.valid : !control.matches(':invalid'))) return '';
  const hasOwnWords = control.localName.includes('-') || validity!.customError;
  return (hasOwnWords && validationMessage) || constraintMessage(validity ?? {}, control, locale);
}
