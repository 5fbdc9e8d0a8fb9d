import { isCheckable, type Control } from '../../../form/controls.ts';
import { annotationsOf } from '../../../schema/valibot/annotations.ts';
import type { Shape } from '../../../schema/valibot/shape.ts';

/** `firstName`, `first_name` and `FIRST_NAME` all read "First name". */
export function humanize(key: string): string {
  const words = key.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').replace(/(?<=\p{L})[_-]+(?=\p{L})|_/gu, ' ');
  // A short word in capitals, such as EUR, is an abbreviation.
  const lowered = words.replace(/\S+/g, (word) =>
    /^\P{Ll}{2,4}$/u.test(word) && !key.includes('_') ? word : word.toLowerCase(),
  );
  return lowered.replace(/^./u, (first) => first.toUpperCase());
}

export const labelOf = (shape: Shape, key: string | number): string =>
  annotationsOf(shape).title ?? (typeof key === 'number' ? String(key + 1) : humanize(key));

/** The words that the user sees beside a control: for one of several radios or boxes, their legend. */
export function visibleLabelOf(control: Control): string {
  const holder = control.closest('mt-field') ?? control;
  const isOneOfSeveral =
    isCheckable(control) && (control.form?.querySelectorAll(`[name="${CSS.escape(control.name)}"]`).length ?? 0) > 1;
  const own = holder.querySelector(':scope>[slot=label]')?.textContent ?? holder.getAttribute('label');
  if (isOneOfSeveral && holder === control)
    return control.closest('fieldset')?.querySelector('legend')?.textContent.trim() ?? '';
  const outer = (control as HTMLInputElement).labels?.[0];
  const outerText = [...(outer?.childNodes ?? [])]
    .filter((node) => !node.contains(control))
    .map((node) => node.textContent);
  return (own ?? (outerText.join('') || control.ariaLabel || (isCheckable(control) ? control.textContent : ''))).trim();
}
