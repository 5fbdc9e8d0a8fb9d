import { isCheckable, type Control } from '../../../form/controls.ts';

/** The words that the user sees beside a control: for one of several radios or boxes, their legend. */
export function visibleLabelOf(control: Control): string {
  const holder = control.closest('mt-field') ?? control;
  const isOneOfSeveral =
    isCheckable(control) &&
    (control.closest('mt-form')?.querySelectorAll(`[name="${CSS.escape(control.name)}"]`).length ?? 0) > 1;
  const own = holder.querySelector(':scope>[slot=label]')?.textContent ?? holder.getAttribute('label');
  if (isOneOfSeveral && holder === control)
    return control.closest('fieldset')?.querySelector('legend')?.textContent.trim() ?? '';
  const outer = (control as HTMLInputElement).labels?.[0];
  const outerText = [...(outer?.childNodes ?? [])]
    .filter((node) => !node.contains(control))
    .map((node) => node.textContent);
  return (own ?? (outerText.join('') || control.ariaLabel || (isCheckable(control) ? control.textContent : ''))).trim();
}
