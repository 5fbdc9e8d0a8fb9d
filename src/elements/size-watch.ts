/** Calls `onResize` for each new size of an element's content, until the returned function is called. */
export function watchSize(element: Element, onResize: (size: DOMRectReadOnly) => void): () => void {
  // An observer from another window would report a loop without end once the element's frame has gone.
  const { ResizeObserver } = element.ownerDocument.defaultView ?? window;
  const observer = new ResizeObserver(([{ contentRect }]) => onResize(contentRect));
  observer.observe(element);
  return () => observer.disconnect();
}
