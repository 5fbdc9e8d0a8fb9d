import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { setImmediate as flush } from 'node:timers/promises';
import {
  createForm,
  getErrorMap,
  getField,
  handleSubmit,
  insert,
  remove,
  reset,
  setInput,
  validate,
} from 'mortise/form';
import * as v from 'valibot';

const set = (form, name, input) => setInput(form, { path: name.split('.'), input });

describe('the cost of an edit', () => {
  it("is that field's schema alone, however many fields there are", () => {
    let runs = 0;
    const field = v.pipe(
      v.string(),
      v.check(() => ++runs),
    );
    const keys = Array.from({ length: 1000 }, (_, index) => `f${index}`);
    const form = createForm({
      schema: v.object({ rows: v.array(v.object(Object.fromEntries(keys.map((key) => [key, field])))) }),
      initialInput: { rows: [Object.fromEntries(keys.map((key) => [key, 'a']))] },
      validate: 'initial',
    });
    runs = 0;
    set(form, 'rows.0.f500', 'b');
    insert(form, { path: ['rows'], at: 0 });
    remove(form, { path: ['rows'], at: 0 });
    assert.equal(runs, 1);
  });

  it('includes a partial check only when one of its paths changed', () => {
    let runs = 0;
    const match = v.partialCheck(
      [['login', 'password'], ['repeat']],
      ({ login, repeat }) => ++runs && login.password === repeat,
      'No match',
    );
    const schema = v.pipe(
      v.object({ login: v.object({ name: v.string(), password: v.string() }), repeat: v.string(), age: v.number() }),
      v.forward(match, ['repeat']),
    );
    const form = createForm({ schema, initialInput: { login: { password: 'a' }, repeat: 'b' }, validate: 'initial' });
    assert.deepEqual(Object.keys(getErrorMap(form)), ['login.name', 'repeat', 'age']);
    set(form, 'login.name', 'Ada');
    set(form, 'age', 1);
    assert.deepEqual([runs, getErrorMap(form)], [1, { repeat: ['No match'] }]);
    for (const [name, input, errors] of [
      ['login.password', 'b', {}],
      ['repeat', 'c', { repeat: ['No match'] }],
      ['repeat', 'b', {}],
    ]) {
      set(form, name, input);
      assert.deepEqual(getErrorMap(form), errors);
    }
    assert.equal(runs, 4);
  });
});

describe('async checks', () => {
  /** A form whose `name` is checked by calls that the test answers. */
  function slowForm(config, ...steps) {
    const calls = [];
    const ask = (value) => new Promise((resolve, reject) => calls.push({ value, resolve, reject }));
    const schema = v.objectAsync({
      name: v.pipeAsync(v.string(), v.checkAsync(ask, 'Taken'), ...steps),
      other: v.optional(v.string()),
    });
    const form = createForm({ schema, validate: 'input', ...config });
    return {
      form,
      calls,
      name: getField(form, { path: ['name'] }),
      asked: () => flush().then(() => calls.map(({ value }) => value)),
    };
  }

  it('never land late', async () => {
    const { form, calls, name } = slowForm();
    set(form, 'name', 'old');
    set(form, 'name', 'new');
    await flush();
    assert.deepEqual([name.isValidating.value, form.isValidating.value], [true, true]);
    calls[1].resolve(true);
    await flush();
    calls[0].resolve(false);
    await flush();
    assert.deepEqual([name.errors.value, form.isValidating.value], [null, false]);
  });

  it('do not land after a reset', async () => {
    const { form, calls, name } = slowForm();
    set(form, 'name', 'old');
    await flush();
    reset(form);
    calls[0].resolve(false);
    await flush();
    assert.deepEqual([name.errors.value, form.isValidating.value], [null, false]);
  });

  it('run only for the edited field, and not again on submit, which waits for the current value', async () => {
    const { form, calls, asked } = slowForm();
    const outputs = [];
    set(form, 'name', 'old');
    const submitted = handleSubmit(form, (output) => outputs.push(output))();
    set(form, 'name', 'new');
    set(form, 'other', 'x');
    await flush();
    calls[0].resolve(true);
    await flush();
    assert.deepEqual(outputs, []);
    calls[1].resolve(true);
    await submitted;
    assert.deepEqual([outputs, await asked()], [[{ name: 'new', other: 'x' }], ['old', 'new']]);
  });

  for (const [how, args] of Object.entries({
    'the form': [{ debounce: 300 }],
    'one field': [{}, v.metadata({ debounce: 300 })],
  })) {
    it(`wait for a pause when ${how} asks, but not on validate`, async ({ mock }) => {
      mock.timers.enable({ apis: ['setTimeout'] });
      const { form, calls, asked } = slowForm(...args);
      for (const input of ['a', 'ab']) {
        set(form, 'name', input);
        mock.timers.tick(299);
      }
      assert.deepEqual(await asked(), []);
      mock.timers.tick(1);
      set(form, 'name', 'abc');
      const verdict = validate(form);
      assert.deepEqual(await asked(), ['ab', 'abc']);
      calls[1].resolve(false);
      assert.equal(await verdict, false);
    });
  }

  it('that throw give a message, and are tried again on the next submit', async ({ mock }) => {
    const logged = mock.method(console, 'error', () => {});
    const { form, calls, name } = slowForm();
    set(form, 'name', 'a');
    await flush();
    calls[0].reject(new Error('Offline'));
    await flush();
    assert.deepEqual([name.errors.value, logged.mock.callCount()], [['This could not be checked. Try again'], 1]);
    const verdict = validate(form);
    await flush();
    calls[1].resolve(true);
    assert.equal(await verdict, true);
  });

  it('across fields are not asked again for an unrelated edit', async () => {
    let runs = 0;
    const differ = v.partialCheckAsync([['a'], ['b']], async ({ a, b }) => ++runs && a !== b, 'Same');
    const schema = v.pipeAsync(
      v.object({ a: v.string(), b: v.string(), c: v.optional(v.string()) }),
      v.forwardAsync(differ, ['b']),
    );
    const form = createForm({ schema, initialInput: { a: 'x', b: 'x' }, validate: 'initial' });
    set(form, 'c', '1');
    await flush();
    set(form, 'c', '2');
    assert.deepEqual([getErrorMap(form), runs, form.isValidating.value], [{ b: ['Same'] }, 1, false]);
  });
});
