import { LimitError, MAX_DEPTH, MAX_ENTRIES } from '../../schema/limits.ts';
import { isRequired } from '../../schema/valibot/shape.ts';
import { isSet } from '../../schema/valibot/structure.ts';
import { isFields, isList, type Fields } from '../../schema/values.ts';
import { keptAt } from './loaded.ts';
import type { FieldNode } from './node.ts';

/** The current input at `node`. It is the same object until something in it changes. */
export function inputOf(node: FieldNode): unknown {
  if (node.isLeaf || (node.fields && isMissing(node))) return node.value;
  return (node.snapshot ??= collect(node, inputOf, keptAt(node)));
}

/** An optional object with nothing filled in, and that was not given so. */
const isMissing = (node: FieldNode): boolean =>
  !node.counts.filled &&
  !isRequired(node.shape) &&
  (node.isAbsent || (!!node.counts.dirty && !keptAt(node))) &&
  !hasRows(node);

const hasRows = (node: FieldNode): boolean => !!node.rows?.length || [...node.children].some(hasRows);

/** A container of what `read` gives for each child of `node`. */
export function collect(node: FieldNode, read: (child: FieldNode) => unknown, kept?: Fields): unknown {
  if (node.rows) {
    const items = node.rows.map(read);
    // Rows that repeat each other would vanish from a set, so then they stay a list.
    return isSet(node.branch) && new Set(items).size === items.length ? new Set(items) : items;
  }
  const fields: Fields = {};
  for (const [key, child] of node.fields!) fields[key] = read(child);
  return kept ? { ...fields, ...kept } : fields;
}

/** Refuses a value that is too deep or too long, before any of it is stored. */
export function assertWithinLimits(value: unknown, depth = 0, budget = { items: MAX_ENTRIES }): void {
  if (typeof value !== 'object') return;
  const children = isList(value) ? value : isFields(value) ? Object.values(value) : undefined;
  if (!children) return;
  if (depth >= MAX_DEPTH) throw new LimitError('The nesting of the input', MAX_DEPTH);
  if (isList(value)) budget.items -= Array.isArray(value) ? value.length : value.size;
  if (budget.items < 0) throw new LimitError('The number of list items', MAX_ENTRIES);
  for (const child of children) assertWithinLimits(child, depth + 1, budget);
}
