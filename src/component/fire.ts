const DEFAULTS = { bubbles: true, cancelable: true, composed: true };

const firing =
  <Init extends EventInit>(kind: () => new (type: string, init?: Init) => Event) =>
  (target: EventTarget, type: string, init?: Init): boolean =>
    target.dispatchEvent(new (kind())(type, { ...DEFAULTS, ...init } as Init));

/** Dispatches an event that bubbles, leaves shadow roots and can be cancelled. Tells whether nobody did. */
export const fire = /* @__PURE__ */ (() => ({
  basic: firing<EventInit>(() => Event),
  custom: firing<CustomEventInit<unknown>>(() => CustomEvent),
  mouse: firing<MouseEventInit>(() => MouseEvent),
  pointer: firing<PointerEventInit>(() => PointerEvent),
  keyboard: firing<KeyboardEventInit>(() => KeyboardEvent),
  focus: firing<FocusEventInit>(() => FocusEvent),
  /** A `CustomEvent` where the browser has no touch events. */
  touch: firing<TouchEventInit>(() => globalThis.TouchEvent ?? CustomEvent),
  event: (target: EventTarget, event: Event): boolean => target.dispatchEvent(event),
}))();
