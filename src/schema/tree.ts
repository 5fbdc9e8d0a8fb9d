import { LimitError, MAX_DEPTH, MAX_ENTRIES, type Limits } from './limits.ts';
import { canonicalName, formatName, parseName, ROOT_ENTRY } from './names.ts';
import { isEmpty } from './scalar.ts';
import type { Shape } from './valibot/shape.ts';
import { isFields, Repeated, type Fields } from './values.ts';

export interface TreeOptions extends Limits {
  /** Names to leave out, such as a CSRF token that a strict schema does not declare. */
  ignore?: readonly string[];
}

/** Nests entries by their names. The objects have no prototype, so no name can reach one. */
export function toTree(entries: Iterable<[string, unknown]>, options: TreeOptions = {}): Fields {
  const { ignore = [], maxEntries = MAX_ENTRIES, maxDepth = MAX_DEPTH } = options;
  const ignored = new Set(ignore.map(canonicalName));
  const root = Object.create(null) as Fields;
  let count = 0;
  for (const [name, value] of entries) {
    if (++count > maxEntries) throw new LimitError('The number of entries', maxEntries);
    const keys = parseName(name);
    if (keys.length > maxDepth) throw new LimitError('The nesting of a name', maxDepth);
    if (!keys.length || keys.includes('__proto__')) continue;
    if (ignored.size && keys.some((_, end) => ignored.has(formatName(keys.slice(0, end + 1))))) continue;
    place(root, keys, value, name.endsWith('[]'));
  }
  return root;
}

/** What a tree of entries holds for the whole form. */
export const rootOf = ({ kind }: Shape, tree: Fields): unknown =>
  tree[ROOT_ENTRY] ?? (/^(object|list|union|variant|intersect|lazy|unknown)$/.test(kind) ? tree : undefined);

function place(root: Fields, keys: string[], value: unknown, isRepeated: boolean): void {
  let parent = root;
  for (const key of keys.slice(0, -1)) {
    if (!isFields(parent[key])) parent[key] = toIndexed(parent[key]);
    parent = parent[key] as Fields;
  }
  const key = keys.at(-1)!;
  const present = parent[key];
  if (isFields(present)) {
    if (!isEmpty(value)) append(present, value);
  } else if (present instanceof Repeated) present.push(value);
  else if (present !== undefined) parent[key] = Repeated.of(present, value);
  else parent[key] = isRepeated ? Repeated.of(value) : value;
}

/** Where one name is used both bare and with keys, its bare entries become numbered items. */
function toIndexed(present: unknown): Fields {
  const values = present instanceof Repeated ? present : [present];
  return Object.assign(
    Object.create(null) as Fields,
    values.filter((value) => !isEmpty(value)),
  );
}

const nextIndex = new WeakMap<Fields, number>();

function append(items: Fields, value: unknown): void {
  let index = nextIndex.get(items) ?? 0;
  while (index in items) index++;
  items[index] = value;
  nextIndex.set(items, index);
}
