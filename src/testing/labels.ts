import { elementsOf, isWithinHost, textOf, type Root } from './tree.ts';

const isField = (element: Element) =>
  element.matches('input:not([type=hidden]),select,textarea') ||
  (!!(element.constructor as { formAssociated?: boolean }).formAssociated && 'validity' in element);

/** Every text that names a control. */
export function labelsOf(control: Element): string[] {
  const { labels, ariaLabelledByElements } = control as Partial<HTMLInputElement>;
  const own = control.shadowRoot?.querySelector('[part~=label]');
  const legend = control.matches('fieldset') ? control.querySelector(':scope>legend') : null;
  const elements = [...Array.from(labels ?? []), ...(ariaLabelledByElements ?? []), own, legend];
  // A label around a custom field holds that field's text too.
  const texts = elements.map(
    (element) => element && textOf(element).replace(element.contains(control) ? textOf(control) : '', ''),
  );
  return [...texts, control.getAttribute('label'), control.getAttribute('aria-label')].flatMap(
    (text) => text?.trim() || [],
  );
}

/** The fields and fieldsets below `root`, but not the native controls that custom fields are made of. */
export const fieldsOf = (root: Root): HTMLElement[] =>
  elementsOf(root).filter(
    (element) =>
      (isField(element) || element.matches('fieldset')) &&
      !isWithinHost(element, (host) => host !== root && isField(host)),
  ) as HTMLElement[];
