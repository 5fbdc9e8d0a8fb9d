import type { PropertyDeclarations } from 'lit';
import type { FormValue } from '../../../component/form-value.ts';
import type { Schema } from '../../../schema/valibot/types.ts';
import { localeOf, say } from '../../language.ts';
import { MtAssociated } from '../../associated.ts';
import { constraintMessage } from './constraint-message.ts';
import { ownSchemaMessage, type OwnReading } from './own-schema.ts';

/** The state to save for a field that submits nothing, since a browser saves no null. */
export const NOTHING = 'mt:nothing';

/** What a field tells its form. */
export interface FieldReport extends OwnReading {
  value: FormValue;
  /**
   * What the browser hands back after Back or a reload. Defaults to the value. Chromium hands back
   * the value whenever there is one, so a field must be able to restore from either.
   */
  state?: FormValue;
  /** What the field's own schema checks. Defaults to the value. */
  input?: unknown;
  validity: ValidityStateFlags;
  /** Replaces the kit's message for `validity`. */
  message?: string;
  isDirty: boolean;
}

/** An element that gives its form a value, and takes part in constraint validation. */
export abstract class MtValidated extends MtAssociated {
  static override properties: PropertyDeclarations = { schema: { attribute: false, noAccessor: true } };

  #schema?: Schema;
  /** The own schema's last verdict, with what it judged, since a check may be costly. */
  #verdict?: { input: unknown; message: string };
  #customMessage = '';

  /** A Valibot schema for this field alone. */
  get schema(): Schema | undefined {
    return this.#schema;
  }

  set schema(schema: Schema | undefined) {
    this.#schema = schema;
    this.#verdict = undefined;
    this.sync();
  }

  /** Which constraints fail. */
  get validity(): ValidityState {
    return this.internals.validity;
  }

  /** Why it is invalid. */
  get validationMessage(): string {
    return this.willValidate ? this.internals.validationMessage : '';
  }

  /** Whether it takes part in validation. */
  get willValidate(): boolean {
    return this.internals.willValidate;
  }

  /** Whether it is valid. Shows its error if not. */
  reportValidity(): boolean {
    return this.internals.reportValidity();
  }

  /** Makes it invalid with this message, until that is `''`. */
  setCustomValidity(message: string): void {
    this.#customMessage = message;
    this.sync();
  }

  /** @internal */
  formStateRestoreCallback(state: FormValue, mode: 'restore' | 'autocomplete'): void {
    if (mode !== 'restore' || !this.matches('[autocomplete=off],[type=password]')) this.restore(state);
    this.sync();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.languageChanged();
  }

  /** @internal */
  languageChanged(): void {
    this.#verdict = undefined;
    this.sync();
  }

  protected abstract report(): FieldReport;
  protected abstract restore(state: FormValue): void;

  protected override firstUpdated(): void {
    // Only now is the anchor in the tree.
    if (!this.validity.valid) this.#tellForm();
  }

  protected sync(): void {
    this.#tellForm();
  }

  #tellForm(): void {
    const report = this.report();
    const { value, state = value, input = value, validity, isDirty } = report;
    const flags: ValidityStateFlags = {};
    let hasFailed;
    for (const flag in validity)
      if (flag !== 'valid' && validity[flag as 'badInput']) hasFailed = flags[flag as 'badInput'] = true;
    const custom = this.#customMessage || (validity.badInput ? '' : this.#schemaMessage(input, report));
    const message = custom || (hasFailed ? (report.message ?? constraintMessage(validity, this, localeOf(this))) : '');
    const anchor = this.anchor?.isConnected ? this.anchor : undefined;
    this.internals.setFormValue(value, state);
    this.internals.setValidity({ customError: !!custom, ...flags }, message, anchor);
    this.setState('dirty', isDirty);
  }

  #schemaMessage(input: unknown, report: FieldReport): string {
    if (!this.#schema) return '';
    if (this.#verdict?.input !== input) {
      const message = ownSchemaMessage(this.#schema, input, report, localeOf(this));
      const isAsync = message instanceof Promise;
      // A plain form cannot wait, so the field is invalid until the answer comes.
      const verdict = (this.#verdict = { input, message: isAsync ? say(this, 'checking') : message });
      if (isAsync) {
        void message
          .catch(() => say(this, 'unchecked'))
          .then((text) => {
            verdict.message = text;
            this.sync();
          });
      }
    }
    return this.#verdict!.message;
  }
}
