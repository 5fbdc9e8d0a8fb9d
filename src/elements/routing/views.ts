import { noChange, type ChildPart } from 'lit';
import { setChildPartValue } from 'lit/directive-helpers.js';
import { Directive, directive } from 'lit/directive.js';
import type { ViewProps } from '../../router/view-types.ts';
import { parseName } from '../../schema/names.ts';
import { toText } from '../../schema/scalar.ts';
import { valueAt } from '../../schema/values.ts';

/** The text of the value that a name such as `params.id` leads to. */
export const textAt = (props: ViewProps, name: string): string => toText(valueAt(props, parseName(name.trim())));

function stamp(source: DocumentFragment): DocumentFragment {
  const copy = document.importNode(source, true);
  // Trusted Types report a copied script with text of its own, even a schema. Text inside a child passes.
  for (const script of copy.querySelectorAll('script[type="application/json"]')) {
    if (!script.matches('mt-form>*') && !copy.querySelector(`[schema="#${CSS.escape(script.id)}"]`)) continue;
    const holder = document.createElement('span');
    holder.append(...script.childNodes);
    script.append(holder);
  }
  return copy;
}

/** Stamps markup once, and from then on only fills in its `data-text` elements. */
class MarkupView extends Directive {
  #source?: DocumentFragment;
  #bound: HTMLElement[] = [];

  render(source: DocumentFragment, props: ViewProps): unknown {
    const copy = source !== this.#source && stamp(source);
    // Text in a script or a style would be code.
    if (copy) this.#bound = [...copy.querySelectorAll<HTMLElement>('[data-text]:not(script,style)')];
    this.#source = source;
    for (const element of this.#bound) element.textContent = textAt(props, element.dataset.text!);
    return copy || noChange;
  }
}

type OnError = (error: unknown) => void;

function createView(source: string | CustomElementConstructor, onError: OnError): HTMLElement {
  // `createElement` would only report what a constructor throws.
  const Class = typeof source === 'string' ? customElements.get(source) : source;
  const element: HTMLElement & { performUpdate?: () => unknown } = Class
    ? new Class()
    : document.createElement(source as string);
  // A Lit element renders later, and tells nobody if that fails.
  const { performUpdate } = element;
  if (performUpdate) {
    element.performUpdate = () => {
      try {
        return performUpdate.call(element);
      } catch (error) {
        onError(error);
      }
    };
  }
  return element;
}

/** Makes an element once, and from then on only sets its properties. */
class ElementView extends Directive {
  #source?: string | CustomElementConstructor;
  #element!: HTMLElement & { setSearchParams?: unknown };
  #setter?: unknown;
  #onError!: OnError;

  render(source: string | CustomElementConstructor, props: ViewProps, onError: OnError): unknown {
    this.#onError = onError;
    if (source !== this.#source) this.#element = createView(source, (error) => this.#onError(error));
    this.#source = source;
    // A method of the element's own stays.
    if ((this.#element.setSearchParams ?? this.#setter) === this.#setter)
      this.#element.setSearchParams = this.#setter = props.setSearchParams;
    // An element may well have a `data` or an `error` of its own, so those are set only where there is one.
    for (const key of ['params', 'searchParams', 'parentParams', 'issues', 'data', 'error'] as const) {
      if (props[key] !== undefined || (key === 'issues' && key in this.#element))
        Reflect.set(this.#element, key, props[key]);
    }
    return this.#element;
  }
}

/** Commits content, and catches what its directives and bindings throw. */
class Attempt extends Directive {
  override update(part: ChildPart, [content, onError]: Parameters<this['render']>): unknown {
    try {
      setChildPartValue(part, content, this);
    } catch (error) {
      onError(error);
    }
    return noChange;
  }

  render(...[content]: [content: unknown, onError: OnError]): unknown {
    return content;
  }
}

export const attempt = directive(Attempt);
export const markupView = directive(MarkupView);
export const elementView = directive(ElementView);
