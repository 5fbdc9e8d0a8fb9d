import type { InferInput } from 'valibot';
import { attributesOf, type InputAttributes } from './attributes.ts';
import { branchOf, taggedOptionsOf } from './branch.ts';
import { choicesOf, type Choice } from './choices.ts';
import { formatName, parseName, type NameStyle } from './names.ts';
import { toText } from './scalar.ts';
import { defaultOf } from './valibot/annotations.ts';
import { requireValibot, shapeOf, type Shape } from './valibot/shape.ts';
import { childOf, fixedLengthOf, keysOf, restOf } from './valibot/structure.ts';
import type { Path, Schema } from './valibot/types.ts';
import { childValue, toItems } from './values.ts';
import type { FieldAttributes, FormFields } from './form-fields-types.ts';

export interface FormFieldsOptions {
  /** The name that every field is nested under. */
  prefix?: string;
  names?: NameStyle;
  /** Starts every id. Give one where a server and a browser must agree on the ids. */
  id?: string;
}

interface Place {
  path: Path;
  /** The part of an ancestor's default that belongs here. */
  inherited?: unknown;
  /** Inside an optional object, which may be left blank as a whole. */
  isOptional?: boolean;
  /** One of several inputs with the same name. */
  isRepeated?: boolean;
  names?: NameStyle;
  id: string;
}

// The random part keeps ids apart when two copies of the kit share a page.
const copyId = /* @__PURE__ */ Math.random().toString(36).slice(2, 6);
let formCount = 0;

/** The attributes of a native input for each entry of `schema`, in the schema's own structure. */
export function createFormFields<S extends Schema>(
  schema: S,
  prefixOrOptions?: string | FormFieldsOptions,
  moreOptions?: FormFieldsOptions,
): FormFields<InferInput<S>, S> {
  const given = typeof prefixOrOptions === 'string' ? { prefix: prefixOrOptions } : prefixOrOptions;
  const { prefix = '', names, id = `mt-${copyId}${++formCount}` } = { ...given, ...moreOptions };
  const path = parseName(prefix.replace(/\.$/, ''));
  return fieldsFor(shapeOf(requireValibot(schema, 'createFormFields')), { path, names, id }) as FormFields<
    InferInput<S>,
    S
  >;
}

function fieldsFor(outer: Shape, place: Place): object {
  const initial = place.inherited ?? defaultOf(outer);
  const isOptional = place.isOptional || outer.optional || outer.nullable || outer.hasFallback;
  const inside = (key: string | number): Place => ({
    ...place,
    path: [...place.path, key],
    inherited: childValue(initial, key),
    isOptional,
    isRepeated: false,
  });
  const options = taggedOptionsOf(outer);
  if (options)
    return variantFields(
      options.map((option) => branchOf(option.shape, undefined)),
      branchOf(outer, undefined),
      inside,
    );

  const shape = outer.kind === 'union' && choicesOf(outer) ? outer : branchOf(outer, undefined);
  if (shape.kind !== 'object' && shape.kind !== 'list') return leafFields(shape, { ...place, inherited: initial });
  const at = (key: string | number) => fieldsFor(requireChild(shape, key, place), inside(key));
  if (shape.kind === 'object') return withHidden(lazily(keysOf(shape), at), restOf(shape) && { at });
  if (fixedLengthOf(shape)) return Array.from({ length: fixedLengthOf(shape) }, (_, index) => at(index));
  const item = restOf(shape)!;
  const isNested = /object|list/.test(branchOf(item, undefined).kind);
  const first = isNested ? at(0) : leafFields(item, { ...place, inherited: initial, isRepeated: true });
  return withHidden(first, { at });
}

function requireChild(shape: Shape, key: string | number, place: Place): Shape {
  const child = childOf(shape, key);
  if (!child) throw new RangeError(`The schema has no field "${formatName([...place.path, key])}".`);
  return child;
}

/** Every branch's fields. Only the discriminator is required, since any one branch may be unused. */
function variantFields(branches: Shape[], undecided: Shape, inside: (key: string) => Place): object {
  return lazily([...new Set(branches.flatMap(keysOf))], (key) => {
    const tag = childOf(undecided, key);
    if (tag) return fieldsFor(tag, inside(key));
    const owner = branches.find((branch) => keysOf(branch).includes(key))!;
    return fieldsFor(childOf(owner, key)!, { ...inside(key), isOptional: true });
  });
}

/** Builds each entry on first use, so that a recursive schema unfolds only as far as it is read. */
function lazily(keys: string[], build: (key: string) => object): object {
  const fields = {};
  for (const key of keys) {
    let built: object | undefined;
    Object.defineProperty(fields, key, { enumerable: true, get: () => (built ??= build(key)) });
  }
  return fields;
}

/** Adds helpers that a spread onto an input must not pick up. */
function withHidden(fields: object, helpers: object = {}): object {
  for (const [key, value] of Object.entries(helpers) as [string, unknown][]) {
    if (!Object.hasOwn(fields, key)) Object.defineProperty(fields, key, { value, configurable: true });
  }
  return fields;
}

const idFor = (id: string, path: Path) =>
  [id, ...path.map((key) => String(key).replace(/[^\p{L}\d]/gu, (mark) => `_${mark.codePointAt(0)}_`))].join('-');

function leafFields(shape: Shape, place: Place): FieldAttributes {
  const { path, names, inherited, isRepeated } = place;
  const name = formatName(path, names) + (isRepeated && names === 'brackets' ? '[]' : '');
  const choices = shape.kind === 'boolean' ? undefined : choicesOf(shape);
  const attributes: InputAttributes = { ...attributesOf(shape) };
  if (choices)
    attributes.required =
      !shape.optional && !shape.nullable && !shape.hasFallback && choices.every(({ value }) => value);
  if (place.isOptional || isRepeated) attributes.required = false;
  const field: FieldAttributes = { id: idFor(place.id, path), name, ...attributes };
  if (shape.kind === 'file') return isRepeated ? { ...field, multiple: true } : field;
  if (shape.kind === 'boolean') return inherited === true ? { ...field, defaultChecked: true } : field;
  if (inherited != null && !isRepeated)
    field.defaultValue = toText(inherited).slice(0, shape.kind === 'date' ? 10 : undefined);
  return choices ? (withHidden(field, choiceFields(field, choices, place)) as FieldAttributes) : field;
}

function choiceFields({ id, name, required }: FieldAttributes, choices: Choice[], place: Place): object {
  const chosen = toItems(place.inherited).map(toText);
  const inputs = (type: string) =>
    Object.fromEntries(
      choices.map(({ name: key, value }) => [
        key,
        { id: idFor(id, [key]), name, type, value, required, ...(chosen.includes(value) && { defaultChecked: true }) },
      ]),
    );
  const defaults = chosen.length > 0 && { defaultValue: place.isRepeated ? chosen : chosen[0] };
  const select = { id, name, required, ...(place.isRepeated && { multiple: true }), ...defaults };
  return {
    select,
    options: choices,
    ...(place.isRepeated ? { checkbox: inputs('checkbox') } : { radio: inputs('radio') }),
  };
}
