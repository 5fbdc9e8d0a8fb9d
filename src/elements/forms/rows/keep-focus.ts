import { deepActiveElement } from '../../../controls/dom.ts';

/** Runs a change that may move the focused element inside `container`, which would cost it its focus. */
export function keepingFocus<T>(container: Element, change: () => T): T {
  const focused = container.matches(':focus-within') ? (deepActiveElement() as HTMLInputElement | null) : null;
  const { selectionStart, selectionEnd, selectionDirection } = focused ?? {};
  const result = change();
  if (focused?.isConnected && deepActiveElement() !== focused) {
    focused.focus();
    if (selectionStart != null) focused.setSelectionRange(selectionStart, selectionEnd!, selectionDirection!);
  }
  return result;
}
