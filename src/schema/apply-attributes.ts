import type { FieldAttributes, OptionInputAttributes, SelectAttributes } from './form-fields-types.ts';

/** Puts one result of `createFormFields` on an `<input>`, `<textarea>` or `<select>`. */
export function applyFieldAttributes(
  element: Element,
  attributes: Partial<FieldAttributes | SelectAttributes | OptionInputAttributes>,
): void {
  for (const [name, value] of Object.entries(attributes) as [string, unknown][]) {
    if (name === 'defaultValue' && element.localName === 'select') {
      for (const option of (element as HTMLSelectElement).options) {
        option.defaultSelected = [value].flat().includes(option.value);
      }
    } else if (name.startsWith('default')) Object.assign(element, { [name]: value });
    else if (typeof value === 'boolean') element.toggleAttribute(name.toLowerCase(), value);
    else if (name !== 'type' || element.localName !== 'textarea')
      element.setAttribute(name.toLowerCase(), String(value));
  }
}
