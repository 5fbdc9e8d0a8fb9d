import { sendMouse } from '@web/test-runner-commands';
import * as fc from 'fast-check';
import 'mortise/elements/number';
import {
  centreOf,
  click,
  entriesOf,
  errorOf,
  expect,
  fill,
  mount,
  part,
  press,
  record,
  settled,
  type,
  until,
} from '../../support/page.js';
import { twinSuite } from '../../support/twin-suite.js';

const pair = (extra) => ({
  native: (attributes) => `<input type="number" ${extra} ${attributes}>`,
  ours: (attributes) => `<mt-number ${extra} ${attributes}></mt-number>`,
});

async function mountNumber(attributes, lang = 'en') {
  const form = await mount(`<form lang="${lang}"><mt-number name="n" ${attributes}></mt-number></form>`);
  form.addEventListener('submit', (event) => event.preventDefault());
  return { form, number: form.firstChild, input: part(form.firstChild, 'input') };
}

describe('mt-number', () => {
  const { twin, inForm } = twinSuite({
    ...pair(''),
    preset: pair('value="5"'),
    edit: (control) => fill(control, '12'),
    assign: (control) => (control.value = 7),
  });

  for (const attributes of ['', 'min="1" max="10"', 'step="0.01"', 'step="any"', 'min="0.5" step="2"', 'value="1.5"']) {
    twin(`judges values alike with ${attributes || 'no constraints'}`, inForm(attributes), ({ control, look }) => {
      for (const value of ['0', '2.5', '3', '19.99', '0.005', '-4', '11', 'text', '']) {
        control.value = value;
        look();
      }
    });
  }

  twin(
    'steps alike by arrow keys and by methods',
    inForm('min="1" max="8" step="3" value="2"'),
    async ({ form, control, look, listen }) => {
      listen(form, 'input', 'change');
      control.focus();
      await press('ArrowUp', 'ArrowUp', 'ArrowUp', 'ArrowDown');
      control.stepDown();
      look();
      control.stepUp(2);
      look();
    },
  );

  it('submits 1,5 as 1.5 in German, and steps by 0.1 without float noise', async () => {
    const { form, number, input } = await mountNumber('step="0.1"', 'de');
    await fill(number, '1,5');
    expect(entriesOf(form)).to.deep.equal([['n', '1.5']]);
    await fill(number, '0,1');
    await press('ArrowUp', 'ArrowUp');
    expect([input.value, number.value, number.validity.valid]).to.deep.equal(['0,3', '0.3', true]);
  });

  it('shows its default as the language writes it', async () => {
    const { number, input } = await mountNumber('value="2.5"', 'de');
    expect([input.value, number.value]).to.deep.equal(['2,5', '2.5']);
  });

  it('never reads 1,23 as 123 in English, and says why', async () => {
    const { form, number } = await mountNumber('step="any"');
    await fill(number, '1,23');
    form.requestSubmit();
    await settled();
    expect([number.value, number.validity.badInput]).to.deep.equal(['', true]);
    expect(errorOf(number)).to.equal('Check the separators: write it like 12,345.6');
  });

  it('keeps half-typed text and its caret, even under a framework that sets each value back', async () => {
    const { number, input } = await mountNumber('step="any"');
    number.addEventListener('input', () => (number.value = number.value && Number(number.value)));
    await fill(number, '-');
    expect(input.value).to.equal('-');
    await type('1.');
    expect([input.value, input.selectionStart]).to.deep.equal(['-1.', 3]);
    await type('05');
    expect(number.valueAsNumber).to.equal(-1.05);
  });

  it('blocks a submit with text that is no number, though it is optional', async () => {
    const { form, number, input } = await mountNumber('');
    const submits = record(form, 'submit');
    await fill(number, 'ten');
    await press('Enter');
    expect([submits.length, errorOf(number), input.value]).to.deep.equal([0, 'Enter a number', 'ten']);
    form.reset();
    expect(input.value).to.equal('');
  });

  it('steps by its buttons and the Page keys, within its range', async () => {
    const { number, input } = await mountNumber('min="0" max="25" value="24"');
    const values = [];
    number.addEventListener('change', () => values.push(number.value));
    await click(part(number, 'increase'));
    await click(part(number, 'increase'));
    await click(part(number, 'decrease'));
    await press('PageDown', 'PageDown', 'PageDown', 'PageUp', 'PageUp', 'PageUp');
    expect(values).to.deep.equal(['25', '24', '14', '4', '0', '10', '20', '25']);
    expect([input.role, input.ariaValueNow, input.ariaValueMax, input.inputMode]).to.deep.equal([
      'spinbutton',
      '25',
      '25',
      'numeric',
    ]);
  });

  it('does not step while read-only', async () => {
    const { number } = await mountNumber('readonly value="1"');
    number.focus();
    await press('ArrowUp');
    expect(number.value).to.equal('1');
  });

  it('drops unread text while it has focus', async () => {
    const field = await mount('<mt-number></mt-number>');
    await fill(field, '1x');
    field.unreadText = '';
    expect([part(field, 'input').value, field.validity.valid]).to.deep.equal(['', true]);
  });

  it('shows any finite number without loss', async () => {
    for (const lang of ['en', 'de', 'ar-EG']) {
      const field = await mount(`<mt-number lang="${lang}" step="any"></mt-number>`);
      const keeps = (number) => {
        field.value = number;
        return field.valueAsNumber === number && field.validity.valid;
      };
      const examples = [[1e21], [1e-7], [2 ** 53], [-1.5e300], [1e20]];
      fc.assert(fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), keeps), { seed: 1, examples });
    }
  });

  twin('leaves Home and End to the caret', inForm('min="1" max="9999" value="25"'), async ({ control, look }) => {
    control.focus();
    await press('Home', '1', 'End', '0');
    look();
  });

  it('repeats while a stepper is held, up to its limit, with one change at the end', async () => {
    const field = await mount('<mt-number value="0" max="3"></mt-number>');
    const events = record(field, 'input', 'change');
    await sendMouse({ type: 'move', position: centreOf(part(field, 'increase')) });
    await sendMouse({ type: 'down' });
    await until(() => field.value === '3');
    await sendMouse({ type: 'up' });
    await settled();
    expect(events.map(({ type }) => type)).to.deep.equal(['input', 'input', 'input', 'change']);
  });

  it('reads and writes a language that the browser may lack', async () => {
    for (const [lang, shown, typed] of [
      ['is', '1,234', '1.234,5'],
      ['az-Latn', '1,234', '1.234,5'],
      ['kk', '1,234', '1 234,5'],
      ['hsb', '1,234', '1.234,5'],
      ['cy', '1.234', '1,234.5'],
    ]) {
      const field = await mount(`<mt-number lang="${lang}" step="any" value="1.234"></mt-number>`);
      expect([part(field, 'input').value, field.value], lang).to.deep.equal([shown, '1.234']);
      await fill(field, typed);
      expect(field.value, lang).to.equal('1234.5');
    }
  });
});
