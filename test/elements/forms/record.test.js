import 'mortise';
import { getChanges } from 'mortise/form';
import { parseFormData } from 'mortise/schema';
import * as v from 'valibot';
import { choose, controlOf, enter, json, mountFields, mountForm } from '../../support/forms.js';
import { click, entriesOf, expect, fill, part, settled, textOf } from '../../support/page.js';

const { text, integer, boolean, object, list, orNull } = json;
const as = (widget, schema) => v.pipe(schema, v.metadata({ widget }));
const closed = (properties) => object(properties, { additionalProperties: false });
const yesOrNo = {
  oneOf: [
    { const: true, title: 'Yes' },
    { const: false, title: 'No' },
  ],
};

/** Saves, and asks that a server which has the record reads the same from the post. */
async function expectSaved(page, output) {
  const { store, initialInput } = page.host;
  expect(await page.save()).to.deep.equal({ output });
  const parsed = parseFormData(store.schema, page.lastPost(), { initialInput: initialInput ?? {} });
  expect(parsed.errors ?? parsed.output, 'the server').to.deep.equal(output);
}

describe('a record that is saved untouched', () => {
  const score = v.nullable(v.pipe(v.number(), v.minValue(0), v.maxValue(10)));
  const values = {
    'line breaks': [text, 'one\ntwo'],
    null: [{ type: ['string', 'null'] }, null],
    'null beside a default text': [orNull(text, { default: 'hello' }), null],
    'null beside a default number': [{ type: ['integer', 'null'], default: 10 }, null],
    'null under a slider': [as('slider', score), null],
    'an empty text': [text, ''],
    'an empty list': [list(text), []],
    'an empty object': [object({ b: text }), {}],
    'an object of only false': [object({ on: { ...boolean, default: true } }), { on: false }],
    'an absent boolean': [object({ b: text, c: boolean }), { b: 'x' }],
    'an undeclared key': [object({ b: text }), { b: 'x', id: 7 }],
    'false where text is allowed too': [{ anyOf: [boolean, text], default: true }, false],
    'text that looks like a number': [{ type: ['number', 'string'] }, '1.30'],
    'an object where text is allowed too': [{ anyOf: [text, object({ b: text })] }, { b: 'x' }],
    'an untyped object': [{}, { b: 1 }],
    'a free-form object': [{ type: 'object' }, { b: 'x' }],
    'a gap whose default is invalid': [object({ b: { enum: ['x', 'y'], default: false }, c: text }), { c: 'x' }],
    'a branch, without the default of another': [
      { oneOf: [closed({ x: text }), closed({ y: { ...text, default: 'd' } })] },
      { x: 'x' },
    ],
    'a gap for a required, read-only id': [
      object({ id: { ...integer, readOnly: true }, b: text }, { required: ['id'] }),
      { b: 'x' },
    ],
    'a hidden list': [as('hidden', v.array(v.number())), [4, 5, 6]],
    'a hidden object': [as('hidden', v.object({ etag: v.string() })), { etag: 'x' }],
    'the offset and milliseconds of an instant': [{ ...text, format: 'date-time' }, '2024-03-05T10:20:00.123+01:00'],
    'an instant under a picker': [
      { ...text, format: 'date-time', 'x-widget': 'datetime-local' },
      '2024-03-05T10:20:00Z',
    ],
    'the seconds of a time': [as('time', v.string()), '10:20:33'],
    'a date that was loaded as text': [v.optional(v.date()), '2024-03-05T00:00:00.000Z', new Date('2024-03-05')],
    'a stored file': [{ ...text, format: 'binary' }, 'uploads/a.pdf'],
  };
  for (const [what, [schema, a, saved = a]] of Object.entries(values)) {
    it(`keeps ${what}`, async () => {
      const page = await mountFields(schema.kind ? v.object({ a: schema }) : object({ a: schema }), { a });
      await expectSaved(page, { a: saved });
      expect(page.host.store.isDirty.value).to.be.false;
    });
  }

  it('shows a choice that is no longer offered, with its error', async () => {
    for (const schema of [v.object({ a: v.optional(v.picklist(['x', 'y'])) }), object({ a: { enum: ['x', 'y'] } })]) {
      const { save, field, errorAt } = await mountFields(schema, { a: 'retired' });
      expect((await save()).errors).to.have.keys('a');
      expect([field('a').value, errorAt('a')]).to.deep.equal(['retired', 'Choose one of the options']);
    }
  });

  it('posts false and a free-form object so that a server with no record reads them too', async () => {
    const record = { a: false, b: { c: 'x' } };
    const schema = object({ a: { anyOf: [boolean, text], default: true }, b: { type: 'object' } });
    const { host, save, lastPost } = await mountFields(schema, record);
    await save();
    expect(parseFormData(host.store.schema, lastPost()).output).to.deep.equal(record);
  });
});

describe('a value that is emptied', () => {
  it('is an empty list, and not the default, once every choice is unticked', async () => {
    const page = await mountFields(v.object({ a: v.optional(v.array(v.picklist(['mail', 'sms'])), ['mail']) }));
    await choose(page.field('a'), 'Mail');
    await expectSaved(page, { a: [] });
  });

  for (const [what, schema, record] of [
    ['a loaded nullish text', v.object({ a: v.nullish(v.string()) }), { a: 'old' }],
    ['a default that may be null', object({ a: orNull(text, { default: 'hello' }) })],
  ]) {
    it(`is null for ${what}`, async () => {
      const page = await mountFields(schema, record);
      await fill(page.field('a'), '');
      await expectSaved(page, { a: null });
    });
  }

  it('is untouched again once it is put back, in the order that it had', async () => {
    const page = await mountFields(v.object({ a: v.array(v.picklist(['x', 'y', 'z'])) }), { a: ['z', 'x'] });
    for (const isDirty of [true, false]) {
      await choose(page.field('a'), 'Y');
      expect(page.host.store.isDirty.value).to.equal(isDirty);
    }
    await expectSaved(page, { a: ['z', 'x'] });
  });
});

describe('a yes or no', () => {
  const schema = object({ a: yesOrNo }, { required: ['a'] });

  it('shows a stored false as No, and is not taken for No while it is unanswered', async () => {
    expect(entriesOf((await mountFields(schema, { a: false })).form)).to.deep.equal([['a', 'false']]);
    expect((await (await mountFields(schema)).save()).errors).to.have.keys('a');
  });

  it('is null or missing while its native select is blank', async () => {
    const select = (name) =>
      `<select name="${name}"><option value="">Any<option value="true">Yes<option value="false">No</select>`;
    const { save } = await mountForm(select('a') + select('b'), {
      schema: v.object({ a: v.nullable(v.boolean()), b: v.optional(v.boolean()) }),
    });
    expect(await save()).to.deep.equal({ output: { a: null } });
  });
});

describe('the rows of a record', () => {
  const kinds = { texts: [text, 'x', 'y'], numbers: [integer, 1, 2], choices: [{ enum: ['x', 'y'] }, 'x', 'y'] };
  for (const [kind, [a, first, second]] of Object.entries(kinds)) {
    it(`keep their read-only ids and undeclared keys on the server as they move and go, with ${kind}`, async () => {
      const rows = [
        { id: 7, a: first, seen: 1 },
        { id: 8, a: second, seen: 2 },
      ];
      const page = await mountFields(object({ rows: list(object({ id: { ...integer, readOnly: true }, a })) }), {
        rows,
      });
      await click(page.form.querySelector('[data-action=down]'));
      await expectSaved(page, { rows: rows.toReversed() });
      await click(page.form.querySelector('[data-row="1"] [data-action=remove]'));
      await expectSaved(page, { rows: [rows[1]] });
    });
  }
});

describe('a stored file', () => {
  const schema = v.object({ scan: v.nullable(v.union([v.file(), v.string()])) });
  const record = { scan: 'uploads/old.pdf' };

  it('shows by its name, and is null once it is removed', async () => {
    const page = await mountFields(schema, record);
    expect(textOf(part(page.field('scan'), 'file')).trim()).to.equal('old.pdf');
    await click(part(page.field('scan'), 'remove'));
    await expectSaved(page, { scan: null });
    expect(getChanges(page.host.store)).to.deep.equal({ scan: null });
  });

  it('gives way to a new one, and is back after a reset', async () => {
    const page = await mountFields(schema, record);
    const [file, picked] = [new File(['a'], 'new.pdf'), new DataTransfer()];
    picked.items.add(file);
    Object.assign(controlOf(page.field('scan')), { files: picked.files }).dispatchEvent(new Event('change'));
    expect([(await page.save()).output.scan.name, page.lastPost().getAll('scan').length]).to.deep.equal(['new.pdf', 1]);
    page.form.reset();
    await settled();
    await expectSaved(page, record);
  });

  it('that was loaded as a File is still there after a reset', async () => {
    const { form } = await mountFields(v.object({ scan: v.file() }), { scan: new File(['a'], 'old.txt') });
    form.reset();
    await settled();
    expect(entriesOf(form)).to.deep.equal([['scan', 'old.txt']]);
  });
});

describe('an instant', () => {
  it('is edited in the zone of its hint, stored in UTC, and whole again when the edit is undone', async () => {
    const at = v.pipe(v.string(), v.isoTimestamp(), v.metadata({ timeZone: 'Asia/Tokyo' }));
    const record = { at: '2030-03-10T02:30:00.123+01:00' };
    const page = await mountFields(v.object({ at }), record);
    const shown = page.field('at').value;
    expect(shown).to.match(/^2030-03-10T10:30/);
    await enter(page.field('at'), '2030-03-11T08:00');
    expect((await page.save()).output.at).to.match(/^2030-03-10T23:00:00(\.000)?Z$/);
    await enter(page.field('at'), shown);
    await expectSaved(page, record);
  });

  it("is edited in the user's zone where a Date has a date-time picker", async () => {
    const page = await mountFields(v.object({ at: as('datetime-local', v.date()) }));
    await enter(page.field('at'), '2024-04-01T09:30');
    await expectSaved(page, { at: new Date(2024, 3, 1, 9, 30) });
  });
});
