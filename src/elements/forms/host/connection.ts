import { computed, type ReadonlySignal } from '@preact/signals-core';
import { emit } from '../../../component/events.ts';
import { focusFirst, whileGathering } from '../../../form/controls.ts';
import { getErrorMap, setErrorMap } from '../../../form/methods/errors.ts';
import { reset } from '../../../form/methods/reset.ts';
import { stateOf } from '../../../form/state.ts';
import { announceErrors, setLocale, transact } from '../../../form/timing.ts';
import { outputOf } from '../../../form/tree/steps.ts';
import type { FormStore, RevalidateMode } from '../../../form/types.ts';
import type { ErrorMap } from '../../../schema/check.ts';
import { toPlain } from '../../../schema/decode.ts';
import { canonicalName } from '../../../schema/names.ts';
import { toTree } from '../../../schema/tree.ts';
import { watchPresses } from '../../fields/base/press-hold.ts';
import { watchLocale } from '../../language-watch.ts';
import { Bindings } from '../binding/bindings.ts';
import { failingLists, formLevelErrors } from '../errors/form-errors.ts';
import { removeStaleNotes } from '../errors/inline-error.ts';
import type { FormHost } from './protocol.ts';
import { Submission, type InvalidDetail } from '../submit/submission.ts';
import { rewriteEntries } from '../submit/wire.ts';

interface ConnectionOptions {
  host: FormHost;
  element: HTMLFormElement;
  store: FormStore;
  hasSchema: boolean;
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
export class Connection {
  readonly bindings: Bindings;
  /** The messages that belong to no visible field. */
  readonly formErrors: ReadonlySignal<string[]>;
  readonly #submission: Submission;
  readonly #listening = new AbortController();
  readonly #hadNoValidate: boolean;

  constructor(readonly options: ConnectionOptions) {
    const { host, element, store, hasSchema } = options;
    const form = stateOf(store);
    this.bindings = new Bindings(element, form);
    const errors = computed(() => JSON.stringify(formLevelErrors(this.bindings)));
    // Through text, so that the same messages are no change.
    this.formErrors = computed(() => JSON.parse(errors.value) as string[]);
    this.#hadNoValidate = element.noValidate;
    removeStaleNotes(element);
    this.#submission = new Submission({
      element: host,
      bindings: this.bindings,
      output: () => (hasSchema ? outputOf(form.root) : toPlain(toTree(new FormData(element)))),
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
    this.update();
  }

  /** Catches up with the page. */
  update(): void {
    const { element } = this.options;
    if (!element.noValidate) element.noValidate = true;
    if (this.bindings.form.locale !== watchLocale(element)) this.speak();
    this.bindings.scan();
  }

  /** Puts the errors into the language of the page as it is now. */
  speak(): void {
    setLocale(this.bindings.form, watchLocale(this.options.element));
    for (const { errors } of this.bindings.all) errors.recheck();
  }

  close(): void {
    this.#listening.abort();
    this.#submission.cancel();
    this.bindings.stop();
    this.options.element.noValidate = this.#hadNoValidate;
  }

  #handleForm(event: Event): void {
    const { element, host, store } = this.options;
    if (event.target !== element) return;
    if (event instanceof FormDataEvent) {
      whileGathering(element, event.formData, () => {
        this.bindings.scan();
        this.bindings.pull();
        rewriteEntries(event.formData, this.bindings, host.names);
      });
    } else if (event.type === 'submit') {
      this.update();
      this.#submission.handle(event as SubmitEvent);
    } else if (!event.defaultPrevented) {
      this.#submission.cancel();
      transact(() => {
        for (const { values, errors } of this.bindings.all) {
          values.pullDefaults();
          errors.reset();
        }
        reset(store);
      });
    }
  }

  #handleControl(event: Event): void {
    const target = event.target as HTMLElement;
    if ('form' in target && target.form !== this.options.element) return;
    if (event.eventPhase === Event.CAPTURING_PHASE && event.composedPath()[0] !== target) {
      // A custom field has yet to take in an event that comes from inside it.
      const later = (same: Event) => same === event && this.#handleControl(event);
      return target.addEventListener(event.type, later, { once: true });
    }
    // A control outside the form element can come without anyone noticing.
    if (event.type === 'input' && target.hasAttribute('form') && !this.bindings.of(target)) this.bindings.scan();
    const standIn = (control: EventTarget) =>
      this.bindings.of(control) ?? this.bindings.of((control as Element).closest('mt-radio-group,mt-checkbox-group')!);
    const binding = event instanceof FocusEvent ? standIn(target) : this.bindings.of(target);
    const { relatedTarget } = event as FocusEvent;
    // Moving among the boxes of one field is not leaving it.
    if (relatedTarget && standIn(relatedTarget) === binding) return;
    if (event.type === 'focusin') watchPresses();
    transact(() => binding?.handle(TRIGGERS[event.type]));
  }

  #showServerErrors(errors: ErrorMap): void {
    transact(() => {
      const forStore = Object.entries(errors).filter(([name, [message]]) => {
        const binding = this.bindings.named(canonicalName(name));
        const isOutsideSchema = binding && !binding.shape && binding.controls.some(({ type }) => type !== 'hidden');
        if (isOutsideSchema) binding.errors.serverMessage.value = message;
        return !isOutsideSchema;
      });
      setErrorMap(this.options.store, Object.fromEntries(forStore));
    });
  }

  #refuse(serverErrors?: ErrorMap): void {
    const { host, store, focusFormError } = this.options;
    const { bindings } = this;
    if (serverErrors) this.#showServerErrors(serverErrors);
    announceErrors(bindings.form);
    const errors = getErrorMap(store);
    for (const {
      name,
      node,
      errors: { message },
    } of bindings.all) {
      if (message.peek() && !node?.counts.invalid) errors[name] = [message.peek()];
    }
    if (!focusFirst([...bindings.all.flatMap((binding) => binding.errors.invalid), ...failingLists(bindings).values()]))
      focusFormError();
    emit<InvalidDetail>(host, 'mt-invalid', { errors });
  }
}
