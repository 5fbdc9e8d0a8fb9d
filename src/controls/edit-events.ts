/** Fires the events of a user's edit as a native control does: only `input` leaves a shadow root. */
export function announceEdit(source: EventTarget, ...types: ('input' | 'change')[]): void {
  for (const type of types) source.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
}
