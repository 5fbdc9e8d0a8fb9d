import { signal, untracked } from '@preact/signals-core';
import { css, html, type PropertyDeclarations, type TemplateResult } from 'lit';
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
import { childValue, isEqual } from '../../schema/values.ts';
import { SchemaSource, type SchemaReference } from '../schema-source.ts';
import { errorBoxStyles } from './errors/error-box.styles.ts';
import { AttributeJson } from './host/attribute-json.ts';
import { Connection } from './host/connection.ts';
import { FormWatch } from './host/form-watch.ts';
import { HistoryState } from './host/history-state.ts';
import { INSIDE, RESTORE, type FormHost, type Inside } from './host/protocol.ts';
import { StoreSource } from './host/store-source.ts';
import { messagesIn } from './submit/enhance.ts';
import type { InvalidDetail, ResponseDetail, SubmitDetail } from './submit/events.ts';

const NO_SCHEMA = /* @__PURE__ */ object({});

/**
 * Validates the `<form>` inside it against a schema, and shows the errors at the fields.
 *
 * @tag mt-form
 * @slot - The `<form>`, and a `<script type="application/json">` with a JSON Schema if that is the source.
 * @csspart error - The messages that belong to no visible field.
 * @cssstate busy - A submit is waiting.
 * @fires {CustomEvent<SubmitDetail>} mt-submit - The form is valid. Cancel it to keep the browser from posting.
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
    keepValues: reflected(false, 'keep-values'),
    keepEdits: reflected(false, 'keep-edits'),
  };

  /** When a field is validated for the first time. */
  declare validate: ValidateMode;
  /** When a field is validated once it has errors, or the form has been submitted. */
  declare revalidate: RevalidateMode;
  /** `brackets` submits `address[city]`, as PHP and Rails read it. */
  declare names: NameStyle;
  /** Posts by `fetch`, and shows a 4xx reply of `{ errors }` at the fields. */
  declare enhance: boolean;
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
  readonly #recordAttribute = new AttributeJson(this, 'initial-input', () => this.#refresh());
  readonly #errorsAttribute = new AttributeJson(this, 'errors', () => this.#refresh());
  readonly #hintsAttribute = new AttributeJson(this, 'hints', () => this.#refresh());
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
  #errors?: { given: unknown; isShown?: boolean };
  #lastMistake?: string;

  constructor() {
    super();
    // A schema that is still missing now will not come in time.
    this.addEventListener('submit', () => this.#catchUpForSubmit(), true);
  }

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'schema', 'initial-input', 'errors', 'hints'];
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
   * A server's messages by field name. As an attribute: JSON, or the `#id` of a script.
   * @attr errors
   */
  get errors(): unknown {
    return this.#errors?.given;
  }

  set errors(errors: unknown) {
    if (!isEqual(errors, this.errors)) this.#errors = { given: errors };
    this.#showErrors();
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
      if (this.isConnected) this.#takeAttribute(this.#hintsAttribute, (value) => (this.hints = value as FormHints));
      if (this.isConnected) this.#takeAttribute(this.#recordAttribute, (value) => (this.initialInput = value));
      if (this.isConnected || this.#stores.given || (this.#schema && typeof this.#schema !== 'string'))
        this.#store.value = this.#findStore();
      // What a server printed is a plain form until it has been taken over.
      const isPlain = this.querySelector('mt-fields[native]>[data-mt-printed]');
      const mayConnect = this.isConnected && !isPlain && !awaitsHydration(this, () => this.#refresh());
      this.#connect(mayConnect ? this.querySelector('form') : null, this.#store.value);
      this.#revision.value++;
      this.#restore();
      if (this.isConnected) this.#takeAttribute(this.#errorsAttribute, (value) => (this.errors = value));
      this.#showErrors();
    });
  }

  #takeAttribute(attribute: AttributeJson, take: (value: unknown) => void): void {
    const change = attribute.takeChange();
    try {
      if (change) take(change.value);
    } catch (error) {
      reportMistake(this, error);
    }
  }

  #restore(): void {
    const connection = this.#connection.peek();
    if (connection?.hasSchema) this.#history.restore(connection.bindings);
  }

  /** Errors wait until the fields that they may be about have been read, and the schema is there. */
  #showErrors(): void {
    const [errors, connection] = [this.#errors, this.#connection.peek()];
    if (!errors || errors.isShown || !connection) return;
    if (document.readyState === 'loading')
      return document.addEventListener('DOMContentLoaded', () => this.#refresh(), { once: true });
    errors.isShown = true;
    connection.replaceServerErrors(messagesIn(childValue(errors.given, 'errors')) ?? messagesIn(errors.given) ?? {});
  }

  #catchUpForSubmit(): void {
    if (!this.#connection.peek()) this.#source.giveUp();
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
    'mt-response': CustomEvent<ResponseDetail>;
    'mt-invalid': CustomEvent<InvalidDetail>;
  }
}
