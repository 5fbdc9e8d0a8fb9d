import { childValue, isFields, setChild, type Fields } from '../../schema/values.ts';
import { inputOf } from './input.ts';
import { keptAt } from './loaded.ts';
import type { FieldNode } from './node.ts';

/** What the user has changed, apart from any tree: a whole value, or the changes inside an object. */
export type Edits = { value?: unknown } | { inside: [key: string, edits: Edits][]; without: string[] };

/** The keys that `node` started with and no longer has: entries that were removed, and the fields of another branch. */
export function lostKeysOf(node: FieldNode): string[] {
  const kept = keptAt(node) ?? {};
  const isLost = (key: string) =>
    !node.fields!.has(key) && !Object.hasOwn(kept, key) && childValue(node.initial, key) !== undefined;
  return node.is('dirty') && isFields(node.initial) ? Object.keys(node.initial).filter(isLost) : [];
}

/** The edits at and below a dirty node. An edited list is one value. `read` gives each whole value, of the fields that `counts`. */
export function editsOf(node: FieldNode, read = inputOf, counts: (node: FieldNode) => boolean = () => true): Edits {
  if (!node.fields || node.isAbsent) return { value: read(node) };
  const inside = [...node.fields]
    .filter(([, child]) => child.counts.dirty && counts(child))
    .map(([key, child]): [string, Edits] => [key, editsOf(child, read, counts)]);
  return { inside, without: lostKeysOf(node) };
}

/** `value` with `edits` laid over it. */
export function withEdits(value: unknown, edits: Edits): unknown {
  if (!('inside' in edits)) return edits.value;
  const fields: Fields = { ...(isFields(value) && value) };
  for (const key of edits.without) delete fields[key];
  for (const [key, inner] of edits.inside) setChild(fields, key, withEdits(childValue(value, key), inner));
  return fields;
}
