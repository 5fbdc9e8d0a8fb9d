import { Directive, directive } from 'lit/directive.js';
import type { OptionInit } from '../../options.ts';

export type Attributes = Record<string, unknown>;

class FieldDirective extends Directive {
  #element?: HTMLElement;
  #attributes: Attributes = {};
  #options?: string;

  render(tag: string, attributes: Attributes, options?: OptionInit[]): HTMLElement {
    if (this.#element?.localName !== tag) [this.#element, this.#attributes] = [document.createElement(tag), {}];
    const element = this.#element;
    for (const name of Object.keys({ ...this.#attributes, ...attributes })) {
      const value = attributes[name] as string | number | boolean | undefined;
      if (value === this.#attributes[name]) continue;
      if (value === undefined || value === false) element.removeAttribute(name);
      else element.setAttribute(name, value === true ? '' : String(value));
    }
    this.#attributes = attributes;
    // Children rather than a property, since the element may not be defined yet.
    const text = JSON.stringify(options);
    if (text !== this.#options || (options && !element.firstChild))
      element.replaceChildren(...(options ?? []).map(({ label, value }) => new Option(label, String(value))));
    this.#options = text;
    return element;
  }
}

/** Renders a field whose tag and attributes are data. A template would need a binding for every attribute of every widget. */
export const field = directive(FieldDirective);
