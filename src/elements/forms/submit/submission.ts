import { emit } from '../../../component/events.ts';
import { memberOf } from '../../../controls/member-of.ts';
import { Attempt } from '../../../form/attempt.ts';
import { validateNow, transact } from '../../../form/timing.ts';
import { invalidNodes } from '../../../form/tree/errors.ts';
import type { ErrorMap } from '../../../schema/check.ts';
import { andThen } from '../../../schema/valibot/run.ts';
import type { MaybePromise } from '../../../schema/valibot/types.ts';
import { submitterFor } from '../../buttons/submit-proxy.ts';
import { settingOf } from '../../submit-settings.ts';
import { word } from '../../words.ts';
import type { Bindings } from '../binding/bindings.ts';
import { readErrors } from '../errors/read-errors.ts';
import { Busy } from './busy.ts';
import { asksForQuery, followRedirect, needsOtherCharset, send } from './enhance.ts';
import type { ResponseDetail, SubmitDetail } from './events.ts';
import { jsonSending, loadJsonSending } from './json-loader.ts';
import type { JsonPost } from './json-post.ts';
import type { Sender } from './sender.ts';

interface SubmissionHost {
  element: Sender;
  bindings: Bindings;
  output(): unknown;
  /** Notes the form's entries as they are now. Until `isHeld` is false again, those are what it posts. */
  holdEntries(isHeld: boolean): void;
  /** Shows a failed submit: focuses its first error and fires `mt-invalid`. */
  refuse(serverErrors?: ErrorMap): void;
}

const hold = (event: Event) => {
  event.preventDefault();
  event.stopImmediatePropagation();
};

/** Takes one form through its submits, so that the form's own listeners see only those that go ahead. */
export class Submission {
  /** The button of the submit that the browser is carrying out now; `null` if that has none. */
  submitter?: HTMLElement | null;
  readonly #host: SubmissionHost;
  readonly #busy: Busy;
  #attempt?: Attempt;
  #isResuming = false;
  /** What the newest submit sends, if that is JSON. */
  #json?: JsonPost;
  #upload?: AbortController;

  constructor(host: SubmissionHost) {
    this.#host = host;
    this.#busy = new Busy(host.element, host.bindings.form.isSubmitting);
  }

  cancel(): void {
    this.#attempt?.callOff();
    this.#busy.end();
  }

  handle(event: SubmitEvent): void {
    const { form } = this.#host.bindings;
    const { submitter } = event;
    if (form.isSubmitting.peek()) return hold(event);
    this.submitter = submitter;
    setTimeout(() => (this.submitter = undefined));
    const attempt = this.#isResuming ? this.#attempt! : this.#begin();
    const start = () => {
      if (attempt.isCalledOff) return false;
      if (!submitter?.hasAttribute('formnovalidate')) return this.#run(attempt, submitter);
      this.#note(attempt, submitter);
      return true;
    };
    const outcome = this.#isResuming || andThen(loadJsonSending(this.#host.element), start);
    if (outcome === true) return this.#letThrough(event, attempt);
    hold(event);
    if (outcome) void this.#whileBusy(attempt, submitter, () => this.#resume(outcome, attempt, submitter));
    else this.#finish(attempt);
  }

  #begin(): Attempt {
    this.#host.holdEntries(false);
    return (this.#attempt = this.#host.bindings.form.attempt = new Attempt(() => this.#release()));
  }

  /** The form is free at once when its submit is called off. */
  #release(): void {
    // A form that has only left the page still means what it sent.
    if (this.#host.element.isConnected) this.#upload?.abort();
    this.#host.holdEntries(false);
    this.#busy.end();
  }

  /** Notes what goes out. A submit that was not validated has no output. */
  #note(attempt: Attempt, submitter: HTMLElement | null, checked?: { output: unknown }): void {
    const { element, bindings } = this.#host;
    attempt.send(bindings.form.root, checked?.output);
    const isJson = element.enhance && element.send && !asksForQuery(submitter);
    this.#json = isJson ? (jsonSending?.toJsonPost(element, bindings, checked) ?? {}) : undefined;
  }

  #finish(attempt: Attempt): void {
    const { form } = this.#host.bindings;
    if (form.attempt !== attempt) return;
    form.attempt = undefined;
    this.#host.holdEntries(false);
  }

  #letThrough(event: SubmitEvent, attempt: Attempt): void {
    const { element: host, bindings } = this.#host;
    const { element } = bindings;
    const { submitter } = event;
    const setting = (name: string) => settingOf(element, submitter, name);
    const posts = setting('action') !== null || setting('method') !== null;
    const target = setting('target') ?? document.querySelector('base[target]')?.getAttribute('target') ?? '';
    const leaves = posts && !/^dialog$/i.test(setting('method') ?? '') && /^(_self)?$/.test(target);
    if (/^post$/i.test(setting('method') ?? '')) allowFiles(bindings);
    if (!posts) event.preventDefault();

    let isFetched = false;
    const listening = new AbortController();
    // The form's own listeners come first, and may cancel the post.
    const takeOver = (current: Event) => {
      if (current !== event || event.defaultPrevented || (event.currentTarget !== host && !event.cancelBubble)) return;
      if (!this.#json && !host.sendMethod && needsOtherCharset(element, submitter)) return;
      isFetched = true;
      hold(event);
      void this.#whileBusy(attempt, submitter, () => this.#fetch(attempt, submitter));
    };
    for (const node of leaves && host.enhance ? [element, host] : [])
      memberOf(node, 'addEventListener').call(node, 'submit', takeOver, { signal: listening.signal });
    // Only when the event has ended is it known whether the page took the submit over.
    setTimeout(() => {
      listening.abort();
      if (isFetched) return;
      this.#finish(attempt);
      if (leaves && !event.defaultPrevented && !attempt.isCalledOff) this.#busy.whileLeaving(submitter);
    });
  }

  /** Validates and asks the page. Tells whether the browser may go on. */
  #run(attempt: Attempt, submitter: HTMLElement | null): MaybePromise<boolean> {
    const { bindings } = this.#host;
    bindings.form.isSubmitted.value = false;
    const passesOwn = () =>
      transact(() => {
        for (const { errors } of bindings.all) errors.serverMessage.value = '';
        return bindings.all.filter((binding) => !binding.checkConstraints()).length === 0;
      });
    return andThen(validateNow(bindings.form, bindings.form.root, attempt), (passesSchema) => {
      if (attempt.isCalledOff) return false;
      const isValid = passesOwn() && passesSchema;
      if (!isValid) this.#host.refuse();
      return isValid && this.#announce(attempt, submitter);
    });
  }

  #announce(attempt: Attempt, submitter: HTMLElement | null): MaybePromise<boolean> {
    const { element, bindings } = this.#host;
    const { root, isSubmitted } = bindings.form;
    const waits: PromiseLike<unknown>[] = [];
    let isOpen = true;
    const waitUntil = (promise: PromiseLike<unknown>) => {
      if (!isOpen)
        throw new DOMException('Call waitUntil during the mt-submit event, before any await.', 'InvalidStateError');
      waits.push(promise);
    };
    const detail: SubmitDetail = { output: this.#host.output(), submitter: submitterFor(submitter), waitUntil };
    this.#note(attempt, submitter, detail);
    const isAllowed = emit(element, 'mt-submit', detail, { cancelable: true });
    isOpen = false;
    if (isAllowed && !attempt.isCalledOff && (waits.length || bindings.form.isSubmitting.peek()))
      this.#host.holdEntries(true);
    const finish = () => {
      if (attempt.isCalledOff) return false;
      // The page may have set errors meanwhile, from a server's reply. Those of later edits are the next submit's.
      const isValid = !invalidNodes(root).some(({ manualErrors }) => manualErrors);
      if (!isValid) this.#host.refuse();
      isSubmitted.value = isValid;
      return isValid && isAllowed;
    };
    const fail = (error: unknown) => {
      // A rejection with no error is the page's quiet way to call the post off.
      if (!(error instanceof Error)) return false;
      console.error(error);
      if (!attempt.isCalledOff) this.#host.refuse(root.counts.invalid ? undefined : this.#failure());
      return false;
    };
    return waits.length ? Promise.all(waits).then(finish, fail) : finish();
  }

  /** `work` may give a step to take once the form is no longer busy. */
  async #whileBusy(
    attempt: Attempt,
    submitter: HTMLElement | null,
    work: () => Promise<(() => void) | void>,
  ): Promise<void> {
    if (!attempt.isCalledOff) this.#busy.start(submitter);
    const next = await work().catch((error) => void console.error(error));
    if (!attempt.isCalledOff) this.#busy.end();
    const isOver = attempt.isCalledOff || !next;
    if (!isOver) next();
    if (isOver || !this.#host.bindings.form.isSubmitting.peek()) this.#finish(attempt);
  }

  async #resume(
    outcome: Promise<boolean>,
    attempt: Attempt,
    submitter: HTMLElement | null,
  ): Promise<(() => void) | void> {
    if (!(await outcome)) return;
    // A browser drops a submit that is asked for while the last one's event is still on the stack.
    await new Promise((resolve) => setTimeout(resolve));
    return () => {
      const { element } = this.#host.bindings;
      this.#attempt = attempt;
      this.#isResuming = true;
      HTMLFormElement.prototype.requestSubmit.call(
        element,
        (submitter as HTMLButtonElement | null)?.form === element ? submitter : null,
      );
      this.#isResuming = false;
    };
  }

  async #fetch(attempt: Attempt, submitter: HTMLElement | null): Promise<(() => void) | void> {
    const { element, bindings } = this.#host;
    const { isSubmitted, loads, root } = bindings.form;
    const json = this.#json;
    const refuse = (errors?: ErrorMap) => () => this.#host.refuse(errors ?? this.#failure(json?.refusal));
    isSubmitted.value = false;
    if (json && !json.body) return refuse();
    const sending = send(element, bindings, submitter, (this.#upload = new AbortController()).signal, json?.body);
    this.#host.holdEntries(false);
    const response = await sending.catch(() => undefined);
    if (attempt.isCalledOff) return;
    if (!response) return refuse();
    const { ok, redirected, status } = response;
    const loadsBefore = loads.peek();
    isSubmitted.value = ok;
    attempt.isAnswering = true;
    const isOurs = emit<ResponseDetail>(element, 'mt-response', { response: response.clone() }, { cancelable: true });
    attempt.isAnswering = false;
    if (!isOurs) return;
    // A page that has reset the form has chosen its new start.
    if (ok && !redirected) return loadsBefore === loads.peek() ? json?.keep?.() : undefined;
    const reply: unknown = status >= 400 && status < 500 && (await response.json().catch(() => undefined));
    const errors = await readErrors(reply, root);
    if (errors || !redirected) return refuse(errors);
    // A redirect is followed wherever it ends, as a browser would.
    return () => {
      this.#busy.whileLeaving(submitter);
      followRedirect(response, bindings.element, submitter);
    };
  }

  #failure(message = word(this.#host.element, 'sendFailed')): ErrorMap {
    return { '': [message] };
  }
}

/** Without an `enctype` a browser would send only the name of a file. */
function allowFiles({ element, all, form }: Bindings): void {
  let hasFile = all.some(({ controls }) => controls.some((control) => (control as HTMLInputElement).files?.length));
  form.root.walk(({ value }) => (hasFile ||= value instanceof Blob));
  if (hasFile && settingOf(element, null, 'enctype') === null)
    memberOf(element, 'setAttribute').call(element, 'enctype', 'multipart/form-data');
}
