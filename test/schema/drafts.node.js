import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fromJsonSchema, parseFormData } from 'mortise/schema';
import * as v from 'valibot';

const [D4, D6, D7] = [4, 6, 7].map((number) => ({ $schema: `http://json-schema.org/draft-0${number}/schema#` }));
const [D2019, D2020] = ['2019-09', '2020-12'].map((year) => ({
  $schema: `https://json-schema.org/draft/${year}/schema`,
}));
const [text, integer] = [{ type: 'string' }, { type: 'integer' }];
const schemas = {
  'https://example.com/units.json': { $defs: { count: { $ref: 'count.json' }, word: { $anchor: 'word', ...text } } },
  'https://example.com/count.json': { ...integer, minimum: 0 },
  'https://example.com/tree': {
    ...D2020,
    $dynamicAnchor: 'node',
    properties: { kids: { items: { $dynamicRef: '#node' } } },
  },
  'https://example.com/old-tree': {
    ...D2019,
    $recursiveAnchor: true,
    properties: { kids: { items: { $recursiveRef: '#' } } },
  },
  'address.json': text,
};
const pets = {
  Pet: { type: 'object', required: ['kind'], properties: { kind: text } },
  Cat: { allOf: [{ $ref: '#/components/schemas/Pet' }, { properties: { lives: integer } }] },
  Dog: { allOf: [{ $ref: '#/components/schemas/Pet' }, { properties: { bark: text } }] },
};
const eitherPet = {
  oneOf: ['Cat', 'Dog'].map((name) => ({ $ref: `#/components/schemas/${name}` })),
  components: { schemas: pets },
};

/** A schema, values that it accepts, and values that it refuses. */
const VERDICTS = {
  patternProperties: [
    { patternProperties: { '^x-': text }, additionalProperties: false },
    [{ 'x-a': 'b' }],
    [{ 'x-a': 1 }, { a: 'b' }],
  ],
  'counts of keys': [{ minProperties: 1, maxProperties: 2 }, [{ a: 1 }, []], [{}, { a: 1, b: 1, c: 1 }]],
  propertyNames: [{ ...D6, propertyNames: { maxLength: 1 } }, [{ a: 1 }], [{ ab: 1 }]],
  contains: [{ contains: integer, minContains: 2, maxContains: 3 }, [[1, 2, 'a']], [[1], [1, 2, 3, 4]]],
  'schemas as dependencies': [{ ...D4, dependencies: { a: { required: ['b'] } } }, [{ a: 1, b: 1 }, {}], [{ a: 1 }]],
  dependentSchemas: [{ dependentSchemas: { a: { maxProperties: 1 } } }, [{ a: 1 }, { b: 1, c: 1 }], [{ a: 1, b: 1 }]],
  unevaluatedProperties: [
    {
      anyOf: [{ properties: { a: text } }, { properties: { b: text }, required: ['b'] }],
      unevaluatedProperties: false,
    },
    [{ a: 'x', b: 'x' }],
    [{ c: 1 }, { a: 1, b: 'x' }],
  ],
  'unevaluatedItems, which sees what contains found': [
    { ...D2020, prefixItems: [true], contains: text, unevaluatedItems: false },
    [[1, 'a']],
    [[1, 'a', 2]],
  ],
  'unevaluatedItems of 2019, which does not': [
    { ...D2019, items: [text], contains: text, unevaluatedItems: false },
    [['a']],
    [['a', 'b']],
  ],
  "draft 4's exclusive limits": [
    { ...D4, minimum: 0, exclusiveMinimum: true, maximum: 2, exclusiveMaximum: false },
    [1, 2],
    [0, 3],
  ],
  'keywords that an older draft lacks': [
    { ...D7, contains: text, minContains: 2, unevaluatedItems: false },
    [['a', 1]],
    [[1]],
  ],
  "draft 4's id": [
    {
      ...D4,
      id: 'https://example.com/a/',
      allOf: [{ $ref: '#word' }, { $ref: 'b' }],
      definitions: { x: { id: '#word', ...text }, y: { id: 'b', minLength: 2 } },
    },
    ['ab'],
    ['a', 1],
  ],
  "draft 7's $id beside a $ref, which is ignored": [
    {
      ...D7,
      $id: 'https://example.com/a/',
      allOf: [{ $id: 'https://example.com/', $ref: 'count.json' }],
      definitions: { own: { $id: 'count.json', ...text } },
    },
    ['a'],
    [1],
  ],
  'other documents, and anchors in them': [
    { prefixItems: ['#/$defs/count', '#word'].map((part) => ({ $ref: `https://example.com/units.json${part}` })) },
    [[1, 'a']],
    [[-1], [1, 1]],
  ],
  'a document by a relative name': [{ $ref: 'address.json' }, ['a'], [1]],
  $dynamicRef: [
    { ...D2020, $dynamicAnchor: 'node', $ref: 'https://example.com/tree', required: ['id'] },
    [{ id: 1, kids: [{ id: 2 }] }],
    [{ id: 1, kids: [{}] }],
  ],
  $recursiveRef: [
    { ...D2019, $recursiveAnchor: true, $ref: 'https://example.com/old-tree', required: ['id'] },
    [{ id: 1, kids: [{ id: 2 }] }],
    [{ id: 1, kids: [{}] }],
  ],
  '$recursiveRef with no anchor outside': [
    { ...D2019, $ref: 'https://example.com/old-tree', required: ['id'] },
    [{ id: 1, kids: [{}] }],
    [{}],
  ],
  "OpenAPI's nullable": [{ nullable: true, allOf: [{ ...text, enum: ['a'] }] }, [null, 'a'], [1]],
  "OpenAPI's discriminator": [
    { ...eitherPet, discriminator: { propertyName: 'kind', mapping: { dog: '#/components/schemas/Dog' } } },
    [{ kind: 'Cat' }, { kind: 'dog' }],
    [{ kind: 'Dog' }, { kind: 'Cat', lives: 'x' }],
  ],
  'binary text, which may be a file': [
    { ...text, format: 'binary', maxLength: 2 },
    ['a', new Blob(['ab'])],
    [new Blob(['abc']), 1],
  ],
  "WordPress's required and empty properties": [
    { properties: { a: { ...text, required: true }, b: { properties: [], required: false } } },
    [{ a: 'x' }],
    [{}],
  ],
  "WordPress's dates, which have no offset": [
    { prefixItems: [{ format: 'date-time', context: ['view'] }, { format: 'date-time' }] },
    [['2030-01-31T09:30:00'], ['2030-01-31T09:30:00Z']],
    [['2030-01-31'], ['2030-01-31T09:30:00', '2030-01-31T09:30:00']],
  ],
  'any UUID': [{ format: 'uuid' }, ['01234567-89ab-cdef-0123-456789abcdef'], ['x']],
  'local times': [
    { prefixItems: ['time-local', 'date-time-local', 'iso-time', 'iso-date-time'].map((format) => ({ format })) },
    [['09:30:00', '2030-01-31T09:30:00', '09:30:00Z', '2030-01-31T09:30:00']],
    [['09:30:00Z']],
  ],
};

describe('fromJsonSchema', () => {
  for (const [name, [json, accepted, refused]] of Object.entries(VERDICTS)) {
    it(`judges ${name}`, () => {
      const schema = fromJsonSchema(json, { schemas });
      assert.deepEqual(
        [...accepted, ...refused].filter((value) => v.is(schema, value)),
        accepted,
      );
    });
  }

  it('names a document that was not given, and a fault in one that was', () => {
    const json = { properties: { a: { $ref: 'https://example.com/b.json#/x' } } };
    assert.throws(() => fromJsonSchema(json), /#\/properties\/a: .*https:\/\/example\.com\/b\.json was not given/);
    assert.throws(
      () => fromJsonSchema(json, { schemas: { 'https://example.com/b.json': { x: { type: 1 } } } }),
      /b\.json#\/x: "type"/,
    );
    assert.throws(() => fromJsonSchema({ $ref: '#nowhere' }), /#nowhere, which does not exist/);
    assert.throws(
      () => fromJsonSchema({ $defs: { a: { if: { $ref: '#' } } }, anyOf: [{ $ref: '#/$defs/a' }] }),
      /leads back to itself/,
    );
  });

  it('ignores a default that its schema refuses, that never ends, or that would spoil the value', () => {
    const properties = { a: { enum: ['x'], default: false }, child: { $ref: '#', default: {} }, b: { default: 1 } };
    assert.deepEqual(v.parse(fromJsonSchema({ properties }), {}), { b: 1 });
    assert.deepEqual(v.parse(fromJsonSchema({ properties, dependentRequired: { b: ['c'] } }), {}), {});
  });

  it('gives each keyword a message for people, on the field that it concerns', () => {
    const errorsOf = (a, query) =>
      parseFormData(fromJsonSchema({ type: 'object', required: ['a'], properties: { a } }), new URLSearchParams(query))
        .errors;
    const map = { type: 'object', additionalProperties: text };
    const pair = { type: 'object', properties: { x: text, y: text } };
    const list = { type: 'array', items: integer };
    const cases = [
      [{ ...map, minProperties: 2 }, 'a.x=1', { a: ['Fill in or add at least 2'] }],
      [{ ...map, propertyNames: { pattern: '^x' } }, 'a.y=1', { 'a.y': ['This name is not allowed'] }],
      [{ ...list, contains: { const: 1 } }, 'a=2', { a: ['Add at least 1 of the requested kind'] }],
      [{ ...pair, dependentRequired: { x: ['y'] } }, 'a.x=1', { 'a.y': ['Fill in this field'] }],
      [{ ...pair, not: { required: ['y'] } }, 'a.y=1', { 'a.y': ['This value is not allowed here'] }],
      [
        { ...pair, oneOf: [{ required: ['x'] }, { required: ['y'] }] },
        'a.x=1&a.y=1',
        { a: ['This fits more than one of the alternatives. Fill in only one'] },
      ],
      [{ anyOf: [{ ...integer, minimum: 5 }, { type: 'null' }] }, 'a=1', { a: ['Enter 5 or more'] }],
      [{ oneOf: [{ const: 1 }, { const: 2 }] }, 'a=3', { a: ['Choose one of the options'] }],
      [{ ...text, format: 'ipv4' }, 'a=1', { a: ['Write it like 192.0.2.1'] }],
    ];
    for (const [json, query, errors] of cases) assert.deepEqual(errorsOf(json, query), errors);
  });

  it('reads a post by the branch that its typed values call for', () => {
    const version = (number, key) => ({
      properties: { version: { enum: [number] }, [key]: integer },
      additionalProperties: false,
    });
    const schema = fromJsonSchema({
      type: 'object',
      properties: { version: integer },
      if: { properties: { version: { const: 3 } } },
      then: version(3, 'new'),
      else: version(2, 'old'),
    });
    assert.deepEqual(parseFormData(schema, new URLSearchParams('version=3&new=1')).output, { version: 3, new: 1 });
  });
});
