import { signal, type ReadonlySignal } from '@preact/signals-core';
import { isSameInput } from '../../schema/values.ts';

type Control = Partial<HTMLInputElement & Pick<HTMLSelectElement, 'selectedOptions'>> & { values?: unknown };

export interface Edits {
  /** Whether the user has done anything since the start or the last reset. */
  mayBeDirty: ReadonlySignal<boolean>;
  isDirty(): boolean;
  read(): unknown;
}

/** Follows the edits of a form whose store has no fields, by what its controls hold. */
export function watchControls(host: Element, until: AbortSignal): Edits {
  const isEdited = signal(false);
  let start: unknown;
  const read = () =>
    [...host.querySelectorAll<Element & Control>('input,textarea,select,[name]:not(form)')].map((control) => [
      control.checked,
      control.values ??
        (control.selectedOptions ? [...control.selectedOptions].map(({ value }) => value) : control.value),
    ]);
  const on = (types: string[], listener: (event: Event) => unknown, capture = true) => {
    for (const type of types) host.addEventListener(type, listener, { capture, signal: until });
  };
  // As late as can be, since a script may fill the form in after it appears.
  on(['focusin', 'pointerdown', 'beforeinput'], () => isEdited.peek() || (start = read()));
  on(['input', 'change'], () => (isEdited.value = true));
  on(['reset'], (event) => event.defaultPrevented || (isEdited.value = false), false);
  return { mayBeDirty: isEdited, isDirty: () => !isSameInput(read(), start), read };
}
