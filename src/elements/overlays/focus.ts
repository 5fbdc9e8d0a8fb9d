import { drawNow, takesFocus } from '../../controls/dom.ts';

/** The elements under `parent` in the order that they are drawn, through slots and shadow roots. */
function* drawnUnder(parent: Element): Generator<HTMLElement> {
  drawNow(parent);
  const children =
    parent instanceof HTMLSlotElement
      ? parent.assignedElements({ flatten: true })
      : (parent.shadowRoot ?? parent).children;
  for (const child of children) {
    yield child as HTMLElement;
    yield* drawnUnder(child);
  }
}

/** Focuses the first thing in `panel` that Tab would reach, or else the panel. */
export function focusFirstInside(panel: HTMLElement): void {
  for (const element of drawnUnder(panel)) if (element.tabIndex >= 0 && takesFocus(element)) return;
  takesFocus(panel);
}

/** Where focus goes when an overlay opens: its `autofocus` element, or else its first control. */
export function focusInitial(host: Element, panel: HTMLElement): void {
  host.querySelectorAll(':has([autofocus])').forEach(drawNow);
  if (![...host.querySelectorAll('[autofocus]')].some(takesFocus)) focusFirstInside(panel);
}
