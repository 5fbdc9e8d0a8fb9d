// What Valibot's own features mean in a form.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createForm, getErrorMap, getInput, setInput, validate } from 'mortise/form';
import { createFormFields, parseFormData } from 'mortise/schema';
import * as v from 'valibot';

const parse = (x, query, options) => parseFormData(v.object({ x }), new URLSearchParams(query), options);
const httpsOnly = () =>
  v.pipe(
    v.string(),
    v.url('Enter an address'),
    v.check((x) => new URL(x).protocol === 'https:', 'https only'),
  );

async function errorsInStore(x, input) {
  const form = createForm({ schema: v.object({ x }), initialInput: { x: input }, locale: 'en' });
  await validate(form);
  return getErrorMap(form);
}

describe("Valibot's own meaning", () => {
  it('runs no check on a blank that Valibot would skip', () => {
    assert.deepEqual(parse(v.config(httpsOnly(), { abortPipeEarly: true }), 'x=').errors, { x: ['Enter an address'] });
    assert.deepEqual(
      parse(
        v.pipe(
          v.string(),
          v.check((x) => !!new URL(x), 'No'),
        ),
        'x=',
      ).errors,
      { x: ['Fill in this field'] },
    );
  });

  const GLOBALS = {
    config: [() => v.setGlobalConfig({ abortPipeEarly: true }), v.deleteGlobalConfig, httpsOnly(), 'Enter an address'],
    message: [() => v.setGlobalMessage('Wrong'), v.deleteGlobalMessage, v.pipe(v.string(), v.email()), 'Wrong'],
    'message of a schema': [() => v.setSchemaMessage('Wrong type'), v.deleteSchemaMessage, v.number(), 'Wrong type'],
    'message of an action': [
      () => v.setSpecificMessage(v.minLength, 'Short'),
      () => v.deleteSpecificMessage(v.minLength),
      v.pipe(v.string(), v.minLength(3)),
      'Short',
    ],
  };
  for (const [name, [set, unset, schema, message]] of Object.entries(GLOBALS)) {
    it(`follows the global ${name}, in the store and on the server`, async (test) => {
      set();
      test.after(() => unset());
      assert.deepEqual(
        [parse(schema, 'x=a').errors, await errorsInStore(schema, 'a')],
        [{ x: [message] }, { x: [message] }],
      );
    });
  }

  it('gives a lazy schema typed input, and keeps the fields that stay', () => {
    const x = v.lazy((input) =>
      v.object({ name: v.string(), on: v.boolean(), ...(input?.on === true && { n: v.number() }) }),
    );
    assert.deepEqual(parse(x, 'x.name=a&x.on=on&x.n=1').output, { x: { name: 'a', on: true, n: 1 } });
    const form = createForm({ schema: x, initialInput: { name: 'a' } });
    setInput(form, { path: ['on'], input: true });
    assert.deepEqual(getInput(form), { name: 'a', on: true, n: undefined });
  });

  it('keeps a field that each branch of a variant spells out alike', () => {
    const branch = (kind, length) =>
      v.object({ kind: v.literal(kind), name: v.string(), code: v.pipe(v.string(), v.length(length)) });
    const form = createForm({
      schema: v.variant('kind', [branch('a', 1), branch('b', 2)]),
      initialInput: { kind: 'a', name: 'Ann', code: 'x' },
    });
    setInput(form, { path: ['kind'], input: 'b' });
    assert.deepEqual(getInput(form), { kind: 'b', name: 'Ann', code: undefined });
    setInput(form, { path: ['kind'], input: 'a' });
    assert.deepEqual([getInput(form).code, form.isDirty.value], ['x', false]);
  });

  it('offers and names an earliest date that is accepted', () => {
    const x = v.pipe(v.date(), v.minValue(new Date('2030-01-31T10:00Z')), v.ltValue(new Date('2030-03-01')));
    const { min, max } = createFormFields(v.object({ x })).x;
    assert.deepEqual(
      [min, max, parse(x, 'x=2030-01-31').errors.x],
      ['2030-02-01', '2030-02-28', ['Enter February 1, 2030 or later']],
    );
  });

  it('has words for its rarer checks', () => {
    assert.deepEqual(parse(v.pipe(v.date(), v.gtValue(new Date('2030-01-31'))), 'x=2020-01-01').errors.x, [
      'Enter something later than January 31, 2030',
    ]);
    assert.deepEqual(parse(v.pipe(v.string(), v.maxWords('en', 2)), 'x=a+b+c').errors.x, ['Use at most 2 words']);
    assert.doesNotMatch(parse(v.string(), '', { initialInput: { x: false } }).errors.x[0], /box/);
  });

  it('knows a file and a time however they are spelt', () => {
    const fields = createFormFields(
      v.object({
        a: v.instance(File),
        b: v.union([v.file(), v.undefined()]),
        c: v.pipe(v.string(), v.isoDateTimeSecond()),
      }),
    );
    assert.deepEqual(
      [fields.a.type, fields.b.type, fields.b.required, fields.c.type],
      ['file', 'file', false, 'datetime-local'],
    );
  });
});
