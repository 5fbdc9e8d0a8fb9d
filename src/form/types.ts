import type { ReadonlySignal } from '@preact/signals-core';
import type { InferInput, InferOutput } from 'valibot';
import type { Path, Schema } from '../schema/valibot/types.ts';
import type { PartialInput, PathValue, ValidArrayPath, ValidPath } from './path-types.ts';

export type Errors = [string, ...string[]] | null;

/** When a field is validated for the first time. */
export type ValidateMode = 'initial' | 'touch' | 'input' | 'change' | 'blur' | 'submit';
/** When a field is validated once it has errors, or the form has been submitted. */
export type RevalidateMode = Exclude<ValidateMode, 'initial'>;

export interface FormConfig<S extends Schema = Schema> {
  schema: S;
  initialInput?: PartialInput<InferInput<S>>;
  /** Default `submit`. */
  validate?: ValidateMode;
  /** Default `input`. */
  revalidate?: RevalidateMode;
  /** Milliseconds that async checks wait for typing to pause. `v.metadata({ debounce })` sets one field's. */
  debounce?: number;
  /** The language of the messages, and of numbers typed as text. */
  locale?: string;
}

/** A path. The tuple in it makes TypeScript keep each key of a literal. */
export type PathArgument = readonly [string | number, ...Path] | Path;

/** Names a field. A path that the schema lacks does not compile. */
export interface At<S extends Schema, P extends Path> {
  path: P extends ValidPath<InferInput<S>, P> ? P : ValidPath<InferInput<S>, P>;
}

/** Names a list of any length. */
export interface AtList<S extends Schema, P extends Path> {
  path: P extends ValidArrayPath<InferInput<S>, P> ? P : ValidArrayPath<InferInput<S>, P>;
}

interface Status {
  /** The errors of this very field, list or form, and not of the fields inside it. */
  readonly errors: ReadonlySignal<Errors>;
  /** Whether it, or a field inside it, has been focused and left. */
  readonly isTouched: ReadonlySignal<boolean>;
  readonly isDirty: ReadonlySignal<boolean>;
  /** Whether no error is known here or below. Before the first validation, none is. */
  readonly isValid: ReadonlySignal<boolean>;
  readonly isValidating: ReadonlySignal<boolean>;
}

export interface FormStore<S extends Schema = Schema> extends Status {
  readonly schema: S;
  readonly isSubmitting: ReadonlySignal<boolean>;
  /** Whether the latest submit has succeeded. A reset clears it. */
  readonly isSubmitted: ReadonlySignal<boolean>;
}

interface FieldStatus<P> extends Status {
  readonly path: P;
  readonly name: string;
  /** `errors`, once the user has got far enough with this field for the form's mode to show them. */
  readonly shownErrors: ReadonlySignal<Errors>;
}

/** Spreads onto an `<input>`, `<select>` or `<textarea>`. */
export interface FieldElementProps {
  name: string;
  ref: (element: Element | null | undefined) => void;
  onFocus: () => void;
  onInput: (event: { currentTarget: unknown }) => void;
  onChange: (event: { currentTarget: unknown }) => void;
  onBlur: () => void;
}

export type FieldInput<S extends Schema, P extends Path> = PartialInput<PathValue<InferInput<S>, P>>;

/** Like `FieldInput`, but a form's own input is always there, unless its schema is optional. */
export type CurrentInput<S extends Schema, P extends Path> = P extends readonly []
  ? Exclude<FieldInput<S, P>, undefined extends InferInput<S> ? never : undefined>
  : FieldInput<S, P>;

export interface FieldStore<S extends Schema = Schema, P extends Path = Path> extends FieldStatus<P> {
  readonly input: ReadonlySignal<FieldInput<S, P>>;
  /** Sets the input, for widgets that are not native controls. */
  readonly onInput: (input: FieldInput<S, P>) => void;
  readonly props: FieldElementProps;
}

export interface FieldArrayStore<P extends Path = Path> extends FieldStatus<P> {
  /** A key for each row, which stays with the row when it moves. */
  readonly items: ReadonlySignal<string[]>;
}

export type SubmitHandler<S extends Schema> = (output: InferOutput<S>) => unknown;
export type SubmitEventHandler<S extends Schema, E = SubmitEvent> = (output: InferOutput<S>, event: E) => unknown;
