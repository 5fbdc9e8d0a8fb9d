import { memberOf } from './member-of.ts';

// A control's name can hide any member of its form, so these ask the prototype.

/** Whether a node of an event's path, or any other, is an element that matches. */
export const isMatch = (node: EventTarget, selector: string): boolean =>
  'matches' in Object.getPrototypeOf(node) && Element.prototype.matches.call(node, selector);

/** The elements around one as it is drawn, through slots and shadow roots, the nearest first. */
export function ancestorsOf<E extends Element = HTMLElement>(element: Element, selector = '*'): E[] {
  const parent =
    memberOf(element, 'assignedSlot') ??
    memberOf(element, 'parentElement') ??
    (memberOf(element, 'parentNode') as ShadowRoot | null)?.host;
  // A document has a `host` if something in it has that name.
  if (!parent || element === memberOf(element, 'ownerDocument').documentElement) return [];
  const above = ancestorsOf<E>(parent, selector);
  return isMatch(parent, selector) ? [parent as E, ...above] : above;
}

/** Whether it is drawn, as against hidden by any means. */
export const isDrawn = (element: Element): boolean =>
  Element.prototype.checkVisibility.call(element, { visibilityProperty: true });
