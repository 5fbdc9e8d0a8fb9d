let waiting: (() => void)[] | undefined;

function follow({ type }: Event): void {
  // A task, so that the click comes first.
  for (const task of waiting ?? []) setTimeout(task);
  waiting = type === 'mousedown' ? [] : undefined;
}

/** Call it when a field gets focus. All fields share these listeners. A native popup swallows its `mouseup`. */
export function watchPresses(): void {
  for (const type of ['mousedown', 'mouseup', 'keydown', 'input']) addEventListener(type, follow, true);
}

/**
 * Shows or hides an error, but not during a press: leaving a field would move the page under the
 * pointer, and the click would miss.
 */
export function afterPress(task: () => void): void {
  if (!waiting?.push(task)) task();
}
