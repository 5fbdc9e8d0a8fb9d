import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createForm, getErrorMap, getInput, setInput } from 'mortise/form';
import { fromJsonSchema, parseFormData } from 'mortise/schema';
import * as v from 'valibot';

const DRAFT_7 = 'http://json-schema.org/draft-07/schema#';

/** A schema, values that it accepts, and values that it refuses. */
const VERDICTS = {
  'a list of types': [{ type: ['integer', 'null'] }, [1, null], [1.5, '1']],
  'objects, which arrays are not': [{ type: 'object', required: ['toString'] }, [{ toString: null }], [[], {}]],
  'keywords with no type': [
    { minimum: 2, maxLength: 1, required: ['a'] },
    [2, '😀', { a: 0 }, null, []],
    [1, 'ab', {}],
  ],
  additionalProperties: [
    { properties: { a: true, no: false }, additionalProperties: { type: 'number' } },
    [{ a: 'x', b: 1 }],
    [{ b: 'x' }, { no: 1 }],
  ],
  'prefixItems and items': [{ prefixItems: [{ type: 'string' }], items: false }, [[], ['a']], [[1], ['a', 'b']]],
  "draft-07's tuples": [
    { $schema: DRAFT_7, items: [{ type: 'string' }], additionalItems: { type: 'number' } },
    [['a', 1]],
    [['a', 'b']],
  ],
  "draft-07's lone $ref": [
    {
      $schema: DRAFT_7,
      definitions: { n: { type: 'number' } },
      properties: { a: { $ref: '#/definitions/n', maximum: 1 } },
    },
    [{ a: 5 }],
    [{ a: '' }],
  ],
  'enum and const': [{ enum: [1, 'a', { b: [1], c: 2 }] }, [1, { c: 2, b: [1] }], [true, { b: [1] }]],
  'an enum sifted by its type': [{ type: 'string', minLength: 2, enum: ['a', 'bb', 3] }, ['bb'], ['a', 3]],
  ranges: [{ exclusiveMinimum: 0, maximum: 20, multipleOf: 0.01 }, [3, 19.99], [0, 0.005, 21]],
  'an unanchored pattern': [{ pattern: 'a\\-\\d' }, ['xa-1y'], ['a1']],
  'uniqueItems, before defaults': [
    { uniqueItems: true, items: { properties: { a: { default: 1 } } } },
    [
      [{}, { a: 1 }],
      [0, false],
    ],
    [
      [
        { a: 1, b: 2 },
        { b: 2, a: 1 },
      ],
    ],
  ],
  'a default that is itself invalid': [{ properties: { a: { type: 'number', default: 'x' } } }, [{}], [{ a: 'x' }]],
  'a recursive $ref': [
    { properties: { next: { $ref: '#' } }, additionalProperties: false },
    [{ next: { next: {} } }],
    [{ next: { other: 1 } }],
  ],
  oneOf: [{ oneOf: [{ type: 'integer' }, { minimum: 2 }] }, [1, 2.5], [3, 1.5]],
  'anyOf, allOf and not': [
    { anyOf: [{ type: 'string' }, { minimum: 2 }], allOf: [{ not: { const: 3 } }] },
    ['a', 2],
    [1, 3],
  ],
  'if, then and else': [{ if: { minimum: 10 }, then: { multipleOf: 10 }, else: { maximum: 5 } }, [20, 5], [11, 6]],
  dependentRequired: [
    { dependentRequired: { a: ['b'] }, properties: { a: { default: 1 } } },
    [{}, { a: 1, b: 1 }, 'a'],
    [{ a: 1 }],
  ],
  'format date': [{ format: 'date' }, ['2028-02-29'], ['2030-02-29', '2030-1-1']],
  'format date-time': [
    { format: 'date-time' },
    ['2030-01-01T10:00:00.5+01:00'],
    ['2030-01-01T10:00:00', '2030-13-01T10:00:00Z'],
  ],
  'format email': [{ format: 'email' }, ["o'hara@example.com"], ['a@', 'a']],
  'annotations and vendor keys': [
    { $comment: 'x', examples: [1], deprecated: true, 'x-any': { contains: 1 }, format: 'mine' },
    ['anything'],
    [],
  ],
};

describe('fromJsonSchema', () => {
  for (const [name, [json, accepted, refused]] of Object.entries(VERDICTS)) {
    it(`judges ${name}`, () => {
      const schema = fromJsonSchema(json);
      assert.deepEqual(
        [...accepted, ...refused].filter((value) => v.is(schema, value)),
        accepted,
      );
    });
  }

  it('throws for what it cannot judge, and says what and where', () => {
    const cycle = {};
    cycle.not = cycle;
    const problems = [
      [{ properties: { 'a/b': { items: { contains: 1 } } } }, /#\/properties\/a~1b\/items\/contains: a schema must be/],
      [{ $defs: { a: { minProperties: -1 } }, $ref: '#/$defs/a' }, /#\/\$defs\/a: "minProperties"/],
      [{ $ref: 'other.json' }, /"\$ref" must be a local pointer/],
      [{ $ref: '#/$defs/none' }, /does not exist/],
      [{ allOf: [{ $ref: '#' }] }, /leads back to itself/],
      [{ type: 'text' }, /"type" must be a JSON type/],
      [{ exclusiveMinimum: true }, /"exclusiveMinimum" must be a number/],
      [{ dependencies: { a: [1] } }, /"dependencies" must be/],
      [{ pattern: '(' }, /not a valid regular expression/],
      [cycle, /limit of 64/],
      ['{}', /must be an object/],
    ];
    for (const [json, message] of problems) assert.throws(() => fromJsonSchema(json), message);
  });

  const order = fromJsonSchema({
    type: 'object',
    required: ['count'],
    properties: {
      count: { $ref: '#/$defs/count' },
      note: { type: 'string', default: 'none' },
      tags: { type: 'array', uniqueItems: true, items: { enum: [1, 2] } },
    },
    if: { properties: { count: { minimum: 10 } }, required: ['count'] },
    then: { properties: { pallets: { type: 'integer' } }, required: ['pallets'] },
    $defs: { count: { type: 'integer' } },
  });

  it('reads a form through references and conditions, leaving out what it does not declare', () => {
    const parse = (query) => parseFormData(order, new URLSearchParams(query));
    assert.deepEqual(parse('count=1&tags=2&csrf=t').output, { count: 1, note: 'none', tags: [2] });
    assert.deepEqual(parse('count=10&pallets=2').output, { count: 10, note: 'none', pallets: 2 });
    assert.deepEqual(parse('count=10&tags=1&tags=1').errors, {
      tags: ['Remove the repeated entries'],
      pallets: ['Fill in this field'],
    });
  });

  it('opens and closes a conditional field in the store, keeping the others', () => {
    const form = createForm({ schema: order, validate: 'initial', initialInput: { note: 'mine' } });
    setInput(form, { path: ['count'], input: 10 });
    assert.deepEqual(getErrorMap(form), { pallets: ['Fill in this field'] });
    setInput(form, { path: ['pallets'], input: 1 });
    setInput(form, { path: ['count'], input: 2 });
    assert.deepEqual([getErrorMap(form), getInput(form)], [{}, { count: 2, note: 'mine', tags: undefined }]);
  });
});
