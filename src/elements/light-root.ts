import type { LitElement, ReactiveController } from 'lit';

/** Returns a function that gives focus back to the element in `container` that has just lost it by being removed. */
export function rememberFocus(container: HTMLElement): () => void {
  let focused: HTMLElement | undefined;
  container.addEventListener('focusin', (event) => (focused = event.composedPath()[0] as HTMLElement));
  // A removal may fire this too, and is undone before the timer.
  container.addEventListener('focusout', () =>
    setTimeout(() => container.matches(':focus-within') || (focused = undefined)),
  );
  return () => document.activeElement === document.body && focused?.focus({ preventScroll: true });
}

/** Looks after what an element renders in its light DOM, which a morph takes out as the server did not write it. */
export class LightRoot implements ReactiveController {
  readonly #host: LitElement;
  readonly #refocus: () => void;
  readonly #observer = new MutationObserver((records) => this.restore(records));
  /** The comment that Lit starts with, and never removes. */
  #marker?: Node | null;

  /** While `isShared`, the children are not Lit's, and are left alone. */
  constructor(
    host: LitElement,
    readonly isShared = () => false,
  ) {
    this.#host = host;
    this.#refocus = rememberFocus(host);
    host.addController(this);
  }

  hostUpdate(): void {
    if (this.#marker) this.restore();
    // A cloned page brings children that nobody keeps current.
    else if (!this.isShared()) this.#host.replaceChildren();
  }

  hostUpdated(): void {
    this.#marker ??= this.isShared() ? this.#host.lastChild : this.#host.firstChild;
    this.#observer.observe(this.#host, { childList: true });
    this.#observer.takeRecords();
  }

  /** Undoes the changes since the last render, if they took that render out. */
  restore(records = this.#observer.takeRecords()): void {
    if (!records.length || this.isShared() || this.#marker?.parentNode === this.#host) return;
    for (const { addedNodes, removedNodes, nextSibling } of records.reverse()) {
      for (const node of addedNodes) (node as ChildNode).remove();
      for (const node of removedNodes) this.#host.insertBefore(node, nextSibling);
    }
    this.#observer.takeRecords();
    this.#refocus();
  }
}
