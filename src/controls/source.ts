/** An option that may change: a value, a signal or ref that holds one, or a function that gives one. */
export type Source<T> = T | { readonly value: T } | (() => T);

export function read<T extends string | number | boolean | null | undefined>(source: Source<T>): T {
  return typeof source === 'function' ? source() : typeof source === 'object' && source ? source.value : source;
}
