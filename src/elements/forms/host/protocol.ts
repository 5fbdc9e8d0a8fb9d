import type { ReadonlySignal } from '@preact/signals-core';
import type { FormStore } from '../../../form/types.ts';
import type { NameStyle } from '../../../schema/names.ts';
import type { Bindings } from '../binding/bindings.ts';

/** What `mt-form` offers to the kit's elements inside it. Shared, so that two copies of the kit agree. */
export const INSIDE = Symbol.for('mortise.form.inside');

/** Asks a part of the form to put back the controls that a morph took out, before the form lets go of their input. */
export const RESTORE = Symbol.for('mortise.form.restore');

/** A `<form>` that is tied to a store. */
export interface Connected {
  readonly bindings: Bindings;
  readonly hasSchema: boolean;
  /** The messages that belong to no visible field. */
  readonly formErrors: ReadonlySignal<string[]>;
}

export interface Inside {
  /** Catches up with the form's children now, rather than in a microtask. */
  refresh(): void;
  /** Pending while the code that the schema needs is being fetched. */
  loading(): Promise<unknown> | undefined;
  hasSchema: () => boolean;
  /** Changes whenever the form's children have. */
  revision: ReadonlySignal<number>;
  connection: ReadonlySignal<Connected | undefined>;
}

export interface FormHost extends HTMLElement {
  readonly [INSIDE]: Inside;
  readonly store: FormStore | undefined;
  readonly hints: unknown;
  readonly errors: unknown;
  names: NameStyle;
  enhance: boolean;
  keepValues: boolean;
}
