import { deepActiveElement, isWithin, takesFocus } from './dom.ts';
import { isDrawn } from './tree.ts';

interface FocusKeeperOptions {
  /** The items that can take focus, in order. */
  getItems: () => HTMLElement[];
  /** The item that a `focusin` is for, if any. */
  itemOf: (event: Event) => HTMLElement | undefined;
  /** Takes focus when no item is left. */
  getFallback?: () => HTMLElement;
}

/**
 * Keeps focus in a list whose focused item is moved, removed or hidden: on that item if it can, else on the nearest.
 * It watches only while an item has focus.
 */
export function keepFocusInList(host: HTMLElement, { getItems, itemOf, getFallback }: FocusKeeperOptions): void {
  let stop: (() => void) | undefined;
  host.addEventListener('focusin', (event) => {
    stop?.();
    const item = itemOf(event);
    if (!item) return;
    const before = getItems();
    const at = Math.max(0, before.indexOf(item));
    const { ownerDocument } = host;
    const hasFocus = () => isWithin(deepActiveElement(ownerDocument), item);
    const isUsable = () => isDrawn(item) && !item.matches(':disabled') && isWithin(item, host);
    const check = () => {
      if (hasFocus() && isUsable()) return;
      const isLost = hasFocus() || ownerDocument.activeElement === ownerDocument.body;
      stop?.();
      if (!isLost || !host.isConnected) return;
      const now = getItems();
      const near = [...before.slice(at), ...before.slice(0, at).reverse()].filter((other) => now.includes(other));
      [...near, now[at], ...now, getFallback?.()].some(takesFocus);
    };
    const mutations = new MutationObserver(check);
    // A removal may fire `focusout` too, and is dealt with before the frame. What is still usable then, the user has left.
    const checkSoon = (): void =>
      void requestAnimationFrame(() => stop === end && (isUsable() && !hasFocus() ? end() : check()));
    const resizes = new ResizeObserver(checkSoon);
    const end = (stop = () => {
      stop = undefined;
      mutations.disconnect();
      resizes.disconnect();
      item.removeEventListener('focusout', checkSoon);
    });
    mutations.observe(host, { childList: true, subtree: true });
    resizes.observe(item);
    item.addEventListener('focusout', checkSoon);
  });
}
