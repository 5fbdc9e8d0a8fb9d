import { effect, handle, onCleanup, read, type EventOf } from '../lifecycle.ts';
import { isSignal } from '../signal-property.ts';
import { parseEvent, toListener } from './listeners.ts';
import { attach, type Directive } from './parts.ts';
import { isTwoWay, tieProperty } from './two-way.ts';

/** By the names that a template would use: `title`, `?hidden`, `.value`, `@click.stop`. */
export type Bindings = Record<string, unknown>;

/** `false`, `null` and `undefined` remove the attribute. */
export function writeAttribute(element: Element, name: string, value: unknown): void {
  if (value === false || value == null) element.removeAttribute(name);
  else element.setAttribute(name, value === true && !name.startsWith('aria-') ? '' : `${value as string}`);
}

/** Keeps bindings current on an element, for as long as the running component or directive lasts. */
export function applyBindings(element: HTMLElement, bindings: Bindings): void {
  for (const [key, value] of Object.entries(bindings)) {
    const name = key.slice(1);
    if (key[0] === '@') {
      const { type, modifiers } = parseEvent(name);
      const listener = toListener(value, modifiers);
      handle(element, type, listener, listener);
    } else if (key[0] === '?') effect(() => element.toggleAttribute(name, !!read(value)));
    else if (key[0] !== '.') effect(() => writeAttribute(element, key, read(value)));
    else if (isSignal(value) && isTwoWay(name)) onCleanup(tieProperty(element, name, value));
    else effect(() => Object.assign(element, { [name]: isSignal(value) ? value.value : value }));
  }
}

/** Binds several attributes, properties and listeners at once: `<input ${spread({ '.value': name })}>`. */
export const spread = (bindings: Bindings): Directive =>
  attach(bindings, (element, previous = {}) => {
    for (const key in previous)
      if (!(key in bindings) && !/^[.@]/.test(key)) element.removeAttribute(key.replace('?', ''));
    applyBindings(element, bindings);
  });

/** Binds several properties at once. */
export const attr = (properties: Bindings): Directive =>
  spread(Object.fromEntries(Object.entries(properties).map(([name, value]) => [`.${name}`, value])));

/** Listens for an event whose name is a value. */
export const on = <Type extends string, Heard extends Event = EventOf<Type>>(
  type: Type,
  listener: (event: Heard) => unknown,
  options?: AddEventListenerOptions,
): Directive => spread({ [`@${type}`]: { ...options, handleEvent: listener } });
