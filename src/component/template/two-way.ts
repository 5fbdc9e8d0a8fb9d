import type { ReadonlySignal, Signal } from '@preact/signals-core';
import type { ReactiveControllerHost } from 'lit';
import { ComponentError } from '../errors.ts';
import type { Cleanup } from '../scope.ts';
import { isSignal, link } from '../signal-property.ts';
import { attach, type Directive } from './parts.ts';

type Control = HTMLElement & Partial<ReactiveControllerHost> & { type?: string; value?: unknown; checked?: unknown };
type Access = [set: (value: unknown) => void, get: () => unknown];

function tie(control: Control, source: ReadonlySignal<unknown>, [set, get]: Access): Cleanup {
  const tied = link(control, source, set, get);
  const controller = { hostUpdated: tied.hostUpdated };
  // The controls of a form are reset after its event.
  const onReset = ({ target }: Event) => target === (control as HTMLInputElement).form && setTimeout(tied.hostUpdated);
  let root: Node | undefined;
  let isLive = true;
  tied.hostConnected();
  control.addController?.(controller);
  // Only after this render is the control in its tree, and its options or its own value in place.
  queueMicrotask(() => {
    if (!isLive) return;
    if (control.localName === 'select' || control.type === 'radio') set(source.peek());
    (root = control.getRootNode()).addEventListener('reset', onReset);
  });
  return () => {
    isLive = false;
    tied.hostDisconnected();
    control.removeController?.(controller);
    root?.removeEventListener('reset', onReset);
  };
}

const propertyAccess = (control: Control, name: 'value' | 'checked'): Access => [
  // A native control would show `undefined` as that word.
  (value) => (control[name] = value ?? (control.localName.includes('-') ? value : '')),
  () => control[name],
];

export const isTwoWay = (name: string): name is 'value' | 'checked' => name === 'value' || name === 'checked';

/** Ties `value` or `checked` to a signal in both directions. */
export const tieProperty = (control: Control, name: 'value' | 'checked', source: ReadonlySignal<unknown>): Cleanup =>
  tie(control, source, propertyAccess(control, name));

function accessOf(control: Control, source: Signal<unknown>): Access {
  const { type } = control;
  if (type === 'radio') {
    return [
      (value) => (control.checked = String(value) === control.value),
      () => (control.checked ? control.value : source.peek()),
    ];
  }
  if (control instanceof HTMLSelectElement && control.multiple) {
    const choose = (values: unknown) => {
      for (const option of control.options) option.selected = [values].flat().map(String).includes(option.value);
    };
    return [choose, () => [...control.selectedOptions].map((option) => option.value)];
  }
  const isCheckable = control.localName === 'input' ? type === 'checkbox' : 'checked' in control;
  return propertyAccess(control, isCheckable ? 'checked' : 'value');
}

/** Ties a control to a signal in both directions: a box's state, a radio's choice, or any other's value. */
export function bind<T>(source: Signal<T>): Directive {
  if (!isSignal(source))
    throw new ComponentError('binding', 'bind() takes a signal', { suggestion: 'Pass the signal, not its value' });
  return attach(source, (control) => tie(control, source, accessOf(control, source)));
}
