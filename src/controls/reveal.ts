import { memberOf } from './member-of.ts';
import { ancestorsOf, isMatch } from './tree.ts';

const UNTIL_FOUND = '[hidden=until-found i]';

const announce = (element: Element) =>
  memberOf(element, 'dispatchEvent').call(element, new Event('beforematch', { bubbles: true, composed: true }));

/**
 * Opens whatever folds an element away, as a browser does for a fragment's target, so that it can take focus at once.
 * The kit's own containers, such as tabs, open when `beforematch` bubbles through them.
 */
export function revealElement(element: Element): void {
  if (!isMatch(element, UNTIL_FOUND)) announce(element);
  for (const node of [element, ...ancestorsOf(element)]) {
    if (isMatch(node, UNTIL_FOUND)) {
      announce(node);
      memberOf(node, 'removeAttribute').call(node, 'hidden');
    }
    if (isMatch(node, 'details>:not(summary:first-of-type)'))
      memberOf(node, 'parentElement')!.toggleAttribute('open', true);
  }
}
