import 'mortise';
import * as v from 'valibot';
import { mountForm } from '../../support/forms.js';
import {
  click,
  consoleErrors,
  expect,
  expectAccessible,
  fill,
  focused,
  part,
  settled,
  textOf,
  tick,
  until,
} from '../../support/page.js';

const text = { type: 'string' };
const object = (properties, more) => ({ type: 'object', properties, ...more });
const person = object({ name: text, email: text, address: object({ street: text, city: text }), note: text });
const namesIn = (form) =>
  [...form.querySelectorAll('mt-fields')].map((part) =>
    [...part.querySelectorAll('[name]')].map((field) => field.name).join(' '),
  );
const topOf = (element) => Math.round(element.getBoundingClientRect().top);

async function generated(fields, options) {
  const mounted = await mountForm(fields, options);
  for (const part of mounted.form.querySelectorAll('mt-fields')) await part.updateComplete;
  await settled();
  return mounted;
}

/** What the console is told about a form, once all of it has been said. */
const mistakesOf = (fields, options, count = 1) =>
  consoleErrors(async (messages) => {
    const { host } = await generated(fields, options);
    await until(() => messages.length >= count);
    host.querySelector('form').append(document.createElement('p'));
    await tick(400);
  });

describe('several mt-fields', () => {
  it('draw each entry once, in the order that only gives', async () => {
    const { form, field, submit, outputs } = await generated(
      `<mt-fields></mt-fields><fieldset><mt-fields only="email address[city] name"></mt-fields></fieldset>
       <mt-fields only="name address"></mt-fields><mt-fields></mt-fields>`,
      { schema: person, initialInput: { name: 'Ada', address: { city: 'Oslo' } } },
    );
    expect(namesIn(form)).to.eql(['note', 'email address.city name', 'address.street', '']);
    await fill(field('address.street'), 'Main');
    await submit();
    expect(outputs).to.eql([{ name: 'Ada', address: { street: 'Main', city: 'Oslo' } }]);
  });

  it('leave out a box whose fields are all elsewhere, and a field that is written by hand', async () => {
    const { form } = await generated(
      '<mt-fields only="address.city address.street name"></mt-fields><input name="name" aria-label="Name"><mt-fields></mt-fields>',
      { schema: person },
    );
    expect([namesIn(form), form.querySelector('fieldset')]).to.eql([
      ['address.city address.street', 'email note'],
      null,
    ]);
  });

  it('keep what was typed when a field goes to another of them', async () => {
    const { form, field, submit, outputs } = await generated(
      '<mt-fields></mt-fields><mt-fields only="note"></mt-fields>',
      { schema: person },
    );
    await fill(field('name'), 'Ada');
    form.querySelector('[only]').only = 'name';
    await until(() => namesIn(form)[1] === 'name');
    await submit();
    expect([field('name').value, outputs]).to.eql(['Ada', [{ name: 'Ada' }]]);
  });

  it("draw a condition's field only while it applies, and call it no mistake", async () => {
    const schema = object(
      { ships: { type: 'boolean' } },
      { if: object({ ships: { const: true } }, { required: ['ships'] }), then: object({ to: text }) },
    );
    const messages = await consoleErrors(async () => {
      const { form, field } = await generated('<mt-fields></mt-fields><mt-fields only="to"></mt-fields>', { schema });
      expect(namesIn(form)).to.eql(['ships', '']);
      await click(part(field('ships'), 'label'));
      await until(() => namesIn(form)[1] === 'to');
      await tick(200);
    });
    expect(messages).to.eql([]);
  });

  it('report a name that the schema lacks once, with the nearest', async () => {
    const messages = await mistakesOf('<mt-fields only="name adress.city"></mt-fields>', { schema: person });
    expect(messages).to.have.length(1);
    expect(messages[0]).to.match(/mt-fields.*"adress\.city".*Did you mean "address\.city"/);
  });
});

describe('columns', () => {
  it("follow the container's width, and a span", async () => {
    const { root, field } = await generated('<mt-fields columns="3"></mt-fields>', {
      schema: object({
        a: text,
        b: { ...text, 'x-ui': { span: 2 } },
        c: text,
        inner: object({ d: text, e: text }, { 'x-ui': { columns: 2 } }),
      }),
    });
    const rows = () => new Set(['a', 'b', 'c', 'inner.d', 'inner.e'].map((name) => topOf(field(name)))).size;
    root.style.width = '700px';
    expect([rows(), Math.round(field('b').offsetWidth / field('a').offsetWidth)]).to.eql([3, 2]);
    root.style.width = '320px';
    expect([rows(), root.scrollWidth]).to.eql([5, 320]);
  });
});

describe('hints', () => {
  it('of the form win over those of the schema, and the exact over those for any row', async () => {
    const item = object({
      sku: { ...text, title: 'Title', 'x-ui': { label: 'Own', hint: 'Own hint', placeholder: 'Own' } },
    });
    const { field } = await generated('<mt-fields></mt-fields>', {
      schema: object({ lines: { type: 'array', items: item } }),
      initialInput: { lines: [{}, {}] },
      attributes: `hints='{ "lines.1.sku": { "label": "Second" }, "lines.*.sku": { "label": "Any", "placeholder": "Any" } }'`,
    });
    expect([0, 1].map((row) => ['label', 'hint', 'placeholder'].map((name) => field(`lines.${row}.sku`)[name]))).to.eql(
      [
        ['Any', 'Own hint', 'Any'],
        ['Second', 'Own hint', 'Any'],
      ],
    );
  });

  it('give texts in the nearest language, and follow it', async () => {
    const hints = { label: { en: 'Size', de: 'Größe' }, labels: { s: { en: 'Small', de: 'Klein' }, l: 'L' } };
    const { host, field } = await generated('<mt-fields></mt-fields>', {
      schema: v.object({ size: v.pipe(v.picklist(['s', 'l']), v.metadata(hints)) }),
      attributes: 'lang="de-AT"',
    });
    const texts = () => [field('size').label, ...field('size').options.map(({ label }) => label)].join();
    expect(texts()).to.equal('Größe,Klein,L');
    host.lang = 'ja';
    await until(() => texts() === 'Size,Small,L');
  });

  it('order the keys, and choose widgets', async () => {
    const day = { ...text, format: 'date' };
    const initialInput = {
      day: '2030-01-31',
      stay: ['2030-01-31', '2030-02-07'],
      price: '19.90',
      card: '12345678',
      id: 'a',
    };
    const { form, field, submit, outputs } = await generated('<mt-fields></mt-fields>', {
      schema: object({
        id: text,
        day,
        stay: { type: 'array', prefixItems: [day, day], items: false },
        price: text,
        card: text,
      }),
      initialInput,
      hints: {
        '': { order: ['card', '*', 'id'] },
        id: { readOnly: true },
        day: { widget: 'date-picker' },
        stay: { widget: 'date-picker' },
        price: { currency: 'EUR' },
        card: { mask: '0000 0000' },
      },
    });
    expect([...form.querySelectorAll('mt-fields [name]')].map(({ localName, name }) => `${name} ${localName}`)).to.eql([
      'card mt-input',
      'day mt-date-picker',
      'stay mt-date-picker',
      'price mt-number',
      'id mt-input',
    ]);
    expect([field('card').mask, field('price').currency, field('stay').range, field('id').readOnly]).to.eql([
      '0000 0000',
      'EUR',
      true,
      true,
    ]);
    await fill(field('price'), '20.10');
    await submit();
    expect(outputs).to.eql([{ ...initialInput, price: '20.10' }]);
  });

  it('show an instant in a zone, where a skipped or repeated time gives one instant', async () => {
    const initialInput = { at: '2030-10-27T01:30:00Z' };
    const { field, submit, outputs } = await generated('<mt-fields></mt-fields>', {
      schema: object({ at: { ...text, format: 'date-time' } }),
      initialInput,
      hints: { at: { timeZone: 'Europe/Berlin' } },
    });
    expect(field('at').value).to.equal('2030-10-27T02:30');
    await submit();
    for (const value of ['2030-10-27T02:15', '2030-03-31T02:30']) {
      field('at').value = value;
      await submit();
    }
    expect(outputs.map(({ at }) => at)).to.eql([initialInput.at, '2030-10-27T00:15:00Z', '2030-03-31T01:30:00Z']);
  });

  it('never set a handler, a style, a name or a form attribute, or make a built-in tag', async () => {
    const attributes = {
      onclick: 'x()',
      OnFocus: 'x()',
      style: 'color: red',
      name: 'b',
      formaction: '/x',
      'a b': 1,
      rows: 7,
    };
    const schema = object({
      a: { ...text, 'x-ui': { widget: 'textarea', attributes } },
      b: { ...text, 'x-widget': 'script' },
      c: { ...text, 'x-widget': 'mt-route' },
    });
    const messages = await mistakesOf('<mt-fields></mt-fields>', { schema }, 8);
    const fields = [...document.querySelectorAll('mt-fields > *')];
    expect([messages.length, fields.map(({ localName }) => localName)]).to.eql([
      8,
      ['mt-textarea', 'mt-input', 'mt-input'],
    ]);
    expect(fields[0].getAttributeNames().toSorted()).to.eql(['label', 'name', 'rows']);
  });

  const MISTAKES = [
    [{ emial: { label: 'Mail' } }, /"emial".*Did you mean "email"/],
    [{ email: { lable: 'Mail' } }, /"lable".*Did you mean "label"/],
    [{ note: { widget: 'textaera' } }, /"textaera".*Did you mean "textarea"/],
    [{ note: { widget: 'date-piker' } }, /"date-piker".*Did you mean "date-picker"/],
    [{ address: { order: ['cty'] } }, /"address\.cty".*Did you mean "address\.city"/],
    [{ note: { timeZone: 'Mars' } }, /timeZone "Mars"/],
  ];
  for (const [hints, message] of MISTAKES)
    it(`report ${JSON.stringify(hints)} once, and the form still works`, async () => {
      const messages = await mistakesOf('<mt-fields></mt-fields>', { schema: person, hints });
      expect(messages).to.have.length(1);
      expect(messages[0]).to.match(message);
      expect(document.querySelectorAll('mt-fields mt-input')).to.have.length(5);
    });

  it("are read from a JSON Schema's annotations", async () => {
    const { field, submit, errorAt } = await generated('<mt-fields></mt-fields>', {
      schema: object(
        {
          code: { ...text, examples: ['AB'], minLength: 2, errorMessage: { minLength: 'Two letters' } },
          body: { ...text, contentMediaType: 'text/markdown' },
          fax: { ...text, deprecated: true, pattern: '^\\d+$', errorMessage: 'Digits' },
        },
        { required: ['body'], errorMessage: { required: { body: 'Say something' } } },
      ),
    });
    expect([field('code').placeholder, field('body').localName, field('fax').hint]).to.eql([
      'AB',
      'mt-textarea',
      'No longer recommended.',
    ]);
    await fill(field('code'), 'A');
    await fill(field('fax'), 'A');
    await submit();
    expect(['code', 'body', 'fax'].map(errorAt)).to.eql(['Two letters', 'Say something', 'Digits']);
  });
});

describe('a table', () => {
  const line = object(
    { sku: text, count: { type: 'integer', minimum: 1 }, gift: { type: 'boolean' }, size: { enum: ['s', 'l'] } },
    { required: ['sku', 'size'] },
  );
  const lines = [
    { sku: 'A', count: 1, size: 's', id: 7 },
    { sku: 'B', count: 2, size: 'l', id: 8 },
  ];
  const open = () =>
    generated('<mt-fields></mt-fields>', {
      schema: object({ lines: { type: 'array', items: line, 'x-ui': { widget: 'table' } } }),
      initialInput: { lines },
    });

  it('has real headers, named cells, and errors in their cells', async () => {
    const { root, form, field, submit, errorAt } = await open();
    expect([...form.querySelectorAll('th[scope=col]')].map((header) => header.textContent)).to.eql([
      'Sku',
      'Count',
      'Gift',
      'Size',
      'Actions',
    ]);
    expect(textOf(part(field('lines.1.count'), 'label'))).to.equal('Count 2');
    await fill(field('lines.1.count'), '0');
    await submit();
    expect([errorAt('lines.1.count'), field('lines.1.count').parentElement.localName]).to.eql([
      'Enter 1 or more',
      'td',
    ]);
    await expectAccessible(root);
  });

  it('moves, adds and removes rows', async () => {
    const { form, field, submit, outputs } = await open();
    await click(form.querySelector('[data-row="1"] [data-action=up]'));
    await click(form.querySelector('[data-action=insert]'));
    await until(() => field('lines.2.sku')?.shadowRoot.contains(focused()));
    await click(form.querySelector('[data-row="2"] [data-action=remove]'));
    await submit();
    expect(outputs).to.eql([{ lines: lines.toReversed() }]);
  });

  it('stacks its rows when it is narrow, with their labels', async () => {
    const { root, field } = await open();
    const layout = () => [
      topOf(field('lines.0.sku')) === topOf(field('lines.0.count')),
      part(field('lines.0.sku'), 'label').offsetWidth > 1,
    ];
    root.style.width = '700px';
    expect(layout()).to.eql([true, false]);
    root.style.width = '320px';
    expect([...layout(), root.scrollWidth]).to.eql([false, true, 320]);
  });
});

describe('mt-fields view', () => {
  const termsIn = (form) =>
    [...form.querySelectorAll('[view] > dl > div')].map((term) =>
      [...term.children].map((child) => child.textContent.replace(/\s+/g, ' ').trim()).join(': '),
    );

  it('shows values for the language, follows edits, claims no field and shows no password', async () => {
    const { root, form, field } = await generated(
      '<input name="pin" type="password" aria-label="PIN"><mt-fields view></mt-fields><mt-fields></mt-fields>',
      {
        attributes: 'lang="en-GB"',
        schema: object({
          name: text,
          plan: { enum: ['a', 'b'], enumNames: ['Basic', 'Best'] },
          day: { ...text, format: 'date' },
          price: { type: 'number', 'x-ui': { currency: 'EUR' } },
          news: { type: 'boolean' },
          note: text,
          pin: text,
          secret: { ...text, format: 'password' },
          token: { ...text, writeOnly: true },
          lines: { type: 'array', items: object({ sku: text, count: { type: 'integer' } }) },
        }),
        initialInput: {
          plan: 'b',
          day: '2030-01-31',
          price: 1234.5,
          pin: '1',
          secret: 's',
          token: 't',
          lines: [{ sku: 'A', count: 12000 }],
        },
      },
    );
    await fill(field('name'), '<b>Ada');
    expect(termsIn(form).slice(0, -1)).to.eql([
      'Name: <b>Ada',
      'Plan: Best',
      'Day: 31 January 2030',
      'Price: €1,234.50',
      'News: No',
      'Note: –',
    ]);
    expect([...form.querySelectorAll('[view] :is(th, td)')].map((cell) => cell.textContent.trim())).to.eql([
      'Sku',
      'Count',
      'A',
      '12,000',
    ]);
    await expectAccessible(root);
  });

  it('takes only, and the labels of fields that are written by hand', async () => {
    const { form } = await generated(
      '<label>Town <select name="address.city"><option value="osl">Oslo</option></select></label><mt-fields view only="address.city name"></mt-fields>',
      { schema: person, initialInput: { name: 'Ada', note: 'x' } },
    );
    expect(termsIn(form)).to.eql(['Town: Oslo', 'Name: Ada']);
  });
});
