import { signal, type Signal } from '@preact/signals-core';
import type { Schema } from './valibot/types.ts';

const slots = new Map<string, Signal<Schema | undefined>>();

/** Holds the schema of a name. An effect that reads it runs again when the name is registered. */
export function schemaNamed(name: string): Signal<Schema | undefined> {
  if (!slots.has(name)) slots.set(name, signal());
  return slots.get(name)!;
}
