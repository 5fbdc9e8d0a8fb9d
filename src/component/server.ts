import { isServer } from 'lit';

/** Whether a server is drawing the elements. A browser's bundler drops all that this guards. */
export const isOnServer = isServer && !globalThis.document;

class InertObserver {
  observe(): void {}
  disconnect(): void {}
  takeRecords = (): never[] => [];
}

/** A server's element has only attributes. To any other question it answers as one that stands alone and empty. */
const ALONE = {
  childNodes: [],
  children: [],
  textContent: '',
  closest: () => null,
  matches: () => false,
  querySelector: () => null,
  querySelectorAll: () => [],
  getRootNode: (): object => ALONE,
};

/** Lets an element be constructed and rendered by `@lit-labs/ssr`. Importing the kit alone changes no global. */
export function prepareForServer(element: Element): void {
  Object.assign(element, ALONE);
  for (const name of ['MutationObserver', 'ResizeObserver'])
    if (!(name in globalThis)) Reflect.set(globalThis, name, InertObserver);
}
