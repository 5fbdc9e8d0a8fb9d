import { deepActiveElement } from '../../controls/dom.ts';

const isPressKey = ({ key }: KeyboardEvent) => key === 'Enter' || key === ' ';

/**
 * Keeps the repeats of an Enter or Space that went down elsewhere from pressing anything in `element`: the key that
 * opens a dialog must not answer it.
 */
export function ignoreHeldKeys(element: HTMLElement, signal?: AbortSignal): void {
  let isOwn = false;
  const onKeydown = (event: KeyboardEvent) => {
    isOwn ||= !event.repeat;
    if (isOwn || !isPressKey(event)) return;
    event.preventDefault();
    event.stopPropagation();
  };
  element.addEventListener('keydown', onKeydown, { capture: true, signal });
  element.addEventListener('focusin', () => (isOwn = false), { signal });
}

/** Does so for what has focus, until it loses that: the key that closes a menu must not open it again. */
export function ignoreHeldKeysAtFocus(owner: Document): void {
  const focused = deepActiveElement(owner) as HTMLElement | null;
  if (!focused || focused === owner.body) return;
  const holding = new AbortController();
  ignoreHeldKeys(focused, holding.signal);
  // A minifier inlines this function, and a closure would then keep its caller's overlay in memory.
  focused.addEventListener('blur', holding.abort.bind(holding), holding);
}
