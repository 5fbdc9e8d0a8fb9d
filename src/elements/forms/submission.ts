import { emit } from '../../component/events.ts';
import { attempt, transact } from '../../form/timing.ts';
import type { ErrorMap } from '../../schema/check.ts';
import type { MaybePromise } from '../../schema/valibot/types.ts';
import { submitterFor } from '../buttons/submit-proxy.ts';
import type { Bindings } from './bindings.ts';

export interface SubmitDetail<Output = unknown> {
  /** The typed result of the schema. */
  output: Output;
  /** The button that was pressed. */
  submitter: HTMLElement | null;
  /** Keeps the form busy, and holds its post, until `promise` settles. A rejection cancels the post. */
  waitUntil(promise: PromiseLike<unknown>): void;
}

export interface InvalidDetail {
  /** The messages by field name, as `parseFormData` gives them. */
  errors: ErrorMap;
}

export interface SubmissionHost {
  element: HTMLElement;
  bindings: Bindings;
  output(): unknown;
  /** Shows a failed submit: focuses its first error and fires `mt-invalid`. */
  refuse(): void;
}

const hold = (event: Event) => {
  event.preventDefault();
  event.stopImmediatePropagation();
};

/** Whether the author gave the form somewhere to go. */
const posts = (form: HTMLFormElement, submitter: HTMLElement | null) =>
  form.matches('[action],[method]') || !!submitter?.matches('[formaction],[formmethod]');

/** Takes one form through its submits, so that the form's own listeners see only those that go ahead. */
export class Submission {
  readonly #host: SubmissionHost;
  #isResuming = false;
  /** Goes up on a reset, which calls off a submit that is waiting. */
  #round = 0;

  constructor(host: SubmissionHost) {
    this.#host = host;
  }

  cancel(): void {
    this.#round++;
  }

  handle(event: SubmitEvent): void {
    const { element, form } = this.#host.bindings;
    const { submitter } = event;
    if (form.isSubmitting.peek() && !this.#isResuming) return hold(event);
    const outcome = this.#isResuming || submitter?.hasAttribute('formnovalidate') || this.#run(submitter);
    if (outcome !== true) hold(event);
    else if (!posts(element, submitter)) event.preventDefault();
    if (outcome instanceof Promise) void this.#resume(outcome, submitter);
  }

  /** Validates and asks the page. Tells whether the browser may go on. */
  #run(submitter: HTMLElement | null): MaybePromise<boolean> {
    const round = this.#round;
    const verdict = this.#validate();
    const proceed = (isValid: boolean) => {
      if (round !== this.#round) return false;
      if (!isValid) this.#host.refuse();
      return isValid && this.#announce(submitter);
    };
    return verdict instanceof Promise ? verdict.then(proceed) : proceed(verdict);
  }

  #validate(): MaybePromise<boolean> {
    const { bindings } = this.#host;
    bindings.pull();
    const passesOwn = () => transact(() => bindings.all.filter((binding) => !binding.checkConstraints()).length === 0);
    const verdict = attempt(bindings.form);
    return verdict instanceof Promise ? verdict.then((isValid) => passesOwn() && isValid) : passesOwn() && verdict;
  }

  #announce(submitter: HTMLElement | null): MaybePromise<boolean> {
    const { element, bindings } = this.#host;
    const waits: PromiseLike<unknown>[] = [];
    let isOpen = true;
    const waitUntil = (promise: PromiseLike<unknown>) => {
      if (!isOpen)
        throw new DOMException('Call waitUntil during the mt-submit event, before any await.', 'InvalidStateError');
      waits.push(promise);
    };
    const round = this.#round;
    const detail: SubmitDetail = { output: this.#host.output(), submitter: submitterFor(submitter), waitUntil };
    const isAllowed = emit(element, 'mt-submit', detail, { cancelable: true });
    isOpen = false;
    const finish = () => {
      if (round !== this.#round) return false;
      // The page may have set errors meanwhile, from a server's reply.
      const isValid = !bindings.form.root.counts.invalid;
      if (!isValid) this.#host.refuse();
      bindings.form.isSubmitted.value = isValid;
      return isValid && isAllowed;
    };
    return waits.length ? Promise.all(waits).then(finish) : finish();
  }

  async #resume(outcome: Promise<boolean>, submitter: HTMLElement | null): Promise<void> {
    const { element, form } = this.#host.bindings;
    form.isSubmitting.value = true;
    try {
      if (!(await outcome)) return;
      // A browser drops a submit that is asked for while the last one's event is still on the stack.
      await new Promise((resolve) => setTimeout(resolve));
      // A button that the page disabled for the wait must be back before it can be the submitter.
      form.isSubmitting.value = false;
      this.#isResuming = true;
      const button = (submitter as HTMLButtonElement | null)?.form === element ? submitter : null;
      HTMLFormElement.prototype.requestSubmit.call(element, button);
    } catch (error) {
      // A rejection with no error is the page's quiet way to call the post off.
      if (error instanceof Error) console.error(error);
    } finally {
      this.#isResuming = false;
      form.isSubmitting.value = false;
    }
  }
}
