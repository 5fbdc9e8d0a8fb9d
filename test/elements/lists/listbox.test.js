import 'mortise/elements/listbox';
import { sendKeys } from '@web/test-runner-commands';
import {
  click,
  expect,
  expectAccessible,
  mount,
  part,
  press,
  record,
  settled,
  textOf,
  type,
  until,
} from '../../support/page.js';

const FRUIT = `<option>Apple</option><option disabled>Apricot</option><option>Banana</option>
  <optgroup label="Berries"><option>Blueberry</option><option>Élder berry</option></optgroup>`;
const optionsOf = (list) => [...list.shadowRoot.querySelectorAll('[role=option]')];
const activeOf = (list) => list.shadowRoot.getElementById(part(list, 'listbox').getAttribute('aria-activedescendant'));
const numbered = (length) => Array.from({ length }, (_, value) => ({ value, label: `Item ${value}` }));

function isInView(list, option) {
  const [view, box] = [list.getBoundingClientRect(), option.getBoundingClientRect()];
  return !option.closest('.offstage') && box.top >= view.top - 1 && box.bottom <= view.bottom + 1;
}

/** The second input keeps Tab from leaving the page, which would take the window's focus for good. */
async function mountList(attributes = '', content = FRUIT) {
  const root = await mount(
    `<div><input aria-label="Before"><mt-listbox label="Fruit" ${attributes}>${content}</mt-listbox><input aria-label="After"></div>`,
  );
  root.firstElementChild.focus();
  await press('Tab');
  return root.querySelector('mt-listbox');
}

describe('mt-listbox', () => {
  it('selects as arrows, Home and End move over the enabled options', async () => {
    const list = await mountList();
    expect([textOf(activeOf(list)), list.value]).to.deep.equal(['Apple', '']);
    const events = record(list, 'input', 'change');
    const seen = [];
    for (const key of ['ArrowDown', 'End', 'ArrowDown', 'ArrowUp', 'Home']) {
      await press(key);
      seen.push(list.value);
    }
    expect(seen).to.deep.equal(['Banana', 'Élder berry', 'Élder berry', 'Blueberry', 'Apple']);
    expect(events.map((event) => event.type).join()).to.equal(Array(4).fill('input,change').join());
  });

  it('finds an option by typing, across a space and without its accent', async () => {
    const list = await mountList();
    await type('elder b');
    expect(list.value).to.equal('Élder berry');
  });

  it('starts on the selected option, and ignores a click on a disabled one', async () => {
    const list = await mountList('value="Banana"');
    expect(textOf(activeOf(list))).to.equal('Banana');
    await click(optionsOf(list)[1]);
    expect(list.value).to.equal('Banana');
    await click(optionsOf(list)[3]);
    expect(list.value).to.equal('Blueberry');
    await expectAccessible(list);
  });

  it('toggles with Space, extends with Shift and takes all with Control+A', async () => {
    const list = await mountList('multiple');
    await press('Space', 'ArrowDown', 'ArrowDown');
    expect(list.values).to.deep.equal(['Apple']);
    await press('Space', 'Shift+ArrowDown');
    expect(list.values).to.deep.equal(['Apple', 'Blueberry', 'Élder berry']);
    await press('Control+a');
    expect(list.values).to.have.length(4);
    await expectAccessible(list);
    await press('Control+a');
    expect(list.values).to.be.empty;
    await press('ArrowUp', 'Control+Shift+Home');
    expect(list.values).to.deep.equal(['Apple', 'Banana', 'Blueberry']);
  });

  it('selects a range with Shift and a click', async () => {
    const list = await mountList('multiple');
    await click(optionsOf(list)[0]);
    await sendKeys({ down: 'Shift' });
    await press('ArrowDown');
    await sendKeys({ up: 'Shift' });
    optionsOf(list)[3].dispatchEvent(new MouseEvent('click', { shiftKey: true }));
    expect(list.values).to.deep.equal(['Apple', 'Banana', 'Blueberry']);
  });

  it('keeps a value until its option comes, and draws options as asked', async () => {
    const list = await mountList('', '');
    list.value = 2;
    expect(list.value).to.equal('');
    list.options = numbered(3);
    list.renderOption = ({ label }, { selected }) => `<b>${label}</b> ${selected}`;
    await settled();
    expect([list.value, textOf(optionsOf(list)[2])]).to.deep.equal(['2', '<b>Item 2</b> true']);
  });

  it('steps through options that share a value', async () => {
    const list = await mountList('', '<option>A</option><option>B</option><option>A</option>');
    await press('ArrowDown');
    expect(list.value).to.equal('B');
  });

  it('stays where it was scrolled to when more options arrive', async () => {
    const list = await mountList('', '');
    list.options = numbered(30);
    await settled();
    part(list, 'listbox').scrollTop = 500;
    list.options = numbered(60);
    await settled();
    expect(part(list, 'listbox').scrollTop).to.equal(500);
  });

  for (const [what, attributes, content] of [
    ['is empty', 'multiple', ''],
    ['has only disabled options', '', '<option disabled>A</option>'],
    ['is disabled', 'disabled', FRUIT],
  ]) {
    it(`selects nothing when it ${what}`, async () => {
      const list = await mountList(attributes, content);
      list.focus();
      await press('ArrowDown', 'End', 'PageUp', 'a', 'Enter');
      expect(list.values).to.be.empty;
      expect(part(list, 'empty').hidden).to.equal(content !== '');
    });
  }

  describe('with 100,000 options', () => {
    async function mountLong() {
      const list = await mountList('', '');
      list.options = numbered(100_000);
      await until(() => list.shadowRoot.querySelectorAll('.virtual [role=option]').length > 5);
      return list;
    }

    it('keeps under 100 nodes, each with its position and the total', async () => {
      const list = await mountLong();
      for (const [key, position] of [
        ['End', 100_000],
        ['ArrowUp', 99_999],
        ['Home', 1],
      ]) {
        await press(key);
        expect(activeOf(list).ariaPosInSet).to.equal(String(position));
        await until(() => isInView(list, activeOf(list)), key);
        expect(optionsOf(list).length).to.be.within(5, 99);
        for (const option of optionsOf(list))
          expect([textOf(option), option.ariaSetSize]).to.deep.equal([`Item ${option.ariaPosInSet - 1}`, '100000']);
      }
      await press('PageDown');
      expect(+list.value).to.be.within(5, 9);
      await expectAccessible(list);
    });

    it('keeps its active option for assistive technology when scrolled away', async () => {
      const list = await mountLong();
      await press('Home');
      await until(() => {
        part(list, 'listbox').scrollTop = 1_000_000;
        return optionsOf(list).some((option) => option.ariaPosInSet > 20_000 && isInView(list, option));
      });
      expect(textOf(activeOf(list))).to.equal('Item 0');
    });

    it('reaches any option among groups and rows of unequal height', async () => {
      const list = await mountList('', '');
      list.options = numbered(100_000).map(({ value, label }) => ({
        value,
        label: value % 3 ? label : label.repeat(30),
        group: `Group ${Math.floor(value / 7)}`,
      }));
      for (const value of [70_001, 99_999, 12, 40_000]) {
        list.value = value;
        await until(() => activeOf(list)?.id === `option-${value}` && isInView(list, activeOf(list)), value);
        expect(activeOf(list).closest('[role=group]').ariaLabel).to.equal(`Group ${Math.floor(value / 7)}`);
      }
    });

    it('shows a far value, and follows the list as it shrinks', async () => {
      const list = await mountLong();
      list.value = 54_321;
      await until(() => activeOf(list) && isInView(list, activeOf(list)));
      for (const length of [200, 3]) {
        list.options = numbered(length);
        await until(() => optionsOf(list).some((option) => option.id === 'option-1' && isInView(list, option)), length);
      }
      expect(optionsOf(list)).to.have.length(3);
    });
  });
});
