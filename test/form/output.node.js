import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { setImmediate as flush } from 'node:timers/promises';
import { computed } from '@preact/signals-core';
import {
  createForm,
  getAllErrors,
  getChanges,
  getErrorMap,
  getInput,
  getOutput,
  handleSubmit,
  insert,
  remove,
  reset,
  setDisabled,
  setErrorMap,
  setErrors,
  setInput,
  validate,
} from 'mortise/form';
import * as v from 'valibot';

const set = (form, name, input) => setInput(form, { path: name.split('.'), input });
const fixed = (schema) => v.pipe(schema, v.metadata({ readOnly: true }));

describe('getOutput', () => {
  const schema = v.object({
    name: v.string(),
    price: v.pipe(
      v.number(),
      v.transform((price) => price * 100),
    ),
  });

  it("gives a field's parsed value while others are invalid, follows edits, and shows no error", () => {
    const form = createForm({ schema, initialInput: { price: '2' } });
    const cents = computed(() => getOutput(form, { path: ['price'] }));
    assert.deepEqual([cents.value, getOutput(form)], [200, undefined]);
    set(form, 'price', 'x');
    assert.deepEqual([cents.value, getAllErrors(form)], [undefined, null]);
    setInput(form, { input: { name: 'a', price: 3 } });
    assert.deepEqual([cents.value, getOutput(form)], [300, { name: 'a', price: 300 }]);
  });

  it('has the value of an async field once that is checked', async () => {
    const form = createForm({
      schema: v.objectAsync({
        a: v.pipeAsync(
          v.string(),
          v.checkAsync(async () => true),
        ),
      }),
      initialInput: { a: 'x' },
    });
    const output = computed(() => getOutput(form));
    assert.equal(output.value, undefined);
    await flush();
    assert.deepEqual(output.value, { a: 'x' });
  });
});

describe('getChanges', () => {
  const pay = v.variant('kind', [
    v.object({ kind: v.literal('card'), code: v.string() }),
    v.object({ kind: v.literal('bank'), sure: v.boolean() }),
  ]);
  const schema = v.object({
    name: v.pipe(v.string(), v.trim()),
    note: v.optional(v.string()),
    size: v.optional(v.number(), 1),
    address: v.optional(v.object({ city: v.string(), zip: v.optional(v.string()) })),
    prices: v.record(v.string(), v.number()),
    tags: v.array(v.string()),
    pay,
  });
  const initialInput = {
    name: 'a',
    note: 'n',
    address: { city: 'Oslo', zip: '1' },
    prices: { tea: 1, milk: 2 },
    tags: ['x', 'y'],
    pay: { kind: 'card', code: '1' },
  };
  const EDITS = [
    ['name', ' b ', { name: 'b' }],
    ['name', '', {}],
    ['note', '', { note: null }],
    ['address.zip', '2', { address: { zip: '2' } }],
    ['address', undefined, { address: null }],
    ['prices', { tea: 1, rice: 3 }, { prices: { milk: null, rice: 3 } }],
    ['tags.1', 'z', { tags: ['x', 'z'] }],
    ['pay.kind', 'bank', { pay: { kind: 'bank', code: null, sure: false } }],
  ];
  for (const [name, input, changes] of EDITS) {
    it(`is ${JSON.stringify(changes)} for ${name} set to ${JSON.stringify(input)}`, () => {
      const form = createForm({ schema, initialInput });
      assert.deepEqual(getChanges(form), {});
      set(form, name, input);
      assert.deepEqual(getChanges(form), changes);
    });
  }
});

describe('a list that is set whole', () => {
  it('keeps each read-only id with its row', () => {
    const schema = v.object({ rows: v.array(v.object({ key: fixed(v.number()), name: v.string() })) });
    const form = createForm({
      schema,
      initialInput: {
        rows: [
          { key: 1, name: 'b' },
          { key: 2, name: 'a' },
        ],
      },
    });
    set(form, 'rows', [{ name: 'new' }, ...structuredClone(getInput(form).rows).reverse()]);
    assert.deepEqual(getOutput(form).rows, [{ name: 'new' }, { key: 2, name: 'a' }, { key: 1, name: 'b' }]);
  });
});

describe('a submit', () => {
  it("runs the schema's checks and transforms again, since they may read outside state", async () => {
    let [seats, next] = [5, 0];
    const count = v.pipeAsync(
      v.number(),
      v.checkAsync(async (wanted) => wanted <= seats, 'Too many'),
      v.transform(() => ++next),
    );
    const form = createForm({ schema: v.objectAsync({ count }), initialInput: { count: 3 } });
    const saved = [];
    const save = handleSubmit(form, (output) => saved.push(output.count));
    for (seats of [5, 2, 5]) await save();
    seats = 2;
    assert.deepEqual([saved, await validate(form)], [[1, 2], false]);
  });

  it('is called off by a reset while it is being checked', async () => {
    const form = createForm({
      schema: v.objectAsync({
        a: v.pipeAsync(
          v.string(),
          v.checkAsync(() => flush(true)),
        ),
      }),
      initialInput: { a: 'first' },
    });
    const saved = [];
    const pending = handleSubmit(form, (output) => saved.push(output))();
    reset(form, { initialInput: { a: '' } });
    await pending;
    assert.deepEqual([saved, getAllErrors(form), form.isSubmitting.value], [[], null, false]);
  });

  it("has a server's errors follow their rows, but for what has been edited or has gone", async () => {
    const form = createForm({
      schema: v.object({ title: v.string(), codes: v.array(v.string()) }),
      initialInput: { title: 'a', codes: ['x', 'y'] },
    });
    await handleSubmit(form, async () => {
      set(form, 'title', 'b');
      remove(form, { path: ['codes'], at: 0 });
      insert(form, { path: ['codes'], initialInput: 'z' });
      await flush();
      setErrorMap(form, { title: ['Taken'], 'codes.0': ['Gone'], 'codes.1': ['Wrong'], '': ['General'] });
    })();
    assert.deepEqual(getErrorMap(form), { '': ['General'], 'codes.0': ['Wrong'] });
  });

  it('lets its handler empty a password and say that it was wrong', async () => {
    const form = createForm({ schema: v.object({ secret: v.optional(v.string()) }), initialInput: { secret: 'a' } });
    await handleSubmit(form, () => {
      set(form, 'secret', '');
      setErrors(form, { path: ['secret'], errors: ['Wrong'] });
    })();
    assert.deepEqual(getErrorMap(form), { secret: ['Wrong'] });
  });

  const pair = v.object({ id: v.string(), low: v.number(), high: v.number() });
  for (const [how, wrap] of Object.entries({
    'field by field': (schema) => schema,
    whole: (schema) => v.union([schema, v.string()]),
  })) {
    it(`goes on checking around a disabled field, where it is checked ${how}`, async () => {
      const schema = wrap(
        v.pipe(
          pair,
          v.forward(
            v.check(({ low, high }) => low <= high, 'Too low'),
            ['high'],
          ),
        ),
      );
      const form = createForm({ schema, initialInput: { id: 'A', low: 9, high: 1 } });
      setDisabled(form, { path: ['id'], disabled: true });
      assert.deepEqual([await validate(form), getErrorMap(form)], [false, { high: ['Too low'] }]);
      set(form, 'high', 10);
      assert.deepEqual(getOutput(form), { low: 9, high: 10 });
    });
  }
});
