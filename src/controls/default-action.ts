/**
 * Acts on an event when a native control would: once every listener has had it, and unless one has cancelled it.
 * By then the event's `target` is the one that the page sees.
 */
export function asDefaultAction(event: Event, act: () => void): void {
  let isDue = true;
  const run = () => {
    if (isDue && !event.defaultPrevented) act();
    isDue = false;
  };
  event.composedPath().forEach((node, index, path) =>
    // A field's name can hide a method of its form.
    addEventListener.call(node, event.type, () => (event.cancelBubble || !path[index + 1]) && run(), { once: true }),
  );
  // For an event that is stopped before it reaches any of those.
  setTimeout(run);
}
