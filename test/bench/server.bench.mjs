// A filled form from a JSON Schema as a string of HTML, beside RJSF under React's renderToString.
import assert from 'node:assert/strict';
import Form from '@rjsf/core';
import validator from '@rjsf/validator-ajv8';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { fromJsonSchema } from '../../dist/schema/index.js';
import { renderFields } from '../../dist/server/index.js';
import { chosen, cpuMicroseconds, interleave, mapValues, rounded } from './measure.mjs';
import { textFields } from './text-fields.mjs';

/** Each takes the schema once, as a server would, and gives the work of one request. */
const RENDERERS = {
  Mortise({ schema, record }) {
    const read = fromJsonSchema(schema);
    return () => renderFields(read, { initialInput: record });
  },
  RJSF({ schema, record }) {
    return () => renderToString(createElement(Form, { schema, validator, initialFormData: record }));
  },
};

const rows = {};
for (const size of [100, 1000, 10_000]) {
  const samplers = mapValues(chosen(RENDERERS), (prepare, name) => {
    const render = prepare(textFields(size));
    const html = render();
    assert.equal(html.match(/<input[^>]* value="value \d+"/g).length, size, name);
    assert.ok(html.includes(`Label ${size - 1}`), name);
    return async () => (await cpuMicroseconds(render)) / 1000;
  });
  const times = await interleave(samplers, 5);
  rows[`${size} fields`] = mapValues({ ...times, ratio: times.Mortise / times.RJSF }, rounded);
}
console.log('A form as HTML, ms of processor time');
console.table(rows);
