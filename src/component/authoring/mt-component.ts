import { MtElement } from '../element.ts';
import { eventError, messageOf, renderError } from '../errors.ts';
import { emit } from '../events.ts';
import type { EventOf } from '../lifecycle.ts';
import type { Cleanup } from '../scope.ts';

export interface EventConfig {
  /** The name of the DOM event. */
  name: string;
  /** For each key of the event's detail, the property that fills it unless the caller does. */
  detail?: Record<string, string>;
}

export interface HandlerOptions {
  /** Forgets the handler on disconnect. Any other rests then, and listens again on reconnect. */
  internal?: boolean;
  /** Default: the component. */
  element?: EventTarget | null;
}

type AnyHandler = (event: never) => unknown;

interface Tracked {
  type: string;
  handler: AnyHandler;
  element: EventTarget | null;
  internal: boolean;
  listen: (isOn: boolean) => void;
}

/** The base for the class style: `MtElement` with tracked handlers, declared events and cleanups. */
export class MtComponent<Events = Record<string, object | undefined>> extends MtElement {
  /** Filled by `@component`. */
  static events: Record<string, EventConfig> = {};
  static extraAttributes: string[] = [];

  readonly #handlers = new Map<number, Tracked>();
  readonly #cleanups: Cleanup[] = [];
  #lastId = 0;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...this.extraAttributes];
  }

  override attributeChangedCallback(attribute: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(attribute, old, value);
    if ((this.constructor as typeof MtComponent).extraAttributes.includes(attribute)) this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    for (const { listen } of this.#handlers.values()) listen(true);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.removeAllHandlers({ source: 'internal' });
    for (const { listen } of this.#handlers.values()) listen(false);
    for (const cleanup of this.#cleanups.splice(0).reverse()) {
      try {
        cleanup();
      } catch (cause) {
        renderError(messageOf(cause), { tag: this.localName, suggestion: 'Mend its cleanup', cause });
      }
    }
  }

  /** Listens, with the component as `this`, and gives an id for `removeHandler`. The same handler is added once. */
  addHandler<Type extends string, Heard extends Event = EventOf<Type>>(
    type: Type,
    handler: (event: Heard) => unknown,
    { internal = false, element = this }: HandlerOptions = {},
  ): number {
    for (const [id, known] of this.#handlers)
      if (known.type === type && known.handler === handler && known.element === element) return id;
    const listener = (event: Event) => handler.call(this, event as Heard);
    const listen = (isOn: boolean) => element?.[isOn ? 'addEventListener' : 'removeEventListener'](type, listener);
    this.#handlers.set(++this.#lastId, { type, handler, element, internal, listen });
    listen(true);
    return this.#lastId;
  }

  /** Removes the handler with an id; or those of a type, narrowed by an id or a function. */
  removeHandler(typeOrId: string | number, idOrHandler?: number | AnyHandler): void {
    this.#removeWhere(({ type, handler }, id) => {
      const isNamed = idOrHandler === undefined || idOrHandler === id || idOrHandler === handler;
      return typeOrId === id || (typeOrId === type && isNamed);
    });
  }

  removeAllHandlers({ type, source }: { type?: string; source?: 'internal' | 'user' } = {}): void {
    this.#removeWhere(
      (known) => (!type || known.type === type) && (!source || known.internal === (source === 'internal')),
    );
  }

  #removeWhere(test: (known: Tracked, id: number) => boolean): void {
    for (const [id, known] of this.#handlers) {
      if (!test(known, id)) continue;
      known.listen(false);
      this.#handlers.delete(id);
    }
  }

  /** Fires an event that bubbles and leaves shadow roots, and tells whether nobody cancelled it. */
  dispatch(name: string, detail?: unknown, options?: EventInit): boolean {
    return emit(this, name, detail, options);
  }

  /** Fires one of the events that `@component` declares. */
  dispatchEventTyped<Key extends keyof Events & string>(key: Key, detail?: Partial<Events[Key]>): boolean {
    const { events } = this.constructor as typeof MtComponent;
    if (!Object.hasOwn(events, key)) {
      eventError(`The event "${key}" is not declared`, { tag: this.localName, suggestion: 'Add it to its events' });
      return false;
    }
    const filled = Object.entries(events[key].detail ?? {}).map(([name, from]) => [name, this[from as keyof this]]);
    return this.dispatch(events[key].name, { ...Object.fromEntries(filled), ...detail });
  }

  /** Runs once, at the next disconnect. */
  onCleanup(cleanup: Cleanup): void {
    this.#cleanups.push(cleanup);
  }

  /** The first match in the shadow root, as last rendered. */
  $<E extends Element = HTMLElement>(selector: string): E | null {
    return this.shadowRoot?.querySelector<E>(selector) ?? null;
  }
}
