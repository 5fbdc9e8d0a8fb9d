import * as v from 'valibot';
import { accepts, addChild, piped, withVerdict } from '../valibot/build.ts';
import type { Dataset } from '../valibot/types.ts';
import { childValue, isFields } from '../values.ts';
import type { Keywords } from './keywords.ts';

export interface Children {
  /** Compiles the schema of a child value, found at `keys` below the current node. */
  compile(node: unknown, ...keys: (string | number)[]): v.GenericSchema;
  /** Runs once every `$ref` has its target. */
  afterwards(task: () => void): void;
}

/** Valibot's own objects take arrays and inherited keys, which JSON Schema's do not. */
export function objectSchema(node: Keywords, children: Children): v.GenericSchema {
  const { properties, additionalProperties } = node;
  const rest = children.compile(additionalProperties ?? true, 'additionalProperties');
  const entries = entriesOf(node, rest, children);
  // A form reads only the declared fields, so that a button or a token stays out of the output.
  const isListed = properties && additionalProperties === undefined;
  const model =
    additionalProperties === false
      ? v.strictObject(entries)
      : isListed
        ? v.object(entries)
        : v.objectWithRest(entries, rest);

  return withVerdict(model, (input, { run, refuse }) => {
    if (!isFields(input)) return refuse(input);
    const dataset: Dataset = { typed: true, value: {} };
    for (const key in entries) addChild(dataset, input, key, run(entries[key], childValue(input, key)));
    for (const [key, value] of Object.entries(input)) {
      if (!(key in entries) && value !== undefined) addChild(dataset, input, key, run(rest, value));
    }
    return dataset;
  });
}

function entriesOf({ properties = {}, required = [] }: Keywords, rest: v.GenericSchema, children: Children) {
  const entries = Object.create(null) as Record<string, v.GenericSchema>;
  const requiredKeys = new Set(required);
  for (const [key, property] of Object.entries(properties)) {
    const schema = children.compile(property, 'properties', key);
    entries[key] = requiredKeys.has(key) ? v.nonOptional(schema) : v.optional(schema);
    const initial = childValue(property, 'default');
    // A default must not change the verdict, nor unfold a recursive schema for ever.
    if (initial === undefined || requiredKeys.has(key) || schema.type === 'lazy') continue;
    children.afterwards(() => {
      if (accepts(schema, initial)) entries[key] = v.optional(schema, () => structuredClone(initial));
    });
  }
  for (const key of required) entries[key] ??= v.nonOptional(rest);
  return entries;
}

export function arraySchema(node: Keywords, children: Children): v.GenericSchema {
  // Draft-07 spells `prefixItems` as a list in `items`, and then `items` as `additionalItems`.
  const [prefixKey, restKey] = Array.isArray(node.items)
    ? (['items', 'additionalItems'] as const)
    : (['prefixItems', 'items'] as const);
  const prefix = ((node[prefixKey] ?? []) as unknown[]).map((item, index) => children.compile(item, prefixKey, index));
  const rest = children.compile(node[restKey] ?? true, restKey);
  return piped(prefix.length ? openTuple(prefix, rest) : v.array(rest), [
    node.minItems !== undefined && v.minLength(node.minItems),
    node.maxItems !== undefined && v.maxLength(node.maxItems),
  ]);
}

/** Unlike Valibot's tuples, this one may end early. */
const openTuple = (prefix: v.GenericSchema[], rest: v.GenericSchema) =>
  withVerdict(v.tupleWithRest(prefix, rest), (input, { run, refuse }) => {
    if (!Array.isArray(input)) return refuse(input);
    const dataset: Dataset = { typed: true, value: [...(input as unknown[])] };
    for (const [index, item] of input.entries()) addChild(dataset, input, index, run(prefix[index] ?? rest, item));
    return dataset;
  });
