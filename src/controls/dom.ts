import { memberOf } from './member-of.ts';

/** The element that has focus, inside any open shadow roots. */
export function deepActiveElement(root: DocumentOrShadowRoot = document): Element | null {
  const element = root.activeElement;
  return (element?.shadowRoot && deepActiveElement(element.shadowRoot)) ?? element;
}

/** Like `contains`, for the tree as it is drawn: through slots and out of shadow roots. */
export function isWithin(node: Node | null | undefined, container: Node | null | undefined): boolean {
  while (node && node !== container) {
    node = memberOf(node as Element, 'assignedSlot') ?? memberOf(node, 'parentNode') ?? (hostOf(node) || null);
  }
  return !!node;
}

/** The host of a shadow root. A link has a `host` too, and so has a form or a document with something of that name. */
export const hostOf = (root: Node): Element | false => root.nodeType === 11 && (root as ShadowRoot).host;

export const isRtl = (element: Element): boolean => getComputedStyle(element).direction === 'rtl';

/** An element that was made just now has drawn no controls and no slots, so nothing inside it can take focus yet. */
export function drawNow(element: Element): void {
  (element as { performUpdate?: () => void }).performUpdate?.();
}

/** Tries to focus an element without scrolling, and tells whether that worked. */
export function takesFocus(element: Element | null | undefined): boolean {
  if (!element || element.localName === 'body') return false;
  memberOf(element as HTMLElement, 'focus').call(element, { preventScroll: true });
  return isWithin(deepActiveElement(memberOf(element, 'ownerDocument')), element);
}

/** Every element inside `root`, those in open shadow roots too. */
export function* descendantsOf(root: ParentNode): Generator<Element> {
  for (const element of memberOf(root, 'querySelectorAll').call(root, '*')) {
    yield element;
    const inner = memberOf(element, 'shadowRoot');
    if (inner) yield* descendantsOf(inner);
  }
}
