import 'mortise';
import { getChanges } from 'mortise/form';
import { parseFormData } from 'mortise/schema';
import * as v from 'valibot';
import * as z from 'zod';
import { choose, controlOf, enter, json, mountFields } from '../../support/forms.js';
import { click, errorOf, expect, expectAccessible, fill, press, type, until } from '../../support/page.js';

const { text, integer, boolean, object, list, orNull } = json;
const namesIn = (form) => [...form.querySelectorAll('mt-fields [name]:not(mt-field-array)')].map(({ name }) => name);

describe('the field that mt-fields draws', () => {
  const labelled = (value, title) => ({ enum: [value], title });
  const kinds = {
    'a number or null': [orNull(integer, { default: null }), 'number'],
    'a date or null': [orNull({ ...text, format: 'date' }, { default: null }), 'date'],
    'a boolean or null': [orNull(boolean, { default: null }), 'checkbox'],
    'an instant': [{ ...text, format: 'date-time' }, 'datetime-local'],
    'a local time with seconds': [v.pipe(v.string(), v.isoDateTimeSecond()), 'datetime-local'],
    'binary text': [{ ...text, format: 'binary' }, 'file'],
    'an instance of File': [v.instance(File), 'file'],
    'a file or undefined': [v.union([v.file(), v.undefined()]), 'file'],
    'enums of one value each': [{ ...text, anyOf: [labelled('r', 'Red'), labelled('g', 'Green')] }, 'select-one'],
    'a loaded line break': [text, 'textarea', { a: 'one\ntwo' }],
  };
  for (const [what, [a, kind, record]] of Object.entries(kinds)) {
    it(`for ${what} is of the type ${kind}`, async () => {
      const { field } = await mountFields(a.kind ? v.object({ a }) : object({ a }), record);
      expect(field('a').type).to.equal(kind);
    });
  }

  it('for a boolean or null has three states', async () => {
    const { field, button, save } = await mountFields(object({ a: orNull(boolean) }), { a: null });
    const [box, states] = [controlOf(field('a')), []];
    for (const target of [() => box, () => box, () => button('Clear: A')]) {
      await click(target());
      states.push([(await save()).output.a, box.indeterminate]);
    }
    expect(states).to.deep.equal([
      [true, false],
      [false, false],
      [null, true],
    ]);
  });

  it('for a read-only value takes no typing, and is left out where there is no value', async () => {
    const id = { ...text, readOnly: true };
    const { form, field } = await mountFields(object({ id, other: id }), { id: 'A1' });
    field('id').focus();
    await type('x');
    expect([namesIn(form), controlOf(field('id')).value]).to.deep.equal([['id'], 'A1']);
  });

  it('for a hidden object cannot be seen', async () => {
    const meta = v.pipe(v.object({ etag: v.string() }), v.metadata({ widget: 'hidden' }));
    const { form } = await mountFields(v.object({ meta }), { meta: { etag: 'x' } });
    expect(form.querySelector('mt-fields').offsetHeight).to.equal(0);
  });

  it('for a time takes one with no offset', async () => {
    const { field, save } = await mountFields(object({ a: { ...text, format: 'time' } }));
    await enter(field('a'), '09:30');
    expect((await save()).output.a).to.match(/^\d\d:\d\d:00(Z|[+-]\d\d:\d\d)$/);
  });

  it('for a date accepts the earliest one that it offers', async () => {
    const { field, save } = await mountFields(
      v.object({ a: v.pipe(v.date(), v.minValue(new Date('2030-01-31T10:00Z'))) }),
    );
    await enter(field('a'), controlOf(field('a')).min);
    expect(await save()).to.deep.equal({ output: { a: new Date('2030-02-01') } });
  });

  it('for a choice shows words that are written for people as they are', async () => {
    const choices = ['New York', 'Europe/Berlin', 'São Paulo'];
    const { field } = await mountFields(object({ a: { enum: choices } }));
    expect(field('a').options.map(({ label }) => label)).to.deep.equal(choices);
  });
});

describe('branches', () => {
  const titled = (title, key) => object({ [key]: text }, { title, required: [key] });
  const schema = object(
    { to: { oneOf: [titled('By mail', 'mail'), titled('By phone', 'phone')] } },
    { required: ['to'] },
  );
  const chooserIn = (form) => form.querySelector('[data-chooser]>*');

  it('keep their chooser while the chosen one is JSON text', async () => {
    const schema = json.object({ ca: { anyOf: [{ type: 'object' }, { ...json.text, title: 'Path' }] } });
    const { form, field, save } = await mountFields(schema, { ca: { a: 1 } });
    await choose(chooserIn(form), 'Path');
    await fill(field('ca'), 'ca.pem');
    expect(await save()).to.deep.equal({ output: { ca: 'ca.pem' } });
    await choose(chooserIn(form), 'Details');
    expect(await save()).to.deep.equal({ output: { ca: { a: 1 } } });
  });

  it('with no tag get a nameless chooser, which starts on the loaded one and drops what the old one held', async () => {
    const { host, form, field, save, lastPost } = await mountFields(schema, { to: { phone: '1' } });
    expect([namesIn(form), chooserIn(form).value, chooserIn(form).name]).to.deep.equal([['to.phone'], '1', '']);
    await expectAccessible(form);
    await choose(chooserIn(form), 'By mail');
    expect([namesIn(form), (await save()).errors]).to.deep.equal([['to.mail'], { 'to.mail': ['Fill in this field'] }]);
    await fill(field('to.mail'), 'a');
    expect([await save(), [...lastPost()], getChanges(host.store)]).to.deep.equal([
      { output: { to: { mail: 'a' } } },
      [['to.mail', 'a']],
      { to: { mail: 'a', phone: null } },
    ]);
  });

  it('at the root are not required all at once', async () => {
    const { form } = await mountFields({ type: 'object', oneOf: [titled('A', 'a'), titled('B', 'b')] });
    expect([...form.querySelectorAll('mt-input[required]')].map(({ name }) => name)).to.deep.equal(['a']);
  });

  it('with a tag, which may be null, show the fields of the chosen one', async () => {
    const tagged = (kind, more) => object({ kind: { const: kind }, ...more }, { required: ['kind'] });
    const pet = orNull({ oneOf: [tagged('cat', { lives: integer }), tagged('dog', { bark: text })] });
    const { form, field } = await mountFields(object({ pet }), { pet: null });
    await choose(field('pet.kind'), 'Dog');
    expect(namesIn(form)).to.deep.equal(['pet.kind', 'pet.bark']);
  });

  it('of a lazy schema that reads its input keep the other fields', async () => {
    const { field, save } = await mountFields(
      v.lazy((input) => v.object({ name: v.string(), firm: v.boolean(), ...(input?.firm && { vat: v.string() }) })),
    );
    await enter(field('name'), 'Ann');
    await click(controlOf(field('firm')));
    await enter(field('vat'), 'X1');
    expect(await save()).to.deep.equal({ output: { name: 'Ann', firm: true, vat: 'X1' } });
  });
});

describe('an object', () => {
  it('that the record lacks is folded until it is wanted, and can be taken away again', async () => {
    const keys = Object.fromEntries([...'abcdefghijklmnopqrstuvwxyz'].map((key) => [key, text]));
    const { form, field, button, save } = await mountFields(object({ name: text, more: object(keys) }), { name: 'x' });
    expect(namesIn(form)).to.deep.equal(['name']);
    await click(button('Add: More'));
    await until(() => document.activeElement === field('more.a'));
    await type('y');
    expect(await save()).to.deep.equal({ output: { name: 'x', more: { a: 'y' } } });
    await click(button('Remove More'));
    expect(JSON.stringify(await save())).to.equal('{"output":{"name":"x"}}');
  });

  it('that holds itself by default is drawn to an end', async () => {
    const { form } = await mountFields(object({ a: text, child: { $ref: '#', default: {} } }));
    expect(namesIn(form)).to.include('a').and.to.have.length.below(4);
    expect(form.querySelector('[data-fold]')).to.exist;
  });

  it('with no declared key is JSON text, whose error says where it is broken', async () => {
    const { host, field, save, errorAt, lastPost } = await mountFields(object({ a: { type: 'object' } }), {
      a: { b: 'x' },
    });
    expect(JSON.parse(field('a').value)).to.deep.equal({ b: 'x' });
    await enter(field('a'), '{\n"b": oops }');
    await save();
    expect(field('a').value).to.include('oops');
    expect(errorAt('a')).to.match(/line 2/i);
    await enter(field('a'), '{ "c": [null, 1] }');
    const output = { a: { c: [null, 1] } };
    expect([await save(), parseFormData(host.store.schema, lastPost()).output]).to.deep.equal([{ output }, output]);
  });

  it('that is a map takes a new key by its rules, and gives up an old one', async () => {
    const map = { type: 'object', propertyNames: { pattern: '^[a-z]+$' }, additionalProperties: integer };
    const { form, save } = await mountFields(object({ stock: map }), { stock: { oak: 1 } });
    const key = form.querySelector('[data-adder] mt-input');
    for (const refused of ['oak', 'No 1']) {
      await fill(key, refused);
      await press('Enter');
      expect([namesIn(form), !!errorOf(key)], refused).to.deep.equal([['stock.oak'], true]);
    }
    await fill(key, 'ash');
    await press('Enter');
    await until(() => document.activeElement.name === 'stock.ash');
    await type('2');
    await click(form.querySelector('[data-entry] [data-icon]'));
    expect(await save()).to.deep.equal({ output: { stock: { ash: 2 } } });
  });
});

describe('a list', () => {
  it('at the root has its rows drawn', async () => {
    const { field, save } = await mountFields(list(object({ a: text })), [{ a: 'x' }]);
    await enter(field('0.a'), 'y');
    expect(await save()).to.deep.equal({ output: [{ a: 'y' }] });
  });

  it('of a fixed length has no row buttons', async () => {
    const { form } = await mountFields(v.object({ at: v.tuple([v.string(), v.number()]) }));
    expect([namesIn(form), form.querySelector('[data-action]')]).to.deep.equal([['at.0', 'at.1'], null]);
  });
});

describe('a Zod schema', () => {
  it('is drawn as it is, with its own refinements, messages and output', async () => {
    const schema = z.object({
      name: z.string().refine(async (name) => name !== 'root', 'Taken'),
      tags: z.string().transform((words) => words.split(' ')),
      seats: z.int().default(2),
    });
    const { field, save, errorAt } = await mountFields(schema, { name: 'root', tags: 'a b' });
    await save();
    expect([errorAt('name'), field('seats').type]).to.deep.equal(['Taken', 'number']);
    await enter(field('name'), 'ann');
    expect(await save()).to.deep.equal({ output: { name: 'ann', tags: ['a', 'b'], seats: 2 } });
  });
});
