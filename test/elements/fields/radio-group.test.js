import 'mortise/elements/radio-group';
import {
  click,
  entriesOf,
  expect,
  expectAccessible,
  focused,
  mount,
  press,
  record,
  settled,
  textOf,
} from '../../support/page.js';
import { twinSuite } from '../../support/twin-suite.js';

const VALUES = ['a', 'b', 'c'];
const pair = (chosen) => ({
  native: (attributes) =>
    VALUES.map(
      (value) => `<input type="radio" value="${value}" ${value === chosen ? 'checked' : ''} ${attributes}>`,
    ).join(''),
  ours: (attributes) =>
    `<mt-radio-group ${attributes}>${VALUES.map((value) => `<option ${value === chosen ? 'selected' : ''}>${value}</option>`).join('')}</mt-radio-group>`,
});
const radiosOf = (control) => [...(control.shadowRoot ?? control.parentNode).querySelectorAll('[type=radio]')];
const options = '<option>a</option><option disabled>b</option><option>c</option><option>d</option>';

describe('mt-radio-group', () => {
  twinSuite({
    ...pair(),
    preset: pair('c'),
    isGroup: true,
    edit: (control) => click(radiosOf(control)[0]),
    assign: (control) => (control.shadowRoot ? (control.value = 'b') : (radiosOf(control)[1].checked = true)),
    read: (control) =>
      control.shadowRoot ? control.value : (radiosOf(control).find((radio) => radio.checked)?.value ?? ''),
  });

  it('is one tab stop, whose arrows choose, skip disabled options and wrap', async () => {
    const root = await mount(`<div><input><mt-radio-group value="a">${options}</mt-radio-group><input></div>`);
    const [before, group, after] = root.children;
    const chosen = [];
    group.addEventListener('change', () => chosen.push(group.value));
    before.focus();
    await press('Tab', 'ArrowDown', 'ArrowRight', 'ArrowDown', 'ArrowUp', 'ArrowLeft', 'Tab');
    expect(chosen).to.deep.equal(['c', 'd', 'a', 'd', 'c']);
    expect(focused()).to.equal(after);
    await press('Shift+Tab');
    expect(focused().value).to.equal('c');
  });

  it('mirrors the left and right arrows in right-to-left text', async () => {
    const group = await mount(`<mt-radio-group dir="rtl" value="c">${options}</mt-radio-group>`);
    group.focus();
    await press('ArrowLeft');
    expect(group.value).to.equal('d');
  });

  it('keeps a value that is set before its option exists', async () => {
    const form = await mount('<form><mt-radio-group name="n"></mt-radio-group></form>');
    const group = form.firstChild;
    group.value = 2;
    expect(entriesOf(form)).to.deep.equal([]);
    group.options = [
      { value: 1, label: 'One' },
      { value: 2, label: '<b>Two</b>', group: 'Even' },
    ];
    expect(entriesOf(form)).to.deep.equal([['n', '2']]);
    await settled();
    expect(textOf(radiosOf(group).find((radio) => radio.checked).parentNode).trim()).to.equal('<b>Two</b>');
  });

  it('follows its option children as they change, without events', async () => {
    const group = await mount(`<mt-radio-group value="e">${options}</mt-radio-group>`);
    const events = record(group, 'input', 'change');
    group.append(new Option('Fifth', 'e'));
    expect(group.value).to.equal('e');
    group.lastChild.textContent = 'Last';
    await settled();
    expect([textOf(radiosOf(group)[4].parentNode).trim(), events]).to.deep.equal(['Last', []]);
  });

  it('does not disturb a group of the same name in another form', async () => {
    const form = `<form><mt-radio-group name="n" value="c">${options}</mt-radio-group></form>`;
    const [first, second] = (await mount(`<div>${form}${form}</div>`)).children;
    await click(radiosOf(first.firstChild)[0]);
    expect([entriesOf(first), entriesOf(second)]).to.deep.equal([[['n', 'a']], [['n', 'c']]]);
  });

  it('passes axe with groups', async () => {
    await expectAccessible(
      await mount(
        `<mt-radio-group label="A" orientation="horizontal"><optgroup label="G">${options}</optgroup></mt-radio-group>`,
      ),
    );
  });
});
