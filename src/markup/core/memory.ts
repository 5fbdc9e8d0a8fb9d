// A dense template needs far more memory than its source takes, and Node ends a process that runs out.
import { fail, type Place } from './source.ts';

const MB = 2 ** 20;
/** What Node adds to `--max-old-space-size` for new objects. */
const YOUNG_SIZE = 48 * MB;
/** The share of the heap at which it is collected, and the most that may then be in use. Past that, Node may give up. */
const [NEARLY_FULL, FULLEST] = [0.86, 0.8];
const STEPS_PER_LOOK = 1024;

let steps = 0;

/** Starts a new count, so that a small template is never blamed for its host's full heap. */
export const resetMemoryCheck = (): void => void (steps = 0);

/** Call it for each node that is made. It refuses the template while there is still room to say so. */
export function checkMemory(place: Place | undefined): void {
  if (++steps < STEPS_PER_LOOK || !place) return;
  steps = 0;
  const node = globalThis.process as typeof process | undefined;
  const v8 = node?.getBuiltinModule?.('node:v8');
  if (!node || !v8) return;
  const limit = v8.getHeapStatistics().heap_size_limit - YOUNG_SIZE;
  const isOver = (share: number) => limit > 0 && v8.getHeapStatistics().used_heap_size > limit * share;
  if (!isOver(NEARLY_FULL)) return;
  // Only a collection tells how much of that is garbage.
  v8.setFlagsFromString('--expose-gc');
  (node.getBuiltinModule('node:vm').runInNewContext('globalThis.gc') as (() => void) | undefined)?.();
  const size = `${Math.round(limit / MB)} MB`;
  if (isOver(FULLEST))
    fail(`The template is over the limit of Node's memory, ${size}. Split it, or raise --max-old-space-size.`, place);
}

/** Each item in turn, which the list then lets go of. */
export function* taking<Item>(list: Item[]): Generator<Item> {
  for (list.reverse(); list.length;) yield list.pop()!;
}

/** `flatMap` that lets go of each item as it passes, and gives a list with no spare room. */
export function drain<Item, Result>(list: Item[], convert: (item: Item) => Result | Result[]): Result[] {
  const results: Result[] = [];
  for (const item of taking(list)) {
    const result = convert(item);
    for (const each of Array.isArray(result) ? result : [result]) results.push(each);
  }
  return results.slice();
}
