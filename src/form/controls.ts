import { canonicalName } from '../schema/names.ts';
import type { HELD_AS } from './held-as.ts';
import type { FormState } from './state.ts';

/** As much of a form control, native or custom, as is needed to read it. */
export interface Control extends HTMLElement {
  name: string;
  type?: string;
  value?: unknown;
  checked?: boolean;
  files?: Iterable<File> | null;
  selectedOptions?: Iterable<{ value: string }>;
  form?: HTMLFormElement | null;
  validity?: ValidityState;
  validationMessage?: string;
  willValidate?: boolean;
  indeterminate?: boolean;
  /** On `mt-file`: the texts that stand for files which the server has. */
  stored?: string[];
  /** On a number field, a date picker or a combobox whose text is no value: that text. */
  unreadText?: string;
  /** On `mt-number`: its value is decimal text. */
  exact?: boolean;
  [HELD_AS]?: (text: string) => string;
}

export const isCheckable = (control: Control): boolean => control.type === 'checkbox' || control.type === 'radio';

/** Whether the control holds text as the user typed it, rather than in the wire's form. */
export const holdsTypedText = ({ type, unreadText }: Control): boolean =>
  (type === 'number' && !!unreadText) || /^(text|search|tel|textarea)$/.test(type ?? '');

/** The forms whose entries are being gathered. A form refuses to start on that twice. */
const gathering = new WeakMap<HTMLFormElement, FormData | undefined>();

function formDataOf(form: HTMLFormElement): FormData {
  return gathering.get(form) ?? whileGathering(form, undefined, () => new FormData(form))!;
}

/** Runs `work` with `data` as the form's entries, as in a `formdata` event; but not for the store's own reading. */
export function whileGathering<T>(form: HTMLFormElement, data: FormData | undefined, work: () => T): T | undefined {
  if (gathering.has(form)) return undefined;
  gathering.set(form, data);
  try {
    return work();
  } finally {
    gathering.delete(form);
  }
}

/** What a control submits under its name. */
export function entriesOf(control: Control): unknown[] {
  if (isCheckable(control)) return control.checked ? [control.value] : [];
  if (control.type === 'file') return [...(control.stored ?? []), ...(control.files ?? [])];
  if (control.selectedOptions) return [...control.selectedOptions].map((option) => option.value);
  // Another kit's field may keep its value anywhere, but the form always knows it.
  if (!control.type && control.form) return formDataOf(control.form).getAll(control.getAttribute('name')!);
  return [(control.type === 'number' && control.unreadText) || control.value].flat();
}

export function registerControl(form: FormState, name: string, control: HTMLElement): void {
  form.controls.set(name, (form.controls.get(name) ?? new Set<HTMLElement>()).add(control));
}

export const controlsNamed = (form: FormState, name: string): Control[] =>
  ([...(form.controls.get(name) ?? [])] as Control[])
    // A control of a moved row is still listed under the name that it had.
    .filter((control) => control.isConnected && canonicalName(control.getAttribute('name') ?? name) === name)
    .sort(inDocumentOrder);

export const inDocumentOrder = (a: Node, b: Node): number =>
  a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

/** Focuses the first of `controls` that can take focus, and tells whether one did. */
export function focusFirst(controls: HTMLElement[]): boolean {
  return controls.sort(inDocumentOrder).some((control) => {
    if (control.matches(':disabled')) return false;
    control.focus();
    return control.contains((control.getRootNode() as Document).activeElement);
  });
}
