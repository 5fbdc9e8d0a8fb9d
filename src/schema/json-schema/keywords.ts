import { isFields } from '../values.ts';

export type JsonType = 'object' | 'array' | 'string' | 'integer' | 'number' | 'boolean' | 'null';

/** The keywords that are read, once `assertKeywords` has passed them. */
export interface Keywords {
  $schema?: string;
  $id?: string;
  $ref?: string;
  type?: JsonType | JsonType[];
  properties?: Record<string, unknown>;
  required?: string[];
  additionalProperties?: unknown;
  dependentRequired?: Record<string, string[]>;
  dependencies?: Record<string, string[]>;
  items?: unknown;
  prefixItems?: unknown[];
  additionalItems?: unknown;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: boolean;
  minLength?: number;
  maxLength?: number;
  pattern?: string;
  format?: string;
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  multipleOf?: number;
  enum?: unknown[];
  const?: unknown;
  allOf?: unknown[];
  anyOf?: unknown[];
  oneOf?: unknown[];
  not?: unknown;
  if?: unknown;
  then?: unknown;
  else?: unknown;
  default?: unknown;
  title?: string;
  description?: string;
  'x-widget'?: unknown;
}

export class JsonSchemaError extends TypeError {
  override name = 'JsonSchemaError';

  constructor(pointer: string, problem: string) {
    super(`JSON Schema at ${pointer}: ${problem}`);
  }
}

const UNSUPPORTED = new Set(
  `patternProperties propertyNames minProperties maxProperties dependentSchemas unevaluatedProperties
  contains minContains maxContains unevaluatedItems $dynamicRef $recursiveRef`.split(/\s+/),
);

const isString = (value: unknown) => typeof value === 'string';
const isNames = (value: unknown) => Array.isArray(value) && value.every(isString);
const isType = (value: unknown) => isString(value) && /^(object|array|string|integer|number|boolean|null)$/.test(value);

const EXPECTED: [keywords: RegExp, wanted: string, test: (value: unknown) => boolean][] = [
  [/^(\$ref|pattern|format|title|description)$/, 'a string', isString],
  [/^type$/, 'a JSON type or a list of them', (value) => [value].flat().length > 0 && [value].flat().every(isType)],
  [/^properties$/, 'an object', isFields],
  [/^required$/, 'a list of names', isNames],
  [
    /^(dependentRequired|dependencies)$/,
    'an object of lists of names',
    (value) => isFields(value) && Object.values(value).every(isNames),
  ],
  [/^(min|max)(Items|Length)$/, 'a whole number, 0 or more', (value) => Number.isInteger(value) && Number(value) >= 0],
  [/^(exclusiveM|m)(in|ax)imum$/, 'a number', Number.isFinite],
  [/^multipleOf$/, 'a number above 0', (value) => Number.isFinite(value) && Number(value) > 0],
  [/^uniqueItems$/, 'true or false', (value) => typeof value === 'boolean'],
  [/^enum$/, 'a list', Array.isArray],
  [/^((all|any|one)Of|prefixItems)$/, 'a list of schemas', (value) => Array.isArray(value) && value.length > 0],
];

/** Refuses whatever could not be judged rightly. Unknown keys are annotations, as the standard says. */
export function assertKeywords(node: unknown, pointer: string): asserts node is Keywords {
  if (!isFields(node)) throw new JsonSchemaError(pointer, 'a schema must be an object, true or false.');
  for (const [keyword, value] of Object.entries(node)) {
    if (value === undefined) continue;
    if (UNSUPPORTED.has(keyword)) {
      throw new JsonSchemaError(pointer, `"${keyword}" is not supported. Remove it, or write this schema in Valibot.`);
    }
    const [, wanted, test] = EXPECTED.find(([keywords]) => keywords.test(keyword)) ?? [];
    if (test && !test(value)) throw new JsonSchemaError(pointer, `"${keyword}" must be ${wanted}.`);
  }
}
