import 'mortise';
import { hasFocus, isScrollLocked, mountIds, moveTo, shown, story } from '../../support/overlays.js';
import { click, expect, finishAnimations, record, settled, tick } from '../../support/page.js';

for (const tag of ['mt-dialog', 'mt-drawer', 'mt-popover', 'mt-menu', 'mt-tooltip', 'mt-toast']) {
  describe(`${tag}, like every overlay`, () => {
    const content =
      tag === 'mt-menu' ? '<mt-menu-item id="inside">Inside</mt-menu-item>' : '<span id="inside">Inside</span>';
    const overlayMarkup = `<${tag} id="overlay" for="trigger" label="Test" duration="0">${content}</${tag}>`;
    const PAGE = `<input id="behind"><button id="trigger">Open</button>${overlayMarkup}<div id="elsewhere"></div>`;
    beforeEach(() => moveTo([400, 5]));

    it('follows open, show() and close(), with events that do not bubble', async () => {
      const { root, overlay } = await mountIds(PAGE);
      const [events, bubbled] = [story(overlay), story(root)];
      overlay.open = true;
      overlay.show();
      overlay.close('result');
      overlay.close();
      expect([overlay.hasAttribute('open'), overlay.returnValue, bubbled]).to.deep.equal([false, 'result', []]);
      expect(events).to.deep.equal(['open:programmatic', 'before-close:programmatic', 'close:programmatic']);
    });

    it('ends visible and usable when reopened while it fades', async () => {
      const { overlay, inside } = await mountIds(PAGE);
      overlay.show();
      await shown(overlay);
      overlay.close();
      await tick(30);
      overlay.show();
      await tick(300);
      await shown(overlay);
      expect(inside.checkVisibility({ opacityProperty: true, visibilityProperty: true })).to.equal(true);
      const clicks = record(inside, 'click');
      await click(inside);
      expect(clicks).to.have.length(1);
    });

    it('opens while its trigger is missing, and takes the trigger when it comes', async () => {
      const { root, overlay } = await mountIds(`<input id="behind">${overlayMarkup}`);
      overlay.show();
      await shown(overlay);
      overlay.close();
      const trigger = Object.assign(document.createElement('button'), { id: 'trigger', textContent: 'Late' });
      root.append(trigger);
      await finishAnimations();
      await (tag === 'mt-tooltip' ? moveTo : click)(trigger);
      await shown(overlay);
    });

    it('stays open when moved, and frees the page when removed', async () => {
      const { overlay, elsewhere, behind } = await mountIds(PAGE);
      overlay.show();
      const events = story(overlay);
      elsewhere.append(overlay);
      await settled();
      expect([(await shown(overlay)).height > 0, events]).to.deep.equal([true, []]);
      overlay.remove();
      await click(behind);
      expect([overlay.open, events, hasFocus(behind), isScrollLocked()]).to.deep.equal([
        false,
        ['close:removed'],
        true,
        false,
      ]);
    });
  });
}
