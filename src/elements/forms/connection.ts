import { emit } from '../../component/events.ts';
import { focusFirst } from '../../form/controls.ts';
import { getErrorMap } from '../../form/methods/errors.ts';
import { reset } from '../../form/methods/reset.ts';
import { stateOf } from '../../form/state.ts';
import { setLocale, transact } from '../../form/timing.ts';
import { outputOf } from '../../form/tree/steps.ts';
import type { FormStore, RevalidateMode } from '../../form/types.ts';
import type { NameStyle } from '../../schema/names.ts';
import { toPlain } from '../../schema/decode.ts';
import { toTree } from '../../schema/tree.ts';
import { localeOf } from '../language.ts';
import { Bindings } from './bindings.ts';
import { Submission, type InvalidDetail } from './submission.ts';
import { rewriteEntries } from './wire.ts';

export interface ConnectionHost extends HTMLElement {
  names: NameStyle;
}

interface ConnectionOptions {
  host: ConnectionHost;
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
  readonly #listening = new AbortController();
  readonly #hadNoValidate: boolean;

  constructor(readonly options: ConnectionOptions) {
    const { host, element, store } = options;
    const form = stateOf(store);
    this.bindings = new Bindings(element, form);
    this.#hadNoValidate = element.noValidate;
    const submission = new Submission({
      element: host,
      bindings: this.bindings,
      output: () => (options.hasSchema ? outputOf(form.root) : toPlain(toTree(new FormData(element)))),
      refuse: () => this.#refuse(),
    });

    const on = <E extends Event>(target: EventTarget, type: string, listener: (event: E) => void, capture = false) =>
      target.addEventListener(type, listener as EventListener, { capture, signal: this.#listening.signal });
    const ifOurs =
      <E extends Event>(listener: (event: E) => void) =>
      (event: E) =>
        event.target === element && listener(event);
    // A control tied by its `form` attribute may stand anywhere in the tree.
    const root = host.getRootNode();
    // Capturing, so that the form's listeners find the store current.
    for (const type in TRIGGERS) on(root, type, (event) => this.#handle(event), true);
    on(
      host,
      'submit',
      ifOurs((event: SubmitEvent) => {
        this.update();
        submission.handle(event);
      }),
      true,
    );
    on(
      host,
      'formdata',
      ifOurs((event: FormDataEvent) => {
        this.bindings.pull();
        rewriteEntries(event.formData, this.bindings, host.names);
      }),
      true,
    );
    on(
      root,
      'reset',
      ifOurs((event) => {
        if (event.defaultPrevented) return;
        submission.cancel();
        transact(() => {
          for (const binding of this.bindings.all) binding.prepareReset();
          reset(store);
        });
      }),
    );
    this.update();
  }

  /** Catches up with the page. */
  update(): void {
    const { element } = this.options;
    if (!element.noValidate) element.noValidate = true;
    setLocale(this.bindings.form, localeOf(element));
    this.bindings.scan();
  }

  close(): void {
    this.#listening.abort();
    this.bindings.stop();
    this.options.element.noValidate = this.#hadNoValidate;
  }

  #handle(event: Event): void {
    const target = event.target as HTMLElement;
    if ('form' in target && target.form !== this.options.element) return;
    if (event.eventPhase === Event.CAPTURING_PHASE && event.composedPath()[0] !== target) {
      // A custom field has yet to take in an event that comes from inside it.
      const later = (same: Event) => same === event && this.#handle(event);
      return target.addEventListener(event.type, later, { once: true });
    }
    // A control outside the form element can come without anyone noticing.
    if (event.type === 'input' && 'form' in target && !this.bindings.of(target)) this.bindings.scan();
    const binding = this.bindings.of(target);
    const { relatedTarget } = event as FocusEvent;
    // Moving among the boxes of one field is not leaving it.
    if (relatedTarget && this.bindings.of(relatedTarget) === binding) return;
    transact(() => binding?.handle(TRIGGERS[event.type]));
  }

  #refuse(): void {
    const { host, store, focusFormError } = this.options;
    const errors = getErrorMap(store);
    for (const { name, message } of this.bindings.all) if (message) errors[name] ??= [message];
    if (!focusFirst(this.bindings.all.flatMap((binding) => binding.invalid))) focusFormError();
    emit<InvalidDetail>(host, 'mt-invalid', { errors });
  }
}
