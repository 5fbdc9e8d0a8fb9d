/**
 * Opens whatever folds an element away, as a browser does for a fragment's target, so that it can take focus at once.
 * The kit's own containers, such as tabs, open when `beforematch` bubbles through them.
 */
export function revealElement(element: Element): void {
  const announce = (target: Element) =>
    target.dispatchEvent(new Event('beforematch', { bubbles: true, composed: true }));
  const isUntilFound = (target: Element) => target.matches('[hidden=until-found i]');
  if (!isUntilFound(element)) announce(element);
  for (let node: Element | undefined = element; node;) {
    if (isUntilFound(node)) {
      announce(node);
      node.removeAttribute('hidden');
    }
    if (node.matches('details>:not(summary:first-of-type)')) node.parentElement!.toggleAttribute('open', true);
    node = node.assignedSlot ?? node.parentElement ?? (node.parentNode as ShadowRoot | null)?.host;
  }
}
