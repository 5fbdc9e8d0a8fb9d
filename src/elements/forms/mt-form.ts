import { signal, untracked } from '@preact/signals-core';
import { css, html, type PropertyDeclarations, type TemplateResult } from 'lit';
import { object } from 'valibot';
import { define } from '../../component/define.ts';
import { MtElement } from '../../component/element.ts';
import { awaitsHydration } from '../../component/hydration.ts';
import { reflected } from '../../component/reflected.ts';
import { reportMistake } from '../../component/report.ts';
import { createForm } from '../../form/create-form.ts';
import { reset } from '../../form/methods/reset.ts';
import { assertModes, stateOf } from '../../form/state.ts';
import { transact } from '../../form/timing.ts';
import { edit, inputOf } from '../../form/tree/input.ts';
import { findNode } from '../../form/tree/locate.ts';
import type { FormStore, RevalidateMode, ValidateMode } from '../../form/types.ts';
import type { NameStyle } from '../../schema/names.ts';
import type { Schema } from '../../schema/valibot/types.ts';
import { isSameInput } from '../../schema/values.ts';
import { localeOf } from '../language.ts';
import { SchemaSource, type SchemaReference } from '../schema-source.ts';
import { Connection } from './host/connection.ts';
import { errorBoxStyles } from './errors/error-box.styles.ts';
import { FormWatch } from './host/form-watch.ts';
import { INSIDE, RESTORE, type FormHost, type Inside } from './host/protocol.ts';
import { printOf } from './host/schema-print.ts';
import type { InvalidDetail, ResponseDetail, SubmitDetail } from './submit/submission.ts';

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
    validate: reflected('submit'),
    revalidate: reflected('input'),
    names: reflected('dots'),
    enhance: reflected(false),
  };

  /** When a field is validated for the first time. */
  declare validate: ValidateMode;
  /** When a field is validated once it has errors, or the form has been submitted. */
  declare revalidate: RevalidateMode;
  /** `brackets` submits `address[city]`, as PHP and Rails read it. */
  declare names: NameStyle;
  /** Posts by `fetch`, and shows a 4xx reply of `{ errors }` at the fields. */
  declare enhance: boolean;

  readonly #revision = signal(0);
  readonly #internals = this.attachInternals();
  readonly #source = new SchemaSource(this, () => this.#refresh());
  readonly #watch = new FormWatch(this, {
    refresh: () => this.#refresh(),
    getBindings: () => this.#connection.peek()?.bindings,
  });
  readonly #store = signal<FormStore | undefined>(undefined);
  readonly #connection = signal<Connection | undefined>(undefined);
  /** @internal */
  readonly [INSIDE]: Inside = {
    refresh: () => this.#refresh(),
    revision: this.#revision,
    connection: this.#connection,
  };
  #schema?: SchemaReference;
  /** The first of the equal schemas that have been set in a row. */
  #standing?: { schema?: SchemaReference; print: unknown };
  #givenStore?: FormStore;
  #initialInput: unknown;
  #lastMistake?: string;

  constructor() {
    super();
    // A schema that is still missing now will not come in time.
    this.addEventListener('submit', () => this.#catchUpForSubmit(), true);
  }

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'schema'];
  }

  /**
   * A Valibot schema or a JSON Schema. As an attribute: a registered name, or the `#id` of a script.
   * @attr schema
   */
  get schema(): SchemaReference | undefined {
    return this.#schema ?? this.getAttribute('schema') ?? undefined;
  }

  set schema(schema: SchemaReference | null | undefined) {
    this.#schema = schema ?? undefined;
    // A framework may make the schema anew on every render.
    const print = printOf(schema);
    if (print !== this.#standing?.print) this.#standing = { schema: this.#schema, print };
    this.#refresh();
  }

  /** The form's store; undefined while its schema is missing or broken. Set it to use one of your own. */
  get store(): FormStore | undefined {
    return this.#store.value;
  }

  set store(store: FormStore | null | undefined) {
    if (store) stateOf(store);
    this.#givenStore = store ?? undefined;
    this.#refresh();
  }

  /** The values to start from. Setting different ones resets the form to them. */
  get initialInput(): unknown {
    return this.#initialInput;
  }

  set initialInput(initialInput: unknown) {
    // A framework may hand over an equal object on every render.
    const isNew = !isSameInput(initialInput, this.#initialInput) || (!!initialInput && !this.#initialInput);
    this.#initialInput = initialInput;
    const store = this.#store.peek();
    if (isNew && store) reset(store, { initialInput });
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
    this.#connection.peek()?.speak();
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
      if (this.isConnected || this.#givenStore || typeof this.#schema === 'object')
        this.#store.value = this.#findStore();
      const mayConnect = this.isConnected && !awaitsHydration(this, () => this.#refresh());
      this.#connect(mayConnect ? this.querySelector('form') : null, this.#store.value);
      this.#revision.value++;
    });
  }

  #catchUpForSubmit(): void {
    if (!this.#connection.peek()) this.#source.giveUp();
  }

  #findStore(): FormStore | undefined {
    const reference =
      this.#standing?.schema || this.schema || this.querySelector(':scope>script[type="application/json"]');
    const schema: Schema | undefined =
      this.#givenStore?.schema ?? (reference ? this.#source.resolve(reference) : NO_SCHEMA);
    if (!schema) return undefined;
    try {
      const { validate, revalidate } = this;
      assertModes(validate, revalidate);
      const current = this.#givenStore ?? this.#store.value;
      if (current?.schema !== schema) {
        const config = { schema, initialInput: this.#initialInput, validate, revalidate, locale: localeOf(this) };
        return carryInput(current, createForm(config));
      }
      // A store that was handed over keeps its own modes, unless an attribute says otherwise.
      for (const mode of ['validate', 'revalidate'] as const) {
        if (!this.#givenStore || this.hasAttribute(mode)) Object.assign(stateOf(current), { [mode]: this[mode] });
      }
      return current;
    } catch (error) {
      if (this.#lastMistake !== String(error)) reportMistake(this, error);
      this.#lastMistake = String(error);
    }
  }

  #connect(element: HTMLFormElement | null, store: FormStore | undefined): void {
    const current = this.#connection.value;
    if (current?.options.element === element && current.options.store === store) return current.update();
    current?.close();
    const focusFormError = () => {
      this.performUpdate();
      (this.querySelector('mt-error-summary') ?? this.renderRoot.querySelector<HTMLElement>('[part=error]')!).focus();
    };
    const hasSchema = store?.schema !== NO_SCHEMA;
    this.#connection.value =
      element && store ? new Connection({ host: this, element, store, hasSchema, focusFormError }) : undefined;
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

/** A new schema leaves what the user has entered. */
function carryInput(from: FormStore | undefined, to: FormStore): FormStore {
  transact(() => {
    for (const [key, old] of (from && stateOf(from).root.fields) ?? []) {
      const node = old.counts.dirty && findNode(stateOf(to).root, [key]);
      if (node) edit(node, inputOf(old), false);
    }
  });
  return to;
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
