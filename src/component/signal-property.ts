import type { ReadonlySignal } from '@preact/signals-core';
import type { ReactiveControllerHost } from 'lit';

type Host = Element & ReactiveControllerHost & Record<string, unknown>;

/** Known by its shape, so that an element needs no signals library until it is given a signal. */
export const isSignal = (value: unknown): value is ReadonlySignal<unknown> =>
  !!(value as Partial<ReadonlySignal>)?.subscribe && !!(value as Partial<ReadonlySignal>).peek;

/**
 * Shows a signal in an element through `set`, and with `get` writes the element's changes back.
 * The result is a Lit controller, and follows the signal only between its two connection calls.
 */
export function link(
  element: Element,
  source: ReadonlySignal<unknown>,
  set: (value: unknown) => void,
  get: false | (() => unknown),
) {
  /** The signal's value and the element's text when they last agreed. Each side acts on its own changes. */
  let agreed: unknown = source;
  let shown: string;
  let stop: (() => void) | undefined;
  const show = (value: unknown) => {
    if (!Object.is(value, agreed)) set((agreed = value));
    shown = String(get && get());
  };
  const writeBack = (event?: Event) => {
    if (!get || (!event && String(get()) === shown)) return;
    shown = String(get());
    // A signal of a number stays one. A computed signal refuses the write without throwing.
    Reflect.set(source, 'value', (agreed = typeof agreed === 'number' ? parseFloat(shown) : get()));
  };
  show(source.peek());
  return {
    hostConnected() {
      stop = source.subscribe(show);
      for (const type of ['input', 'change']) element.addEventListener(type, writeBack);
    },
    hostDisconnected() {
      stop?.();
      for (const type of ['input', 'change']) element.removeEventListener(type, writeBack);
    },
    // A reset or a script changes a field without an event.
    hostUpdated: writeBack,
  };
}

/**
 * Lets the setter `name` of this very prototype take a signal. A plain value ends a one-way link.
 * Only `undefined` ends a two-way one, since a field assigns to its own value.
 */
export function acceptSignal(prototype: object, name: string, isTwoWay: boolean): void {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- It is called on each element.
  const set = Object.getOwnPropertyDescriptor(prototype, name)?.set;
  const links = new WeakMap<Host, ReturnType<typeof link>>();
  if (!set) return;
  Object.defineProperty(prototype, name, {
    set(this: Host, given: unknown) {
      const isLinking = isSignal(given);
      let current = links.get(this);
      if (current && (isLinking || !isTwoWay || given === undefined)) {
        current.hostDisconnected();
        this.removeController(current);
      }
      if (!isLinking) return set.call(this, given);
      current = link(this, given, (value) => set.call(this, value), isTwoWay && (() => this[name]));
      links.set(this, current);
      this.addController(current);
    },
  });
}
