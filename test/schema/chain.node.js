import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { v, ValidationError } from 'mortise/chain';
import { createForm, getErrorMap, getInput } from 'mortise/form';
import { createFormFields, parseFormData } from 'mortise/schema';
import * as valibot from 'valibot';

const day = (text) => new Date(text);

describe('the chain', () => {
  const verdicts = {
    'string lengths': [v.string().min(2).max(3), ['ab'], ['a', 'abcd', 1, null, undefined]],
    'string formats': [v.string().length(3).pattern(/^a/).trim(), ['abc'], ['ab ', 'bbb', 'ab']],
    email: [v.email(), ['a@b.example'], ['a']],
    url: [v.url(), ['https://example.com'], ['a']],
    uuid: [v.uuid(), ['00000000-0000-4000-8000-000000000000'], ['a']],
    numbers: [v.int().positive().max(2), [1, 2], [0, 1.5, 3, NaN]],
    negatives: [v.number().negative().min(-1), [-0.5], [0, -2]],
    booleans: [v.boolean(), [false], ['true']],
    dates: [
      v.date().min(day('2030-01-01')).max(day('2030-12-31')),
      [day('2030-06-01')],
      [day('2029-01-01'), day('2031-01-01')],
    ],
    'literals and enums': [v.union(v.literal(true), v.enum('a', 1)), [true, 'a', 1], [false, '1']],
    arrays: [v.array(v.array(v.number())).min(1).max(1), [[[1]]], [[], [['a']], [[], []]]],
    modifiers: [v.string().optional().nullable(), ['a', undefined, null], [1]],
    refinements: [
      v
        .number()
        .refine((number) => number % 2 === 0)
        .min(2),
      [2],
      [0, 3],
    ],
  };
  for (const [name, [schema, accepted, refused]] of Object.entries(verdicts)) {
    it(`judges ${name}, by its own methods and by Valibot's`, () => {
      const all = [...accepted, ...refused];
      assert.deepEqual(
        all.filter((value) => schema.safeParse(value).success),
        accepted,
      );
      assert.deepEqual(
        all.filter((value) => valibot.is(schema, value)),
        accepted,
      );
      assert.deepEqual(
        all.filter((value) => !schema['~standard'].validate(value).issues),
        accepted,
      );
    });
  }

  it('leaves a chain as it was when another is built on it', () => {
    const base = v.string();
    base.min(5);
    assert.equal(base.parse('a'), 'a');
  });

  it('keeps default both a method and a default', () => {
    const entries = {
      a: v.string().default('x'),
      b: v
        .number()
        .optional()
        .default(() => 2),
      c: v.string().optional(),
      d: v.int().default(1).nullable().describe('D'),
    };
    assert.deepEqual(v.object(entries).parse({}), { a: 'x', b: 2, d: 1 });
    assert.deepEqual(valibot.parse(valibot.object(entries), {}), { a: 'x', b: 2, c: undefined, d: 1 });
    assert.equal(valibot.parse(valibot.pipe(entries.a, valibot.toUpperCase()), undefined), 'X');
    assert.deepEqual([valibot.getDefault(entries.a), valibot.getDefault(v.string())], ['x', undefined]);
  });

  it('reshapes objects', () => {
    const user = v.object({ name: v.string(), age: v.number() });
    assert.deepEqual(user.partial().parse({}), {});
    assert.deepEqual(user.pick('name').parse({ name: 'a', age: 1 }), { name: 'a' });
    assert.deepEqual(user.omit('name').parse({ name: 'a', age: 1 }), { age: 1 });
  });

  it('throws a ValidationError with paths, codes and the described name', () => {
    const { error } = v
      .object({ user: v.object({ tags: v.array(v.string().min(2, 'Short')) }) })
      .safeParse({ user: { tags: ['a'] } });
    assert.deepEqual(error.issues, [
      { path: ['user', 'tags', 0], message: 'Short', code: 'min_length', params: { expected: '>=2', requirement: 2 } },
    ]);
    assert.equal(error.message, 'user.tags.0: Short [min_length]');
    assert.throws(
      () => v.number().min(0).describe('age').parse(-1),
      (thrown) => thrown instanceof ValidationError && thrown.message === 'age: Enter 0 or more [min_value]',
    );
  });

  it('names each described value in the message', () => {
    const row = v.object({
      qty: v.number().min(1).describe('Quantity').optional(),
      tags: v.array(v.email().describe('Tag')),
    });
    const { error } = v.object({ rows: v.array(row) }).safeParse({ rows: [{ qty: 0, tags: ['a'] }] });
    assert.deepEqual(error.message.match(/^[^:]+/gm), ['rows.0.Quantity', 'rows.0.tags.0.Tag']);
    assert.deepEqual(error.issues[0].path, ['rows', 0, 'qty']);
  });

  it('says what a format expected', () => {
    const expected = ([schema, value]) => schema.safeParse(value).error.issues[0].params.expected;
    const failing = [
      [v.email(), 'a'],
      [v.url(), 'a'],
      [v.uuid(), 'a'],
      [v.int(), 0.5],
      [v.string().refine(() => false), 'a'],
    ];
    assert.deepEqual(failing.map(expected), ['email', 'url', 'uuid', 'integer', null]);
  });

  it('lets a refinement throw only on a value that has passed so far', async () => {
    const isSecure = (text) => new URL(text).protocol === 'https:';
    const codes = ({ error }) => error.issues.map(({ code }) => code);
    assert.deepEqual(codes(v.url().refine(isSecure).safeParse('a')), ['url']);
    assert.deepEqual(
      codes(
        await v
          .url()
          .refineAsync(async (text) => isSecure(text))
          .safeParseAsync('a'),
      ),
      ['url'],
    );
    assert.deepEqual(
      codes(
        v
          .object({ a: v.url() })
          .refine(({ a }) => isSecure(a))
          .safeParse({ a: 'a' }),
      ),
      ['url'],
    );
    assert.deepEqual(codes(v.url().min(99).refine(isSecure).safeParse('http://a.test')), ['min_length', 'check']);
    assert.throws(() => v.string().refine(isSecure).safeParse('a'), /Invalid URL/);
    const schema = v.object({ site: v.url().refine(isSecure) });
    assert.deepEqual(
      Object.keys(getErrorMap(createForm({ schema, initialInput: { site: 'a' }, validate: 'initial' }))),
      ['site'],
    );
  });

  it('gives a global pattern the same verdict each time', () => {
    const schema = v.string().pattern(/a/g);
    assert.deepEqual([schema.parse('a'), schema.parse('a')], ['a', 'a']);
  });

  it('turns every container async with its child', async () => {
    const name = v
      .string()
      .refineAsync(async (text) => text !== 'taken', 'Taken')
      .min(1);
    const schema = v
      .object({ list: v.array(v.union(name.optional().nullable(), v.number())) })
      .partial()
      .refine(() => true);
    assert.throws(() => schema.parse({}), /parseAsync/);
    await assert.rejects(schema.parseAsync({ list: ['taken'] }), /list\.0: Taken/);
    assert.equal((await valibot.safeParseAsync(schema, { list: ['taken'] })).success, false);
    assert.deepEqual(await schema.safeParseAsync({ list: ['free'] }), { success: true, data: { list: ['free'] } });
  });

  it('drives the rest of the kit', () => {
    const schema = v
      .object({ email: v.email(), seats: v.int().min(1).default(2), note: v.string().optional() })
      .describe('Order');
    assert.deepEqual(parseFormData(schema, new URLSearchParams('email=a@b.example&seats=&note=')).output, {
      email: 'a@b.example',
      seats: 2,
    });
    assert.deepEqual(
      [createFormFields(schema).email.type, createFormFields(schema).seats.defaultValue],
      ['email', '2'],
    );
    const form = createForm({ schema, validate: 'initial' });
    assert.deepEqual([getInput(form).seats, getErrorMap(form)], [2, { email: ['Fill in this field'] }]);
  });
});
