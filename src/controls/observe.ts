import { signal, type ReadonlySignal } from '@preact/signals-core';

/** A signal whose source runs only while something subscribes, so there is nothing to dispose of. */
function observed<T>(initial: T, start: (set: (value: T) => void) => () => void): ReadonlySignal<T> {
  let stop: () => void;
  const state = signal(initial, {
    watched() {
      stop = start((value) => (state.value = value));
    },
    unwatched: () => stop(),
  });
  return state;
}

/** The size of an element's content box; zero until it is first measured. */
export const observeResize = (element: Element): ReadonlySignal<{ width: number; height: number }> =>
  observed({ width: 0, height: 0 }, (set) => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      set({ width: contentRect.width, height: contentRect.height }),
    );
    observer.observe(element);
    return () => observer.disconnect();
  });

/** The latest intersection of an element; null before the first. */
export const observeIntersection = (
  element: Element,
  options?: IntersectionObserverInit,
): ReadonlySignal<IntersectionObserverEntry | null> =>
  observed<IntersectionObserverEntry | null>(null, (set) => {
    const observer = new IntersectionObserver((entries) => set(entries.at(-1)!), options);
    observer.observe(element);
    return () => observer.disconnect();
  });

/** Whether a media query matches; false on a server. */
export function observeMedia(query: string): ReadonlySignal<boolean> {
  if (typeof matchMedia === 'undefined') return signal(false);
  const media = matchMedia(query);
  return observed(media.matches, (set) => {
    const update = () => set(media.matches);
    update();
    media.addEventListener('change', update);
    return () => media.removeEventListener('change', update);
  });
}
