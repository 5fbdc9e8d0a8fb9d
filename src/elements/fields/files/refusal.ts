import type { ReactiveController, ReactiveElement } from 'lit';

type Host = ReactiveElement & { form: HTMLFormElement | null };

/** Why files of the last choice were left out. It makes its field invalid until it has stopped one submit. */
export class Refusal implements ReactiveController {
  /** One line for each file, or `''`. */
  text = '';
  hasStoppedSubmit = false;
  /** Set while the field is only asked whether it is valid. */
  isQuiet = false;
  #root?: Node;

  constructor(
    readonly host: Host,
    readonly onChange: () => void,
  ) {
    host.addController(this);
    host.addEventListener('invalid', () => this.isQuiet || this.#stopped());
  }

  /** What makes the field invalid, or `''`. */
  get message(): string {
    return this.hasStoppedSubmit ? '' : this.text;
  }

  set(text: string): void {
    this.text = text;
    this.hasStoppedSubmit = false;
  }

  hostConnected(): void {
    (this.#root = this.host.getRootNode()).addEventListener('mt-invalid', this, true);
  }

  hostDisconnected(): void {
    this.#root?.removeEventListener('mt-invalid', this, true);
  }

  /** `mt-form` validates by itself, so the browser fires no `invalid`. */
  handleEvent({ target }: Event): void {
    if (this.message && (target as Node).contains(this.host.form)) this.#stopped();
  }

  #stopped(): void {
    const { message } = this;
    if (!message) return;
    // The field stays invalid while the browser, or the page, reports it.
    setTimeout(() => {
      this.hasStoppedSubmit ||= this.text === message;
      this.onChange();
    });
  }
}
