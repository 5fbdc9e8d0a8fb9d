import type { LitElement } from 'lit';
import { catalogHooks } from '../schema/messages/catalog.ts';
import { localeOf } from './language.ts';

type Speaking = Element & Partial<Pick<LitElement, 'requestUpdate'>> & { languageChanged?(): void };

let observer: MutationObserver | undefined;

/** Like `localeOf`. From then on, the kit's elements follow a `lang` that changes, and late messages. */
export function watchLocale(element: Element): string {
  observer ??= new MutationObserver((records) => records.forEach(({ target }) => retell(target as Element)));
  catalogHooks.onChange = () => retell(document.documentElement);
  for (let node: Node | undefined = element; node && element.isConnected; node = (node as ShadowRoot).host) {
    observer.observe((node = node.getRootNode()), { subtree: true, attributeFilter: ['lang'] });
  }
  return localeOf(element);
}

function retell(root: Element | ShadowRoot): void {
  const elements = [...root.querySelectorAll('*')];
  for (const element of (root instanceof Element ? [root, ...elements] : elements) as Speaking[]) {
    if (element.localName.startsWith('mt-')) {
      element.languageChanged?.();
      element.requestUpdate?.();
    }
    if (element.shadowRoot) retell(element.shadowRoot);
  }
}
