import { noChange, type EventPart } from 'lit';
import { Directive, directive } from 'lit/directive.js';
import { attempt, scopes } from '../scope.ts';

/** The modifiers at the end of an event's name. Other dots belong to the name. */
const MODIFIERS = /(\.(stop|prevent|self|once|capture|passive))*$/;

type Listener = ((event: Event) => unknown) & AddEventListenerOptions;

export function parseEvent(name: string): { type: string; modifiers: string[] } {
  const { 0: suffix, index } = MODIFIERS.exec(name)!;
  return { type: name.slice(0, index), modifiers: suffix.split('.').slice(1) };
}

/** A listener that obeys the modifiers and carries its own options, as Lit reads them. */
export function toListener(handler: unknown, modifiers: string[]): Listener {
  const has = (modifier: string) => modifiers.includes(modifier);
  const given = (handler ?? {}) as Partial<EventListenerObject> & AddEventListenerOptions;
  function listener(this: object | undefined, event: Event): unknown {
    if (has('self') && event.target !== event.currentTarget) return;
    if (has('stop')) event.stopPropagation();
    if (has('prevent')) event.preventDefault();
    return attempt(this && scopes.get(this), (): unknown =>
      typeof handler === 'function' ? handler.call(this, event) : given.handleEvent?.(event),
    );
  }
  const option = (name: 'once' | 'capture' | 'passive') => has(name) || given[name];
  return Object.assign(listener, { once: option('once'), capture: option('capture'), passive: option('passive') });
}

/** Lit takes `click.stop` for the name of an event, so this listens for the true one in its place. */
class Modified extends Directive {
  #listener?: Listener;

  render(): unknown {
    return noChange;
  }

  override update({ element, options }: EventPart, args: unknown[]): unknown {
    const [type, listener] = args as [string, Listener];
    const hear = (event: Event) => this.#listener!.call(options?.host ?? element, event);
    if (!this.#listener) element.addEventListener(type, hear, listener);
    this.#listener = listener;
    return noChange;
  }
}

const modified = /* @__PURE__ */ directive(Modified) as (type: string, listener: Listener) => unknown;

/** What turns a handler into the value for a template's `@name=${…}`. */
export function listenerFor(name: string): (handler: unknown) => unknown {
  const { type, modifiers } = parseEvent(name);
  if (modifiers.length) return (handler) => modified(type, toListener(handler, modifiers));
  return (handler) => (typeof handler === 'function' ? toListener(handler, []) : handler);
}
