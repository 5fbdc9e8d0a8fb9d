// What a server printed holds state that the store has yet to learn. What was typed since, the bindings take in.
import type { Control } from '../../../form/controls.ts';
import { refill } from '../../../form/refill.ts';
import type { FormState } from '../../../form/state.ts';
import { transact } from '../../../form/timing.ts';
import { setInitial } from '../../../form/tree/baseline.ts';
import { inputOf } from '../../../form/tree/input.ts';
import { PRINTED } from '../../../plan/native/tag.ts';
import type { ErrorMap } from '../../../schema/check.ts';
import { defaultEntriesOf } from '../binding/control-values.ts';

export interface Printed {
  timeZone?: string;
  errors: ErrorMap;
  formErrors: string[];
  /** The ids of the controls, by name. */
  ids: Map<string, string>;
}

/** Gives the store the values that were printed, where they are news to it, and tells the rest. */
export function takeOver(root: HTMLElement, form: FormState): Printed {
  const { timeZone } = root.dataset;
  const isRefused = root.getAttribute(PRINTED) === 'posted';
  const all = <Found extends HTMLElement>(selector: string) => [...root.querySelectorAll<Found>(selector)];
  const nameAround = (element: Element) => element.closest<HTMLElement>('[data-name]')!.dataset.name!;
  // With no record of its own, the form starts from its markup.
  if (isRefused || form.givenInput === undefined)
    transact(() => {
      const entries = all<Control>(':is(input,select,textarea)[name]').flatMap((control) =>
        defaultEntriesOf(control).map((entry): [string, unknown] => [control.name, entry]),
      );
      refill(form, entries, { timeZone });
      if (!isRefused) setInitial(form.root, inputOf(form.root));
    });
  root.removeAttribute(PRINTED);
  return {
    timeZone,
    errors: Object.fromEntries(
      all('.mt-error').map((note) => [note.dataset.errorsOf ?? nameAround(note), [note.textContent]]),
    ),
    formErrors: all('.mt-errors>*').map(({ textContent }) => textContent),
    ids: new Map(all('.mt-control[id]').map((control) => [nameAround(control), control.id])),
  };
}
