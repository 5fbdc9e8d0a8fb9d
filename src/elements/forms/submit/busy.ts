import type { Signal } from '@preact/signals-core';
import { submitterFor } from '../../buttons/submit-proxy.ts';

/** A reply that is a download, or has no content, leaves the page in place and says nothing of it. */
const LEAVING_MS = 10_000;

/** Shows that a submit is waiting, in the store and on the button that was pressed. */
export class Busy {
  #isOurs = false;
  #loading?: Element;
  #leaving?: AbortController;

  constructor(
    readonly host: HTMLElement,
    readonly isSubmitting: Signal<boolean>,
  ) {}

  start(submitter: HTMLElement | null): void {
    this.end();
    const button = submitterFor(submitter);
    this.#loading = button !== submitter && button?.hasAttribute('loading') === false ? button : undefined;
    this.#loading?.toggleAttribute('loading', true);
    this.isSubmitting.value = this.#isOurs = true;
  }

  end(): void {
    this.#leaving?.abort();
    this.#loading?.removeAttribute('loading');
    this.#loading = undefined;
    if (this.#isOurs) this.isSubmitting.value = this.#isOurs = false;
  }

  /** Until the next page is there, a second press would post again. */
  whileLeaving(submitter: HTMLElement | null): void {
    this.start(submitter);
    const { signal } = (this.#leaving = new AbortController());
    const stay = () => this.end();
    const timer = setTimeout(stay, LEAVING_MS);
    addEventListener('pageshow', stay, { signal });
    this.host.addEventListener('input', stay, { signal });
    (globalThis as { navigation?: EventTarget }).navigation?.addEventListener('navigateerror', stay, { signal });
    signal.onabort = () => clearTimeout(timer);
  }
}
