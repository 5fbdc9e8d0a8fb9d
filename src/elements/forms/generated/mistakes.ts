// Finds the names in hints and in `only` that name nothing, and words each mistake with its mend.
import type { Mistake } from '../../../plan/spot.ts';
import { widgetNames } from '../../../plan/widgets.ts';
import { formatName, parseName } from '../../../schema/names.ts';
import { resolveLazy, childOf, isDeclared, keysOf, optionsOf, restOf } from '../../../schema/valibot/structure.ts';
import { shapeOf, type Shape } from '../../../schema/valibot/shape.ts';
import { isFields } from '../../../schema/values.ts';
import type { Path } from '../../../schema/valibot/types.ts';

const HINTS =
  'label hint placeholder labels widget autocomplete readOnly attributes order columns span src currency mask timeZone'.split(
    ' ',
  );

/** How many letters must be added, dropped or changed. */
function distance(a: string, b: string): number {
  let row = [...Array(b.length + 1).keys()];
  for (const [at, letter] of [...a].entries()) {
    const next = [at + 1];
    for (let column = 0; column < b.length; column++)
      next.push(Math.min(next[column] + 1, row[column + 1] + 1, row[column] + Number(letter !== b[column])));
    row = next;
  }
  return row[b.length];
}

function nearest(name: string, names: string[]): string | undefined {
  const distances = names.map((other) => distance(name.toLowerCase(), other.toLowerCase()));
  return names[distances.indexOf(Math.min(...distances))];
}

const suggesting = (name: string | undefined) => (name ? ` Did you mean "${name}"?` : '');

/** Whether a tag is so like a widget's name that it is more likely a slip than an element that is yet to come. */
export const isSlip = (tag: string): boolean => widgetNames().some((name) => distance(tag, name) < 3);

/** Every shape that a value of `shapes` may have, whichever branches and conditions apply. */
function branchesOf(shapes: Shape[]): Shape[] {
  const found = new Set(shapes);
  for (const shape of found) {
    const { body } = shape.core.json ?? {};
    const inner =
      shape.kind === 'lazy'
        ? [resolveLazy(shape, undefined)]
        : /union|variant|intersect/.test(shape.kind)
          ? optionsOf(shape)
          : [];
    // A lazy schema may make itself anew without end.
    for (const branch of found.size < 1000 ? [...inner, ...(body ? [shapeOf(body)] : [])] : []) found.add(branch);
  }
  return [...found];
}

/** The keys of a JSON Schema's `then`s, `else`s and dependencies, which no shape has until they apply. */
function conditionalKeysOf(schema: unknown, keys: string[] = []): string[] {
  if (!isFields(schema) && !Array.isArray(schema)) return keys;
  for (const [keyword, inner] of Object.entries(schema as Record<string, object | null>)) {
    if (keyword === 'properties') keys.push(...Object.keys(inner ?? {}));
    else if (keyword === '$ref') keys.push('*');
    else if (/^(then|else|allOf|anyOf|oneOf|\d+)$/.test(keyword)) conditionalKeysOf(inner, keys);
    else if (/^dependen(cies|tSchemas)$/.test(keyword)) conditionalKeysOf(Object.values(inner ?? {}), keys);
  }
  return keys;
}

const withoutOwn = (schema: object) =>
  Object.fromEntries(Object.entries(schema).filter(([key]) => key !== '$ref' && key !== 'properties'));

/** Undefined if the schema may have `path`; else the nearest name that it has, or `''`. */
function mendOf(root: Shape, path: Path): string | undefined {
  let shapes = [root];
  const mended: string[] = [];
  for (const key of path.map(String)) {
    const branches = branchesOf(shapes);
    const lazies = branches.filter(({ kind }) => kind === 'lazy');
    const conditional = lazies.flatMap(
      ({ core }) => core.json?.sources.flatMap((source) => conditionalKeysOf(withoutOwn(source))) ?? '*',
    );
    const isRow = /^(\*|\d+)$/.test(key);
    const childrenAt = (own: string) =>
      branches.flatMap((branch) => {
        if (branch.kind === 'list') return (/^(\*|\d+)$/.test(own) && childOf(branch, Number(own) || 0)) || [];
        const isOpen = restOf(branch) && restOf(branch)!.kind !== 'unknown';
        return (
          (branch.kind === 'object' &&
            (isDeclared(branch, own) || isOpen || branch.core.json?.hasPattern?.(own)) &&
            childOf(branch, own)) ||
          []
        );
      });
    shapes = childrenAt(key);
    if (!shapes.length && (conditional.includes(key) || conditional.includes('*'))) break;
    const isList = !isRow && branches.some(({ kind }) => kind === 'list');
    if (!shapes.length && isList && !mended.includes('*')) {
      const withRow = [...mended, '*', ...path.slice(mended.length)];
      return mendOf(root, withRow) ?? formatName(withRow);
    }
    const real = shapes.length ? key : nearest(key, [...branches.flatMap(keysOf), ...conditional]);
    if (!real) return formatName(mended);
    mended.push(real);
    shapes = childrenAt(real);
  }
  return mended.some((key, at) => key !== String(path[at])) ? formatName(mended) : undefined;
}

function unknownName(root: Shape, where: string, path: Path): string[] {
  const mend = mendOf(root, path);
  return mend === undefined ? [] : [`${where} names "${formatName(path)}", which the schema lacks.${suggesting(mend)}`];
}

export const mistakesInOnly = (root: Shape, only: string[]): string[] =>
  only.flatMap((name) => unknownName(root, 'Its only', parseName(name)));

export function mistakesInHints(root: Shape, hints: unknown): string[] {
  if (!isFields(hints)) return ['The hints must be an object, with the hints of each field under its name.'];
  return Object.entries(hints).flatMap(([name, own]) => [
    ...(name ? unknownName(root, 'A hint', parseName(name)) : []),
    ...(isFields(own)
      ? Object.keys(own)
          .filter(
            (key) => !HINTS.includes(key) && HINTS.some((hint) => distance(key.toLowerCase(), hint.toLowerCase()) < 3),
          )
          .map((key) => `"${name}" has the unknown hint "${key}".${suggesting(nearest(key, HINTS))}`)
      : [`The hints for "${name}" must be an object, such as { "label": "…" }.`]),
  ]);
}

export function wordsFor(root: Shape, { about, name, path }: Mistake): string[] {
  // Every row of a list has the same mistake.
  const pattern = path.map((key) => (typeof key === 'number' ? '*' : key));
  const field = `"${formatName(pattern)}"`;
  if (about === 'order') return unknownName(root, 'An order hint', [...pattern, name]);
  if (about === 'timeZone') return [`${field} has the unknown timeZone "${name}". Give a name such as Europe/Paris.`];
  if (about === 'attribute')
    return [`A hint may not set the attribute "${name}" of ${field}. Write that field by hand.`];
  return [
    `${field} asks for the widget "${name}", which is neither registered nor a custom element of the page's.${suggesting(nearest(name, widgetNames()))}`,
  ];
}
