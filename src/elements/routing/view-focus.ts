import { deepActiveElement, isWithin, takesFocus } from '../../controls/dom.ts';
import { memberOf } from '../../controls/member-of.ts';
import { isDrawn, isMatch } from '../../controls/tree.ts';
import { findInside } from './scope.ts';

/** Where focus belongs in a new view: where the view has put it, on its `autofocus` element or on its first heading. */
export function focusTargetIn(outlet: HTMLElement): HTMLElement | undefined {
  const focused = deepActiveElement() as HTMLElement;
  if (focused !== outlet && isWithin(focused, outlet)) return focused;
  const find = (selector: string) => findInside(outlet, (element) => isMatch(element, selector) && isDrawn(element));
  return find('[autofocus]') ?? find('h1,h2,h3,h4,h5,h6');
}

/** Focuses any element, without scrolling. Tells whether that worked, which behind a modal it does not. */
export function forceFocus(element: HTMLElement): boolean {
  if (takesFocus(element)) return true;
  if (isMatch(element, '[tabindex]')) return false;
  element.tabIndex = -1;
  // Or a click on its text would focus it. A window that loses focus leaves it where it is.
  const undo = () => deepActiveElement() === element || memberOf(element, 'removeAttribute').call(element, 'tabindex');
  const isFocused = takesFocus(element);
  if (isFocused) memberOf(element, 'addEventListener').call(element, 'blur', undo, { once: true });
  else undo();
  return isFocused;
}
