import { emit } from '../../../component/events.ts';
import { validateNow, transact } from '../../../form/timing.ts';
import type { ErrorMap } from '../../../schema/check.ts';
import type { MaybePromise } from '../../../schema/valibot/types.ts';
import { submitterFor } from '../../buttons/submit-proxy.ts';
import { settingOf } from '../../submit-settings.ts';
import { word } from '../../words.ts';
import { controlsOf, type Bindings } from '../binding/bindings.ts';
import { errorsIn, send } from './enhance.ts';

export interface SubmitDetail<Output = unknown> {
  /** The typed result of the schema. */
  output: Output;
  /** The button that was pressed. */
  submitter: HTMLElement | null;
  /**
   * Keeps the form busy, and holds its post, until `promise` settles. A rejection cancels the post, and
   * with an `Error` tells the user that the form could not be sent.
   */
  waitUntil(promise: PromiseLike<unknown>): void;
}

export interface InvalidDetail {
  /** The messages by field name, as `parseFormData` gives them. */
  errors: ErrorMap;
}

export interface ResponseDetail {
  response: Response;
}

interface SubmissionHost {
  element: HTMLElement & { enhance: boolean };
  bindings: Bindings;
  output(): unknown;
  /** Shows a failed submit: focuses its first error and fires `mt-invalid`. */
  refuse(serverErrors?: ErrorMap): void;
}

/** A reply that is a download, or has no content, leaves the page in place and says nothing of it. */
const LEAVING_MS = 10_000;

const hold = (event: Event) => {
  event.preventDefault();
  event.stopImmediatePropagation();
};

/** Without an `enctype` a browser would send only the name of a file. */
function allowFiles(form: HTMLFormElement): void {
  const hasFile = () => controlsOf(form).some((control) => (control as HTMLInputElement).files?.length);
  if (!form.hasAttribute('enctype') && hasFile()) form.setAttribute('enctype', 'multipart/form-data');
}

/** Takes one form through its submits, so that the form's own listeners see only those that go ahead. */
export class Submission {
  readonly #host: SubmissionHost;
  #isResuming = false;
  /** Goes up on a reset, which calls off a submit that is waiting. */
  #round = 0;
  /** The button that shows the wait. */
  #loading?: Element;
  #leaving?: AbortController;

  constructor(host: SubmissionHost) {
    this.#host = host;
  }

  cancel(): void {
    this.#round++;
    this.#leaving?.abort();
  }

  handle(event: SubmitEvent): void {
    const { element, form } = this.#host.bindings;
    const { submitter } = event;
    if (form.isSubmitting.peek()) return hold(event);
    const setting = (name: string) => settingOf(element, submitter, name) ?? '';
    const posts = element.matches('[action],[method]') || !!submitter?.matches('[formaction],[formmethod]');
    const leaves = posts && !/^dialog$/i.test(setting('method')) && /^(_self)?$/.test(setting('target'));

    const outcome = this.#isResuming || submitter?.hasAttribute('formnovalidate') || this.#run(submitter);
    if (outcome !== true) hold(event);
    if (outcome instanceof Promise) void this.#whileBusy(submitter, () => this.#resume(outcome, submitter));
    if (outcome !== true) return;
    if (/^post$/i.test(setting('method'))) allowFiles(element);
    if (leaves && this.#host.element.enhance) {
      hold(event);
      void this.#whileBusy(submitter, () => this.#fetch(submitter));
    } else if (!posts) event.preventDefault();
    // Only when the event has ended is it known whether the page took the submit over.
    else if (leaves) setTimeout(() => event.defaultPrevented || this.#stayBusyWhileLeaving(submitter));
  }

  /** Validates and asks the page. Tells whether the browser may go on. */
  #run(submitter: HTMLElement | null): MaybePromise<boolean> {
    const round = this.#round;
    this.#host.bindings.form.isSubmitted.value = false;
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
    const passesOwn = () =>
      transact(() => {
        for (const { errors } of bindings.all) errors.serverMessage.value = '';
        return bindings.all.filter((binding) => !binding.checkConstraints()).length === 0;
      });
    const verdict = validateNow(bindings.form);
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
    const fail = (error: unknown) => {
      // A rejection with no error is the page's quiet way to call the post off.
      if (!(error instanceof Error)) return false;
      console.error(error);
      const isExplained = bindings.form.root.counts.invalid;
      if (round === this.#round) this.#host.refuse(isExplained ? undefined : this.#failure());
      return false;
    };
    return waits.length ? Promise.all(waits).then(finish, fail) : finish();
  }

  #setBusy(isBusy: boolean, submitter?: HTMLElement | null): void {
    this.#host.bindings.form.isSubmitting.value = isBusy;
    this.#loading?.removeAttribute('loading');
    const button = submitterFor(submitter ?? null);
    this.#loading = button !== submitter && button?.hasAttribute('loading') === false ? button : undefined;
    this.#loading?.toggleAttribute('loading', true);
  }

  /** `work` may give a step to take once the form is no longer busy. */
  async #whileBusy(submitter: HTMLElement | null, work: () => Promise<(() => void) | void>): Promise<void> {
    this.#setBusy(true, submitter);
    const next = await work().catch((error) => void console.error(error));
    this.#setBusy(false);
    next?.();
  }

  async #resume(outcome: Promise<boolean>, submitter: HTMLElement | null): Promise<(() => void) | void> {
    if (!(await outcome)) return;
    // A browser drops a submit that is asked for while the last one's event is still on the stack.
    await new Promise((resolve) => setTimeout(resolve));
    return () => {
      const { element } = this.#host.bindings;
      this.#isResuming = true;
      HTMLFormElement.prototype.requestSubmit.call(
        element,
        (submitter as HTMLButtonElement | null)?.form === element ? submitter : null,
      );
      this.#isResuming = false;
    };
  }

  async #fetch(submitter: HTMLElement | null): Promise<(() => void) | void> {
    const { element, bindings } = this.#host;
    const { isSubmitted } = bindings.form;
    isSubmitted.value = false;
    const response = await send(bindings.element, submitter).catch(() => undefined);
    isSubmitted.value = !!response?.ok;
    if (response && !emit<ResponseDetail>(element, 'mt-response', { response: response.clone() }, { cancelable: true }))
      return;
    // A redirect is followed wherever it ends, as a browser would.
    if (response?.redirected && response.status < 400) {
      return () => {
        this.#stayBusyWhileLeaving(submitter);
        location.assign(response.url);
      };
    }
    if (response?.ok) return;
    const errors = (response && (await errorsIn(response))) ?? this.#failure();
    return () => this.#host.refuse(errors);
  }

  #failure(): ErrorMap {
    return { '': [word(this.#host.element, 'sendFailed')] };
  }

  /** Until the next page is there, a second press would post again. */
  #stayBusyWhileLeaving(submitter: HTMLElement | null): void {
    const leaving = (this.#leaving = new AbortController());
    const { signal } = leaving;
    const stay = () => leaving.abort();
    const timer = setTimeout(stay, LEAVING_MS);
    addEventListener('pageshow', stay, { signal });
    this.#host.element.addEventListener('input', stay, { signal });
    (globalThis as { navigation?: EventTarget }).navigation?.addEventListener('navigateerror', stay, { signal });
    this.#setBusy(true, submitter);
    signal.onabort = () => {
      clearTimeout(timer);
      this.#setBusy(false);
    };
  }
}
