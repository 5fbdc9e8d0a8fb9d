// No test can work the browser's autofill, so this does what that does to the real control.
import 'mortise';
import { entriesOf, expect, expectAccessible, focused, mount, part, record, settled } from '../../support/page.js';

for (const [tag, attributes, options, text, value] of [
  ['mt-input', '', '', 'Oslo', 'Oslo'],
  ['mt-textarea', '', '', 'Oslo', 'Oslo'],
  ['mt-number', '', '', '12', '12'],
  ['mt-combobox', 'allow-custom', '', 'Oslo', 'Oslo'],
  ['mt-combobox', '', '<option value="no">Norway</option>', 'Norway', 'no'],
]) {
  describe(`${tag} ${attributes}`, () => {
    it('hands name and autocomplete to its real control, and submits what the browser fills in', async () => {
      const form = await mount(
        `<form><${tag} name="place" autocomplete="country-name" ${attributes}>${options}</${tag}></form>`,
      );
      const input = part(form.firstChild, 'input');
      input.value = text;
      input.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
      input.dispatchEvent(new Event('change', { bubbles: true }));
      await settled();
      expect([input.name, input.getAttribute('autocomplete'), entriesOf(form)]).to.deep.equal([
        'place',
        'country-name',
        [['place', value]],
      ]);
    });
  });
}

describe('mt-combobox with no autocomplete', () => {
  it('gives the browser no cause to cover its options with suggestions', async () => {
    const input = part(await mount('<mt-combobox name="country"></mt-combobox>'), 'input');
    expect([input.name, input.getAttribute('autocomplete')]).to.deep.equal(['', 'off']);
  });
});

describe('mt-select with autocomplete', () => {
  const markup = `<form><mt-select name="country" label="Country" autocomplete="country">
    <option value="no">Norway</option><option value="pt">Portugal</option></mt-select></form>`;

  it('takes what the browser fills in as one edit, and keeps its native control current', async () => {
    const form = await mount(markup);
    const native = form.firstChild.shadowRoot.querySelector('select');
    const events = record(form, 'input', 'change');
    expect([native.name, native.getAttribute('autocomplete'), native.value]).to.deep.equal([
      'country',
      'country',
      'no',
    ]);
    native.value = 'pt';
    for (const type of ['input', 'change'])
      native.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
    await settled();
    expect([entriesOf(form), events.map(({ type }) => type)]).to.deep.equal([[['country', 'pt']], ['input', 'change']]);
    form.reset();
    await settled();
    expect(native.selectedOptions[0].text).to.equal('Norway');
  });

  it('keeps that control from the user', async () => {
    const select = (await mount(markup)).firstChild;
    select.focus();
    expect(focused()).to.equal(part(select, 'input'));
    await expectAccessible(select);
  });
});
