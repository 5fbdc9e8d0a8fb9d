// What a compiled component calls. Each function is copied into it as source, so none may use anything outside itself.
import type { computed as Computed, Signal } from '@preact/signals-core';

/** What must be stopped when some elements leave the page. */
type Stops = (() => void)[];

export const classNames = (values: unknown[]): string =>
  values
    .flat()
    .flatMap((value) =>
      value && typeof value === 'object'
        ? Object.keys(value).filter((key) => (value as Record<string, unknown>)[key])
        : value,
    )
    .filter(Boolean)
    .join(' ');

export const createRuntime = (computed: typeof Computed) => ({
  count: 0,
  instances: new Map<string, { signals: Record<string, Signal>; stops: Stops }>(),

  /** Builds an instance, in place of any other with its id. */
  start(prefix: string, id: string | undefined, build: (signals: object, stops: Stops) => HTMLElement): HTMLElement {
    id ??= ++this.count > 1 ? `${prefix}-${this.count}` : prefix;
    this.dispose(id);
    const instance = { signals: Object.create(null) as Record<string, Signal>, stops: [] };
    this.instances.set(id, instance);
    try {
      const root = build(instance.signals, instance.stops);
      root.dataset.sakkoId = id;
      return root;
    } catch (error) {
      this.dispose(id);
      throw error;
    }
  },

  dispose(id: string): void {
    for (const stop of this.instances.get(id)?.stops ?? []) stop();
    this.instances.delete(id);
  },

  element(tag: string, attributes: [string, string][]): HTMLElement {
    const element = document.createElement(tag);
    for (const [name, value] of attributes) element.setAttribute(name, value);
    return element;
  },

  watch<T>(stops: Stops, read: () => T, apply: (value: T) => void): void {
    stops.push(computed(read).subscribe(apply));
  },

  text(stops: Stops, parent: Element, read: () => unknown[]): void {
    const node = parent.appendChild(new Text());
    this.watch(
      stops,
      () =>
        read()
          .map((part) => [part].join(''))
          .join(''),
      (text) => (node.data = text),
    );
  },

  bind(
    stops: Stops,
    element: HTMLElement,
    property: string,
    read: () => unknown,
    write: (value: unknown) => void,
  ): void {
    const control = element as unknown as Record<string, unknown>;
    const isRadio = element.localName === 'mt-radio';
    const current = () => {
      const value = control[isRadio ? 'value' : property];
      return typeof read() !== 'number' || typeof value !== 'string' ? value : value.trim() ? Number(value) : NaN;
    };
    this.watch(stops, read, (value) => {
      if (isRadio) control.checked = [value].join() === element.getAttribute('value');
      // Leaves what is being typed alone, such as "1." for the number 1.
      else if (!Object.is(current(), value)) control[property] = property === 'value' ? (value ?? '') : !!value;
    });
    for (const type of property === 'open' ? ['mt-open', 'mt-close'] : ['input', 'change'])
      element.addEventListener(type, () => (!isRadio || control.checked) && write(current()));
  },

  /** Keeps one element for each item. An item that stays keeps its element, and so its focus. */
  repeat(stops: Stops, parent: Element, read: () => unknown[], build: (item: unknown, stops: Stops) => Element): void {
    const start = parent.appendChild(new Comment());
    let rows: { item: unknown; element: Element; stops: Stops }[] = [];
    const show = (items: unknown[]) => {
      const spare = new Map<unknown, typeof rows>();
      for (const row of rows.reverse()) if (!spare.get(row.item)?.push(row)) spare.set(row.item, [row]);
      const kept = items.map((item) => spare.get(item)?.pop());
      for (const row of [...spare.values()].flat()) {
        for (const stop of row.stops) stop();
        row.element.remove();
      }
      let previous: ChildNode = start;
      rows = items.map((item, index) => {
        const own: Stops = [];
        const row = kept[index] ?? { item, stops: own, element: build(item, own) };
        if (previous.nextSibling !== row.element) previous.after(row.element);
        previous = row.element;
        return row;
      });
    };
    this.watch(stops, read, show);
    stops.push(() => rows.forEach((row) => row.stops.forEach((stop) => stop())));
  },
});
