import * as v from 'valibot';
import { withVerdict } from '../valibot/build.ts';
import { isFields } from '../values.ts';
import { arraySchema, objectSchema, type Children } from './containers.ts';
import type { JsonType, Keywords } from './keywords.ts';
import { numberSchema, stringSchema } from './scalars.ts';

const FAMILIES: [type: JsonType, keywords: RegExp, isOfType: (value: unknown) => boolean][] = [
  ['object', /^(properties|required|additionalProperties)$/, isFields],
  ['array', /^(items|(prefix|min|max)Items)$/, Array.isArray],
  ['string', /^((min|max)Length|pattern|format)$/, (value) => typeof value === 'string'],
  ['number', /^((exclusiveM|m)(in|ax)imum|multipleOf)$/, (value) => typeof value === 'number'],
];

/** The schemas for `type` and the keywords that belong to one type. */
export function typedParts(node: Keywords, pointer: string, children: Children): v.GenericSchema[] {
  const build = (type: JsonType) => schemaOfType(type, node, pointer, children);
  if (node.type) {
    const types = [node.type].flat();
    const options = types.filter((type) => type !== 'null').map(build);
    if (!options.length) return [v.null()];
    const schema = options.length > 1 ? v.union(options) : options[0];
    return [types.includes('null') ? v.nullable(schema) : schema];
  }
  // With no `type`, a keyword says nothing about values of the other types.
  return FAMILIES.filter(([, keywords]) => Object.keys(node).some((key) => keywords.test(key))).map(
    ([type, , isOfType]) => {
      const schema = build(type);
      return withVerdict(schema, (value, { run }) => (isOfType(value) ? run(schema, value) : { typed: true, value }));
    },
  );
}

function schemaOfType(type: JsonType, node: Keywords, pointer: string, children: Children): v.GenericSchema {
  if (type === 'object') return objectSchema(node, children);
  if (type === 'array') return arraySchema(node, children);
  if (type === 'string') return stringSchema(node, pointer);
  return type === 'boolean' ? v.boolean() : numberSchema(node, type === 'integer');
}
