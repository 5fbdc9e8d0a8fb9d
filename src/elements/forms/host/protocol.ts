import type { ReadonlySignal } from '@preact/signals-core';
import type { FormStore } from '../../../form/types.ts';
import type { NameStyle } from '../../../schema/names.ts';
import type { Connection } from './connection.ts';

/** What `mt-form` offers to the kit's elements inside it. Shared, so that two copies of the kit agree. */
export const INSIDE = Symbol.for('mortise.form.inside');

/** Asks a part of the form to put back the controls that a morph took out, before the form lets go of their input. */
export const RESTORE = Symbol.for('mortise.form.restore');

export interface Inside {
  /** Catches up with the form's children now, rather than in a microtask. */
  refresh(): void;
  /** Changes whenever the form's children have. */
  revision: ReadonlySignal<number>;
  connection: ReadonlySignal<Connection | undefined>;
}

export interface FormHost extends HTMLElement {
  readonly [INSIDE]: Inside;
  readonly store: FormStore | undefined;
  names: NameStyle;
  enhance: boolean;
}
