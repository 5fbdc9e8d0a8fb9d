import type { Tags } from './tags.js';

export type Tag = keyof Tags;
export type ElementOf<T extends Tag> = HTMLElementTagNameMap[T];
export type Attributes<T extends Tag> = Tags[T]['attributes'];
export type Properties<T extends Tag> = Tags[T]['properties'];

/** The names of `Props`, each after a prefix. */
export type Prefixed<Prefix extends string, Props> = {
  [Name in keyof Props as `${Prefix}${Name & string}`]: Props[Name];
};

/** A listener for each event that the tag fires, under the event's own name. */
export type Listeners<T extends Tag, Events = Tags[T]['events']> = {
  [Name in keyof Events]?: ((event: Events[Name] & { currentTarget: ElementOf<T> }) => unknown) | undefined;
};

/** Only the kit's events, since each framework has its own spelling of the native ones. */
export type KitListeners<T extends Tag> = Pick<Listeners<T>, keyof Listeners<T> & `mt-${string}`>;

/** A framework's props for any element, with a tag's own in place of those of the same name. */
export type With<Common, Own> = Omit<Common, keyof Own> & Own;
