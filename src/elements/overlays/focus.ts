import { deepActiveElement, drawNow, isWithin, takesFocus } from '../../controls/dom.ts';
import { memberOf } from '../../controls/member-of.ts';

/** The elements under `parent` in the order that they are drawn, through slots and shadow roots. */
function* drawnUnder(parent: Element): Generator<HTMLElement> {
  drawNow(parent);
  const children =
    parent.localName === 'slot'
      ? (parent as HTMLSlotElement).assignedElements({ flatten: true })
      : memberOf<ParentNode, 'children'>(memberOf(parent, 'shadowRoot') ?? parent, 'children');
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

/** Scrolls to what has focus inside `panel`: first to the field around it, whose label and scroll margin count. */
export function scrollToFocus(panel: HTMLElement): void {
  const focused = deepActiveElement(panel.ownerDocument)!;
  if (focused === panel || !isWithin(focused, panel)) return;
  const root = focused.getRootNode();
  const host = root !== panel.ownerDocument && (root as ShadowRoot).host;
  for (const element of [host, focused]) {
    // One that fills the panel is read from where it is.
    if (element && isWithin(element, panel) && element.clientHeight < panel.clientHeight)
      element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  }
}
