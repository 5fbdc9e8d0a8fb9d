import 'mortise/elements/checkbox';
import 'mortise/elements/checkbox-group';
import * as v from 'valibot';
import { click, entriesOf, expect, mount, part, record } from '../../support/page.js';
import { twinSuite } from '../../support/twin-suite.js';

const VALUES = ['a', 'b c', 'd'];
// Native boxes cannot ask for "at least one", so the first, which the edits tick, carries `required`.
const pair = (chosen) => ({
  native: (attributes) =>
    VALUES.map(
      (value, index) =>
        `<input type="checkbox" value="${value}" ${chosen.includes(value) ? 'checked' : ''} ${index || chosen.length ? attributes.replace('required', '') : attributes}>`,
    ).join(''),
  ours: (attributes) =>
    `<mt-checkbox-group ${attributes}>${VALUES.map((value) => `<option ${chosen.includes(value) ? 'selected' : ''}>${value}</option>`).join('')}</mt-checkbox-group>`,
});
const boxesOf = (control) => [...(control.shadowRoot ?? control.parentNode).querySelectorAll('[type=checkbox]')];

describe('mt-checkbox-group', () => {
  twinSuite({
    ...pair([]),
    preset: pair(['b c', 'd']),
    isGroup: true,
    edit: (control) => click(boxesOf(control)[0]),
    assign: (control) => (control.shadowRoot ? (control.value = ['a']) : (control.checked = true)),
    read: (control) =>
      control.shadowRoot
        ? control.value
        : boxesOf(control)
            .filter((box) => box.checked)
            .map((box) => box.value),
  });

  it('drives mt-checkbox children, in their order', async () => {
    const form = await mount(
      '<form><mt-checkbox-group name="n"><mt-checkbox value="a">A</mt-checkbox><mt-checkbox value="b" checked>B</mt-checkbox></mt-checkbox-group></form>',
    );
    const group = form.firstChild;
    const events = record(form, 'change');
    await click(part(group.firstChild, 'input'));
    expect([entriesOf(form), events.map(({ target }) => target.value)]).to.deep.equal([
      [
        ['n', 'a'],
        ['n', 'b'],
      ],
      [['a', 'b']],
    ]);
    form.reset();
    expect([...group.children].map(({ checked }) => checked)).to.deep.equal([false, true]);
  });

  it('gives its own schema the list', async () => {
    const group = await mount(pair(['a']).ours('name="n"'));
    group.schema = v.pipe(v.array(v.string()), v.minLength(2));
    expect(group.validationMessage).to.equal('Choose or add at least 2');
    group.value = ['a', 'd'];
    expect(group.validity.valid).to.be.true;
  });
});
