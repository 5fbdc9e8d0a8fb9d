import { branchOf, candidatesOf } from './branch.ts';
import { LimitError, MAX_DEPTH, MAX_ENTRIES, type Limits } from './limits.ts';
import { decodeScalar, isEmpty, missingValue } from './scalar.ts';
import { asynchronyOf } from './valibot/async.ts';
import { probe } from './valibot/run.ts';
import { isRequired, type Shape } from './valibot/shape.ts';
import {
  childOf,
  fixedLengthOf,
  isDeclared,
  isSet,
  isStrict,
  isUnsafeKey,
  keysOf,
  resolveLazy,
} from './valibot/structure.ts';
import type { Dataset } from './valibot/types.ts';
import { childValue, isBlank, isFields, isList, Repeated, toItems, type Fields } from './values.ts';

interface DecodeOptions extends Limits {
  /** The language that numbers were typed in. Without it they are read in the wire's form. */
  locale?: string;
  /** In a URL, what is absent takes its default; in a form it is an unticked box or an empty list. */
  medium?: 'form' | 'url';
}

interface Context extends DecodeOptions {
  /** List items so far. Gaps count too, so a few huge indexes cannot add up. */
  items: number;
  depth: number;
}

/** Applies the wire rules: turns submitted text, or a store's input, into a schema's input. */
export const decode = (shape: Shape, raw: unknown, options: DecodeOptions = {}): unknown =>
  decodeValue(shape, raw, { ...options, items: 0, depth: 0 });

/** Whether an object leaves out the key of a child that decoded to `value`. */
export const isOmitted = (child: Shape, value: unknown, declared: boolean): boolean =>
  value === undefined && (child.omissible || (!declared && child.kind === 'unknown'));

function decodeValue(shape: Shape, raw: unknown, context: Context): unknown {
  const { kind } = shape;
  const isUrl = context.medium === 'url';
  if (!isRequired(shape)) {
    if (isUrl && raw === undefined) return missingValue(shape);
    const isWrittenOut = isUrl && kind === 'list';
    if (NESTING_KINDS.has(kind) && !isWrittenOut && isMissing(raw, kind)) return missingValue(shape);
  }
  // A checkbox may send any text for true, but a URL is typed by hand.
  if (isUrl && kind === 'boolean' && typeof raw === 'string' && !/^(true|false|on|off|yes|no|1|0|)$/i.test(raw))
    return raw;
  switch (kind) {
    case 'object':
    case 'list':
      return decodeContainer(shape, raw, context);
    case 'lazy':
      return decodeValue(resolveLazy(shape, raw), raw, context);
    case 'intersect':
      return decodeValue(branchOf(shape, raw, context.locale), raw, context);
    case 'union':
    case 'variant':
      return decodeUnion(shape, raw, context);
    case 'unknown':
      return isEmpty(raw) ? missingValue(shape) : toPlain(raw);
    default:
      return decodeScalar(shape, raw instanceof Repeated ? pickOne(shape, raw) : raw, context.locale);
  }
}

const NESTING_KINDS = new Set(['object', 'list', 'variant', 'union', 'intersect', 'lazy']);

const isMissing = (raw: unknown, kind: string) =>
  isBlank(raw) && (raw !== false || kind === 'object' || kind === 'list');

/** The last entry wins, as in PHP and Rails; but a ticked box beats the hidden input beside it. */
const pickOne = (shape: Shape, entries: Repeated): unknown =>
  (shape.kind === 'boolean' && entries.find((entry) => decodeScalar(shape, entry) === true)) || entries.at(-1);

/** A tree of entries as ordinary objects and arrays, for where no schema says more. */
export function toPlain(raw: unknown): unknown {
  if (raw instanceof Repeated) return [...raw];
  if (!isFields(raw) || Object.getPrototypeOf(raw)) return raw;
  const entries = Object.entries(raw).filter(([key]) => !isUnsafeKey(key));
  return Object.fromEntries(entries.map(([key, value]) => [key, toPlain(value)]));
}

function decodeContainer(shape: Shape, raw: unknown, context: Context): unknown {
  const { maxDepth = MAX_DEPTH } = context;
  if (++context.depth > maxDepth) throw new LimitError('The nesting of the schema', maxDepth);
  const value = shape.kind === 'list' ? decodeList(shape, raw, context) : decodeObject(shape, raw, context);
  context.depth--;
  return value;
}

function decodeObject(shape: Shape, raw: unknown, context: Context): unknown {
  // Valibot would take a list for an object, so anything of the wrong type is handed over as text.
  if (!isFields(raw) && !isBlank(raw)) return isList(raw) ? '[]' : raw;
  // Valibot asks `key in input`, which would find an inherited `toString`.
  const fields = Object.create(null) as Fields;
  const undeclared = isFields(raw) ? Object.keys(raw).filter((key) => !isDeclared(shape, key)) : [];
  for (const key of keysOf(shape).concat(undeclared)) {
    const child = childOf(shape, key);
    const entry = childValue(raw, key);
    if (child) {
      const value = decodeValue(child, entry, context);
      if (!isOmitted(child, value, isDeclared(shape, key))) fields[key] = value;
    } else if (isStrict(shape) && !isBlank(entry)) fields[key] = entry;
  }
  return fields;
}

function decodeList(shape: Shape, raw: unknown, context: Context): unknown {
  const indexes = isFields(raw) ? Object.keys(raw) : undefined;
  if (indexes?.some((key) => !/^(0|[1-9]\d*)$/.test(key))) return toPlain(raw);
  const fixed = fixedLengthOf(shape);
  const items = indexes
    ? raw
    : raw instanceof Repeated && !fixed
      ? raw.filter((entry) => !isEmpty(entry))
      : toItems(raw);
  const given = indexes?.reduce((end, key) => Math.max(end, Number(key) + 1), 0) ?? (items as unknown[]).length;
  const length = Math.max(given, fixed);

  const { maxEntries = MAX_ENTRIES } = context;
  if ((context.items += length) > maxEntries) throw new LimitError('The number of list items', maxEntries);
  const list = Array.from({ length }, (_, index) => {
    const child = childOf(shape, index);
    const entry = childValue(items, index);
    return child ? decodeValue(child, entry, context) : entry;
  });
  return isSet(shape) ? new Set(list) : list;
}

/** Takes the first reading that its option accepts; else the first of the right type. */
function decodeUnion(shape: Shape, raw: unknown, context: Context): unknown {
  const options = candidatesOf(shape, raw);
  if (options.length < 2) return decodeValue(options[0] ?? branchOf(shape, raw), raw, context);
  const { items } = context;
  let best: { value: unknown; score: number; items: number } | undefined;
  for (const option of options) {
    context.items = items;
    const value = decodeValue(option, raw, context);
    const score = fitOf(option, value, raw);
    if (!best || score > best.score) best = { value, score, items: context.items };
    if (score === FITS) break;
  }
  context.items = best!.items;
  return best!.value;
}

const FITS = 2;

function fitOf(option: Shape, value: unknown, raw: unknown): number {
  // A checkbox may send any text for true, but among other options only a plain yes or no counts.
  if (option.kind === 'boolean' && typeof raw === 'string' && !/^(true|false|on|)$/.test(raw)) return -1;
  // Several entries are a list: reading them as one value would lose all but the last.
  if (raw instanceof Repeated && !isList(value)) return -1;
  const canRun = asynchronyOf(option) === 'none';
  if (!canRun && option.core.async) return 1;
  const { typed, issues } = probe(canRun ? option.schema : option.core, value) as Dataset;
  return issues ? Number(!!typed) : FITS;
}
