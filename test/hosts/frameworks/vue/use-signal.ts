import type { ReadonlySignal } from '@preact/signals-core';
import { onScopeDispose, shallowRef } from 'vue';

export function useSignal<T>(signal: ReadonlySignal<T>) {
  const current = shallowRef(signal.value);
  onScopeDispose(signal.subscribe((value) => (current.value = value)));
  return current;
}
