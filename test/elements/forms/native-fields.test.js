import * as fc from 'fast-check';
import 'mortise';
import { setInput } from 'mortise/form';
import { fromJsonSchema, parseFormData } from 'mortise/schema';
import { renderFields } from 'mortise/server';
import * as v from 'valibot';
import { json, mountForm } from '../../support/forms.js';
import {
  click,
  expect,
  expectAccessible,
  fill,
  focused,
  mount,
  press,
  settled,
  type,
  unmount,
} from '../../support/page.js';
import { differences, recordCases } from '../../support/records.js';

async function mountNative(schema, initialInput, printed = '') {
  const page = await mountForm(`<mt-fields native>${printed}</mt-fields>`, { initialInput, schema });
  await page.form.firstChild.updateComplete;
  await settled();
  return page;
}

function select(control, label) {
  control.value = [...control.options].find(({ text }) => text === label).value;
  for (const name of ['input', 'change']) control.dispatchEvent(new Event(name, { bubbles: true }));
  return settled();
}

const lines = json.list(json.object({ item: json.text, count: json.integer }), { title: 'Line' });

describe('mt-fields native', () => {
  it('draws labelled controls in the page, which show errors and follow the store', async () => {
    const schema = json.object({ name: { ...json.text, minLength: 3 }, gift: json.boolean }, { required: ['name'] });
    const { host, field, save, errorAt } = await mountNative(schema, { name: 'Ada' });
    expect([field('name').localName, field('name').labels[0].textContent]).to.deep.equal(['input', 'Name']);
    await fill(field('name'), 'A');
    await click(field('gift'));
    await save();
    expect([errorAt('name'), focused()]).to.deep.equal(['Use at least 3 characters', field('name')]);
    setInput(host.store, { path: ['name'], input: 'Grace' });
    expect([await save(), field('name').value]).to.deep.equal([{ output: { name: 'Grace', gift: true } }, 'Grace']);
  });

  for (const widget of [undefined, 'table'])
    it(`adds, moves and removes ${widget ? 'the rows of a table' : 'rows'}, each with its controls`, async () => {
      const schema = json.object({ lines: { ...lines, 'x-ui': { widget } } });
      const { field, button, save } = await mountNative(schema, { lines: [{ item: 'Tea', sku: 1 }, { item: 'Jam' }] });
      const tea = field('lines.0.item');
      await click(button('Add'));
      await type('Oats');
      await click(button('Move down: Line 1'));
      expect(field('lines.1.item')).to.equal(tea);
      await click(button('Remove Line 1'));
      expect(await save()).to.deep.equal({ output: { lines: [{ item: 'Tea', sku: 1 }, { item: 'Oats' }] } });
    });

  it('shows the branch that a tag or a chooser picks', async () => {
    const schema = v.object({
      pay: v.variant('by', [
        v.object({ by: v.literal('cash') }),
        v.object({ by: v.literal('card'), card: v.string() }),
      ]),
      to: v.union([
        v.pipe(v.object({ mail: v.string() }), v.title('Mail')),
        v.pipe(v.object({ phone: v.string() }), v.title('Phone')),
      ]),
    });
    const { form, field, save } = await mountNative(schema, { pay: { by: 'cash' }, to: { mail: 'a' } });
    await click(form.querySelector('[value=card]'));
    await fill(field('pay.card'), '42');
    await select(form.querySelector('select'), 'Phone');
    await fill(field('to.phone'), '7');
    expect(await save()).to.deep.equal({ output: { pay: { by: 'card', card: '42' }, to: { phone: '7' } } });
  });

  it('adds and removes the entries of a map, and refuses a name twice', async () => {
    const schema = v.object({ tags: v.record(v.string(), v.string()) });
    const { form, button, save } = await mountNative(schema, { tags: { a: '1' } });
    const adder = form.querySelector('.mt-actions input');
    await fill(adder, 'a');
    await press('Enter');
    expect(adder.ariaInvalid).to.equal('true');
    await fill(adder, 'b');
    await press('Enter');
    await type('2');
    await click(button('Remove a'));
    expect(await save()).to.deep.equal({ output: { tags: { b: '2' } } });
  });

  it('opens the next level of a part that repeats itself, and removes a stored file', async () => {
    const schema = json.object({
      name: json.text,
      cv: json.orNull({ ...json.text, format: 'binary' }),
      next: { $ref: '#' },
    });
    const { button, save } = await mountNative(schema, { cv: '/cv.pdf' });
    await click(button('Remove Cv'));
    await click(button('Add: Next'));
    await type('Bo');
    expect(await save()).to.deep.equal({ output: { cv: null, next: { next: { name: 'Bo' } } } });
  });

  it('starts from what was printed where the page gives no record', async () => {
    const schema = json.object({ name: json.text, lines });
    const initialInput = { name: 'Ada', lines: [{ item: 'Tea', count: 2 }] };
    const { host, save } = await mountNative(schema, undefined, renderFields(schema, { initialInput }));
    expect([host.store.isDirty.value, await save()]).to.deep.equal([false, { output: initialInput }]);
  });

  it('is accessible with its stylesheet, printed and taken over', async () => {
    const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href: '/dist/native.css' });
    await new Promise((resolve) => document.head.appendChild(link).addEventListener('load', resolve));
    const schema = json.object({
      name: { ...json.text, description: 'In full' },
      size: { enum: ['s', 'm'] },
      known: json.orNull(json.boolean),
      to: { anyOf: [json.object({ mail: json.text }), json.list(json.text)] },
      lines: { ...lines, 'x-ui': { widget: 'table' } },
    });
    const initialInput = { lines: [{ item: 'Tea' }] };
    const printed = renderFields(schema, { initialInput, errors: { name: ['Taken'], '': ['Try again'] } });
    try {
      await expectAccessible(await mount(`<mt-form><form><mt-fields native>${printed}</mt-fields></form></mt-form>`));
      unmount();
      await expectAccessible((await mountNative(schema, initialInput, printed)).form);
    } finally {
      link.remove();
    }
  });
});

describe('the printed form of any schema, with a valid record', function () {
  this.timeout(120_000);

  const holds = (seed, property) =>
    fc.assert(fc.asyncProperty(recordCases(fromJsonSchema), property).afterEach(unmount), {
      seed,
      numRuns: 40,
      endOnFailure: true,
      includeErrorInReport: true,
    });

  /** A document of its own has none of the kit's elements. */
  function postOf(html) {
    const form = new DOMParser().parseFromString(`<form>${html}</form>`, 'text/html').forms[0];
    return new URLSearchParams(
      [...new FormData(form)].map(([name, value]) => [name, value.replace(/\r\n?|\n/g, '\r\n')]),
    );
  }

  it('posts the record with no script, also when it is printed again from its post', () =>
    holds(1, async ({ schema, record: initialInput }) => {
      let posted;
      for (let round = 0; round < 2; round++) {
        posted = postOf(renderFields(schema, { initialInput, posted }));
        const { errors, output } = parseFormData(schema, posted, { initialInput });
        expect(differences(errors ?? output, v.parse(schema, initialInput)), String(posted)).to.deep.equal([]);
      }
    }));

  it('is taken over with all its controls, and saves the record', () =>
    holds(2, async ({ schema, record: initialInput }) => {
      const { host, form, save } = await mountForm(
        `<mt-fields native>${renderFields(schema, { initialInput })}</mt-fields>`,
      );
      const controls = [...form.querySelectorAll('.mt-control')];
      Object.assign(host, { initialInput, schema });
      await form.firstChild.updateComplete;
      await settled();
      expect(controls.filter(({ isConnected }) => !isConnected)).to.be.empty;
      expect(host.store.isDirty.value).to.be.false;
      const { errors, output } = await save();
      expect(differences(errors ?? output, v.parse(schema, initialInput))).to.deep.equal([]);
    }));
});
