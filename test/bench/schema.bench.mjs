// From a JSON Schema's text to its first verdict, beside Ajv, and to a drawn form.
import assert from 'node:assert/strict';
import Ajv from 'ajv/dist/2020.js';
import * as v from 'valibot';
import { fromJsonSchema } from '../../dist/schema/index.js';
import { bundle } from './bundle.mjs';
import { cpuMicroseconds, interleave, rounded } from './measure.mjs';
import { browser, onFreshPage } from './page.mjs';

const KINDS = [
  (n) => [{ type: 'string', minLength: 1, maxLength: 40 + n, pattern: '^[a-z ]+$' }, 'some text'],
  (n) => [{ type: 'integer', minimum: 0, maximum: 1000 + n }, 7],
  (n) => [{ enum: ['low', 'middle', 'high', `other${n}`] }, 'low'],
  () => [{ anyOf: [{ type: 'boolean' }, { type: 'null' }] }, null],
  () => [{ type: 'array', items: { type: 'string' }, uniqueItems: true }, ['a', 'b']],
  () => [{ $ref: '#/$defs/address' }, { city: 'Oslo' }],
];
const objectOf = (entries) => ({
  type: 'object',
  properties: Object.fromEntries(entries),
  required: entries.map(([key]) => key),
});

/** A schema of sections with a field of each kind, and a record that reaches all of it. */
function generate(kilobytes) {
  const $defs = { address: objectOf([['city', { type: 'string' }]]) };
  const [sections, record] = [[], {}];
  for (let n = 0; JSON.stringify(sections).length < kilobytes * 1000; n++) {
    const fields = KINDS.map((make, at) => [`field${at}`, ...make(n)]);
    sections.push([`section${n}`, objectOf(fields.map(([key, rule]) => [key, { title: `The ${key}`, ...rule }]))]);
    record[`section${n}`] = Object.fromEntries(fields.map(([key, , value]) => [key, value]));
  }
  return { text: JSON.stringify({ ...objectOf(sections), $defs }), record };
}

/** In the page. */
async function draw({ text, record }) {
  const form = document.createElement('mt-form');
  form.innerHTML = '<form><mt-fields></mt-fields></form>';
  document.body.append(Object.assign(form, { schema: JSON.parse(text), initialInput: record }));
  const last = `[name="${Object.keys(record).at(-1)}.field0"]`;
  do await window.frame();
  while (!form.querySelector(last));
}

const kit = await bundle(`import 'mortise';`);
const ajv = new Ajv({ allErrors: true, validateSchema: false, addUsedSchema: false });
const samplers = {};
for (const size of [10, 100]) {
  const { text, record } = generate(size);
  samplers[`Mortise ${size}`] = () => cpuMicroseconds(() => assert.ok(v.is(fromJsonSchema(JSON.parse(text)), record)));
  samplers[`Ajv ${size}`] = () => cpuMicroseconds(() => assert.ok(ajv.compile(JSON.parse(text))(record)));
  samplers[`form ${size}`] = () =>
    onFreshPage(kit, async ({ page, time }) => (await time(() => page.evaluate(draw, { text, record }))).total * 1000);
}
const times = await interleave(samplers, 5);
await browser.close();

const row = (size) => ({
  'Mortise, first verdict': rounded(times[`Mortise ${size}`] / 1000),
  Ajv: rounded(times[`Ajv ${size}`] / 1000),
  ratio: rounded(times[`Mortise ${size}`] / times[`Ajv ${size}`]),
  'the form': rounded(times[`form ${size}`] / 1000),
});
console.log('Milliseconds of processor time from the text of a schema');
console.table({ '10 kB': row(10), '100 kB': row(100) });
console.log(`The larger form takes ${rounded(times['form 100'] / times['form 10'])}× as long to draw.`);
