import { isOnServer } from './server.ts';

const waiting = /* @__PURE__ */ new WeakSet<Element>();

/**
 * Whether `element` must leave the light DOM as the server wrote it, since a framework has yet to
 * hydrate that. A `defer-hydration` attribute on it or around it says so, and `resume` runs when that goes.
 */
export function awaitsHydration(element: Element, resume: () => void): boolean {
  if (isOnServer) return true;
  const holder = element.closest('[defer-hydration]');
  if (holder && !waiting.has(element)) {
    waiting.add(element);
    new MutationObserver((_, observer) => {
      observer.disconnect();
      waiting.delete(element);
      resume();
    }).observe(holder, { attributeFilter: ['defer-hydration'] });
  }
  return !!holder;
}
