import type { HTMLAttributes } from 'svelte/elements';
import type { Attributes, ElementOf, KitListeners, Prefixed, Properties, Tag, With } from './props.js';

type Elements = {
  [T in Tag]: With<HTMLAttributes<ElementOf<T>>, Attributes<T> & Properties<T> & Prefixed<'on', KitListeners<T>>>;
};

declare global {
  namespace svelteHTML {
    interface IntrinsicElements extends Elements {}
  }
}
