import 'mortise';
import { mountIds } from '../../support/overlays.js';
import { click, expect, expectAccessible, focused, press, record, settled, textOf } from '../../support/page.js';

const tabsWith = (
  attributes = '',
) => `<input id="before" aria-label="Before"><mt-tabs id="tabs" label="Plan" ${attributes}>
  <button id="a" slot="tab">A</button><span id="b" slot="tab" disabled>B</span><span id="c" slot="tab">C</span><button id="d" slot="tab">D</button>
  <p id="one" slot="panel">1</p><p slot="panel">2</p><p slot="panel">3</p><p id="four" slot="panel">4</p></mt-tabs>`;
const showing = (tabs) =>
  [...tabs.querySelectorAll('[slot=panel]')]
    .filter((panel) => panel.offsetHeight)
    .map(textOf)
    .join();

/** Tabs into the list, presses each key, and gives what has focus and which panel shows after each. */
async function walk(attributes, ...keys) {
  const { before, tabs } = await mountIds(tabsWith(attributes));
  before.focus();
  const stops = [];
  for (const key of ['Tab', ...keys]) {
    await press(key);
    stops.push(focused().id + showing(tabs));
  }
  return stops.join(' ');
}

describe('mt-tabs', () => {
  it('selects by arrows, Home and End, wraps, and gives Tab to the panel', async () => {
    expect(await walk('', 'ArrowRight', 'ArrowDown', 'End', 'ArrowRight', 'ArrowLeft', 'Home', 'Tab')).to.equal(
      'a1 c3 c3 d4 a1 d4 a1 one1',
    );
  });

  it('waits for Enter or Space when activation is manual', async () => {
    expect(
      await walk(
        'activation="manual" selected-index="2"',
        'ArrowRight',
        'Enter',
        'Home',
        'Tab',
        'Shift+Tab',
        'ArrowLeft',
        'Space',
      ),
    ).to.equal('c3 d3 d4 a4 four4 d4 c4 c3');
  });

  it('mirrors in right-to-left text', async () => {
    expect(await walk('dir="rtl"', 'ArrowLeft', 'ArrowRight')).to.equal('a1 c3 a1');
  });

  it('takes Up and Down when vertical', async () => {
    expect(await walk('orientation="vertical"', 'ArrowDown', 'ArrowRight', 'ArrowUp')).to.equal('a1 c3 c3 a1');
  });

  it("reports the user's choices only, and never submits a form", async () => {
    const { root, form, tabs, b, d } = await mountIds(`<form id="form">${tabsWith()}</form>`);
    const events = record(tabs, 'mt-change');
    tabs.selectedIndex = 2;
    for (const tab of [b, d, d]) await click(tab);
    expect([events.map(({ detail }) => detail.index), d.type, d.form === form]).to.deep.equal([[3], 'button', true]);
    await expectAccessible(root);
  });

  it('follows its children, and mends what a morph takes away', async () => {
    const { tabs, a, one, four } = await mountIds(tabsWith('selected-index="9"'));
    four.removeAttribute('hidden');
    a.removeAttribute('role');
    await settled();
    expect([showing(tabs), a.role, a.getAttribute('aria-controls')]).to.deep.equal(['1', 'tab', 'one']);
    a.remove();
    one.remove();
    await settled();
    expect(showing(tabs)).to.equal('3');
    for (const tab of tabs.querySelectorAll('[slot=tab]')) tab.toggleAttribute('disabled', true);
    await settled();
    expect(showing(tabs)).to.equal('');
  });
});
