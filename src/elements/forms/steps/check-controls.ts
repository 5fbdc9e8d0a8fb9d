import { memberOf } from '../../../controls/member-of.ts';
import { revealElement } from '../../../controls/reveal.ts';

/** The controls inside `container`, native or custom, that would stop a plain form's submit. */
export const invalidControlsIn = (container: Element): HTMLInputElement[] =>
  [...container.querySelectorAll<HTMLInputElement>('*')].filter(
    ({ willValidate, validity, form }) => willValidate && !validity.valid && !(form && memberOf(form, 'noValidate')),
  );

/** Checks one step of a plain form, as the browser would check the whole. */
export function checkControls(step: Element): boolean {
  const [first, ...others] = invalidControlsIn(step);
  if (!first) return true;
  revealElement(first);
  first.reportValidity();
  for (const control of others) control.checkValidity();
  return false;
}
