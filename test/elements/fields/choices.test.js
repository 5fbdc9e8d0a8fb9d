// What holds for every field with options.
import 'mortise';
import { entriesOf, expect, mount, part, settled, textOf } from '../../support/page.js';

const shownBy = (field) =>
  field.localName.endsWith('group')
    ? textOf(field.shadowRoot.querySelector(':checked')?.parentNode ?? new Text()).trim()
    : (part(field, 'input').value ?? textOf(part(field, 'input')).trim());

for (const tag of ['mt-select', 'mt-combobox', 'mt-radio-group', 'mt-checkbox-group']) {
  describe(`the options of ${tag}`, () => {
    const mountField = async (options) => {
      const form = await mount(`<form><${tag} name="n" clearable>${options}</${tag}></form>`);
      return [form, form.firstChild];
    };

    it('may come after the value, be replaced, and be reworded', async () => {
      const [form, field] = await mountField('');
      field.value = 'b';
      expect(String(field.value)).to.equal('b');
      field.append(new Option('First', 'a'), new Option('Second', 'b'));
      await settled();
      expect([shownBy(field), entriesOf(form)]).to.deep.equal(['Second', [['n', 'b']]]);
      field.lastChild.textContent = '<i>Edited</i>';
      await settled();
      expect(shownBy(field)).to.equal('<i>Edited</i>');
      field.options = [{ value: 'b', label: 'Replaced' }];
      await settled();
      expect([shownBy(field), entriesOf(form)]).to.deep.equal(['Replaced', [['n', 'b']]]);
    });

    it('submit spaces and the empty string unchanged, take a number, and clear on null or undefined', async () => {
      const [form, field] = await mountField(
        '<option value=" a b ">A</option><option value="">None</option><option>1</option>',
      );
      const submitted = [' a b ', [''], 1, null, 1, undefined].map((value) => {
        field.value = value;
        return new FormData(form).getAll('n');
      });
      expect(submitted).to.deep.equal([[' a b '], [''], ['1'], [], ['1'], []]);
    });
  });
}
