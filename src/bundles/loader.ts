import { localeOf } from '../elements/language.ts';

/** For each name, every file that it needs, so that they are all fetched at once. */
type Needs = Record<string, number[] | undefined>;

interface Catalogue {
  /** By tag. */
  elements: Needs;
  /** By language, alone or with its script or region. */
  locales: Needs;
  /** The file that looks messages up. An element that does without it needs no locale. */
  messages: number;
}

/** Fetches the elements that appear in the page or in an open shadow root, now or later, and their languages. */
export function startLoader(
  { elements, locales, messages }: Catalogue,
  load: (file: number) => Promise<unknown>,
): void {
  const asked = new Set<string>();
  const isNew = (name: string) => !asked.has(name) && asked.add(name);
  const observer = new MutationObserver((records) => {
    for (const { attributeName, target, addedNodes } of records)
      for (const node of attributeName ? [target] : addedNodes) if (node instanceof Element) scan(node);
  });

  function watch(root: Document | ShadowRoot): void {
    observer.observe(root, { childList: true, subtree: true, attributeFilter: ['lang'] });
    root.querySelectorAll('*').forEach(visit);
  }

  function scan(element: Element): void {
    visit(element);
    element.querySelectorAll('*').forEach(visit);
  }

  function fetchOnce(name: string, files?: number[]): void {
    if (files && isNew(`load ${name}`))
      Promise.all(files.map(load)).catch((cause) => console.error(`Mortise could not load "${name}".`, cause));
  }

  function visit(element: Element): void {
    // A form's fields can hide its properties.
    const tag = element instanceof HTMLFormElement ? '' : element.localName;
    const files = tag.includes('-') ? elements[tag] : undefined;
    if (tag.includes('-') && !customElements.get(tag)) {
      fetchOnce(tag, files);
      // Any element, the page's own too, may then have a shadow root with more.
      if (isNew(tag)) customElements.whenDefined(tag).then(rescan, () => {});
    }
    if (files?.includes(messages) || (/^(input|select|textarea)$/.test(tag) && element.closest('mt-form,mt-field'))) {
      const [language, scriptOrRegion] = localeOf(element).split('-');
      const variant = `${language}-${scriptOrRegion}`;
      const name = locales[variant] ? variant : language;
      fetchOnce(name, locales[name]);
    }
    if (tag && element.shadowRoot) watch(element.shadowRoot);
  }

  let isRescanDue = false;
  function rescan(): void {
    if (isRescanDue) return;
    isRescanDue = true;
    setTimeout(() => {
      isRescanDue = false;
      watch(document);
    });
  }

  watch(document);
}
