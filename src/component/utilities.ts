import { computed, type ReadonlySignal } from '@preact/signals-core';
import { createId } from '../controls/ids.ts';
import { read, type Reactive } from './lifecycle.ts';

export const toKebab = (name: string): string => name.replace(/(?<=.)[A-Z]/g, '-$&').toLowerCase();

export const escapeHtml = (value: unknown): string =>
  String(value).replace(/[&<>"']/g, (mark) => `&${{ '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' }[mark] ?? '#39'};`);

/** Ids that tie a field to its label, helper text and error. */
export function createFormIds(
  prefix: string,
  name?: string,
): Record<`${'field' | 'label' | 'helper' | 'error'}Id`, string> {
  const fieldId = createId(name ? `${prefix}-${name.replace(/[^\w-]+/g, '-')}` : prefix);
  return { fieldId, labelId: `${fieldId}-label`, helperId: `${fieldId}-helper`, errorId: `${fieldId}-error` };
}

/** A handler that runs only while `condition` holds. */
export const guard =
  <Args extends unknown[], Result>(condition: Reactive<unknown>, handler: (...args: Args) => Result) =>
  (...args: Args): Result | undefined =>
    read(condition) ? handler(...args) : undefined;

/** A view of a signal that cannot be written. */
export const readonly = <T>(source: ReadonlySignal<T>): ReadonlySignal<T> => computed(() => source.value);
