import 'mortise';
import { clickAt, drag, hasFocus, isScrollLocked, mountIds, openBy, shown, story } from '../../support/overlays.js';
import {
  centreOf,
  click,
  consoleErrors,
  expect,
  expectAccessible,
  finishAnimations,
  focused,
  part,
  press,
  record,
  until,
} from '../../support/page.js';

const PAGE = `<mt-button id="opener">Edit</mt-button><input id="behind" aria-label="Behind">
  <mt-dialog id="dialog" for="opener" heading="Edit">
    <mt-input id="field" label="Name"></mt-input>
    <mt-button id="save" slot="footer" data-close value="save">Save</mt-button>
  </mt-dialog>`;

describe('mt-dialog', () => {
  it('opens from HTML alone, and closes with the value of a data-close button', async () => {
    const { root, opener, dialog, field, save } = await mountIds(PAGE);
    const events = story(dialog);
    await expectAccessible(root);
    await openBy(opener, dialog);
    expect([hasFocus(field), part(opener, 'control').ariaExpanded]).to.deep.equal([true, 'true']);
    await expectAccessible(root);
    await click(save);
    expect([dialog.open, dialog.returnValue, hasFocus(opener)]).to.deep.equal([false, 'save', true]);
    expect(events).to.deep.equal(['open:trigger', 'before-close:close-button', 'close:close-button']);
  });

  it('keeps Tab among its slotted and shadow controls, both ways, and returns focus on Escape', async () => {
    const { opener, dialog, field, save } = await mountIds(PAGE);
    const close = part(dialog, 'close');
    await openBy(opener, dialog);
    for (const [key, stops] of [
      ['Tab', [save, close, field]],
      ['Shift+Tab', [close, save, field]],
    ]) {
      for (const stop of stops) {
        await press(key);
        expect(hasFocus(stop), `${key} to ${stop.localName}`).to.equal(true);
      }
    }
    await press('Escape');
    expect([dialog.open, hasFocus(opener)]).to.deep.equal([false, true]);
  });

  it('honours autofocus inside layout elements that were made just now', async () => {
    const { dialog } = await mountIds(PAGE);
    dialog.innerHTML = '<mt-card><mt-row><input id="first"><input id="chosen" autofocus></mt-row></mt-card>';
    dialog.show();
    expect(document.activeElement.id).to.equal('chosen');
  });

  it('honours autofocus, and a form with method="dialog"', async () => {
    const { dialog } = await mountIds(`<mt-dialog id="dialog" label="Ask" open><form method="dialog">
      <button value="no">No</button><button value="yes" autofocus>Yes</button></form></mt-dialog>`);
    await press('Enter');
    expect([dialog.open, dialog.returnValue]).to.deep.equal([false, 'yes']);
  });

  it('stays open under a veto, however it is asked to close', async () => {
    const { opener, dialog, field } = await mountIds(PAGE);
    const closes = record(dialog, 'mt-close');
    const native = part(dialog, 'backdrop');
    dialog.addEventListener('mt-before-close', (event) => event.preventDefault());
    await openBy(opener, dialog);
    await press('Escape', 'Escape', 'Escape', 'Escape');
    // These reach the browser, which gives way after the first.
    field.addEventListener('keydown', (event) => event.stopPropagation());
    await press('Escape', 'Escape', 'Escape');
    await until(() => native.matches(':modal'));
    dialog.open = false;
    dialog.close('lost');
    expect([dialog.open, native.matches(':modal'), dialog.returnValue, closes.length]).to.deep.equal([
      true,
      true,
      '',
      0,
    ]);
  });

  it('closes on a click on the backdrop, but not on a drag to or from it, nor if persistent', async () => {
    const { opener, dialog, field } = await mountIds(PAGE);
    const events = story(dialog, ['mt-close']);
    await openBy(opener, dialog);
    await drag(field, [5, 100]);
    await drag([5, 100], field);
    dialog.persistent = true;
    await clickAt(5, 100);
    expect(events).to.be.empty;
    dialog.persistent = false;
    await clickAt(5, 100);
    expect([events, hasFocus(opener)]).to.deep.equal([['close:outside-click'], true]);
  });

  describe('with layers inside it', () => {
    async function openAll() {
      const page = await mountIds(`<button id="a">A</button>
        <mt-dialog id="outer" for="a" heading="Outer"><button id="b">B</button>
          <mt-dialog id="inner" for="b" heading="Inner"><button id="c">C</button><button id="done" data-close>Done</button>
            <mt-menu id="menu" for="c"><mt-menu-item>One</mt-menu-item></mt-menu>
          </mt-dialog>
        </mt-dialog>`);
      const { a, b, c, outer, inner, menu } = page;
      await openBy(a, outer);
      const events = story(outer);
      await openBy(b, inner);
      await openBy(c, menu);
      return { ...page, events, states: () => [outer, inner, menu].filter(({ open }) => open).length };
    }

    it("closes one layer for each Escape, and keeps their events from the dialog's listeners", async () => {
      const { a, b, c, events, states } = await openAll();
      for (const [count, trigger] of [
        [2, c],
        [1, b],
        [0, a],
      ]) {
        expect([events.length, isScrollLocked()]).to.deep.equal([0, true]);
        await press('Escape');
        expect([states(), focused().id]).to.deep.equal([count, trigger.id]);
      }
      expect(isScrollLocked()).to.equal(false);
    });

    it('closes one layer for a press on the backdrop or on a data-close button', async () => {
      const { done, states } = await openAll();
      await clickAt(5, 100);
      expect(states()).to.equal(2);
      await click(done);
      expect(states()).to.equal(1);
    });

    it('takes them along when it closes', async () => {
      const { a, outer, states } = await openAll();
      outer.close();
      expect([states(), isScrollLocked(), hasFocus(a)]).to.deep.equal([0, false, true]);
    });
  });

  it("returns focus to a menu's button when an item opened it", async () => {
    const { button, menu, dialog } = await mountIds(`<button id="button">More</button>
      <mt-menu id="menu" for="button"><mt-menu-item id="item">Rename</mt-menu-item></mt-menu>
      <mt-dialog id="dialog" for="item" heading="Rename"><input aria-label="Name"></mt-dialog>`);
    const selects = record(menu, 'mt-select');
    await openBy(button, menu);
    await press('Enter');
    expect([menu.open, dialog.open, selects.length]).to.deep.equal([false, true, 1]);
    await press('Escape');
    expect(focused().id).to.equal('button');
  });

  it('locks scrolling without moving the page, until it is removed', async () => {
    const { root, dialog, behind } = await mountIds(PAGE);
    root.style.height = '4000px';
    scrollTo(0, 700);
    const place = () => [scrollY, root.getBoundingClientRect().width];
    const before = place();
    dialog.show();
    await shown(dialog);
    await press('PageDown');
    expect([isScrollLocked(), place()]).to.deep.equal([true, before]);
    dialog.remove();
    expect([isScrollLocked(), place()]).to.deep.equal([false, before]);
    await click(behind);
    expect([dialog.open, hasFocus(behind)]).to.deep.equal([false, true]);
  });

  it('refuses to open inside a hidden element, which would leave the page inert', async () => {
    const { dialog, behind } = await mountIds(
      '<input id="behind"><div hidden><mt-dialog id="dialog"></mt-dialog></div>',
    );
    const errors = await consoleErrors(() => dialog.show());
    await click(behind);
    expect(errors.join()).to.contain('hidden');
    expect([dialog.open, isScrollLocked(), hasFocus(behind)]).to.deep.equal([false, false, true]);
  });

  it("leaves Escape to the page's own modal above it", async () => {
    const { opener, dialog, own } = await mountIds(`${PAGE}<dialog id="own"><button>OK</button></dialog>`);
    await openBy(opener, dialog);
    own.showModal();
    await press('Escape');
    await until(() => !own.open);
    expect(dialog.open).to.equal(true);
  });
});

describe('mt-drawer', () => {
  const EDGES = { left: [-1, 0], right: [1, 0], top: [0, -1], bottom: [0, 1] };

  for (const [placement, dir, edge] of [
    ['start', 'ltr', 'left'],
    ['end', 'ltr', 'right'],
    ['end', 'rtl', 'left'],
    ['top', 'ltr', 'top'],
    ['bottom', 'ltr', 'bottom'],
  ]) {
    it(`stands at the ${edge} for ${placement} in ${dir}, and closes on a swipe that way only`, async () => {
      const { opener, drawer } = await mountIds(`<button id="opener">Open</button>
        <mt-drawer id="drawer" for="opener" heading="Cart" placement="${placement}" dir="${dir}">Empty</mt-drawer>`);
      // Room to swipe upwards.
      part(drawer, 'heading').style.height = '200px';
      const events = story(drawer, ['mt-close']);
      const box = await openBy(opener, drawer);
      expect(box[edge]).to.be.closeTo(part(drawer, 'backdrop').getBoundingClientRect()[edge], 1);
      const [[x, y], [dx, dy]] = [centreOf(part(drawer, 'heading')), EDGES[edge]];
      for (const distance of [-90, 30, 90]) {
        expect(events).to.be.empty;
        await finishAnimations();
        await drag([x, y], [x + (dx * distance) / 2, y + (dy * distance) / 2], [x + dx * distance, y + dy * distance]);
      }
      expect([events, hasFocus(opener)]).to.deep.equal([['close:swipe'], true]);
    });
  }

  it('is accessible, and lets keys scroll long content', async () => {
    const { root, drawer } = await mountIds(
      `<mt-drawer id="drawer" heading="Terms">${'<p>Line</p>'.repeat(99)}</mt-drawer>`,
    );
    await expectAccessible(root);
    drawer.show();
    await shown(drawer);
    await expectAccessible(root);
    await press('PageDown');
    await until(() => part(drawer, 'body').scrollTop > 0);
    await press('Escape');
    expect(drawer.open).to.equal(false);
  });
});
