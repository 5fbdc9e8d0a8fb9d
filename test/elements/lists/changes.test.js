import 'mortise/elements/accordion';
import 'mortise/elements/tabs';
import { mountIds } from '../../support/overlays.js';
import { click, expect, press, record, settled, until } from '../../support/page.js';

const pair = (i) => `<button slot="tab" id="t${i}">Section ${i}</button><p slot="panel" id="p${i}">Panel ${i}</p>`;
const mountTabs = (count, attributes = '', before = '') =>
  mountIds(
    `${before}<mt-tabs id="tabs" ${attributes}>${Array.from({ length: count }, (_, i) => pair(i)).join('')}</mt-tabs>`,
  );
const showing = (tabs) => tabs.querySelector('[slot=panel]:not([hidden])')?.id;
const isInRow = (tab) => {
  const [inner, outer] = [tab, tab.parentNode].map((element) => element.getBoundingClientRect());
  return inner.left >= outer.left - 1 && inner.right <= outer.right + 1;
};

describe('tabs that change', () => {
  it('keep the selected one when others come and go, and say nothing', async () => {
    const { tabs, t0, p0, t2 } = await mountTabs(4);
    await click(t2);
    const events = record(tabs, 'mt-change');
    t0.remove();
    p0.remove();
    await settled();
    expect([showing(tabs), tabs.selectedIndex]).to.eql(['p2', 1]);
    tabs.insertAdjacentHTML('afterbegin', pair(8) + pair(9));
    await settled();
    expect([showing(tabs), tabs.selectedIndex, events.length]).to.eql(['p2', 3, 0]);
  });

  it('obey an index that is set along with the change', async () => {
    const { tabs } = await mountTabs(3);
    tabs.insertAdjacentHTML('afterbegin', pair(9));
    tabs.selectedIndex = 0;
    await settled();
    expect(showing(tabs)).to.equal('p9');
  });

  it('pass a tab that a style hides, and move on from the focused one when it goes', async () => {
    const { tabs, t0, t1, t2, p2, t3 } = await mountTabs(5);
    t1.style.display = 'none';
    t0.focus();
    await press('ArrowRight');
    expect([document.activeElement.id, showing(tabs)]).to.eql(['t2', 'p2']);
    t2.remove();
    p2.remove();
    await until(() => document.activeElement === t3 && showing(tabs) === 'p3');
  });

  it('show another panel when a stylesheet hides the selected tab', async () => {
    const { root, tabs, t0 } = await mountTabs(3, 'selected-index="1"', '<style>.guest #t1{display:none}</style>');
    root.className = 'guest';
    await until(() => showing(tabs) === 'p0' && t0.tabIndex === 0);
    root.className = '';
    await until(() => showing(tabs) === 'p1');
  });

  for (const hidden of ['[slot=tab]', '[aria-selected=false]']) {
    it(`can be driven by script where a stylesheet hides ${hidden}`, async () => {
      const { tabs } = await mountTabs(3, '', `<style>${hidden}{display:none}</style>`);
      tabs.selectedIndex = 2;
      await settled();
      expect(showing(tabs)).to.equal('p2');
    });
  }
});

describe('a row of tabs with little room', () => {
  for (const dir of ['ltr', 'rtl']) {
    it(`keeps the selected one in view in ${dir}, and leaves the page where it is`, async () => {
      const { tabs, t10, t4 } = await mountTabs(
        12,
        `dir="${dir}" style="width:400px" selected-index="10"`,
        '<p style="height:2000px"></p>',
      );
      expect(isInRow(t10)).to.equal(true);
      tabs.style.width = '200px';
      await until(() => isInRow(t10));
      tabs.selectedIndex = 4;
      await settled();
      expect([isInRow(t4), scrollY]).to.eql([true, 0]);
    });
  }

  it('does so once it comes into sight', async () => {
    const { tabs, t10 } = await mountTabs(12, 'style="width:300px" selected-index="10" hidden');
    tabs.hidden = false;
    await until(() => isInRow(t10));
  });
});

describe('an accordion that changes', () => {
  it('passes an item that a style hides, and keeps focus when the focused one goes', async () => {
    const { a, c, d } = await mountIds(`<mt-accordion><mt-accordion-item id="a" heading="A"></mt-accordion-item>
      <mt-accordion-item heading="B" style="display:none"></mt-accordion-item>
      <mt-accordion-item id="c" heading="C"></mt-accordion-item><mt-accordion-item id="d" heading="D"></mt-accordion-item></mt-accordion>`);
    a.focus();
    await press('ArrowDown');
    expect(document.activeElement.id).to.equal('c');
    c.remove();
    await until(() => document.activeElement === d);
  });

  it('lets wide content scroll', async () => {
    const { item } = await mountIds(
      '<mt-accordion-item id="item" open heading="A" style="width:200px"><p style="width:900px">Wide</p></mt-accordion-item>',
    );
    const box = item.shadowRoot.querySelector('[part=body]').parentNode;
    expect([getComputedStyle(box).overflowX, box.clientWidth]).to.eql(['auto', 200]);
  });
});
