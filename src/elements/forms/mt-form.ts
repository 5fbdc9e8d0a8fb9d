import { signal, untracked } from '@preact/signals-core';
import { css, html, type PropertyDeclarations, type ReactiveElement, type TemplateResult } from 'lit';
import { object } from 'valibot';
import { define } from '../../component/define.ts';
import { MtElement } from '../../component/element.ts';
import { awaitsHydration } from '../../component/hydration.ts';
import { reflected } from '../../component/reflected.ts';
import { reportMistake } from '../../component/report.ts';
import { stateOf } from '../../form/state.ts';
import type { FormStore, RevalidateMode, ValidateMode } from '../../form/types.ts';
import type { FormHints } from '../../plan/hints.ts';
import { schemaFingerprint } from '../../schema/likeness.ts';
import type { NameStyle } from '../../schema/names.ts';
import type { Schema } from '../../schema/valibot/types.ts';
import { isEqual } from '../../schema/values.ts';
import { SchemaSource, type SchemaReference } from '../schema-source.ts';
import { errorBoxStyles } from './errors/error-box.styles.ts';
import { GivenErrors } from './errors/given-errors.ts';
import { AttributeJson } from './host/attribute-json.ts';
import { Connection } from './host/connection.ts';
import { FormWatch } from './host/form-watch.ts';
import { HistoryState } from './host/history-state.ts';
import { INSIDE, RESTORE, type FormHost, type Inside } from './host/protocol.ts';
import { StoreSource } from './host/store-source.ts';
import type { InvalidDetail, RequestDetail, ResponseDetail, SubmitDetail, UploadDetail } from './submit/events.ts';
import { loadJsonSending } from './submit/json-loader.ts';

const NO_SCHEMA = /* @__PURE__ */ object({});
/** The properties whose attributes hold JSON. */
const JSON_ATTRIBUTES = {
  hints: 'hints',
  initialInput: 'initial-input',
  sendHeaders: 'send-headers',
  errors: 'errors',
};

/**
 * Validates the `<form>` inside it against a schema, and shows the errors at the fields.
 *
 * @tag mt-form
 * @slot - The `<form>`, and a `<script type="application/json">` with a JSON Schema if that is the source.
 * @csspart error - The messages that belong to no visible field.
 * @cssstate busy - A submit is waiting.
 * @fires {CustomEvent<SubmitDetail>} mt-submit - The form is valid. Cancel it to keep the browser from posting.
 * @fires {CustomEvent<RequestDetail>} mt-request - With `enhance`: a request is about to go. Change its headers here.
 * @fires {CustomEvent<UploadDetail>} mt-upload - With `enhance`: more of a post with files has gone out.
 * @fires {CustomEvent<ResponseDetail>} mt-response - With `enhance`: the server has answered. Cancel it to handle the reply yourself.
 * @fires {CustomEvent<InvalidDetail>} mt-invalid - A submit was stopped by errors.
 */
export class MtForm extends MtElement implements FormHost {
  /** @internal Only so does a browser keep a state for it in the tab's history. */
  static formAssociated = true;
  static override styles = [
    errorBoxStyles,
    css`
      :host(:not([hidden])) {
        display: block;
      }
    `,
  ];
  static override properties: PropertyDeclarations = {
    schema: { attribute: false, noAccessor: true },
    store: { attribute: false, noAccessor: true },
    initialInput: { attribute: false, noAccessor: true },
    errors: { attribute: false, noAccessor: true },
    hints: { attribute: false, noAccessor: true },
    validate: reflected('submit'),
    revalidate: reflected('input'),
    names: reflected('dots'),
    enhance: reflected(false),
    send: reflected(''),
    sendMethod: reflected('', 'send-method'),
    sendHeaders: { attribute: false },
    keepValues: reflected(false, 'keep-values'),
    keepEdits: reflected(false, 'keep-edits'),
  };

  /** When a field is validated for the first time. */
  declare validate: ValidateMode;
  /** When a field is validated once it has errors, or the form has been submitted. */
  declare revalidate: RevalidateMode;
  /** `brackets` submits `address[city]`, as PHP and Rails read it. */
  declare names: NameStyle;
  /** Posts by `fetch`, and shows the errors of a 4xx reply at the fields. */
  declare enhance: boolean;
  /** With `enhance`: sends the output as `json`, or only its `changes`. What was saved is the form's new start. */
  declare send: '' | 'json' | 'changes';
  /** With `enhance`: a method that a `<form>` cannot have, such as `PATCH`. */
  declare sendMethod: string;
  /**
   * With `enhance`: headers to add, such as a CSRF token. As an attribute: JSON, or the `#id` of a script.
   * @attr send-headers
   */
  declare sendHeaders?: HeadersInit;
  /** A control that is removed leaves its value in the store, where it is still validated and posted. */
  declare keepValues: boolean;
  /** A new `initialInput`, as from a refetch, leaves the edited fields as they are. */
  declare keepEdits: boolean;

  readonly #revision = signal(0);
  readonly #internals = this.attachInternals();
  readonly #source = new SchemaSource(this, () => this.#refresh());
  readonly #watch = new FormWatch(this, {
    refresh: () => this.#refresh(),
    getBindings: () => this.#connection.peek()?.bindings,
  });
  readonly #stores = new StoreSource(this, () => this.#connection.peek()?.bindings.restart(true));
  readonly #history = new HistoryState(this.#internals);
  readonly #json = Object.fromEntries(
    Object.entries(JSON_ATTRIBUTES).map(([key, name]) => [key, new AttributeJson(this, name, () => this.#refresh())]),
  );
  readonly #errors = new GivenErrors(
    () => this.#connection.peek(),
    () => this.#refresh(),
  );
  readonly #hints = signal<FormHints | undefined>(undefined);
  readonly #store = signal<FormStore | undefined>(undefined);
  readonly #connection = signal<Connection | undefined>(undefined);
  /** @internal */
  readonly [INSIDE]: Inside = {
    refresh: () => this.#refresh(),
    loading: () => this.#source.loading,
    hasSchema: () => this.#store.peek()?.schema !== NO_SCHEMA,
    revision: this.#revision,
    connection: this.#connection,
  };
  #schema?: SchemaReference;
  /** The first of the equal schemas that have been set in a row. */
  #standing?: { schema?: SchemaReference; print: unknown };
  #lastMistake?: string;

  constructor() {
    super();
    // A schema that is still missing now will not come in time.
    this.addEventListener('submit', () => this.#connection.peek() || this.#source.giveUp(), true);
  }

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'schema', ...Object.values(JSON_ATTRIBUTES)];
  }

  /**
   * A Valibot, Zod or ArkType schema, or a JSON Schema. As an attribute: a registered name, JSON, or the `#id` of a script.
   * @attr schema
   */
  get schema(): SchemaReference | undefined {
    return this.#schema ?? this.getAttribute('schema') ?? undefined;
  }

  set schema(schema: SchemaReference | null | undefined) {
    this.#schema = schema ?? undefined;
    // A framework may make the schema anew on every render.
    const print = schemaFingerprint(schema);
    if (print !== this.#standing?.print) this.#standing = { schema: this.#schema, print };
    this.#refresh();
  }

  /** The form's store; undefined while its schema is missing or broken. Set it to use one of your own. */
  get store(): FormStore | undefined {
    return this.#store.value;
  }

  set store(store: FormStore | null | undefined) {
    if (store) stateOf(store);
    this.#stores.given = store ?? undefined;
    this.#refresh();
  }

  /**
   * The record to start from. Setting another resets the form to it. As an attribute: JSON, or the `#id` of a script.
   * @attr initial-input
   */
  get initialInput(): unknown {
    return this.#stores.record;
  }

  set initialInput(initialInput: unknown) {
    this.#stores.record = initialInput;
    this.#restore();
  }

  /**
   * A server's errors, in any format that `toErrorMap` reads. As an attribute: JSON, or the `#id` of a script.
   * @attr errors
   */
  get errors(): unknown {
    return this.#errors.value;
  }

  set errors(errors: unknown) {
    this.#errors.value = errors;
  }

  /**
   * How generated fields show, by name, with `*` for any row. As an attribute: JSON, or the `#id` of a script.
   * @attr hints
   */
  get hints(): FormHints | undefined {
    return this.#hints.value;
  }

  set hints(hints: FormHints | null | undefined) {
    if (!isEqual(hints ?? undefined, this.#hints.peek())) this.#hints.value = hints ?? undefined;
  }

  /** Calls off the submit that is under way, and ends its upload. The input stays. */
  abort(): void {
    this.#connection.peek()?.bindings.form.attempt?.callOff();
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    this.#history.receive(state);
    this.#restore();
  }

  override attributeChangedCallback(attribute: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(attribute, old, value);
    if (this.hasUpdated) this.#refresh();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#watch.start();
    this.performUpdate();
    this.#refresh();
  }

  /** @internal */
  languageChanged(): void {
    this.#connection.peek()?.translateErrors();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#watch.stop();
    this.#source.stop();
    this.#refresh();
  }

  #refresh(): void {
    untracked(() => {
      for (const part of this.querySelectorAll<Element & { [RESTORE]?(): void }>('mt-fields,mt-field-array'))
        part[RESTORE]?.();
      this.#watch.catchUp();
      this.#takeAttributes('hints', 'initialInput', 'sendHeaders');
      if (this.isConnected || this.#stores.given || (this.#schema && typeof this.#schema !== 'string'))
        this.#store.value = this.#findStore();
      // What a server printed is a plain form until it has been taken over.
      const isPlain = this.querySelector('mt-fields[native]>[data-mt-printed]');
      const mayConnect = this.isConnected && !isPlain && !awaitsHydration(this, () => this.#refresh());
      this.#connect(mayConnect ? this.querySelector('form') : null, this.#store.value);
      this.#revision.value++;
      this.#restore();
      this.#takeAttributes('errors');
      this.#errors.show();
    });
  }

  #takeAttributes(...keys: (keyof typeof JSON_ATTRIBUTES)[]): void {
    for (const key of this.isConnected ? keys : []) this.#json[key].applyTo(key);
  }

  #restore(): void {
    const connection = this.#connection.peek();
    if (connection?.hasSchema) this.#history.restore(connection.bindings);
  }

  #findStore(): FormStore | undefined {
    const reference =
      this.#standing?.schema || this.schema || this.querySelector(':scope>script[type="application/json"]');
    const schema: Schema | undefined =
      this.#stores.given?.schema ?? (reference ? this.#source.resolve(reference) : NO_SCHEMA);
    if (!schema) return undefined;
    try {
      return this.#stores.storeFor(schema);
    } catch (error) {
      if (this.#lastMistake !== String(error)) reportMistake(this, error);
      this.#lastMistake = String(error);
    }
  }

  #connect(element: HTMLFormElement | null, store: FormStore | undefined): void {
    const current = this.#connection.value;
    if (current?.options.element === element && store && stateOf(store) === current.bindings.form)
      return current.update();
    current?.close();
    const focusFormError = () => {
      this.performUpdate();
      (this.querySelector('mt-error-summary') ?? this.renderRoot.querySelector<HTMLElement>('[part=error]')!).focus();
    };
    const { hasSchema } = this[INSIDE];
    this.#connection.value =
      element && store
        ? new Connection({ host: this, element, store, history: this.#history, hasSchema, focusFormError })
        : undefined;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const isDone = await super.getUpdateComplete();
    for (const fields of this.querySelectorAll<ReactiveElement>('mt-fields[aria-busy]')) await fields.updateComplete;
    return isDone;
  }

  protected override updated(): void {
    if (this.isConnected) void loadJsonSending(this);
  }

  protected override render(): TemplateResult {
    // A summary lists these along with the others.
    const errors =
      (this.#revision.value && !this.querySelector('mt-error-summary') && this.#connection.value?.formErrors.value) ||
      [];
    const isBusy = this.store?.isSubmitting.value;
    this.#internals.states[isBusy ? 'add' : 'delete']('busy');
    this.#internals.ariaBusy = isBusy ? 'true' : null;
    return html`<div part="error" role="alert" tabindex="-1" ?hidden=${!errors.length}>
        ${errors.map((message) => html`<div>${message}</div>`)}
      </div>
      <slot></slot>`;
  }
}

define('mt-form', MtForm);

declare global {
  interface HTMLElementTagNameMap {
    'mt-form': MtForm;
  }
  interface HTMLElementEventMap {
    'mt-submit': CustomEvent<SubmitDetail>;
    'mt-request': CustomEvent<RequestDetail>;
    'mt-upload': CustomEvent<UploadDetail>;
    'mt-response': CustomEvent<ResponseDetail>;
    'mt-invalid': CustomEvent<InvalidDetail>;
  }
}
