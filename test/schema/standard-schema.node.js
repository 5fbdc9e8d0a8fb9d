import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { type } from 'arktype';
import { createForm, getErrorMap, setInput, validate } from 'mortise/form';
import { createRoute } from 'mortise/router';
import { createFormFields, fromStandardSchema, parseFormData, parseFormDataAsync } from 'mortise/schema';
import * as v from 'valibot';
import * as z from 'zod';
import * as mini from 'zod/mini';
import { openForm } from '../support/headless.mjs';

const LIBRARIES = {
  Zod: z
    .object({
      name: z.string().refine((name) => name !== 'root', 'Reserved'),
      age: z.int().optional(),
      born: z.date(),
      big: z.bigint().optional(),
      photo: z.file().optional(),
      size: z.string().transform((text) => text.length),
      news: z.boolean().default(true),
    })
    .readonly(),
  ArkType: type({
    name: type('string').narrow((name, context) => name !== 'root' || context.reject({ message: 'Reserved' })),
    'age?': 'number.integer',
    born: 'Date',
    'big?': 'bigint',
    'photo?': 'File',
    size: type('string').pipe((text) => text.length),
    news: 'boolean = true',
  }),
};

for (const [library, source] of Object.entries(LIBRARIES)) {
  describe(`a schema of ${library}`, () => {
    const schema = fromStandardSchema(source);
    const parse = (query) => parseFormData(schema, new URLSearchParams(query));

    it('reads a post by its types, and gives its own output', () => {
      const output = { name: 'Ada', age: 36, born: new Date('1815-12-10'), big: 5n, size: 3, news: false };
      assert.deepEqual(parse('name=Ada&age=36&born=1815-12-10&big=5&size=abc').output, output);
    });

    it("gives the author's messages, and the kit's for what is blank or no number", () => {
      assert.deepEqual(parse('name=root&age=x&born=1815-12-10').errors, {
        name: ['Reserved'],
        age: ['Enter a number'],
        size: ['Fill in this field'],
      });
    });

    it('gets a field for each type, and saves a record', async () => {
      const form = openForm(schema, { name: 'Ada', born: new Date('1815-12-10T10:00Z'), size: 'ab' });
      const fields = form
        .parts('field')
        .map(({ path, widget, attributes }) => [
          path[0],
          attributes.readonly ? 'read-only' : (attributes.type ?? widget),
        ]);
      assert.deepEqual(Object.fromEntries(fields), {
        name: 'text',
        age: 'number',
        born: 'date',
        big: 'text',
        photo: 'file',
        size: 'text',
        news: 'checkbox',
      });
      assert.deepEqual(await form.save(), { name: 'Ada', born: new Date('1815-12-10T10:00Z'), size: 2, news: true });
    });

    it("is refused as it is where only Valibot's will do, with the function to call", () => {
      const uses = [
        () => parseFormData(source, new FormData()),
        () => createForm({ schema: source }),
        () => createFormFields(source),
        () => createRoute('/a', { searchParams: source }),
      ];
      for (const use of uses) assert.throws(use, /Valibot.*fromStandardSchema/);
    });
  });
}

describe('fromStandardSchema', () => {
  const schema = fromStandardSchema(z.object({ name: z.string().refine(async (name) => name !== 'ann', 'Taken') }));

  it('waits for an async refinement, and never passes one unchecked', async () => {
    const data = new URLSearchParams('name=ann');
    assert.throws(() => parseFormData(schema, data), /parseFormDataAsync/);
    assert.equal(v.is(schema, { name: 'ann' }), false);
    assert.deepEqual((await parseFormDataAsync(schema, data)).errors, { name: ['Taken'] });
    const form = createForm({ schema, initialInput: { name: 'ann' } });
    assert.deepEqual([await validate(form), getErrorMap(form)], [false, { name: ['Taken'] }]);
    setInput(form, { path: ['name'], input: 'bob' });
    assert.equal(await validate(form), true);
  });

  it('says what is wrong with a schema that cannot describe itself', () => {
    assert.throws(() => fromStandardSchema(mini.string()), /Zod Mini/);
    assert.throws(() => fromStandardSchema({ type: 'string' }), /fromJsonSchema/);
  });
});

describe("Zod's default messages", () => {
  const messagesOf = (field, query, lang) =>
    parseFormData(fromStandardSchema(z.object({ a: field })), new URLSearchParams(query), { lang }).errors.a;

  it("are the kit's, as for the same check in Valibot", () => {
    const [text, number] = [(...checks) => v.pipe(v.string(), ...checks), (check) => v.pipe(v.number(), check)];
    const day = new Date('2030-01-31');
    const TWINS = [
      [z.string().min(2), text(v.minLength(2)), 'a=x'],
      [z.string().max(1), text(v.maxLength(1)), 'a=xy'],
      [z.string().length(3), text(v.length(3)), 'a=xy'],
      [z.email(), text(v.email()), 'a=x'],
      [z.url(), text(v.url()), 'a=x'],
      [z.string().regex(/^\d$/), text(v.regex(/^\d$/)), 'a=x'],
      [z.number().min(18), number(v.minValue(18)), 'a=3'],
      [z.number().max(2), number(v.maxValue(2)), 'a=3'],
      [z.number().positive(), number(v.gtValue(0)), 'a=0'],
      [z.number().lt(3), number(v.ltValue(3)), 'a=3'],
      [z.number().multipleOf(2), number(v.multipleOf(2)), 'a=3'],
      [z.int(), number(v.integer()), 'a=1.5'],
      [z.date().min(day), v.pipe(v.date(), v.minValue(day)), 'a=2029-01-01'],
      [z.array(z.string()).min(2), v.pipe(v.array(v.string()), v.minLength(2)), 'a=x'],
      [z.enum(['oak', 'ash']), v.picklist(['oak', 'ash']), 'a=elm'],
      [z.literal(true), v.literal(true), ''],
    ];
    for (const [field, twin, query] of TWINS) {
      const wanted = parseFormData(v.object({ a: twin }), new URLSearchParams(query)).errors.a;
      assert.deepEqual(messagesOf(field, query), wanted, query);
    }
  });

  it("follow the language, beside the author's own", async () => {
    await import('mortise/locales/de');
    const [own, kits] = messagesOf(z.string().min(8, 'Too short').max(1), 'a=ax', 'de');
    assert.equal(own, 'Too short');
    assert.match(kits, /höchstens 1 Zeichen/i);
  });

  it("name a file's limit as a size", () => {
    const data = new FormData();
    data.set('a', new File(['x'.repeat(2001)], 'a.txt'));
    const { errors } = parseFormData(fromStandardSchema(z.object({ a: z.file().max(2000) })), data);
    assert.deepEqual(errors, { a: ['Choose a file of at most 2 kB'] });
  });

  it('stay outside a form', () => {
    assert.match(v.safeParse(fromStandardSchema(z.string().min(2)), 'x').issues[0].message, /^Too small/);
  });
});
