import type { Shape } from './shape.ts';
import type { Part } from './types.ts';

/** `misplaced`: an async part inside a sync one, which Valibot lets pass without waiting. */
type Asynchrony = 'none' | 'async' | 'misplaced';

const known = new WeakMap<Part, Asynchrony>();

export function asynchronyOf({ schema }: Shape): Asynchrony {
  let found = known.get(schema);
  if (!found) {
    found = hasMisplacedAsync(schema, new Set(), []) ? 'misplaced' : schema.async ? 'async' : 'none';
    known.set(schema, found);
  }
  return found;
}

function hasMisplacedAsync(part: Part, seen: Set<Part>, getters: string[]): boolean {
  if (seen.has(part)) return false;
  seen.add(part);
  if (part.getter && !part.pipe) {
    // A getter may build a new schema on each call, so its source is what shows a cycle.
    const source = String(part.getter);
    if (part.getter.length || getters.includes(source)) return false;
    getters = [...getters, source];
  }
  return partsOf(part).some((inner) => (inner.async && !part.async) || hasMisplacedAsync(inner, seen, getters));
}

function partsOf(part: Part): Part[] {
  if (part.kind !== 'schema' || part.json) return [];
  const { entries = {}, items = [], options = [], wrapped, rest, item, key, value } = part;
  const inner = part.pipe ?? [
    ...Object.values(entries),
    ...items,
    ...options,
    ...[wrapped, rest, item, key, value, part.getter?.(undefined)],
  ];
  return inner.filter((candidate): candidate is Part => !!(candidate as Part | undefined)?.['~run']);
}
