import * as fc from 'fast-check';
import 'mortise';
import { createSpinnerControl } from 'mortise/controls';
import { fromJsonSchema, parseFormData } from 'mortise/schema';
import * as v from 'valibot';
import { mountForm } from '../../support/forms.js';
import {
  consoleErrors,
  entriesOf,
  expect,
  expectAccessible,
  fill,
  mount,
  part,
  press,
  record,
  type,
  until,
} from '../../support/page.js';
import { paste } from '../../support/paste.js';
import { twinSuite } from '../../support/twin-suite.js';

const shownIn = (field) => part(field, 'input').value.replace(/\s/g, ' ');
const mountNumber = (attributes) => mount(`<mt-number label="N" ${attributes}></mt-number>`);

describe('mt-number with a format', () => {
  before(async () => {
    const field = await mountNumber('percent value="1"');
    await until(() => shownIn(field) === '1%');
  });

  const pair = (extra) => ({
    native: (attributes) => `<input type="number" step="any" ${extra} ${attributes}>`,
    ours: (attributes) => `<mt-number currency="EUR" ${extra} ${attributes}></mt-number>`,
  });
  twinSuite({
    ...pair(''),
    preset: pair('value="5"'),
    edit: (control) => fill(control, '12'),
    assign: (control) => (control.value = 7.5),
  });

  for (const [attributes, value, shown] of [
    ['currency="EUR" lang="de"', '12.34', '12,34 €'],
    ['currency="USD"', '-1234.5', '-$1,234.50'],
    ['currency="USD"', '1.239', '$1.239'],
    ['currency="JPY"', '1200', '¥1,200'],
    ['currency="KWD"', '1', 'KWD 1.000'],
    ['unit="kilogram" lang="de"', '1.5', '1,5 kg'],
    ['percent', '7.5', '7.5%'],
  ]) {
    it(`shows ${value} with ${attributes} as ${shown}, and submits the plain number`, async () => {
      const form = await mount(`<form><mt-number name="n" ${attributes}></mt-number></form>`);
      form.firstChild.value = value;
      expect([shownIn(form.firstChild), entriesOf(form), form.checkValidity()]).to.deep.equal([
        shown,
        [['n', value]],
        true,
      ]);
    });
  }

  it('leaves the text alone while it is typed, and formats it with the one change', async () => {
    const field = await mountNumber('currency="EUR"');
    const changes = record(field, 'change');
    field.addEventListener('input', () => (field.value = field.valueAsNumber));
    await fill(field, '1234.5');
    expect(shownIn(field)).to.equal('1234.5');
    field.blur();
    expect([shownIn(field), field.value, changes.length]).to.deep.equal(['€1,234.50', '1234.5', 1]);
    field.focus();
    await press('ArrowUp', 'End', 'Backspace');
    await type('9');
    expect([field.value, part(field, 'input').ariaValueText]).to.deep.equal(['1235.59', '€1,235.59']);
    await expectAccessible(field);
  });

  it('reads a pasted amount with its own sign, and no other', async () => {
    const field = await mountNumber('currency="EUR" lang="de"');
    for (const [text, value] of [
      ['1.234,56 €', '1234.56'],
      ['-€ 5', '-5'],
      ['eur 7,5', '7.5'],
      ['$5', ''],
      ['1€2', ''],
      ['€', ''],
    ]) {
      await paste(field, text);
      expect([field.value, field.validity.badInput], text).to.deep.equal([value, !value]);
    }
  });

  it('reads what it shows, in any language', async () => {
    for (const lang of 'en de de-AT de-CH fr fr-CH es pt-PT sv nl he ar ar-EG fa hi ja tr ru is'.split(' '))
      for (const format of [
        'currency="EUR"',
        'currency="DKK"',
        'currency="AED"',
        'unit="day"',
        'unit="kilometer-per-hour"',
        'percent',
      ]) {
        const markup = `<mt-number lang="${lang}" ${format}></mt-number>`;
        const [writer, reader] = (await mount(`<div>${markup}${markup}</div>`)).children;
        const survives = (cents) => {
          writer.value = cents / 100;
          reader.unreadText = part(writer, 'input').value;
          expect(reader.valueAsNumber, `${markup} ${reader.unreadText}`).to.equal(cents / 100);
        };
        fc.assert(fc.property(fc.integer(), survives), { seed: 1, numRuns: 8, examples: [[100], [200], [123400]] });
      }
  }).timeout(60_000);

  it('keeps its value when the language or the format changes', async () => {
    const field = await mountNumber('currency="EUR" value="1234.5"');
    field.lang = 'de';
    await until(() => shownIn(field) === '1.234,50 €');
    field.currency = 'USD';
    expect(shownIn(field)).to.equal('1.234,50 $');
    field.currency = null;
    expect([shownIn(field), field.value]).to.deep.equal(['1234,5', '1234.5']);
  });

  it('names a format that does not exist, once, and shows the number bare', async () => {
    const errors = await consoleErrors(async () =>
      expect(shownIn(await mountNumber('currency="EURO" value="5"'))).to.equal('5'),
    );
    expect(errors).to.deep.equal(['<mt-number currency="EURO"> needs a code of three letters, such as EUR.']);
  });
});

describe('mt-number with decimal text', () => {
  const object = (price) => fromJsonSchema({ type: 'object', properties: { price }, required: ['price'] });
  const text = { type: 'string', pattern: '^(?!^[-+.]*$)[+-]?0*\\d*\\.?\\d*$' };
  for (const [name, schema] of Object.entries({
    Pydantic: object({ anyOf: [{ type: 'number' }, text] }),
    'Pydantic, nullable': object({ anyOf: [{ type: 'number' }, text, { type: 'null' }] }),
    Django: object({ type: 'string', format: 'decimal' }),
    Valibot: v.object({ price: v.pipe(v.string(), v.decimal()) }),
  }))
    for (const format of ['', 'currency="EUR"'])
      it(`keeps every digit for ${name} ${format}`, async () => {
        const { field, submit, outputs, posts } = await mountForm(
          `<mt-number lang="de" name="price" ${format}></mt-number>`,
          {
            schema,
            initialInput: { price: '12345678901234567890' },
          },
        );
        const price = field('price');
        await submit();
        for (const typed of ['19,90', '12345678901234567890,12']) {
          await fill(price, typed);
          await submit();
          price.focus();
          await press('ArrowUp');
          await submit();
        }
        const expected = [
          '12345678901234567890',
          '19.90',
          '20.90',
          '12345678901234567890.12',
          '12345678901234567891.12',
        ];
        expect(outputs.map((output) => output.price)).to.deep.equal(expected);
        expect(posts.map((post) => Object.fromEntries(post).price)).to.deep.equal(expected);
        expect(shownIn(price).replace(/[. €]/g, '')).to.equal('12345678901234567891,12');
      });

  for (const [name, option] of Object.entries({ 'a pattern': text, 'no pattern': { type: 'string' } }))
    for (const tag of ['mt-input', 'mt-number'])
      for (const [lang, mark] of Object.entries({ en: '.', de: ',' }))
        it(`keeps the digits of a new fraction in ${tag}, in ${lang}, for a number or text with ${name}`, async () => {
          const schema = object({ anyOf: [{ type: 'number' }, option] });
          const markup = `<${tag} lang="${lang}" name="price" step="any"></${tag}>`;
          const { field, save, lastPost } = await mountForm(markup, { schema });
          const isExact = option === text && tag === 'mt-number';
          for (const price of ['19.90', '1.500', '0.12345678901234567891', isExact ? '1.234' : 1.234]) {
            await fill(field('price'), String(price).replace('.', mark));
            expect(await save()).to.deep.equal({ output: { price } });
            expect(parseFormData(schema, lastPost()).output).to.deep.equal({ price });
          }
        });

  it('judges its bounds and steps to the last digit', async () => {
    const field = await mountNumber('exact step="0.02" max="12345678901234567890.12"');
    const flags = ['10', '11', '14'].map((cents) => {
      field.value = `12345678901234567890.${cents}`;
      return [field.validity.stepMismatch, field.validity.rangeOverflow];
    });
    expect(flags).to.deep.equal([
      [false, false],
      [true, false],
      [false, true],
    ]);
  });

  it('refuses a whole number that a float would round, unless its own schema takes text', async () => {
    const field = await mountNumber('value="12345678901234567890"');
    expect(field.validationMessage).to.equal('Enter a number with fewer digits');
    field.schema = v.pipe(v.string(), v.decimal());
    expect([field.value, field.validity.valid]).to.deep.equal(['12345678901234567890', true]);
  });

  it('steps as the spinner control does with floats, on both sides of zero and out of range', async () => {
    const field = await mountNumber('');
    const tenths = (min, max) => fc.integer({ min, max }).map((count) => count / 10);
    const agrees = (value, min, max, step, count) => {
      Object.assign(field, { min, max, step, value }).stepUp(count);
      const commit = (next) => (value = next);
      createSpinnerControl({ parse: () => value, commit, min, max, step, stepBase: min }).incrementBy(count * step);
      expect(field.valueAsNumber).to.equal(value + 0);
    };
    const counts = fc.integer({ min: -3, max: 3 });
    fc.assert(fc.property(tenths(-60, 60), tenths(-50, 0), tenths(0, 50), tenths(1, 15), counts, agrees), { seed: 1 });
  });
});
