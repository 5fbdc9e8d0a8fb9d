import 'mortise/elements/switch';
import { click, expect, mount, part, press } from '../../support/page.js';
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
});
