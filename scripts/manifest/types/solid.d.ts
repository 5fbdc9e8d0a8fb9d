import type { JSX } from 'solid-js';
import type { Attributes, ElementOf, KitListeners, Prefixed, Properties, Tag, With } from './props.js';

/** Solid lowers the case of a name, unless it comes after `prop:`. */
type LowerCased<Props> = { [Name in keyof Props as Name extends Lowercase<Name & string> ? Name : never]: Props[Name] };

type Elements = {
  [T in Tag]: With<
    JSX.HTMLAttributes<ElementOf<T>>,
    Attributes<T> & LowerCased<Properties<T>> & Prefixed<'prop:', Properties<T>> & Prefixed<'on:', KitListeners<T>>
  >;
};

declare module 'solid-js' {
  namespace JSX {
    interface IntrinsicElements extends Elements {}
  }
}
