import { isFields } from '../values.ts';

/** A JSON Schema of draft 4, 6, 7, 2019-09 or 2020-12, or a schema of OpenAPI or WordPress. */
export type JsonSchema = boolean | Readonly<Record<string, unknown>>;

export type JsonType = 'object' | 'array' | 'string' | 'integer' | 'number' | 'boolean' | 'null';

/** The keywords that are read by name, once `assertKeywords` has passed them. */
export interface Keywords {
  [keyword: string]: unknown;
  $ref?: string;
  type?: JsonType | JsonType[];
  required?: string[] | boolean;
  minItems?: number;
  maxItems?: number;
  minLength?: number;
  maxLength?: number;
  pattern?: string;
  format?: string;
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number | boolean;
  exclusiveMaximum?: number | boolean;
  multipleOf?: number;
  enum?: unknown[];
}

export class JsonSchemaError extends TypeError {
  override name = 'JsonSchemaError';

  constructor(pointer: string, problem: string) {
    super(`JSON Schema at ${pointer}: ${problem}`);
  }
}

type Expectation = [wanted: string, test: (value: unknown, node: Keywords, keyword: string) => boolean];

const isString = (value: unknown) => typeof value === 'string';
const isNames = (value: unknown) => Array.isArray(value) && value.every(isString);
const isType = (value: unknown) => isString(value) && /^(object|array|string|integer|number|boolean|null)$/.test(value);
// PHP writes an empty object as a list.
const isMap = (value: unknown) => isFields(value) || (Array.isArray(value) && !value.length);
const isBoolean = (value: unknown) => typeof value === 'boolean';

const EXPECTED: Record<string, Expectation> = {
  '$ref $dynamicRef $recursiveRef pattern format': ['a string', isString],
  type: ['a JSON type or a list of them', (value) => [value].flat().length > 0 && [value].flat().every(isType)],
  'properties patternProperties dependentSchemas': ['an object', isMap],
  required: ['a list of names', (value) => isNames(value) || isBoolean(value)],
  dependentRequired: [
    'an object of lists of names',
    (value) => isMap(value) && Object.values(value as object).every(isNames),
  ],
  dependencies: [
    'an object of schemas or of lists of names',
    (value) => isMap(value) && Object.values(value as object).every((entry) => !Array.isArray(entry) || isNames(entry)),
  ],
  'minItems maxItems minLength maxLength minProperties maxProperties minContains maxContains': [
    'a whole number, 0 or more',
    (value) => Number.isInteger(value) && Number(value) >= 0,
  ],
  'minimum maximum': ['a number', Number.isFinite],
  'exclusiveMinimum exclusiveMaximum': [
    'a number, or true beside "minimum" or "maximum"',
    (value, node, keyword) =>
      Number.isFinite(value) || value === false || (value === true && `m${keyword.slice(10)}` in node),
  ],
  multipleOf: ['a number above 0', (value) => Number.isFinite(value) && Number(value) > 0],
  uniqueItems: ['true or false', isBoolean],
  enum: ['a list', Array.isArray],
  'allOf anyOf oneOf prefixItems': ['a list of schemas', (value) => Array.isArray(value) && value.length > 0],
};

let expectations: Map<string, Expectation> | undefined;

/** Refuses whatever could not be judged rightly. Unknown keys are annotations, as the standard says. */
export function assertKeywords(node: unknown, pointer: string): asserts node is Keywords {
  if (!isFields(node)) throw new JsonSchemaError(pointer, 'a schema must be an object, true or false.');
  expectations ??= new Map(
    Object.entries(EXPECTED).flatMap(([names, expected]) => names.split(' ').map((name) => [name, expected])),
  );
  for (const keyword in node) {
    const [wanted, test]: Partial<Expectation> = (node[keyword] !== undefined && expectations.get(keyword)) || [];
    if (test && !test(node[keyword], node, keyword))
      throw new JsonSchemaError(pointer, `"${keyword}" must be ${wanted}.`);
  }
}

export function toRegExp(pattern: string, pointer: string, keyword: string): RegExp {
  // Patterns in the wild often have escapes, such as `\-`, that the Unicode flag refuses.
  for (const flags of ['u', '']) {
    try {
      return new RegExp(pattern, flags);
    } catch {
      continue;
    }
  }
  throw new JsonSchemaError(pointer, `"${keyword}" is not a valid regular expression: ${pattern}`);
}
