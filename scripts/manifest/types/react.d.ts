import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { Attributes, ElementOf, KitListeners, Prefixed, Properties, Tag, With } from './props.js';

type Elements = {
  [T in Tag]: With<
    DetailedHTMLProps<HTMLAttributes<ElementOf<T>>, ElementOf<T>>,
    Attributes<T> & Properties<T> & Prefixed<'on', KitListeners<T>>
  >;
};

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends Elements {}
  }
}
