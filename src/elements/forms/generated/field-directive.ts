import { Directive, directive } from 'lit/directive.js';
import type { Attributes, OptionPlan } from '../../../plan/types.ts';

const ZONE = 'data-time-zone';

class FieldDirective extends Directive {
  #element?: HTMLElement;
  #attributes: Attributes = {};
  #options?: string;

  render(tag: string, attributes: Attributes, options?: OptionPlan[], chosen?: string): HTMLElement {
    // An instant that is shown already would be read in the wrong zone.
    const isNew = this.#element?.localName !== tag || attributes[ZONE] !== this.#attributes[ZONE];
    if (isNew) [this.#element, this.#attributes] = [document.createElement(tag), {}];
    const element = this.#element!;
    for (const name of Object.keys({ ...this.#attributes, ...attributes })) {
      const value = attributes[name];
      if (value === this.#attributes[name]) continue;
      if (value === undefined || value === false) element.removeAttribute(name);
      else element.setAttribute(name, value === true ? '' : String(value));
    }
    this.#attributes = attributes;
    if (attributes['data-mt-widget']) return withProperties(element, attributes);
    // Children rather than a property, since the element may not be defined yet.
    const text = JSON.stringify(options);
    if (text !== this.#options || (options?.length && !element.firstChild)) {
      element.replaceChildren();
      for (const { label, value } of options ?? []) element.append(new Option(label, value));
    }
    this.#options = text;
    if (chosen !== undefined) element.setAttribute('value', chosen);
    if (chosen !== undefined && 'value' in element) element.value = chosen;
    return element;
  }
}

/** The page's own widget may read properties rather than attributes. */
function withProperties(element: HTMLElement, attributes: Attributes): HTMLElement {
  for (const name of element.matches(':defined') ? ['name', 'label', 'hint', 'required'] : [])
    if ((Reflect.get(element, name) || undefined) !== (attributes[name] || undefined))
      Reflect.set(element, name, attributes[name] ?? '');
  return element;
}

/** Renders a field whose tag and attributes are data. A template would need a binding for every attribute of every widget. */
export const field = directive(FieldDirective);
