import { intersect, object, objectWithRest, optional, union, type GenericSchema } from 'valibot';
import { shapeOf, type Shape } from './valibot/shape.ts';
import { childOf, keysOf, restOf } from './valibot/structure.ts';
import { asSchema } from './valibot/types.ts';
import { isSameList } from './values.ts';

const RECENT = 16;
const recent = new WeakMap<object, [members: readonly unknown[], made: unknown][]>();

/**
 * What `make` gave for the same members, so that a branch is the same object each time. Only the latest few are
 * kept, since a schema's conditions may combine in more ways than there is memory for.
 */
export function recall<T>(owner: object, members: readonly unknown[], make: () => T): T {
  const known = recent.get(owner) ?? [];
  const found = known.find(([others]) => isSameList(members, others)) ?? [members, make()];
  if (found !== known[0]) recent.set(owner, [found, ...known.filter((other) => other !== found).slice(0, RECENT)]);
  return found[1] as T;
}

/** One object with the keys of all the members of `owner`. It describes structure only, and gives no verdict. */
export function merge(owner: Shape, members: Shape[]): Shape {
  const first = members.find(({ kind }) => kind !== 'unknown') ?? members[0];
  const objects = members.filter(({ kind }) => kind === 'object');
  if (first.kind !== 'object' || objects.length < 2) return first;
  return recall(owner, objects, () =>
    objectOf(
      objects.flatMap((member) => keysOf(member).map((key) => [key, childOf(member, key)] as const)),
      owner.kind === 'intersect',
      objects.map(restOf).find(Boolean),
    ),
  );
}

/** An object of these entries. Those that share a key must all hold, or any one. */
export function objectOf(entries: (readonly [string, Shape | undefined])[], mustAll?: boolean, rest?: Shape): Shape {
  const byKey = new Map<string, Set<Shape>>();
  for (const [key, shape] of entries) if (shape) byKey.set(key, (byKey.get(key) ?? new Set<Shape>()).add(shape));
  const join = (shapes: Shape[]): GenericSchema => {
    const schemas = shapes.map(({ schema }) => asSchema(schema));
    if (schemas.length === 1) return schemas[0];
    const joined = mustAll ? intersect(schemas) : union(schemas);
    return shapes.every(({ omissible }) => omissible) ? optional(joined) : joined;
  };
  const joined = Object.fromEntries([...byKey].map(([key, shapes]) => [key, join([...shapes])]));
  return shapeOf(rest ? objectWithRest(joined, asSchema(rest.schema)) : object(joined));
}
