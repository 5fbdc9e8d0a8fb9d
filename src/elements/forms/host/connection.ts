import { computed, type ReadonlySignal } from '@preact/signals-core';
import type { ReactiveElement } from 'lit';
import { emit } from '../../../component/events.ts';
import { drawNow } from '../../../controls/dom.ts';
import { memberOf } from '../../../controls/member-of.ts';
import { whileGathering } from '../../../form/controls.ts';
import { getErrorMap, setErrorMap } from '../../../form/methods/errors.ts';
import { reset } from '../../../form/methods/reset.ts';
import { stateOf } from '../../../form/state.ts';
import { announceErrors, setLocale, transact } from '../../../form/timing.ts';
import { invalidNodes, setManualErrors } from '../../../form/tree/errors.ts';
import { issuesOf, outputOf } from '../../../form/tree/steps.ts';
import type { FormStore, RevalidateMode } from '../../../form/types.ts';
import type { ErrorMap } from '../../../schema/check.ts';
import { toPlain } from '../../../schema/decode.ts';
import { canonicalName } from '../../../schema/names.ts';
import { toTree } from '../../../schema/tree.ts';
import { watchPresses } from '../../fields/base/press-hold.ts';
import { watchLocale } from '../../language-watch.ts';
import { settingOf } from '../../submit-settings.ts';
import { Bindings } from '../binding/bindings.ts';
import { WIDGET } from '../binding/widget-values.ts';
import { formLevelErrors, isInSight, showFirstError } from '../errors/form-errors.ts';
import { removeStaleNotes } from '../errors/inline-error.ts';
import { entriesToPost, replaceEntries, type Entry } from '../submit/entries.ts';
import type { InvalidDetail } from '../submit/events.ts';
import { Submission } from '../submit/submission.ts';
import type { HistoryState } from './history-state.ts';
import type { Connected, FormHost } from './protocol.ts';

interface ConnectionOptions {
  host: FormHost;
  element: HTMLFormElement;
  store: FormStore;
  history: HistoryState;
  hasSchema: () => boolean;
  /** Called when no field can take focus for a failed submit. */
  focusFormError: () => void;
}

const TRIGGERS: Record<string, RevalidateMode> = {
  input: 'input',
  change: 'change',
  focusin: 'touch',
  focusout: 'blur',
};

/** Everything that ties one `<form>` to one store, for as long as both last. */
export class Connection implements Connected {
  readonly bindings: Bindings;
  readonly formErrors: ReadonlySignal<string[]>;
  readonly #submission: Submission;
  readonly #listening = new AbortController();
  readonly #hadNoValidate: boolean;
  /** The store's entries as they were when a submit that is waiting began. */
  #heldEntries?: Entry[];
  #isHolding = false;
  #isRefusing = false;

  constructor(readonly options: ConnectionOptions) {
    const { host, element, store, history } = options;
    const form = stateOf(store);
    this.bindings = new Bindings(element, form, host);
    form.element = element;
    form.showErrors = (isReply) => void this.#showErrorsFromOutside(isReply);
    const errors = computed(() => JSON.stringify(formLevelErrors(this.bindings)));
    // Through text, so that the same messages are no change.
    this.formErrors = computed(() => JSON.parse(errors.value) as string[]);
    this.#hadNoValidate = memberOf(element, 'noValidate');
    removeStaleNotes(host);
    this.#submission = new Submission({
      element: host,
      bindings: this.bindings,
      output: () => (this.hasSchema ? outputOf(form.root) : toPlain(toTree(new FormData(element)))),
      holdEntries: (isHeld) => this.#holdEntries(isHeld),
      refuse: (serverErrors) => this.#refuse(serverErrors),
    });

    // A control tied by its `form` attribute may stand anywhere in the tree.
    const root = host.getRootNode();
    const { signal } = this.#listening;
    // Capturing, so that the form's listeners find the store current.
    for (const type in TRIGGERS)
      root.addEventListener(type, (event) => this.#handleControl(event), { capture: true, signal });
    for (const type of ['submit', 'formdata'])
      host.addEventListener(type, (event) => this.#handleForm(event), { capture: true, signal });
    root.addEventListener('reset', (event) => this.#handleForm(event), { signal });
    signal.addEventListener(
      'abort',
      form.loads.subscribe(() => this.bindings.restart(false)),
    );
    this.update();
    history.follow(this.bindings, signal);
  }

  get hasSchema(): boolean {
    return this.options.hasSchema();
  }

  /** Catches up with the page. */
  update(): void {
    this.#setNoValidate(true);
    if (this.bindings.form.locale !== this.#locale) this.translateErrors();
    this.bindings.scan();
  }

  /** Puts the errors into the language of the page as it is now. */
  translateErrors(): void {
    setLocale(this.bindings.form, this.#locale);
    for (const { errors } of this.bindings.all) errors.recheck();
  }

  close(): void {
    this.#listening.abort();
    this.#submission.cancel();
    this.bindings.stop();
    Object.assign(this.bindings.form, { element: undefined, showErrors: undefined });
    this.#setNoValidate(this.#hadNoValidate);
  }

  get #locale(): string {
    const { host, element } = this.options;
    // A field's name can hide any member of the form, so the language is asked of what is inside it, or around.
    const inner = memberOf(element, 'firstElementChild');
    return watchLocale(inner && !inner.hasAttribute('lang') ? inner : host);
  }

  #setNoValidate(isOn: boolean): void {
    const { element } = this.options;
    memberOf(element, 'toggleAttribute').call(element, 'novalidate', isOn);
  }

  #handleForm(event: Event): void {
    const { element, store } = this.options;
    if (event.target !== element) return;
    if (event instanceof FormDataEvent) {
      whileGathering(element, event.formData, () => transact(() => this.#writeEntries(event.formData)));
    } else if (event.type === 'submit') {
      this.update();
      this.#submission.handle(event as SubmitEvent);
    } else if (!event.defaultPrevented) {
      const { all, form } = this.bindings;
      if (!form.attempt) this.#submission.cancel();
      transact(() => {
        for (const { values, errors } of all) {
          values.prepareReset();
          errors.reset();
        }
        reset(store);
      });
      // The browser resets the controls once this event has ended.
      setTimeout(() =>
        transact(() =>
          all.forEach(
            (binding) =>
              this.bindings.of(binding.controls[0]) === binding && binding.shape && binding.values.finishReset(),
          ),
        ),
      );
    }
  }

  #writeEntries(data: FormData): void {
    const { bindings, options } = this;
    const { submitter } = this.#submission;
    bindings.scan();
    bindings.pull();
    const setting = (name: string) => settingOf(options.element, submitter ?? null, name);
    // A form with neither method nor action goes nowhere by itself, so its page posts it.
    const isPost = /^post$/i.test(
      setting('method') ?? (setting('action') === null || options.host.sendMethod ? 'post' : ''),
    );
    const entries = entriesToPost(data, bindings, options.host.names, isPost);
    if (this.#isHolding) this.#heldEntries = entries.filter(([, , isFromStore]) => isFromStore);
    const held = submitter !== undefined && !this.#isHolding && this.#heldEntries;
    replaceEntries(data, held ? withHeld(entries, held, bindings) : entries);
  }

  #holdEntries(isHeld: boolean): void {
    this.#heldEntries = undefined;
    this.#isHolding = isHeld;
    if (isHeld) new FormData(this.options.element);
    this.#isHolding = false;
  }

  #handleControl(event: Event): void {
    if (event.target === this.options.element) return;
    const target = (event.target as Partial<Element>).closest?.<HTMLElement>(WIDGET) ?? (event.target as HTMLElement);
    if ('form' in target && target.form !== this.options.element && !this.bindings.of(target)) return;
    if (event.eventPhase === Event.CAPTURING_PHASE && event.composedPath()[0] !== target) {
      // A custom field has yet to take in an event that comes from inside it.
      const later = (same: Event) => same === event && this.#handleControl(event);
      return target.addEventListener(event.type, later, { once: true });
    }
    // A control outside the form element can come without anyone noticing.
    if (event.type === 'input' && target.hasAttribute('form') && !this.bindings.of(target)) this.bindings.scan();
    const standIn = (control: EventTarget) =>
      this.bindings.of(control) ??
      this.bindings.of((control as Element).closest(`mt-radio-group,mt-checkbox-group,${WIDGET}`)!);
    const binding = event instanceof FocusEvent ? standIn(target) : this.bindings.of(target);
    const { relatedTarget } = event as FocusEvent;
    // Moving among the boxes of one field is not leaving it.
    if (relatedTarget && standIn(relatedTarget) === binding) return;
    if (event.type === 'focusin') watchPresses();
    transact(() => binding?.handle(TRIGGERS[event.type]));
  }

  /** Shows the errors that the page has printed, in the place of the last ones. */
  replaceServerErrors(errors: ErrorMap): void {
    transact(() => {
      for (const node of invalidNodes(this.bindings.form.root)) setManualErrors(node, undefined);
      for (const binding of this.bindings.all) binding.errors.serverMessage.value = '';
      if (Object.keys(errors).length) this.#setServerErrors(errors);
    });
  }

  /** Shows a server's errors. Those of a control that the schema lacks are kept beside the store. */
  #setServerErrors(errors: ErrorMap): void {
    const { attempt } = this.bindings.form;
    transact(() => {
      const forStore = Object.entries(errors).filter(([name, [message]]) => {
        const binding = this.bindings.named(canonicalName(name));
        const isOutsideSchema = binding && !binding.shape && binding.controls.some(({ type }) => type !== 'hidden');
        if (isOutsideSchema && (!attempt || binding.editedDuring !== attempt))
          binding.errors.serverMessage.value = message;
        return !isOutsideSchema;
      });
      setErrorMap(this.options.store, Object.fromEntries(forStore));
    });
  }

  /** A whole reply moves focus to its first error. One error alone does so only if it cannot be seen. */
  async #showErrorsFromOutside(isReply: boolean): Promise<void> {
    if (this.#isRefusing) return;
    const { bindings } = this;
    await Promise.all(
      [...bindings.host.querySelectorAll<ReactiveElement>('mt-fields')].map(({ updateComplete }) => updateComplete),
    );
    const invalid = bindings.all.flatMap(({ errors }) => errors.invalid);
    const isDue = isReply ? invalid.length || this.formErrors.peek().length : !invalid.every(isInSight);
    if (isDue && !this.#listening.signal.aborted) this.#focusError();
  }

  #focusError(): void {
    const { bindings } = this;
    for (const fields of bindings.host.querySelectorAll('mt-fields')) drawNow(fields);
    const hasFocus = transact(() => showFirstError(bindings));
    announceErrors(bindings.form);
    if (!hasFocus) this.options.focusFormError();
  }

  #refuse(serverErrors?: ErrorMap): void {
    const { host, store } = this.options;
    const { bindings } = this;
    this.#isRefusing = true;
    if (serverErrors) this.#setServerErrors(serverErrors);
    this.#isRefusing = false;
    const errors = getErrorMap(store);
    for (const { name, node, errors: link } of bindings.all)
      if (link.message.peek() && !node?.counts.invalid) errors[name] = [link.message.peek()];
    // All that the server refused may have been mended meanwhile, and the user is typing.
    if (Object.keys(errors).length) this.#focusError();
    emit<InvalidDetail>(host, 'mt-invalid', { errors, issues: serverErrors ? [] : issuesOf(bindings.form.root) });
  }
}

/** The entries that a submit began with. A hidden input is the page's, which may have filled it in meanwhile. */
function withHeld(entries: Entry[], held: Entry[], bindings: Bindings): Entry[] {
  const isPages = ([name, , isFromStore]: Entry) =>
    !isFromStore ||
    !!bindings
      .named(canonicalName(name))
      ?.controls.every((control) => control.matches('[type=hidden]:not(mt-fields *,[data-row] *)'));
  const [now, then] = [entries.filter((entry) => !isPages(entry)), held.filter((entry) => !isPages(entry))];
  const isSame =
    now.length === then.length &&
    now.every(([name, value], index) => name === then[index][0] && value === then[index][1]);
  return isSame ? entries : [...then, ...entries.filter(isPages)];
}
