import 'mortise/elements/button';
import 'mortise/elements/fields';
import { getInput } from 'mortise/form';
import * as v from 'valibot';
import { jsonScript, mountForm } from '../../support/forms.js';
import { click, entriesOf, expect, expectAccessible, fill, part, press, settled, type } from '../../support/page.js';

const generated = (form) => [...form.querySelectorAll('mt-fields [name]:not(mt-field-array)')];
const namesIn = (form) => generated(form).map((control) => control.getAttribute('name'));
const as = (widget, schema, ...steps) => v.pipe(schema, ...steps, v.metadata({ widget }));
const many = (length) => v.picklist(Array.from({ length }, (_, index) => `o${index}`));

async function mountFields(options, extra = '') {
  const page = await mountForm(`<mt-fields></mt-fields>${extra}`, options);
  const ready = async () => {
    await page.form.querySelector('mt-fields').updateComplete;
    await settled();
  };
  await ready();
  return { ...page, ready };
}

describe('mt-fields, for every shape', () => {
  it('fetches a widget only when a schema needs it', async () => {
    await mountFields({ schema: v.object({ a: v.string() }) });
    expect(['mt-select', 'mt-file', 'mt-field-array'].filter((tag) => customElements.get(tag))).to.be.empty;
    await mountFields({ schema: v.object({ a: many(6) }) });
    expect(['mt-select', 'mt-file'].filter((tag) => customElements.get(tag))).to.deep.equal(['mt-select']);
  });

  it('lets the user take back an optional choice among a few', async () => {
    const schema = v.object({ size: v.optional(many(2)), tone: v.nullable(many(2), null) });
    const { field, submit, outputs } = await mountFields({ schema, initialInput: { size: 'o1', tone: 'o0' } });
    for (const name of ['size', 'tone']) await click(part(field(name), 'clear'));
    await submit();
    expect([outputs[0].size, outputs[0].tone]).to.deep.equal([undefined, null]);
  });

  it('chooses each field where the schema calls for it, and gives typed output', async () => {
    const percent = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(10));
    const schema = v.object({
      few: many(2),
      some: v.optional(many(6)),
      lots: many(31),
      ticks: v.array(v.picklist([1, 2])),
      picks: v.array(many(6)),
      tags: as('combobox', v.array(v.string())),
      on: as('switch', v.boolean()),
      level: as('slider', percent),
      span: as('slider', v.tuple([percent, percent])),
      photo: v.optional(v.pipe(v.file(), v.mimeType(['image/png']), v.maxSize(1000))),
      papers: v.array(v.file()),
      id: as('hidden', v.number()),
      version: v.literal(2),
    });
    const initialInput = { few: 'o1', lots: 'o30', ticks: [2], picks: ['o0', 'o5'], tags: ['free'], id: 7 };
    const { form, field, submit, outputs } = await mountFields({ schema, initialInput });
    expect(
      generated(form)
        .map(({ localName }) => localName)
        .join(' '),
    ).to.equal(
      'mt-radio-group mt-select mt-combobox mt-checkbox-group mt-select mt-combobox mt-switch mt-slider mt-slider mt-file mt-file input input',
    );
    expect([
      field('photo').accept,
      field('photo').maxSize,
      field('papers').multiple,
      field('some').clearable,
    ]).to.deep.equal(['image/png', 1000, true, true]);
    await submit();
    expect(outputs).to.deep.equal([{ ...initialInput, on: false, level: 5, span: [0, 10], papers: [], version: 2 }]);
    await expectAccessible(form);
  });

  it('draws objects as fieldsets, and asks nothing of an optional one until it is begun', async () => {
    const address = v.object({ city: v.string(), zip: v.string() });
    const { form, field, submit, outputs, errorAt } = await mountFields({
      schema: v.object({ billingAddress: v.optional(address) }),
    });
    expect(form.querySelector('legend').textContent).to.equal('Billing address');
    await submit();
    await fill(field('billingAddress.city'), 'Oslo');
    await submit();
    expect([outputs, errorAt('billingAddress.zip')]).to.deep.equal([[{}], 'Fill in this field']);
  });

  it('adds, reorders and removes rows, which keep their elements and focus', async () => {
    const { host, form, field, ready } = await mountFields({
      schema: v.object({ names: v.pipe(v.array(v.string()), v.minLength(1)) }),
    });
    const button = (action, row = '') => form.querySelector(`${row} [data-action=${action}]`);
    expect([namesIn(form), host.store.isDirty.value]).to.deep.equal([['names.0'], false]);
    const first = field('names.0');
    await fill(first, 'one');
    await click(button('insert'));
    await ready();
    await type('two');
    button('up', '[data-row="1"]').focus();
    await press('Enter');
    expect([entriesOf(form), first.name, document.activeElement]).to.deep.equal([
      [
        ['names.0', 'two'],
        ['names.1', 'one'],
      ],
      'names.1',
      button('down'),
    ]);
    await expectAccessible(form);
    await click(button('remove'));
    expect([getInput(host.store), first.isConnected, button('remove').disabled]).to.deep.equal([
      { names: ['one'] },
      true,
      true,
    ]);
  });

  const branch = (kind, properties) => ({
    title: `By ${kind}`,
    properties: { kind: { const: kind }, ...properties },
    required: ['kind', 'code'],
  });
  const variants = {
    variant: {
      schema: v.variant('kind', [
        v.object({ kind: v.literal('card'), code: v.pipe(v.string(), v.length(4)) }),
        v.object({ code: v.number(), kind: v.literal('bank'), note: v.optional(v.string(), 'hi') }),
      ]),
    },
    'JSON Schema oneOf': {
      before: jsonScript({
        type: 'object',
        oneOf: [
          branch('card', { code: { type: 'string', minLength: 4 } }),
          branch('bank', { code: { type: 'number' }, note: { type: 'string', default: 'hi' } }),
        ],
      }),
    },
  };
  for (const [name, options] of Object.entries(variants)) {
    it(`shows only the chosen branch of a ${name}, and drops the old one's values and errors`, async () => {
      const { form, field, submit, outputs, errorAt, ready } = await mountFields(options);
      const tag = field('kind');
      expect(namesIn(form)).to.deep.equal(['kind']);
      tag.focus();
      await press('Space');
      await ready();
      await fill(field('code'), '12');
      await submit();
      expect([namesIn(form), !!errorAt('code')]).to.deep.equal([['kind', 'code'], true]);
      tag.focus();
      await press('ArrowDown');
      await ready();
      expect([namesIn(form), field('code').value, errorAt('code'), document.activeElement]).to.deep.equal([
        ['kind', 'code', 'note'],
        '',
        '',
        tag,
      ]);
      await fill(field('code'), '5');
      await submit();
      expect(outputs).to.deep.equal([{ kind: 'bank', code: 5, note: 'hi' }]);
    });
  }

  it('shows the fields of a JSON Schema "then" only while its "if" holds', async () => {
    const json = {
      type: 'object',
      properties: { ships: { type: 'boolean' }, name: { type: 'string' } },
      if: { properties: { ships: { const: true } } },
      then: { properties: { street: { type: 'string' } }, required: ['street'] },
    };
    const { form, field, submit, outputs, errorAt } = await mountFields({ before: jsonScript(json) });
    await fill(field('name'), 'Ada');
    await click(part(field('ships'), 'input'));
    await submit();
    expect([namesIn(form), errorAt('street')]).to.deep.equal([['ships', 'name', 'street'], 'Fill in this field']);
    await click(part(field('ships'), 'input'));
    await submit();
    expect([namesIn(form), outputs]).to.deep.equal([['ships', 'name'], [{ ships: false, name: 'Ada' }]]);
  });

  it('unfolds a recursive schema on request, and adds and removes the entries of a record', async () => {
    const person = v.object({ name: v.string(), boss: v.optional(v.lazy(() => person)) });
    const { host, form, ready } = await mountFields({
      schema: v.object({ person, prices: v.record(v.string(), v.number()) }),
      initialInput: { prices: { tea: 2 } },
    });
    expect(namesIn(form)).to.deep.equal(['person.name', 'prices.tea']);
    await click(form.querySelector('fieldset > mt-button'));
    await fill(form.querySelector('[data-actions] mt-input'), 'a.b');
    await press('Enter');
    await ready();
    await click(form.querySelector('[aria-label="Remove tea"]'));
    expect([namesIn(form), Object.keys(getInput(host.store).prices)]).to.deep.equal([
      ['person.name', 'person.boss.name', 'prices.a\\.b'],
      ['a.b'],
    ]);
  });

  it('leaves a nested field or a whole list to the author who wrote it', async () => {
    const schema = v.object({ user: v.object({ a: v.string(), b: v.string() }), rows: v.array(v.string()) });
    const { form } = await mountFields(
      { schema, initialInput: { rows: ['x'] } },
      '<input name="user[b]"><mt-field-array name="rows"><template><input name=""></template></mt-field-array>',
    );
    expect(namesIn(form)).to.deep.equal(['user.a']);
  });

  it('renders only the edited field again, among 1,000', async () => {
    const entries = Object.fromEntries(
      Array.from({ length: 1000 }, (_, index) => [`f${index}`, v.pipe(v.string(), v.minLength(2))]),
    );
    const { root, form, field, submit, errorAt } = await mountFields({ schema: v.object(entries) });
    await submit();
    field('f500').focus();
    await settled();
    const rendered = new Set();
    for (const element of root.querySelectorAll('*'))
      element.addController?.({ hostUpdated: () => rendered.add(element) });
    await type('a');
    expect([[...rendered], errorAt('f500'), form.length > 1000]).to.deep.equal([
      [field('f500')],
      'Use at least 2 characters',
      true,
    ]);
  });
});
