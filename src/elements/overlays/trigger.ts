import { memberOf } from '../../controls/member-of.ts';

/** Wires a trigger. Whatever it does is undone when `signal` aborts. */
type BindTrigger = (trigger: HTMLElement, signal: AbortSignal) => void;

/** Ties an overlay to its trigger. It watches the whole page only while an id names nothing. */
export class TriggerLink {
  element?: HTMLElement;

  readonly #overlay: Element;
  readonly #bind: BindTrigger;
  #binding?: AbortController;
  #observer?: MutationObserver;

  constructor(overlay: Element, bind: BindTrigger) {
    this.#overlay = overlay;
    this.#bind = bind;
  }

  /** Links to an element, or to whichever has this id, now or later. */
  link(target: HTMLElement | string): void {
    const root = this.#overlay.getRootNode() as Document | ShadowRoot;
    const element = typeof target === 'string' ? root.getElementById(target) : target;
    if (element && element === this.element) return;
    this.unlink();
    if (!target) return;
    const observer = (this.#observer = new MutationObserver(() => this.link(target)));
    if (!element) return observer.observe(root, { childList: true, subtree: true, attributeFilter: ['id'] });
    // A swap may replace the trigger, or anything around it, and leave the overlay.
    for (let node: Node | null = element; node && !root.contains.call(node, this.#overlay);)
      if ((node = memberOf(node, 'parentNode'))) observer.observe(node, { childList: true });
    this.element = element;
    this.#binding = new AbortController();
    this.#bind(element, this.#binding.signal);
  }

  unlink(): void {
    this.#binding?.abort();
    this.#observer?.disconnect();
    this.element = this.#binding = this.#observer = undefined;
  }
}

/** Calls `restore` when an attribute of `element` has changed, since a morph strips those that the kit added. */
export function keepAttributes(element: Element, restore: () => void, signal: AbortSignal): void {
  const observer = new MutationObserver(restore);
  observer.observe(element, { attributes: true });
  signal.addEventListener('abort', () => observer.disconnect());
}

/**
 * Sets a trigger's ARIA until `signal` aborts. It goes by property, which the kit's buttons pass to their native
 * control, and so waits for a custom element to be defined.
 */
export function setTriggerAria(
  trigger: HTMLElement,
  property: 'ariaHasPopup' | 'ariaExpanded',
  getValue: () => string,
  signal: AbortSignal,
): void {
  const write = () => {
    if (signal.aborted) return;
    trigger[property] = getValue();
    keepAttributes(trigger, () => (trigger[property] ??= getValue()), signal);
  };
  if (trigger.matches(':defined')) write();
  else customElements.whenDefined(trigger.localName).then(write, write);
  signal.addEventListener('abort', () => (trigger[property] = null));
}
