export const isSwitchedOff = (tab: Element): boolean => tab.matches('[disabled],[hidden]');

/** A tab is asked for its own style, since all are out of sight while something around them is. */
export function isStyledAway(tab: Element): boolean {
  const { display, visibility } = getComputedStyle(tab);
  return (
    display === 'none' || (visibility === 'hidden' && getComputedStyle(tab.assignedSlot ?? tab).visibility !== 'hidden')
  );
}

export const isDisabled = (tab: Element): boolean => isSwitchedOff(tab) || isStyledAway(tab);

/** Scrolls the row alone, where `scrollIntoView` would move the page to it too. */
export function scrollToTab(row: Element, tab: Element): void {
  const [outer, inner] = [row.getBoundingClientRect(), tab.getBoundingClientRect()];
  // The least move that shows it whole, or as much of it as fits.
  const nearest = (start: number, end: number) =>
    start * end <= 0 ? 0 : Math.abs(start) < Math.abs(end) ? start : end;
  row.scrollBy(
    nearest(inner.left - outer.left, inner.right - outer.right),
    nearest(inner.top - outer.top, inner.bottom - outer.bottom),
  );
}
