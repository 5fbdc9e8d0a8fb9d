import type { InputAttributes } from './attributes.ts';
import type { Choice } from './choices.ts';

/** Spreads onto an `<input>` in JSX; `applyFieldAttributes` puts it on a DOM element. */
export interface FieldAttributes extends InputAttributes {
  id: string;
  name: string;
  defaultValue?: string;
  defaultChecked?: boolean;
}

export interface SelectAttributes {
  id: string;
  name: string;
  required: boolean;
  multiple?: boolean;
  defaultValue?: string | string[];
}

export interface OptionInputAttributes {
  id: string;
  name: string;
  type: 'radio' | 'checkbox';
  value: string;
  required: boolean;
  defaultChecked?: boolean;
}

interface ChoiceFields extends FieldAttributes {
  select: SelectAttributes;
  options: Choice[];
}

type Scalar = string | number | bigint | boolean | Date | Blob;
type Text = string | number | bigint;
type KeysOf<T> = T extends unknown ? keyof T : never;
type ValueOf<T, K> = T extends unknown ? (K extends keyof T ? T[K] : never) : never;

type Unwrap<S> = S extends { wrapped: infer Inner } ? Unwrap<Inner> : S;
type EntryOf<S, K> = Unwrap<S> extends { entries: infer Entries } ? ValueOf<Entries, K> : unknown;
type ItemOf<S> = Unwrap<S> extends { item: infer Item } ? Item : unknown;

/** An enum's inputs go by its members' names, which only the schema knows; others by their values. */
type OptionInputs<T, S> = Record<
  Unwrap<S> extends { enum: infer Members } ? Extract<keyof Members, string> : `${Extract<T, Text>}`,
  OptionInputAttributes
>;

type IsChoice<T, S> =
  Unwrap<S> extends { enum: unknown }
    ? true
    : [T] extends [Text]
      ? true extends
          (string extends T ? true : never) | (number extends T ? true : never) | (bigint extends T ? true : never)
        ? false
        : true
      : false;

type ListFields<Item, S> = { at(index: number): FormFields<Item, S> } & (IsChoice<Item, S> extends true
  ? ChoiceFields & { checkbox: OptionInputs<Item, S> }
  : FormFields<Item, S>);

type PresentFields<T, S> = [T] extends [Scalar]
  ? IsChoice<T, S> extends true
    ? ChoiceFields & { radio: OptionInputs<T, S> }
    : FieldAttributes
  : [T] extends [readonly [unknown, ...unknown[]]]
    ? { [Index in keyof T]: FormFields<T[Index]> }
    : [T] extends [Iterable<infer Item>]
      ? ListFields<Item, ItemOf<S>>
      : { [K in KeysOf<T> as string extends K ? never : K]: FormFields<ValueOf<T, K>, EntryOf<S, K>> } & NamedFields<
          T,
          S
        >;

/** An index signature hides the declared keys from `keyof`, so those are read from the schema. */
type NamedFields<T, S> = string extends keyof T
  ? { at(key: string): FormFields<T[keyof T]> } & (Unwrap<S> extends { entries: infer Entries }
      ? { [K in keyof Entries]: FormFields<ValueOf<T, K>, Entries[K]> }
      : unknown)
  : unknown;

/** The result of `createFormFields` for the input type `T` of the schema `S`. */
export type FormFields<T, S = unknown> = unknown extends T ? FieldAttributes : PresentFields<NonNullable<T>, S>;
