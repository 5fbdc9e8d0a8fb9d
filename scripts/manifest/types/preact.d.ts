import type { HTMLAttributes, Signalish } from 'preact';
import type { Attributes, ElementOf, KitListeners, Prefixed, Properties, Tag, With } from './props.js';

type OrSignals<Props> = { [Name in keyof Props]: Signalish<Props[Name]> };

type Elements = {
  [T in Tag]: With<
    HTMLAttributes<ElementOf<T>>,
    OrSignals<Attributes<T> & Properties<T>> & Prefixed<'on', KitListeners<T>>
  >;
};

declare module 'preact' {
  namespace JSX {
    interface IntrinsicElements extends Elements {}
  }
}
