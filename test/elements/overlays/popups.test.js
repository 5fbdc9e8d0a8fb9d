import 'mortise';
import { clickAt, hasFocus, mountIds, moveTo, openBy, shown, story } from '../../support/overlays.js';
import {
  centreOf,
  click,
  expect,
  expectAccessible,
  focused,
  part,
  press,
  settled,
  tick,
  until,
} from '../../support/page.js';

describe('mt-popover', () => {
  const PAGE = `<button id="trigger">Share</button>
    <mt-popover id="popover" for="trigger"><input id="link" aria-label="Link"><button id="done" data-close>Done</button></mt-popover>
    <button id="next">Next</button>`;

  it('takes focus, and closes on Escape, its trigger, a close button, Tab and an outside press', async () => {
    const { root, trigger, popover, link, done, next } = await mountIds(PAGE);
    const events = story(popover, ['mt-close']);
    // WebKitGTK draws a native button white on grey in the dark scheme.
    for (const control of [trigger, link, done, next]) control.style.cssText = 'color: #000; background: #fff';
    await expectAccessible(root);
    for (const [leave, stop] of [
      [() => press('Escape'), trigger],
      [() => click(trigger), trigger],
      [() => click(done), trigger],
      [() => press('Tab', 'Tab'), next],
    ]) {
      await openBy(trigger, popover);
      expect([hasFocus(link), trigger.ariaExpanded]).to.deep.equal([true, 'true']);
      await leave();
      expect([focused().id, trigger.ariaExpanded]).to.deep.equal([stop.id, 'false']);
    }
    await openBy(trigger, popover);
    await expectAccessible(root);
    await clickAt(600, 400);
    expect(events.join()).to.equal('close:escape,close:trigger,close:close-button,close:focus-out,close:outside-click');
  });

  it('escapes a scrolling, transformed ancestor, and follows its trigger', async () => {
    const { root, trigger, popover, link } = await mountIds(`<br>${PAGE}<br><br><br><br>`);
    Object.assign(root.style, { height: '50px', overflow: 'auto', transform: 'translate(40px, 40px)' });
    await openBy(trigger, popover);
    const { x, y } = link.getBoundingClientRect();
    expect(y).to.be.above(root.getBoundingClientRect().bottom);
    expect(document.elementFromPoint(x + 5, y + 5).id).to.equal('link');
    root.scrollTop = 12;
    await until(() => Math.abs(link.getBoundingClientRect().y - (y - 12)) <= 1);
  });

  it('mirrors its placement under right-to-left text, and flips to stay in view', async () => {
    const { root, trigger, popover } = await mountIds(PAGE);
    root.dir = 'rtl';
    root.style.paddingRight = '200px';
    expect((await openBy(trigger, popover)).right).to.be.closeTo(trigger.getBoundingClientRect().right, 1);
    popover.close();
    popover.placement = 'top';
    expect((await openBy(trigger, popover)).top).to.be.above(trigger.getBoundingClientRect().bottom);
  });

  it('closes when its trigger is removed, and takes the one that replaces it', async () => {
    const { root, trigger, popover } = await mountIds(PAGE);
    const events = story(popover, ['mt-close']);
    await openBy(trigger, popover);
    trigger.remove();
    await until(() => !popover.open);
    root.prepend(trigger.cloneNode(true));
    await openBy(root.firstElementChild, popover);
    expect(events).to.deep.equal(['close:removed']);
  });
});

describe('mt-tooltip', () => {
  const PAGE = `<p><br><br><input id="before" aria-label="Before"></p><mt-button id="trigger" aria-describedby="note">Save</mt-button>
    <mt-tooltip id="tip" for="trigger" delay="30">Saves the draft</mt-tooltip><span id="note">Note</span>`;
  const AWAY = [600, 400];
  beforeEach(() => moveTo(AWAY));

  it('describes its trigger, beside what already did', async () => {
    const { root, trigger, tip } = await mountIds(PAGE);
    const described = () => part(trigger, 'control').ariaDescribedByElements.map(({ id }) => id);
    expect(described()).to.deep.equal(['note', 'tip']);
    await expectAccessible(root);
    tip.remove();
    await settled();
    expect(described()).to.deep.equal(['note']);
  });

  it('stays while the pointer is on it, and never moves focus', async () => {
    const { root, before, trigger, tip } = await mountIds(PAGE);
    before.focus();
    await moveTo(trigger);
    await shown(tip);
    await moveTo(part(tip, 'panel'));
    await tick(400);
    expect([tip.open, hasFocus(before)]).to.deep.equal([true, true]);
    await expectAccessible(root);
    await moveTo(AWAY);
    await until(() => !tip.open);
    expect(hasFocus(before)).to.equal(true);
  });

  it('stays shut after Escape until its trigger is entered anew', async () => {
    const { before, trigger, tip } = await mountIds(PAGE);
    before.focus();
    await moveTo(trigger);
    await shown(tip);
    await press('Escape');
    await moveTo(centreOf(trigger).map((at) => at + 3));
    await tick(200);
    expect(tip.open).to.equal(false);
    await moveTo(AWAY);
    await moveTo(trigger);
    await shown(tip);
  });

  it('shows on keyboard focus, and hides when that leaves', async () => {
    const { before, tip } = await mountIds(PAGE);
    const events = story(tip, ['mt-open', 'mt-close']);
    before.focus();
    await press('Tab', 'Shift+Tab');
    expect(events).to.deep.equal(['open:focus', 'close:focus-out']);
  });
});
