import type { Signal } from '@preact/signals-core';
import type { GenericSchema, InferInput, InferOutput } from 'valibot';

export interface PropOptions<T> {
  /** Reads the attribute. While that is absent, the prop has its default. */
  parse?: (text: string) => T;
  /** Writes changes to the attribute. */
  reflect?: boolean;
  /** When reflecting, removes the attribute for an empty string. */
  omit?: boolean;
  /** How to read the attribute, if the default does not show it. Arrays and objects are JSON. */
  type?: StringConstructor | NumberConstructor | BooleanConstructor | ArrayConstructor | ObjectConstructor;
}

export interface PropDef<T> extends PropOptions<T> {
  default: T;
}

/** A boolean default is inferred as `true` or `false` alone. */
type Widen<T> = T extends boolean ? boolean : T;

/** The value of a prop that is declared by a schema, a definition or a bare default. */
export type PropValue<Declared> = Declared extends GenericSchema
  ? InferOutput<Declared> | (undefined extends InferInput<Declared> ? never : Unset<InferOutput<Declared>>)
  : Declared extends { default: infer Default }
    ? Declared extends { parse: (text: string) => infer Parsed }
      ? Widen<Default> | Parsed
      : Widen<Default>
    : Widen<Declared>;

/** Nothing makes a page write a required attribute. An absent boolean one is false. */
type Unset<Output> = [Output] extends [boolean] ? never : undefined;

/** A prop that may be left out has a signal all the same. */
export type PropSignals<Props> = { readonly [Name in keyof Props & PropertyKey]: Signal<PropValue<Props[Name]>> };

/** The signals that `setup` gets for some props: `PropSignals` by another name. */
export type InferPropsSignals<Props> = PropSignals<Props>;

/** A definition for each prop, given the types of their values. */
export type BuildPropSchema<Props> = { [Name in keyof Props]-?: PropDef<Props[Name]> };

/** Each way to declare props, given the types of their values. */
export type Declarations<Props> = {
  [Name in keyof Props]: Props[Name] | PropDef<Props[Name]> | GenericSchema<unknown, Props[Name]>;
};
