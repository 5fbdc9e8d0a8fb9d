import { asPart, type Part, type Schema } from './types.ts';

type Kind =
  | 'string'
  | 'number'
  | 'bigint'
  | 'boolean'
  | 'date'
  | 'file'
  | 'choice'
  | 'object'
  | 'list'
  | 'variant'
  | 'union'
  | 'intersect'
  | 'lazy'
  | 'unknown';

/** A schema with its wrappers and pipes taken off and noted. */
export interface Shape {
  schema: Part;
  /** The innermost schema, which decides the input type. */
  core: Part;
  kind: Kind;
  /** The items of every pipe around the core, in the order that they run. */
  steps: Part[];
  /** The wrappers around the core, outermost first. */
  wrappers: Part[];
  /** The values that a literal, picklist or enum takes. */
  choices?: unknown[];
  /** Whether an object may lack the key of this schema. */
  omissible: boolean;
  optional?: boolean;
  nullable?: boolean;
  hasFallback?: boolean;
  /** Where a union with `null` or `undefined` is read as a nullable or an optional: that union, as it was written. */
  written?: Shape;
}

const shapes = new WeakMap<Part, Shape>();

export function shapeOf(schema: Schema | Part): Shape {
  const part = asPart(schema);
  if (!shapes.has(part)) shapes.set(part, readShape(part));
  return shapes.get(part)!;
}

/** Refuses another kind of schema, and names the function that makes a Valibot schema of it. */
export function requireValibot<S>(schema: S, caller: string): S {
  const has = (key: string) => key in Object(schema);
  if (has('~run')) return schema;
  const mend = has('~standard')
    ? 'For Zod or ArkType, call fromStandardSchema'
    : 'For a JSON Schema, call fromJsonSchema';
  throw new TypeError(`${caller} needs a Valibot schema. ${mend} first.`);
}

export const isRequired = (shape: Shape): boolean => !shape.optional && !shape.nullable;

function readShape(schema: Part): Shape {
  const omissible = /^(exact_)?optional|^nullish/.test(schema.type);
  const shape: Shape = { schema, core: schema, kind: 'unknown', steps: [], wrappers: [], omissible };
  for (let inner: Part | undefined = schema; inner; inner = peel(inner, shape)) shape.core = inner;

  const { type, literal, options } = shape.core;
  if (type === 'literal') shape.choices = [literal];
  if (type === 'null') shape.choices = [null];
  if (type === 'picklist' || type === 'enum') shape.choices = options;
  shape.kind = /^(File|Blob)$/.test(shape.core.class?.name ?? '') ? 'file' : kindOf(type, shape.choices);
  return shape;
}

/** Notes what the outer layer of a schema says, and returns the layer below it. */
function peel(layer: Part, shape: Shape): Part | undefined {
  const { type, pipe, wrapped, getter } = layer;
  shape.hasFallback ||= 'fallback' in layer;
  if (pipe) {
    shape.steps.unshift(...pipe.slice(1));
    return pipe[0];
  }
  if (wrapped) {
    // The outermost wrapper has the last word: nonOptional(optional(…)) is required.
    const allows = !type.startsWith('non_');
    if (!type.endsWith('nullable')) shape.optional ??= allows;
    if (type.includes('null')) shape.nullable ??= allows;
    shape.wrappers.push(layer);
    return wrapped;
  }
  if (type === 'union' && !layer.json && !shape.written) return peelAbsences(layer, shape);
  // A getter that takes the input can only be resolved against a value.
  const resolved = getter?.length === 0 ? getter(undefined) : undefined;
  return resolved instanceof Promise ? undefined : resolved;
}

export const isAbsence = ({ type }: Part): boolean => type === 'null' || type === 'undefined';

/** "This or null" is "this", nullable. */
function peelAbsences(union: Part, shape: Shape): Part | undefined {
  const options = union.options as Part[];
  const present = options.filter((option) => !isAbsence(option));
  if (!present.length || present.length === options.length) return undefined;
  shape.written = { ...shape, kind: 'union' };
  for (const { type } of options.filter(isAbsence)) shape[type === 'null' ? 'nullable' : 'optional'] ??= true;
  return present.length > 1 ? undefined : present[0];
}

function kindOf(type: string, choices?: unknown[]): Kind {
  if (choices) return choices.every((choice) => typeof choice === 'boolean') ? 'boolean' : 'choice';
  if (/object|record/.test(type)) return 'object';
  if (/array|tuple|^set/.test(type)) return 'list';
  if (type === 'blob') return 'file';
  return /^(string|number|bigint|boolean|date|file|variant|union|intersect|lazy)$/.test(type)
    ? (type as Kind)
    : 'unknown';
}
