import 'mortise/elements/radio';
import 'mortise/elements/radio-group';
import {
  click,
  entriesOf,
  expect,
  expectAccessible,
  mount,
  part,
  press,
  record,
  settled,
  unmount,
} from '../../support/page.js';
import { twinSuite } from '../../support/twin-suite.js';

const pair = (extra) => ({
  native: (attributes) => `<input type="radio" value="a" ${extra} ${attributes}>`,
  ours: (attributes) => `<mt-radio value="a" ${extra} ${attributes}></mt-radio>`,
});
const boxOf = (control) => (control.shadowRoot ? part(control, 'input') : control);

describe('mt-radio', () => {
  twinSuite({
    ...pair(''),
    preset: pair('checked'),
    edit: (control) => click(boxOf(control)),
    assign: (control) => (control.checked = true),
    read: ({ checked }) => checked,
  });

  it('is grouped by name within its form, as native radios are: one value, one validity, one tab stop', async () => {
    const logs = [];
    for (const make of [
      (rest) => `<input type="radio" name="n" ${rest}>`,
      (rest) => `<mt-radio name="n" ${rest}></mt-radio>`,
    ]) {
      const radios = ['value="a" required', 'value="b" disabled', 'value="c"', 'value="d"'].map(make).join('');
      const root = await mount(
        `<div><form><input id="before">${radios}<input id="after"></form><form>${make('value="z" checked')}</form></div>`,
      );
      const [form, other] = root.children;
      const [, a, , c, d] = form.children;
      const log = [];
      const look = () =>
        log.push([
          entriesOf(form),
          entriesOf(other),
          a.validity.valueMissing,
          a.checked,
          c.checked,
          document.activeElement.value,
        ]);
      form.addEventListener('change', ({ target }) => log.push(target.value));
      form.firstChild.focus();
      look();
      for (const key of ['Tab', 'Space', 'ArrowDown', 'Tab', 'Shift+Tab']) {
        await press(key);
        look();
      }
      d.checked = true;
      look();
      form.reset();
      look();
      logs.push(log);
      unmount();
    }
    expect(logs[1]).to.deep.equal(logs[0]);
  });
});

describe('mt-radio-group with mt-radio children', () => {
  const markup =
    '<form><mt-radio-group name="n" label="N" value="b" required><mt-radio value="a">A</mt-radio><mt-radio value="b">B</mt-radio><mt-radio value="c" disabled>C</mt-radio></mt-radio-group></form>';

  it('holds their value, and fires their events as its own, once', async () => {
    const form = await mount(markup);
    const group = form.firstChild;
    const [a, b] = group.children;
    const events = record(form, 'input', 'change');
    expect([b.checked, entriesOf(form)]).to.deep.equal([true, [['n', 'b']]]);
    group.focus();
    await press('ArrowDown');
    expect([a.checked, b.checked, entriesOf(form)]).to.deep.equal([true, false, [['n', 'a']]]);
    expect(events.map(({ type, target }) => [type, target])).to.deep.equal([
      ['input', group],
      ['change', group],
    ]);
    form.reset();
    expect([a.checked, b.checked, group.value]).to.deep.equal([false, true, 'b']);
    a.checked = true;
    expect([group.value, b.checked]).to.deep.equal(['a', false]);
    group.value = null;
    expect([a.checked, group.validity.valueMissing]).to.deep.equal([false, true]);
    await expectAccessible(form);
  });

  it('disables them with itself', async () => {
    const group = (await mount(markup)).firstChild;
    group.disabled = true;
    await settled();
    await click(boxOf(group.firstChild));
    expect(group.value).to.equal('b');
    group.disabled = false;
    expect([...group.children].map((radio) => boxOf(radio).disabled)).to.deep.equal([false, false, true]);
  });
});
