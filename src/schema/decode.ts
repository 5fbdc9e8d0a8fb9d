// The wire rules for objects, lists and unions, which forms and URLs share. Each is told how to read a child.
import { blankWeightOf } from './blank.ts';
import { GapError, LimitError, MAX_DEPTH, MAX_ENTRIES, type Limits } from './limits.ts';
import { isEmpty } from './scalar.ts';
import { asynchronyOf } from './valibot/async.ts';
import { probe } from './valibot/run.ts';
import { isRequired, shapeOf, type Shape } from './valibot/shape.ts';
import {
  childOf,
  fixedLengthOf,
  isDeclared,
  isIndex,
  isSet,
  isStrict,
  isUnsafeKey,
  keysOf,
} from './valibot/structure.ts';
import type { Dataset } from './valibot/types.ts';
import { childValue, isBlank, isEqual, isFields, isList, Repeated, toItems, type Fields } from './values.ts';

type ReadChild = (shape: Shape, entry: unknown, key: string | number) => unknown;

/** What one reading has spent, so that a small input cannot cause much work. */
export class Budget {
  #items = 0;
  #gaps = 0;
  #depth = 0;
  readonly #maxEntries: number;
  readonly #maxDepth: number;
  readonly #readings = new Map<unknown, Map<Shape, unknown>>();

  constructor({ maxEntries = MAX_ENTRIES, maxDepth = MAX_DEPTH }: Limits = {}) {
    this.#maxEntries = maxEntries;
    this.#maxDepth = maxDepth;
  }

  get #maxGaps(): number {
    return Math.max(this.#maxEntries, MAX_ENTRIES) / 100;
  }

  nested<T>(read: () => T): T {
    if (++this.#depth > this.#maxDepth) throw new LimitError('The nesting of the schema', this.#maxDepth);
    const value = read();
    if (!--this.#depth && this.#gaps > this.#maxGaps)
      throw new GapError('The number of blank fields that gaps among the indexes stand for', this.#maxGaps);
    return value;
  }

  /** Counts a list. Tells whether it can be afforded; if not, the reading ends in an error. */
  affords(items: number, gaps: number): boolean {
    if ((this.#items += items) > this.#maxEntries)
      throw new (gaps ? GapError : LimitError)('The number of list items', this.#maxEntries);
    return (this.#gaps += gaps) <= this.#maxGaps;
  }

  /** Reads the same input another way. Its items have been counted. */
  again<T>(read: () => T): T {
    const items = this.#items;
    this.#items = 0;
    const value = read();
    this.#items = Math.max(items, this.#items);
    return value;
  }

  /** Reads an object or list once for each shape, however many branches around it are tried. */
  once(shape: Shape, raw: unknown, read: () => unknown): unknown {
    if (!isFields(raw)) return read();
    if (!this.#readings.has(raw)) this.#readings.set(raw, new Map());
    const known = this.#readings.get(raw)!;
    if (!known.has(shape)) known.set(shape, read());
    return known.get(shape);
  }
}

/** Whether an object leaves out the key of a child that decoded to `value`. */
export const isOmitted = (child: Shape, value: unknown, declared: boolean): boolean =>
  value === undefined && (child.omissible || (!declared && child.kind === 'unknown'));

/** A tree of entries as ordinary objects and arrays, for where no schema says more. */
export function toPlain(raw: unknown): unknown {
  if (raw instanceof Repeated) return [...raw];
  if (!isFields(raw) || Object.getPrototypeOf(raw)) return raw;
  const entries = Object.entries(raw).filter(([key]) => !isUnsafeKey(key));
  return Object.fromEntries(entries.map(([key, value]) => [key, toPlain(value)]));
}

export function decodeObject(shape: Shape, raw: unknown, read: ReadChild): unknown {
  // Valibot would take a list for an object, so anything of the wrong type is handed over as text.
  if (!isFields(raw) && !isBlank(raw)) return isList(raw) ? '[]' : raw;
  // Valibot asks `key in input`, which would find an inherited `toString`.
  const fields = Object.create(null) as Fields;
  const undeclared = isFields(raw) ? Object.keys(raw).filter((key) => !isDeclared(shape, key)) : [];
  for (const key of keysOf(shape).concat(undeclared)) {
    const child = childOf(shape, key);
    const entry = childValue(raw, key);
    if (child) {
      const value = read(child, entry, key);
      if (!isOmitted(child, value, isDeclared(shape, key))) fields[key] = value;
    } else if (isStrict(shape) && !isBlank(entry)) fields[key] = entry;
  }
  return fields;
}

/** `known` is how many rows are there anyway, and so are no gaps. */
export function decodeList(shape: Shape, raw: unknown, budget: Budget, read: ReadChild, known = 0): unknown {
  const indexes = isFields(raw) ? Object.keys(raw) : undefined;
  if (indexes?.some((key) => !isIndex(key))) return toPlain(raw);
  const fixed = fixedLengthOf(shape);
  const items = indexes
    ? raw
    : raw instanceof Repeated && !fixed
      ? raw.filter((entry) => !isEmpty(entry))
      : toItems(raw);
  const given = indexes?.reduce((end, key) => Math.max(end, Number(key) + 1), 0) ?? (items as unknown[]).length;
  const length = Math.max(given, fixed);
  // Each row that was sent pays for one gap.
  const gaps = indexes ? Math.max(0, given - 2 * indexes.length - Math.max(known, fixed)) : 0;
  if (!budget.affords(length, gaps && gaps * gapCostOf(childOf(shape, fixed)))) return [];
  const list = Array.from({ length }, (_, index) => {
    const child = childOf(shape, index);
    const entry = childValue(items, index);
    return child ? read(child, entry, index) : entry;
  });
  // A JSON Schema's tuple may end early.
  while (
    shape.core.json &&
    list.length <= fixed &&
    list.length &&
    list.at(-1) === undefined &&
    childOf(shape, list.length - 1)!.optional
  )
    list.pop();
  return isSet(shape) ? new Set(list) : list;
}

/** A gap costs as many fields as its blank row has. One that raises no error, as among ticked boxes, costs little. */
const gapCostOf = (item?: Shape) =>
  !item || !isRequired(item) || item.kind === 'boolean' ? 0.1 : 1 + blankWeightOf(item) + keysOf(item).length;

/** Reads `raw` by the branch that its own reading calls for, since a condition looks at typed values. */
export function decodeConditional(
  { core }: Shape,
  resolve: (value: unknown) => Shape,
  raw: unknown,
  budget: Budget,
  read: (branch: Shape) => unknown,
): unknown {
  // Text may call for the wrong branch, which could then not read it.
  let branch = core.json?.body ? shapeOf(core.json.body) : resolve(raw);
  let value = read(branch);
  // An answer may open a question whose answer opens another. Conditions that undo each other never settle.
  for (let round = 0; round < MAX_DEPTH && branch !== (branch = resolve(value)); round++)
    if (isEqual(value, (value = budget.again(() => read(branch))))) break;
  return value;
}

/** Takes the first reading that its option accepts; else the first of the right type. */
export function decodeUnion(options: Shape[], raw: unknown, budget: Budget, read: (option: Shape) => unknown): unknown {
  let best: { value: unknown; score: number } | undefined;
  for (const option of options) {
    const value = best ? budget.again(() => read(option)) : read(option);
    const score = fitOf(option, value, raw);
    if (!best || score > best.score) best = { value, score };
    if (score === FITS) break;
  }
  return best?.value;
}

const FITS = 3;

function fitOf(option: Shape, value: unknown, raw: unknown): number {
  // A checkbox may send any text for true, but among other options only a plain yes or no counts.
  if (option.kind === 'boolean' && typeof raw === 'string' && !/^(true|false|on|)$/.test(raw)) return -1;
  // Several entries are a list: reading them as one value would lose all but the last.
  if (raw instanceof Repeated && !isList(value)) return -1;
  const canRun = asynchronyOf(option) === 'none';
  if (!canRun && option.core.async) return 1;
  const { typed, issues } = probe(canRun ? option.schema : option.core, value, true) as Dataset;
  // A JSON Schema's object takes almost anything, so one that reads all that was entered goes first.
  const isLost = (key: string) => !isBlank(childValue(raw, key)) && childValue(value, key) === undefined;
  const loss = option.core.json && isFields(raw) && Object.keys(raw).some(isLost) ? 0.5 : 0;
  return (issues ? Number(!!typed) : FITS) - loss;
}
