import type { LitElement } from 'lit';
import { descendantsOf, hostOf } from '../controls/dom.ts';
import { memberOf } from '../controls/member-of.ts';
import { catalogHooks } from '../schema/messages/catalog.ts';
import { localeOf } from './language.ts';

type Speaking = Element & Partial<Pick<LitElement, 'requestUpdate'>> & { languageChanged?(): void };

let observer: MutationObserver | undefined;

/** Like `localeOf`. From then on, the kit's elements follow a `lang` that changes, and late messages. */
export function watchLocale(element: Element): string {
  observer ??= new MutationObserver((records) => records.forEach(({ target }) => retell(target as Element)));
  catalogHooks.onChange = () => retell(document.documentElement);
  for (let node: Node | false = element; node && element.isConnected; node = hostOf(node)) {
    observer.observe((node = node.getRootNode()), { subtree: true, attributeFilter: ['lang'] });
  }
  return localeOf(element);
}

function retell(root: Element): void {
  const inner = memberOf(root, 'shadowRoot');
  for (const element of [root, ...(inner ? descendantsOf(inner) : []), ...descendantsOf(root)] as Speaking[]) {
    if (!memberOf(element, 'localName').startsWith('mt-')) continue;
    element.languageChanged?.();
    element.requestUpdate?.();
  }
}
