import { signal, type Signal } from '@preact/signals-core';
import { attach } from './parts.ts';

export type Ref<E extends Element = HTMLElement> = Signal<E | null>;
export type RefCallback<E extends Element = HTMLElement> = (element: E | null) => void;

export interface Refs<E extends Element = HTMLElement> {
  /** In document order. */
  readonly value: E[];
}

class RefList implements Refs {
  readonly #elements = new Set<HTMLElement>();
  readonly #changes = signal(0);

  get value(): HTMLElement[] {
    void this.#changes.value;
    return [...this.#elements].sort((a, b) => (a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1));
  }

  set(element: HTMLElement, isListed: boolean): void {
    this.#elements[isListed ? 'add' : 'delete'](element);
    this.#changes.value++;
  }
}

/** A signal of the element that has `ref=${…}`, or of `null` while there is none. */
export const ref = <E extends Element = HTMLElement>(): Ref<E> => signal<E | null>(null);

/** Collects every element that has `ref=${…}`. */
export const refs = <E extends Element = HTMLElement>(): Refs<E> => new RefList() as Refs<Element> as Refs<E>;

export const bindRef = (target: unknown): unknown =>
  attach(target, (element) => {
    const holder = target as Ref | RefList | RefCallback | null;
    const set = (isPresent: boolean) => {
      if (holder instanceof RefList) holder.set(element, isPresent);
      else if (typeof holder === 'function') holder(isPresent ? element : null);
      // The element that takes over a ref may come before the old one leaves.
      else if (holder && (isPresent || holder.peek() === element)) holder.value = isPresent ? element : null;
    };
    set(true);
    return () => set(false);
  });
