import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { effect } from '@preact/signals-core';
import {
  createForm,
  getAllErrors,
  getDirtyInput,
  getErrorMap,
  getErrors,
  getField,
  getFieldArray,
  getInput,
  handleSubmit,
  insert,
  move,
  remove,
  replace,
  reset,
  setDisabled,
  setErrors,
  setInput,
  swap,
  validate,
} from 'mortise/form';
import * as v from 'valibot';

const text = v.pipe(v.string(), v.minLength(3));
const SHORT = ['Use at least 3 characters'];
const set = (form, path, input) => setInput(form, { path, input });

describe('the form store', () => {
  const schema = v.object({
    name: text,
    age: v.optional(v.number(), 30),
    address: v.object({ city: text, zip: v.optional(v.string()) }),
  });
  const initialInput = { name: 'Ada', address: { city: 'Oslo' } };

  it('starts from its initial input and the defaults, and does not change what it was given', () => {
    const form = createForm({ schema, initialInput });
    assert.deepEqual(getInput(form), { name: 'Ada', age: 30, address: { city: 'Oslo', zip: undefined } });
    reset(form, { path: ['address', 'city'], initialInput: 'Rome' });
    assert.equal(initialInput.address.city, 'Oslo');
  });

  it('is dirty after an edit, gives just the change, and is clean again after an undo', () => {
    const form = createForm({ schema, initialInput });
    set(form, ['address', 'zip'], '1');
    assert.deepEqual(
      [form.isDirty.value, getField(form, { path: ['name'] }).isDirty.value, getDirtyInput(form)],
      [true, false, { address: { zip: '1' } }],
    );
    set(form, ['address', 'zip'], '');
    assert.deepEqual([form.isDirty.value, getDirtyInput(form)], [false, undefined]);
  });

  it('tells only those who watch what changed', () => {
    const form = createForm({ schema, initialInput, validate: 'input' });
    const seen = [];
    for (const path of [['name'], ['address', 'city']]) {
      const field = getField(form, { path });
      effect(() => void seen.push([field.name, field.input.value, field.errors.value]));
    }
    seen.length = 0;
    getField(form, { path: ['name'] }).onInput('A');
    assert.deepEqual(seen, [['name', 'A', SHORT]]);
  });

  const act = {
    touch: (field) => field.props.onFocus(),
    input: (field, value = 'x') => field.props.onInput({ currentTarget: { type: 'text', value, getAttribute() {} } }),
    change: (field, value = 'x') => field.props.onChange({ currentTarget: { type: 'text', value, getAttribute() {} } }),
    blur: (field) => field.props.onBlur(),
    submit: (field, value, form) => handleSubmit(form, () => {})(),
  };
  for (const mode of Object.keys(act)) {
    it(`first validates on ${mode}`, async () => {
      const form = createForm({ schema: v.object({ name: text }), validate: mode });
      const field = getField(form, { path: ['name'] });
      for (const [trigger, perform] of Object.entries(act)) {
        assert.equal(field.errors.value, null);
        await perform(field, 'x', form);
        if (trigger === mode) break;
      }
      assert.ok(field.shownErrors.value && !field.isValid.value && !form.isValid.value);
    });

    it(`revalidates on ${mode}`, async () => {
      const form = createForm({ schema: v.object({ name: text }), validate: 'initial', revalidate: mode });
      const field = getField(form, { path: ['name'] });
      for (const trigger of ['input', 'change', 'blur', 'touch', 'submit']) {
        assert.ok(field.errors.value);
        await act[trigger](field, 'valid', form);
        if (trigger === mode) break;
      }
      assert.equal(field.errors.value, null);
    });
  }

  it('knows every error after a first validation, but shows only those of visited fields', () => {
    const form = createForm({ schema, validate: 'blur' });
    const [name, city] = [['name'], ['address', 'city']].map((path) => getField(form, { path }));
    name.props.onBlur();
    assert.deepEqual([getAllErrors(form).length, !!name.shownErrors.value, city.shownErrors.value], [2, true, null]);
    assert.deepEqual([form.isTouched.value, name.isTouched.value, city.isTouched.value], [true, true, false]);
  });

  it('validates on request, the whole form or one field', async () => {
    const form = createForm({ schema, initialInput: { name: 'Ada' } });
    assert.equal(await validate(form, { path: ['name'] }), true);
    assert.equal(getField(form, { path: ['address', 'city'] }).shownErrors.value, null);
    assert.equal(await validate(form), false);
  });

  it("keeps a server's error through blur and other edits, drops it on its own edit, and lets a retry through", async () => {
    const form = createForm({ schema, initialInput, validate: 'blur' });
    setErrors(form, { path: ['name'], errors: ['Taken'] });
    setErrors(form, { errors: ['Try later'] });
    getField(form, { path: ['name'] }).props.onBlur();
    set(form, ['age'], 1);
    assert.deepEqual([getErrorMap(form), form.errors.value], [{ '': ['Try later'], name: ['Taken'] }, ['Try later']]);
    set(form, ['name'], 'Bob');
    assert.equal(getErrors(form, { path: ['name'] }), null);
    await handleSubmit(form, () => {})();
    assert.equal(form.isSubmitted.value, true);
  });

  it('resets wholly, by path, or keeping what it is told to', async () => {
    const edited = async () => {
      const form = createForm({ schema, initialInput });
      set(form, ['name'], 'x');
      set(form, ['age'], 1);
      getField(form, { path: ['name'] }).props.onBlur();
      await validate(form);
      return form;
    };
    const after = async (config) => {
      const form = await edited();
      reset(form, config);
      return [getInput(form).name, form.isDirty.value, form.isTouched.value, getAllErrors(form)];
    };
    assert.deepEqual(await after(), ['Ada', false, false, null]);
    assert.deepEqual(await after({ path: ['name'] }), ['Ada', true, false, null]);
    assert.deepEqual(await after({ initialInput: { name: 'New' } }), ['New', false, false, null]);
    assert.deepEqual(await after({ initialInput: { ...initialInput, name: 'x', age: 1 }, keepInput: true }), [
      'x',
      false,
      false,
      null,
    ]);
    assert.deepEqual(await after({ keepTouched: true, keepErrors: true }), ['Ada', false, true, SHORT]);
  });

  it('submits once at a time, and is no longer busy after a handler throws', async () => {
    const form = createForm({ schema, initialInput });
    const busy = [];
    const submit = handleSubmit(form, async () => {
      busy.push(form.isSubmitting.value);
      throw new Error('Offline');
    });
    const [first, second] = await Promise.allSettled([submit(), submit()]);
    assert.deepEqual([busy, first.reason.message, second.status], [[true], 'Offline', 'fulfilled']);
    assert.deepEqual([form.isSubmitting.value, form.isSubmitted.value, getInput(form).name], [false, false, 'Ada']);
  });

  it('raises nothing for a disabled field, and is not made dirty by it', async () => {
    const form = createForm({ schema, initialInput: { name: 'Ada' }, validate: 'initial' });
    setDisabled(form, { path: ['address'], disabled: true });
    let output;
    await handleSubmit(form, (result) => (output = result))();
    assert.deepEqual([output, form.isDirty.value], [{ name: 'Ada', age: 30 }, false]);
  });

  it('refuses a bad path, mode or input by name, and stays as it was', () => {
    const form = createForm({ schema, initialInput });
    const before = getInput(form);
    assert.throws(() => set(form, ['address', 'street'], 'x'), /no field "address\.street"/);
    assert.throws(() => getField(form, { path: ['nope'] }), /no field "nope"/);
    assert.throws(() => set(form, ['__proto__', 'x'], 1), /no field/);
    assert.throws(() => set(form, 'name', 'x'), /A path is a list/);
    assert.throws(() => set(form, ['name'], Array(999_999_999)), /limit of 100,000/);
    assert.throws(() => insert(form, { path: ['name'] }), /not a list/);
    assert.throws(() => createForm({ schema, validate: 'never' }), /"validate" is "never"/);
    assert.equal(getInput(form), before);
  });
});

describe('lists in the store', () => {
  const path = ['todos'];
  const schema = v.object({
    todos: v.pipe(v.array(v.object({ label: text, done: v.optional(v.boolean(), true) })), v.maxLength(3)),
  });
  const create = () =>
    createForm({
      schema,
      initialInput: { todos: [{ label: 'one' }, { label: 'x' }, { label: 'three' }] },
      validate: 'initial',
    });
  const labelsOf = (form) => getInput(form, { path }).map(({ label }) => label);

  it('moves values, keys, errors and touched state with their rows', () => {
    const form = create();
    const { items } = getFieldArray(form, { path });
    const [one, x, three] = items.value;
    const touched = () =>
      items.value.findIndex((_, index) => getField(form, { path: [...path, index, 'label'] }).isTouched.value);
    getField(form, { path: [...path, 1, 'label'] }).props.onBlur();
    move(form, { path, from: 1, to: 0 });
    assert.deepEqual([items.value, getErrorMap(form), touched()], [[x, one, three], { 'todos.0.label': SHORT }, 0]);
    swap(form, { path, at: 0, and: 2 });
    assert.deepEqual(
      [labelsOf(form), getErrorMap(form), touched()],
      [['three', 'one', 'x'], { 'todos.2.label': SHORT }, 2],
    );
    remove(form, { path, at: 2 });
    assert.deepEqual([items.value, getErrorMap(form), form.isTouched.value], [[three, one], {}, false]);
  });

  it('gives new rows their defaults and a new key, and checks the length', () => {
    const form = create();
    const list = getFieldArray(form, { path });
    const before = list.items.value;
    replace(form, { path, at: 1, initialInput: { label: 'two' } });
    insert(form, { path, at: 0, initialInput: { label: 'zero' } });
    assert.deepEqual(getInput(form, { path: [...path, 0] }), { label: 'zero', done: true });
    assert.deepEqual(
      [list.items.value.filter((key) => before.includes(key)).length, list.errors.value],
      [2, ['Choose at most 3']],
    );
  });

  it('is clean again after a row is added and removed, or moved and moved back', () => {
    const form = create();
    insert(form, { path, at: 0 });
    assert.equal(getDirtyInput(form).todos.length, 4);
    remove(form, { path, at: 0 });
    swap(form, { path, at: 0, and: 1 });
    assert.equal(form.isDirty.value, true);
    swap(form, { path, at: 0, and: 1 });
    assert.equal(form.isDirty.value, false);
  });

  it('refuses an index out of range, and stays as it was', () => {
    const form = create();
    assert.throws(
      () => remove(form, { path, at: 3 }),
      /"at" is 3, which is out of range for "todos": it must be from 0 to 2/,
    );
    for (const at of [-1, 4, 0.5, NaN]) assert.throws(() => insert(form, { path, at }), RangeError);
    assert.throws(() => move(form, { path, from: 0, to: 3 }), /"to" is 3/);
    assert.throws(() => set(form, [...path, 999_999_999, 'label'], 'x'), /index 999999999 is out of range for 3 items/);
    assert.deepEqual([labelsOf(form), form.isDirty.value], [['one', 'x', 'three'], false]);
  });
});

describe('variants, records and recursion in the store', () => {
  const note = v.optional(v.string());
  const pay = v.variant('kind', [
    v.object({ kind: v.literal('card'), code: text, note }),
    v.object({ kind: v.literal('bank'), code: v.optional(v.number(), 7), iban: note, note }),
  ]);

  it("drops the old branch's values and errors on a switch, keeping shared fields", () => {
    const form = createForm({
      schema: v.object({ pay }),
      initialInput: { pay: { kind: 'card', code: 'x', note: 'hi' } },
      validate: 'initial',
    });
    const iban = getField(form, { path: ['pay', 'iban'] });
    assert.throws(() => iban.onInput('NO'), /branch that is not chosen/);
    set(form, ['pay', 'kind'], 'bank');
    iban.onInput('NO');
    assert.deepEqual(
      [getInput(form).pay, getErrorMap(form), iban.input.value],
      [{ kind: 'bank', code: 7, iban: 'NO', note: 'hi' }, {}, 'NO'],
    );
    reset(form);
    assert.deepEqual([getInput(form).pay, form.isDirty.value], [{ kind: 'card', code: 'x', note: 'hi' }, false]);
  });

  it('grows records and recursive objects as they are written to', () => {
    const node = v.object({
      name: text,
      prices: v.record(v.string(), v.number()),
      next: v.optional(v.lazy(() => node)),
    });
    const form = createForm({ schema: node, initialInput: { name: 'one' }, validate: 'initial' });
    set(form, ['next', 'next', 'prices', 'tea'], 'free');
    assert.deepEqual(Object.keys(getErrorMap(form)), ['next.name', 'next.next.name', 'next.next.prices.tea']);
    set(form, ['next'], undefined);
    assert.deepEqual([getErrorMap(form), form.isDirty.value], [{}, false]);
  });
});
