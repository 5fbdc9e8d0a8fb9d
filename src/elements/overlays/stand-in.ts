const elementsOf = (root: Element) => [...root.querySelectorAll<HTMLElement>('*')];

/**
 * Shows `panel`, from the shadow root of `host`, inside `container`. The host stays where its author or their framework
 * put it: its children are mirrored, and a click on a copy goes to the original. Returns a function that ends this.
 */
export function lendPanel(host: HTMLElement, panel: HTMLElement, container: Element): () => void {
  const home = host.shadowRoot!;
  const standIn = host.ownerDocument.createElement('div');
  const root = standIn.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [...home.adoptedStyleSheets];
  root.append(panel);

  let originals = new Map<EventTarget, HTMLElement>();
  function mirror(): void {
    const copies = [...host.childNodes].map((node) => node.cloneNode(true));
    standIn.replaceChildren(...copies);
    const sources = elementsOf(host);
    originals = new Map(elementsOf(standIn).map((copy, index) => [copy, sources[index]]));
    for (const copy of elementsOf(standIn)) copy.removeAttribute('id');
  }
  const forward = (event: MouseEvent) => {
    const original = originals.get(event.target!);
    if (!original) return;
    event.preventDefault();
    event.stopPropagation();
    // An icon has no `click()`; the button around it does.
    ('click' in (original as Element) ? original : original.closest('svg')?.parentElement)?.click();
  };
  const observer = new MutationObserver(mirror);
  observer.observe(host, { childList: true, subtree: true, characterData: true });
  mirror();
  standIn.addEventListener('click', forward, true);
  container.append(standIn);

  return () => {
    observer.disconnect();
    home.append(panel);
    standIn.remove();
  };
}
