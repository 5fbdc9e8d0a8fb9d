// A record's round trip with no DOM: load it, save it untouched, and parse the post as a server would.
import assert from 'node:assert/strict';
import * as v from 'valibot';
import { parseFormData } from '../../dist/schema/index.js';
import { openForm } from '../support/headless.mjs';
import { chosen, cpuMicroseconds, interleave, mapValues, rounded } from './measure.mjs';

/** Ten kinds of value, each with its schema. */
const KINDS = {
  name: [v.pipe(v.string(), v.minLength(3)), 'Some text'],
  note: [v.nullable(v.string()), null],
  body: [v.string(), 'Two\nlines'],
  blank: [v.optional(v.string()), ''],
  count: [v.pipe(v.number(), v.integer()), 7],
  price: [v.pipe(v.string(), v.decimal()), '1.30'],
  isOn: [v.boolean(), true],
  isOff: [v.optional(v.boolean()), false],
  level: [v.picklist(['low', 'high']), 'high'],
  at: [v.pipe(v.string(), v.isoTimestamp()), '2030-01-31T09:30:00.250Z'],
};
const [entries, values] = [0, 1].map((side) => mapValues(KINDS, (kind) => kind[side]));
const tens = (size, make) => Array.from({ length: size / 10 }, (_, index) => make(index));
const numbered = (size, table) =>
  Object.fromEntries(tens(size, (index) => Object.entries(table).map(([key, item]) => [key + index, item])).flat());

/** Each gives a schema, and a record of `size` values. */
const LAYOUTS = {
  rows: (size) => [v.object({ rows: v.array(v.object(entries)) }), { rows: tens(size, () => ({ ...values })) }],
  flat: (size) => [v.object(numbered(size, entries)), numbered(size, values)],
};

async function roundTrip(schema, record) {
  const form = openForm(schema, record);
  return [await form.save(), parseFormData(schema, form.post(), { initialInput: record, maxEntries: 20_000 }).output];
}

const rows = {};
for (const [name, create] of Object.entries(chosen(LAYOUTS))) {
  const samplers = {};
  for (const size of [1000, 10_000]) {
    const [schema, record] = create(size);
    assert.deepEqual(await roundTrip(schema, record), [record, record]);
    samplers[size] = async () => (await cpuMicroseconds(() => roundTrip(schema, record), 500)) / 1000;
  }
  const { 1000: few, 10_000: many } = await interleave(samplers);
  rows[name] = mapValues({ '1,000 values': few, '10,000': many, growth: many / few }, rounded);
}
console.log('Load a record, save it untouched and parse the post, ms of processor time');
console.table(rows);
