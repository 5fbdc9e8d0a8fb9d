import 'mortise/elements/accordion';
import 'mortise/elements/tabs';
import { mountIds } from '../../support/overlays.js';
import { expect, focused, record } from '../../support/page.js';

const match = (element) => element.dispatchEvent(new Event('beforematch', { bubbles: true, composed: true }));

describe('content that is folded away', () => {
  it('can take focus straight after a beforematch, through a tab and an accordion', async () => {
    const { tabs, first, item, field } = await mountIds(`<mt-tabs id="tabs">
      <button slot="tab">A</button><div slot="panel">A</div>
      <button slot="tab">B</button><div slot="panel"><mt-accordion>
        <mt-accordion-item id="first" heading="One" open>One</mt-accordion-item>
        <mt-accordion-item id="item" heading="Two"><input id="field"></mt-accordion-item>
      </mt-accordion></div></mt-tabs>`);
    const [changes, opens] = [record(tabs, 'mt-change'), record(item, 'mt-open')];
    match(field);
    field.focus();
    expect(focused() === field).to.equal(true);
    expect([changes.map(({ detail }) => detail.index), opens.length, first.open]).to.eql([[1], 1, false]);
  });

  it('has its full height at once', async () => {
    const { item, field } = await mountIds(
      '<mt-accordion-item id="item" heading="Two"><p style="height:200px"></p><input id="field"></mt-accordion-item>',
    );
    expect(item.offsetHeight).to.be.below(100);
    match(field);
    field.focus();
    expect(focused() === field).to.equal(true);
    expect(item.offsetHeight).to.be.above(200);
  });

  it('stays shut for a heading, and where it is disabled', async () => {
    const { item, title, off, inOff, tabs, panel } = await mountIds(`
      <mt-accordion-item id="item"><b slot="heading" id="title">A</b></mt-accordion-item>
      <mt-accordion-item id="off" heading="B" disabled><p id="inOff"></p></mt-accordion-item>
      <mt-tabs id="tabs"><button slot="tab">A</button><div slot="panel"></div>
        <button slot="tab" disabled>B</button><div slot="panel" id="panel"></div></mt-tabs>`);
    [title, inOff, panel].forEach(match);
    expect([item.open, off.open, tabs.selectedIndex]).to.eql([false, false, 0]);
  });
});
