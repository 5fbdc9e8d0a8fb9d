import 'mortise/elements/checkbox';
import { click, expect, expectAccessible, mount, part, press, record } from '../../support/page.js';
import { twinSuite } from '../../support/twin-suite.js';

const pair = (extra) => ({
  native: (attributes) => `<input type="checkbox" ${extra} ${attributes}>`,
  ours: (attributes) => `<mt-checkbox ${extra} ${attributes}></mt-checkbox>`,
});
const boxOf = (control) => (control.shadowRoot ? part(control, 'input') : control);

describe('mt-checkbox', () => {
  const { twin, inForm } = twinSuite({
    ...pair(''),
    preset: pair('checked value="yes"'),
    edit: (control) => click(boxOf(control)),
    assign: (control) => (control.checked = true),
    read: ({ checked, value, indeterminate }) => [checked, value, indeterminate],
  });

  twin('toggles on Space and on click(), and is no longer mixed', inForm(), async ({ form, control, look, listen }) => {
    listen(form, 'input', 'change');
    control.indeterminate = true;
    control.focus();
    await press('Space');
    look();
    control.click();
    look();
  });

  twin('stays as it was when its click is cancelled', inForm(), async ({ form, control, log, look, listen }) => {
    listen(form, 'input', 'change');
    form.addEventListener('click', (event) => {
      log.push(control.checked);
      event.preventDefault();
    });
    await click(boxOf(control));
    control.click();
    look();
  });

  it('gives one toggle, one click and one change for a click on its own label', async () => {
    const box = await mount('<mt-checkbox><b>Accept</b></mt-checkbox>');
    const events = record(box.parentNode, 'click', 'input', 'change');
    await click(box.firstChild);
    expect(events.map(({ type }) => type)).to.deep.equal(['click', 'input', 'change']);
    expect(box.matches(':state(checked)')).to.be.true;
  });

  it('leaves a link in its label to the page', async () => {
    const box = await mount('<mt-checkbox>Accept the <a href="#terms">terms</a></mt-checkbox>');
    const targets = [];
    box.parentNode.addEventListener('click', (event) => {
      targets.push(event.target.localName);
      event.preventDefault();
    });
    await click(box.querySelector('a'));
    expect([targets, box.checked]).to.deep.equal([['a'], false]);
  });

  it('passes axe when mixed', async () => {
    const box = await mount('<mt-checkbox indeterminate>All</mt-checkbox>');
    expect(box.matches(':state(indeterminate)')).to.be.true;
    await expectAccessible(box);
  });
});
