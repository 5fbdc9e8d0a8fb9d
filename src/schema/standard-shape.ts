import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import * as v from 'valibot';
import type { JsonSchema } from './json-schema/keywords.ts';
import { childValue, isFields, valueAt, type Fields } from './values.ts';

/** Names, in a library's JSON Schema, a type that JSON lacks. */
const TYPE = 'x-javascript-type';

function markZod({ zodSchema, jsonSchema }: { zodSchema: unknown; jsonSchema: Fields }): void {
  let definition = valueAt(zodSchema, ['_zod', 'def']) as Fields;
  // There it means frozen, which is no reason to lock all the fields inside.
  if (definition.type === 'readonly' && /object|array/.test(String(jsonSchema.type))) delete jsonSchema.readOnly;
  while (definition.innerType && definition.type !== 'nullable')
    definition = valueAt(definition.innerType, ['_zod', 'def']) as Fields;
  const { type, format, local } = definition;
  if (type === 'date' || type === 'bigint' || type === 'file') jsonSchema[TYPE] = type;
  if (type === 'set') jsonSchema[TYPE] = 'set';
  if (format === 'time') jsonSchema['x-widget'] ??= 'time';
  if (format === 'datetime' && local) jsonSchema['x-widget'] ??= 'datetime-local';
}

function markArkType({
  code,
  base,
  domain,
  proto,
}: {
  code: string;
  base: Fields;
  domain?: string;
  proto?: { name: string };
}): Fields {
  const type = code === 'date' ? code : (domain ?? proto?.name.toLowerCase());
  return type ? { ...base, [TYPE]: type } : base;
}

/** Both libraries throw for what JSON Schema cannot say, unless they are told what to do about it. */
const LIBRARY_OPTIONS: Record<string, Fields | undefined> = {
  zod: { unrepresentable: 'any', override: markZod },
  arktype: { fallback: { default: markArkType } },
};

/** The JSON Schema of a library's schema, with Valibot's own schemas where JSON has no type. */
export function describeStandard(schema: StandardSchemaV1): JsonSchema {
  const standard = (schema as unknown as Partial<StandardJSONSchemaV1> | undefined)?.['~standard'];
  if (!standard)
    throw new TypeError(
      'fromStandardSchema needs a schema of Zod 4 or ArkType. For a JSON Schema, call fromJsonSchema.',
    );
  if (!standard.jsonSchema) {
    throw new TypeError(
      `This ${standard.vendor} schema has no "~standard.jsonSchema", so its fields are unknown. Use Zod 4.2 or later (not Zod Mini), or ArkType.`,
    );
  }
  const json = standard.jsonSchema.input({ target: 'draft-2020-12', libraryOptions: LIBRARY_OPTIONS[standard.vendor] });
  return JSON.parse(JSON.stringify(json), (_, node: unknown) => (isFields(node) ? adapt(node) : node)) as JsonSchema;
}

function adapt(node: Fields): Fields {
  // These only say that the number is safe, and would be the ends of a slider.
  if (node.minimum === Number.MIN_SAFE_INTEGER) delete node.minimum;
  if (node.maximum === Number.MAX_SAFE_INTEGER) delete node.maximum;
  const model = modelOf(node);
  if (!model) return node;
  const { title, description, readOnly, 'x-ui': hints, 'x-widget': widget } = node;
  return { title, description, readOnly, default: node.default, 'x-ui': hints, 'x-widget': widget, '~valibot': model };
}

function modelOf(node: Fields): v.GenericSchema | undefined {
  switch (node[TYPE]) {
    case 'date':
      return v.date();
    case 'bigint':
      return v.bigint();
    case 'set':
      return v.set(v.unknown());
    case 'file': {
      const types = [node, ...((node.anyOf as unknown[] | undefined) ?? [])].flatMap(
        (option) => childValue(option, 'contentMediaType') ?? [],
      );
      const steps = [
        types.length && v.mimeType(types as `${string}/${string}`[]),
        node.maxLength && v.maxSize(Number(node.maxLength)),
      ];
      return (v.pipe as unknown as (...items: unknown[]) => v.GenericSchema)(v.file(), ...steps.filter(Boolean));
    }
  }
}
