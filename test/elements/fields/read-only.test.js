import 'mortise/elements/checkbox';
import 'mortise/elements/checkbox-group';
import 'mortise/elements/combobox';
import 'mortise/elements/radio';
import 'mortise/elements/radio-group';
import { click, entriesOf, expect, mount, part, press, record, settled } from '../../support/page.js';

const inputsIn = (root) =>
  [...root.querySelectorAll('*')].flatMap((field) => [...(field.shadowRoot?.querySelectorAll('input') ?? [])]);

describe('read-only choices', () => {
  for (const [name, markup] of Object.entries({
    'the children of a checkbox group':
      '<mt-checkbox-group name="n" readonly><mt-checkbox value="a" checked></mt-checkbox><mt-checkbox value="b"></mt-checkbox></mt-checkbox-group>',
    'the children of a radio group':
      '<mt-radio-group name="n" value="a" readonly><mt-radio value="a"></mt-radio><mt-radio value="b"></mt-radio></mt-radio-group>',
    'a radio group with no answer':
      '<mt-radio-group name="n" readonly><option>a</option><option>b</option></mt-radio-group>',
    'the peers of a chosen radio':
      '<mt-radio name="n" value="a" checked readonly></mt-radio><mt-radio name="n" value="b"></mt-radio>',
  })) {
    it(`hold still in ${name}, until that is lifted`, async () => {
      const form = await mount(`<form>${markup}</form>`);
      const look = () => [entriesOf(form), inputsIn(form).map(({ checked }) => checked)];
      const [before, events] = [look(), record(form, 'input', 'change')];
      for (const input of inputsIn(form)) {
        await click(input);
        input.focus();
        await press('Space', 'ArrowDown');
      }
      expect([look(), events.length]).to.deep.equal([before, 0]);
      form.firstChild.readOnly = false;
      await settled();
      await click(inputsIn(form)[1]);
      expect(entriesOf(form).at(-1)).to.deep.equal(['n', 'b']);
    });
  }

  it('offer no button that drops them', async () => {
    const box = await mount('<mt-combobox multiple clearable readonly><option selected>Ash</option></mt-combobox>');
    expect(part(box, 'chip').textContent.trim()).to.equal('Ash');
    expect([...box.shadowRoot.querySelectorAll('button')].filter((button) => button.offsetWidth)).to.be.empty;
  });
});
