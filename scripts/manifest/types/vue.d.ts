import type { HTMLAttributes, PublicProps } from 'vue';
import type { Attributes, ElementOf, Listeners, Properties, Tag, With } from './props.js';

type Pascal<Name> = Name extends `${infer First}-${infer Rest}`
  ? `${Capitalize<First>}${Pascal<Rest>}`
  : Capitalize<Name & string>;

type Handlers<Events> = { [Name in keyof Events as `on${Pascal<Name>}`]: Events[Name] };

/** Vue's checker takes an unknown tag for a component, and `v-model` on it for this prop. */
interface Model {
  modelValue?: unknown;
  modelModifiers?: { lazy?: true; number?: true; trim?: true };
  'onUpdate:modelValue'?: (value: never) => unknown;
}

type Elements = {
  [T in Tag]: new () => ElementOf<T> & {
    $props: With<HTMLAttributes, Attributes<T> & Properties<T> & Handlers<Listeners<T>>> &
      PublicProps &
      ('value' extends keyof Properties<T> ? Model : unknown);
  };
};

declare module 'vue' {
  interface GlobalComponents extends Elements {}
}
