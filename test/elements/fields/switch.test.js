import 'mortise/elements/switch';
import { click, expect, finishAnimations, mount, part, press, record } from '../../support/page.js';
import { twinSuite } from '../../support/twin-suite.js';

const pair = (extra) => ({
  native: (attributes) => `<input type="checkbox" ${extra} ${attributes}>`,
  ours: (attributes) => `<mt-switch ${extra} ${attributes}></mt-switch>`,
});

describe('mt-switch', () => {
  twinSuite({
    ...pair(''),
    preset: pair('checked'),
    edit: (control) => click(control.shadowRoot ? part(control, 'input') : control),
    assign: (control) => (control.checked = true),
    read: ({ checked }) => checked,
  });

  it('is a switch that Space turns on', async () => {
    const control = await mount('<mt-switch>Sound</mt-switch>');
    control.focus();
    await press('Space');
    expect([part(control, 'input').role, control.checked]).to.deep.equal(['switch', true]);
  });

  it('gives one toggle, one click and one change for a click on it or on its own label', async () => {
    const control = await mount('<mt-switch><b>Sound</b></mt-switch>');
    const events = record(control.parentNode, 'click', 'change');
    for (const [target, checked] of [
      [control.firstChild, true],
      [part(control, 'input'), false],
    ]) {
      await click(target);
      expect([control.checked, events.splice(0).map(({ type }) => type)]).to.deep.equal([checked, ['click', 'change']]);
    }
  });

  it('holds its thumb in the middle while indeterminate, until it is pressed', async () => {
    const root = await mount(
      '<div><mt-switch></mt-switch><mt-switch indeterminate></mt-switch><mt-switch checked></mt-switch></div>',
    );
    await finishAnimations();
    const [off, mixed, on] = [...root.children].map((control) =>
      parseFloat(getComputedStyle(part(control, 'input'), '::before').marginLeft),
    );
    expect([mixed, on > off]).to.deep.equal([(off + on) / 2, true]);
    const control = root.children[1];
    expect(control.matches(':state(indeterminate)')).to.be.true;
    await click(part(control, 'input'));
    expect([control.indeterminate, control.checked, control.matches(':state(indeterminate)')]).to.deep.equal([
      false,
      true,
      false,
    ]);
  });
});
