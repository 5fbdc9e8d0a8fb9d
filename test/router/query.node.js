import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import * as fc from 'fast-check';
import { createRoute, jsonEncoding, listEncoding, objectEncoding, optionalSearchParams } from 'mortise/router';
import { fromJsonSchema } from 'mortise/schema';
import * as v from 'valibot';

function queryOf(searchParams, encodings) {
  const route = createRoute('/', { searchParams, encodings });
  return {
    write: (values) => decodeURIComponent(route.path({}, values).slice(1)),
    read: (search) => route.match(`/${search}`)?.searchParams,
    trip: (values) => route.parse(route.path({}, values)).searchParams,
  };
}

describe('the query', () => {
  it('carries numbers, booleans, dates, lists and objects with no transforms', () => {
    const { write, trip } = queryOf(
      v.object({
        n: v.number(),
        on: v.boolean(),
        day: v.date(),
        ids: v.array(v.number()),
        size: v.object({ min: v.number() }),
      }),
    );
    const values = { n: 1.5, on: true, day: new Date('2026-03-01'), ids: [1, 2], size: { min: 3 } };
    assert.equal(write(values), '?n=1.5&on=true&day=2026-03-01&ids=1&ids=2&size.min=3');
    assert.deepEqual(trip(values), values);
  });

  it('keeps an 18-digit id or 12E3 exact where the schema says text', () => {
    const { read } = queryOf(v.object({ id: v.string(), code: v.string(), n: v.number() }));
    assert.deepEqual(read('?id=123456789012345678&code=12E3&n=12E3'), {
      id: '123456789012345678',
      code: '12E3',
      n: 12000,
    });
  });

  it('ignores extras, drops an invalid optional value, and refuses an invalid required one', () => {
    const { read } = queryOf(
      v.strictObject({
        q: v.string(),
        page: v.optional(v.number(), 1),
        on: v.optional(v.boolean()),
        ids: v.optional(v.array(v.number())),
      }),
    );
    assert.deepEqual(read('?q=a&page=x&on=banana&ids=1&ids=x&debug=1'), { q: 'a', page: 1 });
    assert.equal(read('?page=2'), undefined);
  });

  it('drops no more of a nested value than it must', () => {
    const min = v.optional(v.pipe(v.number(), v.minValue(0), v.integer()));
    const { read } = queryOf(optionalSearchParams({ size: v.object({ min, max: v.number() }) }));
    assert.deepEqual(read('?size.min=-1.5&size.max=3'), { size: { max: 3 } });
    assert.deepEqual(read('?size.min=1&size.max=x'), {});
  });

  it('leaves defaults out, and writes false and an empty list where they differ', () => {
    const { write, trip } = queryOf(
      v.object({
        page: v.optional(v.number(), 1),
        on: v.optional(v.boolean(), true),
        tags: v.optional(v.array(v.string()), ['new']),
        size: v.object({ min: v.optional(v.number(), 0), max: v.optional(v.number(), 9) }),
      }),
    );
    assert.equal(write({ page: 1, on: true, tags: ['new'], size: { max: 9, min: 0 } }), '');
    const values = { page: 1, on: false, tags: [], size: { min: 0, max: 5 } };
    assert.equal(write(values), '?on=false&tags=&size.max=5');
    assert.deepEqual(trip(values), values);
  });

  it('takes its defaults from a JSON Schema too', () => {
    const page = { type: 'integer', default: 1 };
    const { read, write } = queryOf(
      fromJsonSchema({ type: 'object', required: ['page'], properties: { page, size: page } }),
    );
    assert.deepEqual([read('?page=x'), write({ page: 1, size: 1 })], [{ page: 1, size: 1 }, '']);
  });

  it('follows the branch of a variant', () => {
    const { read } = queryOf(
      v.variant('by', [
        v.object({ by: v.literal('id'), key: v.number() }),
        v.object({ by: v.literal('name'), key: v.string() }),
      ]),
    );
    assert.deepEqual([read('?by=id&key=7').key, read('?by=name&key=7').key, read('?by=x')], [7, '7', undefined]);
  });

  it('reaches no prototype, and refuses what is over a limit', () => {
    const { read } = queryOf(v.looseObject({ ids: v.optional(v.array(v.number())) }));
    assert.deepEqual(read('?__proto__.x=1&constructor.prototype.x=1&a=1'), { a: '1' });
    assert.equal({}.x, undefined);
    for (const search of ['?ids.99999999=1', `?${'a.'.repeat(100)}a=1`, `?${'a=1&'.repeat(100_001)}`])
      assert.equal(read(search), undefined);
  });

  it('gives back any values, with and without encodings', () => {
    const schema = v.object({
      q: v.optional(v.string(), 'all'),
      on: v.optional(v.boolean(), true),
      tags: v.optional(v.array(v.string()), ['a']),
      box: v.optional(v.object({ w: v.optional(v.number(), 1), note: v.optional(v.string(), 'a') }), {
        w: 2,
        note: 'a',
      }),
    });
    const text = fc.oneof(
      fc.constantFrom('a', 'all'),
      fc.string({ minLength: 1, unit: fc.constantFrom(...'_-\\&=+%#. é[]a') }),
    );
    const plain = { noNullPrototype: true };
    const box = fc.record({ w: fc.integer({ min: -2, max: 2 }), note: text }, plain);
    const values = fc.record({ q: text, on: fc.boolean(), tags: fc.array(text, { maxLength: 3 }), box }, plain);
    for (const encodings of [
      {},
      { tags: listEncoding(), box: objectEncoding() },
      { tags: jsonEncoding(), box: jsonEncoding() },
    ]) {
      const { trip } = queryOf(schema, encodings);
      fc.assert(
        fc.property(values, (given) => assert.deepEqual(trip(given), given)),
        { seed: 7, numRuns: 300 },
      );
    }
  });
});

describe('encodings', () => {
  const { write, read } = queryOf(
    optionalSearchParams({
      ids: v.array(v.number()),
      size: v.record(v.string(), v.number()),
      filter: v.object({ a: v.string() }),
      hex: v.number(),
    }),
    {
      ids: listEncoding(),
      size: objectEncoding(),
      filter: jsonEncoding(),
      hex: { encode: (value) => value.toString(16), decode: (text) => parseInt(text, 16) },
    },
  );

  it('write lists, objects, JSON and custom text, which the schema then types', () => {
    const values = { ids: [1, 2, 3], size: { w: 1, h: -2 }, filter: { a: 'b' }, hex: 255 };
    const search = '?ids=1_2_3&size=w-1_h--2&filter={"a":"b"}&hex=ff';
    assert.deepEqual([write(values), read(search)], [search, values]);
  });

  it('treat text that they cannot read as invalid', () => {
    assert.deepEqual(read('?ids=1_x&filter={oops&hex=zz'), {});
  });
});
