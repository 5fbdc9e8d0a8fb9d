import { sendMouse } from '@web/test-runner-commands';
import 'mortise/elements/slider';
import { entriesOf, expect, expectAccessible, mount, part, press, record, settled } from '../../support/page.js';
import { twinSuite } from '../../support/twin-suite.js';

const pair = (extra) => ({
  native: (attributes) => `<input type="range" ${extra} ${attributes}>`,
  ours: (attributes) => `<mt-slider ${extra} ${attributes}></mt-slider>`,
});

async function drag(slider, ...fractions) {
  const { left, top, width } = part(slider, 'track').getBoundingClientRect();
  for (const [index, fraction] of fractions.entries()) {
    await sendMouse({ type: 'move', position: [Math.round(left + width * fraction), Math.round(top + 2)] });
    if (!index) await sendMouse({ type: 'down' });
  }
  await sendMouse({ type: 'up' });
  await settled();
}

describe('mt-slider', () => {
  const { twin, inForm } = twinSuite({
    ...pair(''),
    preset: pair('value="20"'),
    ignoresEnter: true,
    async edit(control) {
      control.focus();
      await press('ArrowRight', 'ArrowUp');
    },
    assign: (control) => (control.value = 7),
  });

  twin('snaps and clamps alike', inForm('min="1" max="2" step="0.3"'), ({ control, look }) => {
    look();
    for (const value of [0, 1.4, 1.5, 9, 'text']) {
      control.value = value;
      look();
    }
  });

  it('holds its value in whatever order value, min, max and step are set', async () => {
    const ordersOf = (items) =>
      items.length
        ? items.flatMap((item, index) => ordersOf(items.toSpliced(index, 1)).map((rest) => [item, ...rest]))
        : [[]];
    for (const order of ordersOf(Object.entries({ value: 500.5, min: 200, max: 1000, step: 0.5 }))) {
      const slider = Object.assign(await mount('<mt-slider></mt-slider>'), Object.fromEntries(order));
      expect(slider.valueAsNumber, order.join(' ')).to.equal(500.5);
    }
  });

  it('fires input along a drag, and one change at its end', async () => {
    const slider = await mount('<mt-slider step="10"></mt-slider>');
    const events = record(slider, 'input', 'change');
    await drag(slider, 0.1, 0.3, 0.8);
    expect([slider.value, events.map(({ type }) => type)]).to.deep.equal(['80', ['input', 'input', 'input', 'change']]);
    await press('Home');
    expect(slider.value).to.equal('0');
  });

  it('mirrors in right-to-left text', async () => {
    const slider = await mount('<mt-slider dir="rtl" step="10"></mt-slider>');
    await drag(slider, 0.2);
    await press('ArrowLeft');
    expect(slider.value).to.equal('90');
  });

  it('as a range submits both ends, moves the nearer thumb, and never lets them cross', async () => {
    const form = await mount(
      '<form><mt-slider name="n" label="Price" range step="10" value="20,60"></mt-slider></form>',
    );
    const slider = form.firstChild;
    await drag(slider, 0.9);
    expect(entriesOf(form)).to.deep.equal([
      ['n', '20'],
      ['n', '90'],
    ]);
    await press('Home');
    expect(slider.value).to.deep.equal(['20', '20']);
    await drag(slider, 0.2, 0.1);
    expect(slider.value).to.deep.equal(['10', '20']);
    await expectAccessible(form);
  });
});
