import type { ReadonlySignal } from '@preact/signals-core';
import { useCallback, useSyncExternalStore } from 'react';

/** The value of a signal. The component renders again when that changes. */
export function useSignal<T>(signal: ReadonlySignal<T>): T {
  const subscribe = useCallback((notify: () => void) => signal.subscribe(notify), [signal]);
  const read = () => signal.peek();
  return useSyncExternalStore(subscribe, read, read);
}

const subscribeToNothing = () => () => {};

/**
 * Props to spread on an element that a server renders. React's hydration sets no property and adds no
 * listener on a custom element, so `props` are held back for the render that follows it. Until then the
 * element gets `defer-hydration`, which keeps the kit from changing the markup inside it.
 */
export function useAfterHydration<Props extends object = object>(
  props?: Props,
): Partial<Props> & { 'defer-hydration'?: '' } {
  const isHydrated = useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => false,
  );
  return { ...(isHydrated ? props : { 'defer-hydration': '' }) } as Partial<Props>;
}
