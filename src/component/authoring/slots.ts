import { signal, type ReadonlySignal } from '@preact/signals-core';
import { handle, onMount } from '../lifecycle.ts';
import { currentScope, runWith, type Owner } from '../scope.ts';

export interface Slots {
  /** Whether anything but white space is assigned to a slot. `default`, or no name, is the unnamed one. */
  has(name?: string): ReadonlySignal<boolean>;
}

const toSlotName = (name: string) => (name === 'default' ? '' : name);

const findSlot = (host: Element, name: string) =>
  [...host.shadowRoot!.querySelectorAll('slot')].find((slot) => slot.name === toSlotName(name));

const isContent = (node: Node): boolean =>
  node instanceof HTMLSlotElement
    ? node.assignedNodes({ flatten: true }).some(isContent)
    : node instanceof Element || (node instanceof Text && !!node.data.trim());

const warned = new Set<string>();

/** Calls back once the component has rendered, and whenever what the slot holds changes. */
function followSlot(call: string, name: string, callback: (slot?: HTMLSlotElement) => void): void {
  const { host } = currentScope(call);
  onMount(() => {
    const warning = `<${host.localName}>: It has no slot "${name}". Render one, or mend the name given to ${call}().`;
    if (!findSlot(host, name) && !warned.has(warning)) {
      warned.add(warning);
      console.warn(warning);
    }
    let last: Node[] | undefined;
    const notify = () => {
      const slot = findSlot(host, name);
      const nodes = slot?.assignedNodes({ flatten: true }) ?? [];
      if (last?.length === nodes.length && nodes.every((node, index) => node === last![index])) return;
      last = nodes;
      callback(slot);
    };
    handle(host.shadowRoot, 'slotchange', notify);
    notify();
  });
}

/** Calls back with the elements in a slot, after the first render and whenever they change. */
export function onSlotChange(name: string, callback: (elements: Element[]) => void): void {
  followSlot('onSlotChange', name, (slot) => slot && callback(slot.assignedElements({ flatten: true })));
}

export function createSlots(owner: Required<Owner>): Slots {
  const known = new Map<string, ReadonlySignal<boolean>>();
  const track = (name: string) => {
    // A first answer from the children saves the first render a flash.
    const isFor = (node: Node) => ((node as Element).slot ?? '') === toSlotName(name);
    const isFilled = signal([...owner.scope.host.childNodes].filter(isFor).some(isContent));
    runWith(owner, () =>
      followSlot('slots.has', name, (slot) => (isFilled.value = !!slot?.assignedNodes().some(isContent))),
    );
    return isFilled;
  };
  return { has: (name = 'default') => known.get(name) ?? known.set(name, track(name)).get(name)! };
}
