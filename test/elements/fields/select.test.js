import 'mortise/elements/select';
import {
  click,
  entriesOf,
  expect,
  expectAccessible,
  focused,
  mount,
  part,
  press,
  record,
  settled,
  textOf,
  type,
  until,
} from '../../support/page.js';
import { twinSuite } from '../../support/twin-suite.js';

const pair = (chosen, extra = '') => {
  const options = `${extra ? '' : '<option value="">None</option>'}<option>Apple</option><option ${chosen}>Banana</option>`;
  return {
    native: (attributes) => `<select ${extra} ${attributes}>${options}</select>`,
    ours: (attributes) => `<mt-select ${extra} ${attributes}>${options}</mt-select>`,
  };
};
const FRUIT =
  '<optgroup label="Soft"><option>Apricot</option><option disabled>Banana</option><option>Éclair</option></optgroup><option>Fig</option>';
const isOpen = (select) => part(select, 'popup').matches(':popover-open');
const activeOf = (select) =>
  select.shadowRoot.getElementById(part(select, 'input').getAttribute('aria-activedescendant'));
const optionsOf = (select) => [...select.shadowRoot.querySelectorAll('[role=option]')];

describe('mt-select', () => {
  twinSuite({
    ...pair(''),
    preset: pair('selected'),
    ignoresEnter: true,
    opensPicker: true,
    async edit(control) {
      control.focus();
      await type('a');
      if (control.shadowRoot) await press('Enter');
    },
    assign: (control) => (control.value = 'Banana'),
  });

  describe('with multiple', () => {
    twinSuite({
      ...pair('', 'multiple'),
      preset: pair('selected', 'multiple'),
      ignoresEnter: true,
      opensPicker: true,
      async edit(control) {
        if (!control.shadowRoot) return click(control.options[0]);
        control.value = [];
        await click(part(control, 'control'));
        await click(optionsOf(control)[0]);
        await press('Escape');
      },
      assign: (control) => (control.value = 'Banana'),
      read: (control) => control.values ?? [...control.selectedOptions].map(({ value }) => value),
    });
  });

  it('follows the keys of a select-only combobox', async () => {
    const root = await mount(`<div><mt-select label="Fruit" placeholder="Pick">${FRUIT}</mt-select><input></div>`);
    const select = root.firstChild;
    const seen = [];
    select.focus();
    for (const key of [
      'ArrowDown',
      'ArrowDown',
      'End',
      'Escape',
      'Space',
      'Enter',
      'e',
      'Alt+ArrowUp',
      'Enter',
      'Home',
      'Tab',
    ]) {
      await press(key);
      seen.push(isOpen(select) ? textOf(activeOf(select)).trim() : `=${select.value}`);
    }
    expect(seen).to.deep.equal([
      'Apricot',
      'Éclair',
      'Fig',
      '=',
      'Apricot',
      '=Apricot',
      'Éclair',
      '=Éclair',
      'Éclair',
      'Apricot',
      '=Apricot',
    ]);
    expect(focused()).to.equal(root.lastChild);
  });

  it('chooses by mouse, ignores a disabled option, closes on an outside press, and clears', async () => {
    const root = await mount(`<div><p>Outside</p><label>Fruit <mt-select clearable>${FRUIT}</mt-select></label></div>`);
    const select = root.querySelector('mt-select');
    const changes = record(select, 'change');
    await click(part(select, 'control'));
    await click(optionsOf(select)[1]);
    expect([isOpen(select), select.value]).to.deep.equal([true, '']);
    await click(optionsOf(select)[3]);
    expect([isOpen(select), select.value, focused()]).to.deep.equal([false, 'Fig', part(select, 'input')]);
    await click(part(select, 'control'));
    await click(root.firstChild);
    expect(isOpen(select)).to.be.false;
    await click(part(select, 'clear'));
    expect([select.value, changes.length, isOpen(select)]).to.deep.equal(['', 2, false]);
  });

  it('takes focus from a click on a label, its own or outside', async () => {
    const root = await mount(
      `<div><label for="it">Outer</label><mt-select id="it" label="Own">${FRUIT}</mt-select></div>`,
    );
    for (const label of [root.firstChild, part(root.lastChild, 'label')]) {
      document.activeElement.blur();
      await click(label);
      expect(focused()).to.equal(part(root.lastChild, 'input'));
    }
  });

  it('toggles several and stays open', async () => {
    const form = await mount(`<form><mt-select name="n" multiple>${FRUIT}</mt-select></form>`);
    form.firstChild.focus();
    await press('End', 'Enter', 'Home', 'Enter', 'ArrowDown', 'Space', 'Space');
    expect([entriesOf(form), isOpen(form.firstChild)]).to.deep.equal([
      [
        ['n', 'Apricot'],
        ['n', 'Fig'],
      ],
      true,
    ]);
    expect(textOf(part(form.firstChild, 'input')).trim()).to.equal('Apricot, Fig');
  });

  it('takes only the first Escape inside a dialog', async () => {
    const dialog = await mount(`<dialog><mt-select>${FRUIT}</mt-select></dialog>`);
    dialog.showModal();
    dialog.firstChild.focus();
    await press('ArrowDown', 'Escape');
    expect([isOpen(dialog.firstChild), dialog.open]).to.deep.equal([false, true]);
    await press('Escape');
    expect(dialog.open).to.be.false;
  });

  it('draws few of 10,000 options, and opens on the chosen one', async () => {
    const select = await mount('<mt-select></mt-select>');
    Object.assign(select, { options: Array.from({ length: 10_000 }, (_, value) => ({ value })), value: 7000 });
    select.focus();
    await press('ArrowDown', 'ArrowDown');
    await until(() => {
      const [row, view] = [activeOf(select), part(select, 'listbox')].map((element) => element.getBoundingClientRect());
      return row.height && row.top >= view.top && row.bottom <= view.bottom && !activeOf(select).closest('.offstage');
    });
    expect([textOf(activeOf(select)).trim(), optionsOf(select).length < 100]).to.deep.equal(['7001', true]);
  });

  it('closes when it is disabled or removed, and passes axe while open', async () => {
    const select = await mount(`<mt-select label="Fruit">${FRUIT}</mt-select>`);
    select.showPicker();
    await settled();
    await expectAccessible(select);
    select.disabled = true;
    await settled();
    expect(isOpen(select)).to.be.false;
    select.disabled = false;
    select.showPicker();
    select.remove();
    expect(select.matches(':state(open)')).to.be.false;
  });
});
