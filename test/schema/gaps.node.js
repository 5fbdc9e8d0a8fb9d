import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { parseFormData } from 'mortise/schema';
import { renderFields } from 'mortise/server';
import * as v from 'valibot';

const id = v.optional(v.pipe(v.number(), v.metadata({ readOnly: true })));
const schema = v.object({ rows: v.array(v.object({ id, name: v.string(), tags: v.optional(v.array(v.string())) })) });
const parse = (query, options, own = schema) =>
  parseFormData(own, new URLSearchParams(query), { gaps: 'close', ...options });
const namesAt = (...indexes) => indexes.map((index) => [`rows[${index}][name]`, `n${index}`]);

describe("parseFormData with gaps: 'close'", () => {
  it('orders the rows by their indexes, timestamps in nanoseconds too', () => {
    const sorted = ['2', '10', '1700000000000', '1700000000000000001', '1700000000000000002'];
    assert.deepEqual(
      parse(namesAt(...sorted.toReversed())).output.rows,
      sorted.map((index) => ({ name: `n${index}` })),
    );
  });

  it('closes the lists inside a row', () =>
    assert.deepEqual(parse('rows.7.name=a&rows.7.tags.90=y&rows.7.tags.4=x').output, {
      rows: [{ name: 'a', tags: ['x', 'y'] }],
    }));

  it('names an error by the place that its row has now', () =>
    assert.deepEqual(Object.keys(parse('rows.3.name=a&rows.99.name=').errors), ['rows.1.name']));

  it('takes what is read-only from the loaded row of the posted index, and none for a new row', () => {
    const initialInput = { rows: [7, 8, 9].map((id) => ({ id, name: 'old' })) };
    assert.deepEqual(parse([...namesAt(2, 1700000000000), ['rows[1700000000000][id]', '7']], { initialInput }).output, {
      rows: [{ id: 9, name: 'n2' }, { name: 'n1700000000000' }],
    });
  });

  it("keeps a tuple's places, and a record's keys", () => {
    const other = v.object({
      pair: v.tupleWithRest([v.optional(v.string()), v.string()], v.string()),
      byYear: v.record(v.string(), v.string()),
    });
    assert.deepEqual(parse('pair.1=b&pair.50=c&byYear.2030=x', {}, other).output, {
      pair: [undefined, 'b', 'c'],
      byYear: { 2030: 'x' },
    });
  });

  it('is named by the error for a huge index, which stands without it', () => {
    for (const index of [5000, 1700000000000])
      assert.match(parse(namesAt(index), { gaps: undefined }).errors[''][0], /limit of .*gaps: 'close'/);
    assert.deepEqual(Object.keys(parse(namesAt(1), { gaps: undefined }).errors), ['rows.0.name']);
  });

  it('still limits the entries, and does not offer itself for that', () => {
    const [message] = parse(namesAt(1, 2, 3), { maxEntries: 2 }).errors[''];
    assert.match(message, /limit of 2$/);
  });

  it('refuses another value', () => assert.throws(() => parse('', { gaps: true }), /"gaps" is "true". Use "close"/));

  it('has renderFields print a refused post with its errors at the same rows', () => {
    const posted = new URLSearchParams('rows.3.name=a&rows.1700000000000.name=&rows.1700000000000.tags.0=x');
    const html = renderFields(schema, { posted, gaps: 'close', errors: parse(posted).errors });
    const [first, second] = html.match(/<input[^>]*name="rows\.\d+\.name"[^>]*>/g);
    assert.match(first, /value="a"/);
    assert.deepEqual([/aria-invalid/.test(first), /aria-invalid/.test(second)], [false, true]);
  });
});
