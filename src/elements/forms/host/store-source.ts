import { reportMistake } from '../../../component/report.ts';
import { createForm, storeFor } from '../../../form/create-form.ts';
import { reload } from '../../../form/load.ts';
import { reset } from '../../../form/methods/reset.ts';
import { assertModes, stateOf } from '../../../form/state.ts';
import { transact, validateInitially } from '../../../form/timing.ts';
import { assertWithinLimits } from '../../../form/tree/input.ts';
import type { FormStore, RevalidateMode, ValidateMode } from '../../../form/types.ts';
import { accepts } from '../../../schema/traits.ts';
import { shapeOf } from '../../../schema/valibot/shape.ts';
import type { Schema } from '../../../schema/valibot/types.ts';
import { isEqual, isFields } from '../../../schema/values.ts';
import { localeOf } from '../../language.ts';

interface Host extends HTMLElement {
  validate: ValidateMode;
  revalidate: RevalidateMode;
  keepEdits: boolean;
}

/** Gives an `mt-form` its store, and keeps that in step with the form's schema and record. */
export class StoreSource {
  /** The store that the page has handed over. */
  given?: FormStore;
  #own?: FormStore;
  #record: unknown;
  #checkedRecord: unknown;

  /** `onRestart` is called when the fields that the record lacks should start from their markup. */
  constructor(
    readonly host: Host,
    readonly onRestart: () => void,
  ) {}

  get record(): unknown {
    return this.#record;
  }

  set record(record: unknown) {
    const store = this.given ?? this.#own;
    if (store) assertWithinLimits(record);
    // A framework may hand over an equal object on every render.
    const isNew = !isEqual(record ?? undefined, this.#record ?? undefined);
    this.#record = record;
    if (!isNew || !store) return;
    const form = stateOf(store);
    const isFirst = form.givenInput === undefined;
    const initialInput = record ?? undefined;
    transact(() => {
      if (this.host.keepEdits) reload(form, initialInput);
      else reset(store, { initialInput });
      if (isFirst) this.onRestart();
    });
    this.#checkKind(store);
  }

  /** Throws if the form's modes or its record are not usable. */
  storeFor(schema: Schema): FormStore {
    const { host, given } = this;
    const { validate, revalidate } = host;
    assertModes(validate, revalidate);
    const store = given ?? (this.#own = this.#ownStoreFor(schema));
    // A store that was handed over keeps its own modes, unless an attribute says otherwise.
    for (const mode of ['validate', 'revalidate'] as const)
      if (!given || host.hasAttribute(mode)) Object.assign(stateOf(store), { [mode]: host[mode] });
    this.#checkKind(store);
    return store;
  }

  /** Such a record shows as a blank form. PHP writes an empty one as `[]`. */
  #checkKind(store: FormStore): void {
    const record = this.#record;
    if (isEqual(record, this.#checkedRecord) || !record || isFields(record) || isEqual(record, [])) return;
    this.#checkedRecord = record;
    const { shape } = stateOf(store).root;
    if (shape.kind === 'object' && !accepts(shape, record))
      reportMistake(
        this.host,
        'Its initial input is no object. Give it one record, and encode that as JSON only once.',
      );
  }

  #ownStoreFor(schema: Schema): FormStore {
    const { validate, revalidate } = this.host;
    if (!this.#own)
      return createForm({
        schema,
        initialInput: this.#record ?? undefined,
        validate,
        revalidate,
        locale: localeOf(this.host),
      });
    if (this.#own.schema === schema) return this.#own;
    // The state goes on, with its record, its edits and a submit that is under way.
    const form = Object.assign(stateOf(this.#own), { validate, revalidate });
    transact(() => {
      reload(form, form.givenInput, shapeOf(schema));
      this.onRestart();
      if (!form.isAttempted) validateInitially(form);
    });
    return storeFor(form, schema);
  }
}
