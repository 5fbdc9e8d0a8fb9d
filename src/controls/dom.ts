/** The element that has focus, inside any open shadow roots. */
export function deepActiveElement(root: DocumentOrShadowRoot = document): Element | null {
  const element = root.activeElement;
  return (element?.shadowRoot && deepActiveElement(element.shadowRoot)) ?? element;
}

/** Like `contains`, for the tree as it is drawn: through slots and out of shadow roots. */
export function isWithin(node: Node | null | undefined, container: Node | null | undefined): boolean {
  while (node && node !== container) {
    node = (node as Element).assignedSlot ?? (node instanceof ShadowRoot ? node.host : node.parentNode);
  }
  return !!node;
}

export const isRtl = (element: Element): boolean => getComputedStyle(element).direction === 'rtl';

/** An element that was made just now has drawn no controls and no slots, so nothing inside it can take focus yet. */
export function drawNow(element: Element): void {
  (element as { performUpdate?: () => void }).performUpdate?.();
}

/** Tries to focus an element without scrolling, and tells whether that worked. */
export function takesFocus(element: Element | null | undefined): boolean {
  if (!element || element === document.body) return false;
  (element as HTMLElement).focus({ preventScroll: true });
  return isWithin(deepActiveElement(), element);
}

/** Every element inside `root`, those in open shadow roots too. */
export function* descendantsOf(root: ParentNode): Generator<Element> {
  for (const element of root.querySelectorAll('*')) {
    yield element;
    if (element.shadowRoot) yield* descendantsOf(element.shadowRoot);
  }
}
