/** Wires a trigger. Whatever it does is undone when `signal` aborts. */
export type BindTrigger = (trigger: HTMLElement, signal: AbortSignal) => void;

/** Ties an overlay to its trigger. It watches the page only while an id names nothing. */
export class TriggerLink {
  element?: HTMLElement;

  readonly #bind: BindTrigger;
  #binding?: AbortController;
  #waiting?: MutationObserver;

  constructor(bind: BindTrigger) {
    this.#bind = bind;
  }

  /** Links to an element, or to the one of this id in `root`, now or when it comes. */
  link(target: HTMLElement | string, root: Document | ShadowRoot): void {
    const element = typeof target === 'string' ? root.getElementById(target) : target;
    if (element && element === this.element) return;
    this.unlink();
    if (element) {
      this.element = element;
      this.#binding = new AbortController();
      this.#bind(element, this.#binding.signal);
    } else if (target) {
      this.#waiting = new MutationObserver(() => root.getElementById(target as string) && this.link(target, root));
      this.#waiting.observe(root, { childList: true, subtree: true, attributeFilter: ['id'] });
    }
  }

  unlink(): void {
    this.#binding?.abort();
    this.#waiting?.disconnect();
    this.element = this.#binding = this.#waiting = undefined;
  }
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
  const write = () => signal.aborted || (trigger[property] = getValue());
  if (trigger.matches(':defined')) write();
  else customElements.whenDefined(trigger.localName).then(write, write);
  signal.addEventListener('abort', () => (trigger[property] = null));
}

/** What a trigger is called, for an overlay with no name of its own. */
export const nameOf = (trigger?: HTMLElement & { label?: string }): string | undefined =>
  trigger?.ariaLabel || trigger?.label || trigger?.textContent.trim();
