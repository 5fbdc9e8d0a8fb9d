/** Fires one of the kit's own events, and tells whether nobody cancelled it. */
export const emit = <Detail>(target: EventTarget, type: string, detail?: Detail, init?: EventInit): boolean =>
  target.dispatchEvent(new CustomEvent(type, { bubbles: true, composed: true, detail, ...init }));

/**
 * Passes a click on `host` itself, from a label or from `click()`, to its native control, so that
 * listeners see one click and can cancel it.
 */
export function forwardClicks(host: HTMLElement, getControl: () => HTMLElement | null | undefined): void {
  const forward = (event: MouseEvent) => {
    if (event.composedPath()[0] !== host) return;
    event.stopImmediatePropagation();
    event.preventDefault();
    getControl()?.click();
  };
  host.addEventListener('click', forward, true);
}
