// One edit with validation, creating a store, and parsing a submission, in flat forms of text fields.
import assert from 'node:assert/strict';
import * as formisch from '@formisch/preact';
import { FieldApi, FormApi } from '@tanstack/form-core';
import { h, render } from 'preact';
import * as v from 'valibot';
import * as mortise from '../../dist/form/index.js';
import { parseFormData } from '../../dist/schema/index.js';
import { cpuMicroseconds, interleave, rounded } from './measure.mjs';

const field = () => v.pipe(v.string(), v.minLength(3), v.maxLength(20));

function workload(size, value) {
  const keys = Array.from({ length: size }, (_, index) => `field${index}`);
  const fieldsOf = (make) => Object.fromEntries(keys.map((key) => [key, make()]));
  return { keys, schema: v.object(fieldsOf(field)), initialInput: fieldsOf(() => value), path: [keys[size >> 1]] };
}

/** Each gives `edit`, which ends when validation has, and `hasError`. */
const STORES = {
  Mortise({ schema, initialInput, path }) {
    const form = mortise.createForm({ schema, initialInput, validate: 'input' });
    return {
      edit: (input) => mortise.setInput(form, { path, input }),
      hasError: () => !!mortise.getErrors(form, { path }),
    };
  },
  Formisch({ schema, initialInput, path }) {
    let form;
    const Form = () => void (form = formisch.useForm({ schema, initialInput, validate: 'input' }));
    // Preact compares the container with `document`, though this component renders nothing.
    globalThis.document ??= {};
    render(h(Form), { childNodes: [] });
    async function edit(input) {
      formisch.setInput(form, { path, input });
      while (form.isValidating.value) await undefined;
    }
    return { edit, hasError: () => !!formisch.getErrors(form, { path }) };
  },
  TanStack({ keys, initialInput, path }) {
    const form = new FormApi({ defaultValues: initialInput });
    form.mount();
    const fields = keys.map((name) => new FieldApi({ form, name, validators: { onChange: field() } }));
    for (const each of fields) each.mount();
    const edited = fields[keys.indexOf(path[0])];
    return { edit: (input) => edited.handleChange(input), hasError: () => edited.state.meta.errors.length > 0 };
  },
};

async function sampler(create, work) {
  const { edit, hasError } = create(work);
  for (const input of ['x', 'valid']) {
    await edit(input);
    assert.equal(hasError(), input === 'x');
  }
  const sample = () => cpuMicroseconds((count) => edit(count % 2 ? 'valid' : 'x'));
  await sample();
  return sample;
}

const edits = {};
for (const [others, value] of Object.entries({ filled: 'filled', blank: '' })) {
  const contestants = {};
  for (const size of [100, 1000, 10_000]) {
    // TanStack Form takes minutes to set up 10,000 fields.
    for (const name of Object.keys(STORES).filter((store) => store !== 'TanStack' || size < 10_000)) {
      contestants[`${name} ${size}`] = await sampler(STORES[name], workload(size, value));
    }
  }
  const medians = await interleave(contestants);
  for (const size of [100, 1000, 10_000]) {
    const row = Object.fromEntries(Object.keys(STORES).map((name) => [name, rounded(medians[`${name} ${size}`])]));
    edits[`${size} fields, ${others}`] = { ...row, 'Formisch ÷ Mortise': rounded(row.Formisch / row.Mortise) };
  }
}
console.log('One edit with validation, µs of processor time');
console.table(edits);

const growth = {};
for (const size of [100, 1000, 10_000]) {
  const { schema, initialInput } = workload(size, 'filled');
  const data = new URLSearchParams(initialInput);
  assert.deepEqual(parseFormData(schema, data).output, initialInput);
  const medians = await interleave({
    'v.safeParse': () => cpuMicroseconds(() => v.safeParse(schema, initialInput)),
    createForm: () => cpuMicroseconds(() => mortise.createForm({ schema, initialInput })),
    parseFormData: () => cpuMicroseconds(() => parseFormData(schema, data)),
  });
  growth[`${size} fields`] = Object.fromEntries(Object.entries(medians).map(([name, time]) => [name, rounded(time)]));
}
console.log('The whole form, µs of processor time');
console.table(growth);
