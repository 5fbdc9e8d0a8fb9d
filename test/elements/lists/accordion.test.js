import 'mortise';
import { mountIds } from '../../support/overlays.js';
import { click, expect, expectAccessible, part, press, record } from '../../support/page.js';

const PAGE = `<mt-accordion id="accordion">
  <mt-accordion-item id="a" heading="A" open><input id="field" aria-label="Name"></mt-accordion-item>
  <mt-accordion-item id="b" heading="B" disabled>Two</mt-accordion-item>
  <mt-accordion-item id="c" heading="C" open><input aria-label="Town"></mt-accordion-item>
  <mt-accordion-item id="d" heading="D">Four</mt-accordion-item></mt-accordion>`;
const opened = (accordion) =>
  [...accordion.children]
    .filter(({ open }) => open)
    .map(({ id }) => id)
    .join('');

describe('mt-accordion', () => {
  it('keeps one item open, toggled by click, Enter and Space', async () => {
    const { root, accordion, a, c } = await mountIds(PAGE);
    const events = record(a, 'mt-open', 'mt-close');
    expect(opened(accordion)).to.equal('a');
    await expectAccessible(root);
    await click(part(c, 'control'));
    expect([opened(accordion), part(c, 'control').ariaExpanded]).to.deep.equal(['c', 'true']);
    c.focus();
    await press('Enter');
    expect(opened(accordion)).to.equal('');
    await expectAccessible(root);
    await press('Space');
    expect([opened(accordion), events.map((event) => event.type)]).to.deep.equal(['c', ['mt-close']]);
  });

  it('tells why an item opened or closed, in events that do not bubble', async () => {
    const { root, a, d } = await mountIds(PAGE);
    const [ofA, ofD, bubbled] = [a, d, root].map((target) => record(target, 'mt-open', 'mt-close'));
    await click(part(d, 'control'));
    await click(part(d, 'control'));
    a.open = true;
    a.open = true;
    const told = (events) => events.map(({ type, detail }) => [type, detail]);
    expect(told(ofD)).to.deep.equal([
      ['mt-open', { reason: 'trigger' }],
      ['mt-close', { reason: 'trigger', returnValue: '' }],
    ]);
    expect(told(ofA)).to.deep.equal([
      ['mt-close', { reason: 'programmatic', returnValue: '' }],
      ['mt-open', { reason: 'programmatic' }],
    ]);
    expect(bubbled).to.be.empty;
  });

  it('keeps several open when multiple', async () => {
    const { accordion, d } = await mountIds(PAGE.replace('id="accordion"', '$& multiple'));
    d.open = true;
    expect(opened(accordion)).to.equal('acd');
  });

  it("moves among headings by key, skips closed sections, and leaves a section's keys alone", async () => {
    const { a } = await mountIds(PAGE);
    a.focus();
    const stops = [];
    for (const key of ['ArrowDown', 'Tab', 'ArrowDown', 'ArrowUp', 'Home', 'End', 'Home', 'Tab', 'End']) {
      await press(key);
      stops.push(document.activeElement.id);
    }
    expect(stops.join(' ')).to.equal('c d a d a d a field field');
  });
});
