// No test can work the browser's autofill, so this does what that does to the real control.
import 'mortise';
import { entriesOf, expect, mount, part, settled } from '../../support/page.js';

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
