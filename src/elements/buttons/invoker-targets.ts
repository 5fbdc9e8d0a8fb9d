type Attribute = 'commandfor' | 'popovertarget';

/** The elements that a button acts on, as a native one holds them: by an id in its attribute, or as given. */
export class InvokerTargets {
  readonly #host: Element;
  readonly #given: Partial<Record<Attribute, Element | null>> = {};

  constructor(host: Element) {
    this.#host = host;
  }

  get(attribute: Attribute): Element | null {
    const id = this.#host.getAttribute(attribute);
    if (id === null) return null;
    return (id ? (this.#host.getRootNode() as Partial<Document>).getElementById?.(id) : this.#given[attribute]) ?? null;
  }

  set(attribute: Attribute, element: Element | null): void {
    this.#given[attribute] = element;
    if (element) this.#host.setAttribute(attribute, '');
    else this.#host.removeAttribute(attribute);
  }
}
