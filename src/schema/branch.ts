import { merge, objectOf, recall } from './merge.ts';
import { decodeScalar } from './scalar.ts';
import { probe } from './valibot/run.ts';
import { shapeOf, type Shape } from './valibot/shape.ts';
import { childOf, isDeclared, keysOf, optionsOf, resolveLazy, variantOptionsOf } from './valibot/structure.ts';
import { childValue, isFields, isList, pickEntry } from './values.ts';

/** The index among the candidates of each union on the way to a branch, where no tag tells them apart. */
export type Picks = readonly number[];

/** Is told of each union on the way to a branch, and may pick one of several candidates. */
export type Picker = (union: Shape, candidates: Shape[]) => Shape | undefined;

/**
 * The concrete shape that holds `value`: the chosen option of a variant, the merged members of an
 * intersect. Only discriminators and `pick` choose, so other input never switches a branch.
 */
export function branchOf(shape: Shape, value: unknown, pick?: Picker): Shape {
  const { kind } = shape;
  const inner = (member: Shape) => branchOf(member, value, pick);
  if (kind === 'lazy') return inner(resolveLazy(shape, value));
  if (kind === 'intersect') return merge(shape, optionsOf(shape).map(inner));
  if (kind !== 'variant' && kind !== 'union') return shape;

  const candidates = candidatesOf(shape, value);
  const picked = pick?.(shape, candidates);
  if (picked) return inner(picked);
  if (!candidates.length && taggedOptionsOf(shape)) return undecidedBranch(shape, value);
  const branches = candidates.map((option) => branchOf(option, value, candidates.length > 1 ? undefined : pick));
  const kinds = new Set(branches.map((branch) => branch.kind));
  const wanted = isList(value) ? 'list' : isFields(value) ? 'object' : kinds.size === 1 && [...kinds][0];
  const containers = branches.filter((branch) => branch.kind === wanted);
  return containers.length && (wanted === 'object' || wanted === 'list') ? merge(shape, containers) : shape;
}

/** A picker that follows `picks`, one for each union with several candidates. */
export function following(picks: Picks = []): Picker {
  let next = 0;
  return (_, candidates) => (candidates.length > 1 ? candidates[picks[next++]] : undefined);
}

/** Whether the branch of `shape` depends on more than a tag. */
export const isConditional = (shape: Shape): boolean =>
  shape.kind === 'lazy' ||
  (/union|intersect/.test(shape.kind) &&
    optionsOf(shape).some(({ kind, core }) => kind === 'lazy' || !!core.json?.body));

interface TaggedOption {
  shape: Shape;
  /** The entries that choose this option: more than one inside a nested variant. */
  tags: Map<string, Shape>;
}

const taggings = new WeakMap<Shape, TaggedOption[] | undefined>();

/** The options of a variant, or of a union whose objects differ in the values under one key. */
export function taggedOptionsOf(shape: Shape): TaggedOption[] | undefined {
  if (!taggings.has(shape)) taggings.set(shape, findTags(shape));
  return taggings.get(shape);
}

function findTags(shape: Shape): TaggedOption[] | undefined {
  const tagged = (option: Shape, body: Shape, keys: string[]) => ({
    shape: option,
    tags: new Map(keys.map((key) => [key, childOf(body, key)!])),
  });
  if (shape.kind === 'variant') return variantOptionsOf(shape).map(({ shape, keys }) => tagged(shape, shape, keys));
  const options = shape.kind === 'union' ? optionsOf(shape) : [];
  if (options.length < 2) return undefined;
  const bodies = options.map((option) => (option.core.json?.body ? shapeOf(option.core.json.body) : option));
  const isTag = (key: string) => {
    const choices = bodies.map((body) => (isDeclared(body, key) && childOf(body, key)?.choices) || []);
    const values = choices.flat();
    if (choices.some(({ length }) => !length) || new Set(values).size < 2) return false;
    // JSON Schema has no other way to give a branch several tags.
    return values.length === options.length || (!!shape.core.json && new Set(values).size === values.length);
  };
  const key = keysOf(bodies[0]).find(isTag);
  return key === undefined ? undefined : options.map((option, index) => tagged(option, bodies[index], [key]));
}

/** The keys whose values choose the branch of `shape`. */
export function tagKeysOf(shape: Shape): string[] {
  if (shape.kind === 'intersect') return optionsOf(shape).flatMap(tagKeysOf);
  return [...new Set(taggedOptionsOf(shape)?.flatMap(({ tags }) => [...tags.keys()]))];
}

/** The options that `value` can still be: all of them where nothing discriminates. */
export function candidatesOf(shape: Shape, value: unknown): Shape[] {
  const fits = ({ tags }: TaggedOption) => [...tags].every(([key, tag]) => takesTag(tag, childValue(value, key)));
  return (
    taggedOptionsOf(shape)
      ?.filter(fits)
      .map((option) => option.shape) ?? optionsOf(shape)
  );
}

function takesTag(tag: Shape, entry: unknown): boolean {
  const input = decodeScalar(tag, pickEntry(tag, entry));
  if (input === undefined && tag.omissible) return true;
  const result = probe(tag.schema, input, true);
  return result instanceof Promise || !result.issues;
}

/** Before a branch is chosen there are only the tags that can be answered so far, and what stands beside the union. */
function undecidedBranch(union: Shape, value: unknown): Shape {
  const entries = taggedOptionsOf(union)!.flatMap(({ tags }) => {
    const all = [...tags];
    return all.slice(0, all.findIndex(([key, tag]) => !takesTag(tag, childValue(value, key))) + 1);
  });
  return recall(union, entries.flat(), () => {
    const body = shapeOf(union.core.json?.body ?? union.schema);
    const own = new Set(entries.map(([key]) => key));
    const beside = keysOf(body).flatMap((key) =>
      own.has(key) ? entries.filter(([tag]) => tag === key) : [[key, childOf(body, key)] as const],
    );
    return objectOf([...beside, ...entries]);
  });
}
