import type { GenericSchema, GenericSchemaAsync, InferInput, InferOutput } from 'valibot';
import type { Schema as AnySchema } from '../valibot/types.ts';
import type { ParseResult } from './error.ts';

export type Infer<S extends AnySchema> = InferOutput<S>;

/** A Valibot schema that is async or not, as `Async` says. */
type Base<Input, Output, Async> = true extends Async ? GenericSchemaAsync<Input, Output> : GenericSchema<Input, Output>;

/** The methods of every chain. A chain is itself a Valibot schema, and no method changes it. */
export interface Methods<Input, Output, Async> {
  /** Throws a `ValidationError` for an invalid value. */
  parse(input: unknown): Output;
  safeParse(input: unknown): ParseResult<Output>;
  parseAsync(input: unknown): Promise<Output>;
  safeParseAsync(input: unknown): Promise<ParseResult<Output>>;
  optional(): Optional<Input | undefined, Output | undefined, Async>;
  nullable(): this extends IsOptional
    ? Optional<Input | null, Output | null, Async>
    : Schema<Output | null, Input | null, Async>;
  /** Gives `value` for `undefined`. A function is called each time. */
  default(value: Input | (() => Input)): Optional<Input | undefined, Exclude<Output, undefined>, Async>;
  /** Names the value: in a `ValidationError`, and as the label of its field. */
  describe(name: string): this;
  refine(test: (value: Output) => boolean, message?: string): this;
  refineAsync(
    test: (value: Output) => Promise<boolean> | boolean,
    message?: string,
  ): Schema<Output, Input, true> & Pick<this, Extract<keyof this, '~optional'>>;
}

export type Schema<Output = unknown, Input = Output, Async = false> = Base<Input, Output, Async> &
  Methods<Input, Output, Async>;

interface IsOptional {
  /** Only a type: marks a key that an object may lack. */
  readonly '~optional': true;
}

type Optional<Input, Output, Async> = Schema<Output, Input, Async> & IsOptional;

interface Length {
  min(length: number, message?: string): this;
  max(length: number, message?: string): this;
  length(length: number, message?: string): this;
}

interface Range<T> {
  min(bound: T, message?: string): this;
  max(bound: T, message?: string): this;
}

interface StringMethods extends Length {
  pattern(pattern: RegExp, message?: string): this;
  email(message?: string): this;
  url(message?: string): this;
  uuid(message?: string): this;
  /** Requires that there be no space at either end. It does not remove any. */
  trim(message?: string): this;
}

interface NumberMethods extends Range<number> {
  int(message?: string): this;
  positive(message?: string): this;
  negative(message?: string): this;
}

export type StringSchema = Schema<string> & StringMethods;
export type NumberSchema = Schema<number> & NumberMethods;
export type DateSchema = Schema<Date> & Range<Date>;

export type IsAsync<S> = S extends { async: true } ? true : false;

export type ArraySchema<Item extends AnySchema> = Schema<InferOutput<Item>[], InferInput<Item>[], IsAsync<Item>> &
  Length;

export type Entries = Record<string, AnySchema>;

type Flat<T> = { [K in keyof T]: T[K] } & {};
type MayLack<S> = S extends IsOptional | { type: 'optional' | 'exact_optional' | 'nullish' } ? true : false;
type OptionalInputs<E> = { [K in keyof E]: MayLack<E[K]> extends true ? K : never }[keyof E];
type OptionalOutputs<E extends Entries> = {
  [K in OptionalInputs<E>]: undefined extends InferOutput<E[K]> ? K : never;
}[OptionalInputs<E>];
type WithOptional<T, K extends keyof T> = Flat<Omit<T, K> & Partial<Pick<T, K>>>;

type ObjectInput<E extends Entries> = WithOptional<{ -readonly [K in keyof E]: InferInput<E[K]> }, OptionalInputs<E>>;
type ObjectOutput<E extends Entries> = WithOptional<
  { -readonly [K in keyof E]: InferOutput<E[K]> },
  OptionalOutputs<E>
>;

interface ObjectMethods<E extends Entries> {
  partial(): ObjectSchema<{
    [K in keyof E]: Optional<InferInput<E[K]> | undefined, InferOutput<E[K]> | undefined, IsAsync<E[K]>>;
  }>;
  pick<K extends keyof E>(...keys: K[]): ObjectSchema<Pick<E, K>>;
  omit<K extends keyof E>(...keys: K[]): ObjectSchema<Omit<E, K>>;
}

export type ObjectSchema<E extends Entries> = Schema<ObjectOutput<E>, ObjectInput<E>, IsAsync<E[keyof E]>> &
  ObjectMethods<E>;
