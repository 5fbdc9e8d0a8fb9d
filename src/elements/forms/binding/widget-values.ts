// The page's own widget holds the typed value, so no text stands between it and the store.
import type { Control } from '../../../form/controls.ts';
import { isFields } from '../../../schema/values.ts';

export const WIDGET = '[data-mt-widget]';

export const isWidget = (control: Element): boolean => control.hasAttribute('data-mt-widget');

/** A widget may change its value in place, which must neither change the store's nor go unnoticed. */
export function copyOf(value: unknown): unknown {
  if (isFields(value)) return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, copyOf(inner)]));
  if (value instanceof Set) return new Set([...value].map(copyOf));
  return Array.isArray(value) ? value.map(copyOf) : value instanceof Date ? new Date(value) : value;
}

/** A list that is the same for equal values. */
export function leavesOf(value: unknown): unknown[] {
  if (value instanceof Set) return leavesOf([...value]);
  if (isFields(value) || Array.isArray(value))
    return ['{', ...Object.entries(value).flatMap(([key, inner]) => [key, ...leavesOf(inner)]), '}'];
  return [value instanceof Date ? String(+value) : value];
}

const blanks = new WeakMap<Control, unknown>();

/** For a missing value it gets the one that it was made with, which it is sure to take. */
export function writeWidget(widget: Control, value: unknown): void {
  if (!blanks.has(widget)) blanks.set(widget, copyOf(widget.value));
  widget.value = copyOf(value === undefined ? blanks.get(widget) : value);
}
