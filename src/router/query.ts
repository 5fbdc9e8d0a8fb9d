import { branchOf } from '../schema/branch.ts';
import { decodeUrl } from '../schema/decode-url.ts';
import { encode } from '../schema/encode.ts';
import { formatName, parseName } from '../schema/names.ts';
import { toTree } from '../schema/tree.ts';
import { defaultOf } from '../schema/valibot/annotations.ts';
import { probe } from '../schema/valibot/run.ts';
import { isRequired, shapeOf, type Shape } from '../schema/valibot/shape.ts';
import { childOf, isDeclared, keysOf } from '../schema/valibot/structure.ts';
import type { Dataset, Issue, Schema } from '../schema/valibot/types.ts';
import { childValue, isFields, type Fields } from '../schema/values.ts';
import type { Encoding } from './encodings.ts';

export type Encodings = Record<string, Encoding>;

const IN_URL = { medium: 'url' } as const;

interface QueryReading extends Dataset {
  /** What the schema was given: typed, with defaults, and before any transform. */
  input: Fields;
}

/**
 * Reads a query by a schema. Extras are ignored, and invalid optional values dropped. Throws over a limit.
 * A route takes a typed value as it stands, but to a form a blank in one is missing.
 */
export function readQuery(schema: Schema, search: string, encodings: Encodings = {}, isRoute?: boolean): QueryReading {
  const shape = shapeOf(schema);
  const tree = toTree(new URLSearchParams(search));
  for (const key in encodings) {
    try {
      if (typeof tree[key] === 'string') tree[key] = encodings[key].decode(tree[key]);
    } catch {
      // It stays text, which its schema refuses.
    }
  }
  for (;;) {
    const branch = branchOf(shape, tree);
    const known: Fields = {};
    for (const key of [...keysOf(branch), ...Object.keys(tree)]) {
      const child = childOf(branch, key);
      if (child) known[key] = tree[key] ?? defaultOf(child);
    }
    const input = { ...(decodeUrl(shape, known) as Fields) };
    // Only a form's schema can be async here, and the form runs those checks itself.
    if (isRoute && !schema.async) keepTyped(branch, tree, encodings, input);
    const dataset = schema.async ? { value: input } : (probe(shape.schema, input) as Dataset);
    const droppable = dataset.issues?.flatMap((issue) => optionalAround(issue, shape, tree));
    if (!droppable?.length) return { ...dataset, input };
    for (const { owner, key } of droppable) delete owner[key];
  }
}

function keepTyped(branch: Shape, tree: Fields, encodings: Encodings, input: Fields): void {
  for (const key in encodings) {
    const child = encodings[key].isTyped && key in tree && childOf(branch, key);
    if (child && !(probe(child.schema, tree[key]) as Dataset).issues) input[key] = tree[key];
  }
}

/** The innermost value around an issue that the URL can do without, if there is one. */
function optionalAround({ path = [] as never }: Issue, shape: Shape | undefined, owner: unknown) {
  let found: { owner: Fields; key: string }[] = [];
  for (const { key } of path as { key: string }[]) {
    const branch: Shape = branchOf(shape!, owner);
    shape = childOf(branch, key);
    if (!shape || !isFields(owner) || childValue(owner, key) === undefined) break;
    const isSpare = !isRequired(shape) || !isDeclared(branch, key) || defaultOf(shape) !== undefined;
    if (isSpare && branch.kind === 'object') found = [{ owner, key }];
    owner = owner[key];
  }
  return found;
}

/** The entries of a query, grouped by the search param that they belong to. */
export function groupQuery(search: string): Map<string, string[][]> {
  const groups = new Map<string, string[][]>();
  for (const entry of new URLSearchParams(search)) {
    const [key] = parseName(entry[0]);
    if (!groups.get(key)?.push(entry)) groups.set(key, [entry]);
  }
  return groups;
}

/** `search` with `values` written over it. The last schema that has a key decides how that is written. */
export function writeQuery(schemas: Schema[], values: Fields, encodings: Encodings = {}, search = ''): string {
  const groups = groupQuery(search);
  const branches = schemas.map((schema) => branchOf(shapeOf(schema), values));
  for (const key of Object.keys(values)) {
    const shape = branches.map((branch) => childOf(branch, key)).findLast(Boolean);
    const encoding = childValue(encodings, key) as Encoding | undefined;
    const isWhole = shape && encoding?.isTyped && keepsBlanks(shape, values[key], encoding);
    const value = shape && !isWhole ? withoutDefaults(shape, values[key], true) : values[key];
    if (!isWhole && (value == null || value === '')) groups.delete(key);
    else if (encoding) groups.set(key, [[formatName([key]), encoding.encode(value)]]);
    else groups.set(key, encode(shape, value, [key], IN_URL) as string[][]);
  }
  const query = String(new URLSearchParams([...groups.values()].flat()));
  return query && `?${query}`;
}

/** Whether a value has blanks, which plain entries cannot tell from nothing, and differs from its default. */
function keepsBlanks(shape: Shape, value: unknown, encoding: Encoding): boolean {
  if (value === undefined || (value === null && !shape.nullable && shape.kind !== 'unknown')) return false;
  const [text, preset] = [encoding.encode(value), defaultOf(shape)];
  return /null|false|""|\[]|{}/.test(text) && (preset === undefined || text !== encoding.encode(preset));
}

const wireText = (shape: Shape, value: unknown) => JSON.stringify(encode(shape, value, [''], IN_URL).sort(byName));
const byName = ([a]: unknown[], [b]: unknown[]) => Number(a! > b!) - Number(a! < b!);

/** Leaves out whatever reading would put back. */
function withoutDefaults(shape: Shape, value: unknown, isTop?: boolean): unknown {
  // Below the top, only the defaults that Valibot itself applies come back.
  const preset = isTop || shape.omissible ? defaultOf(shape) : undefined;
  if (wireText(shape, value) === wireText(shape, preset ?? decodeUrl(shape, undefined))) return undefined;
  if (shape.kind !== 'object' || !isFields(value)) return value;
  const rest = { ...value };
  for (const key of keysOf(shape)) rest[key] = withoutDefaults(childOf(shape, key)!, rest[key]);
  // With nothing left to write, an optional object would read as missing.
  return wireText(shape, rest) === '[]' && (preset || !isRequired(shape)) ? value : rest;
}
