const SLOT = 'mt-proxy';
const COPIED = [
  'name',
  'value',
  'form',
  'disabled',
  'formaction',
  'formenctype',
  'formmethod',
  'formnovalidate',
  'formtarget',
  // Turbo reads these from a form's submitter.
  'data-turbo-action',
  'data-turbo-confirm',
  'data-turbo-frame',
  'data-turbo-stream',
];

/** The element that a form's submitter stands for: an `mt-button` for its proxy. */
export const submitterFor = (native: HTMLElement | null): HTMLElement | null =>
  native?.slot === SLOT ? native.parentElement : native;

/**
 * A hidden native button inside a custom one. Only a native button can be a form's submitter, or
 * the default button that Enter presses.
 */
export class SubmitProxy {
  static readonly attributes = COPIED;

  readonly button = Object.assign(document.createElement('button'), { hidden: true, slot: SLOT });
  readonly #host: HTMLElement;
  // A framework that sets the host's text, or a morph, takes the button out.
  readonly #observer = new MutationObserver(() => this.#place());

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  update(isWanted: boolean): void {
    for (const name of COPIED) {
      const value = this.#host.getAttribute(name);
      if (value === null) this.button.removeAttribute(name);
      else this.button.setAttribute(name, value);
    }
    if (isWanted) {
      this.#place();
      this.#observer.observe(this.#host, { childList: true });
    } else {
      this.#observer.disconnect();
      this.button.remove();
    }
  }

  submit(form: HTMLFormElement): void {
    if (this.button.form !== form) return;
    // htmx ignores the event's submitter, and takes the native button that was last clicked or focused.
    if ('htmx-internal-data' in form) this.button.dispatchEvent(new FocusEvent('focusin', { bubbles: true }));
    // A field named "requestSubmit" hides the form's method.
    HTMLFormElement.prototype.requestSubmit.call(form, this.button);
  }

  #place(): void {
    // A cloned page brings a copy that nobody keeps current.
    for (const child of [...this.#host.children]) if (child.slot === SLOT && child !== this.button) child.remove();
    if (this.button.parentNode !== this.#host) this.#host.append(this.button);
  }
}
