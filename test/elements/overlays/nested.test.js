// What holds for every popup, a field's too, inside something else.
import 'mortise';
import { mountIds, moveTo, shown, story } from '../../support/overlays.js';
import { click, expect, finishAnimations, part, press, record, until } from '../../support/page.js';

const OPTIONS = '<option>Ash</option><option>Oak</option><option>Yew</option>';
const field = (tag) => ({
  markup: `<${tag} id="owner" label="Timber">${OPTIONS}</${tag}>`,
  async open({ owner }) {
    owner.focus();
    await press('ArrowDown');
  },
  panelOf: (owner) => part(owner, 'popup'),
});
const overlay = (tag, content, reach) => ({
  markup: `<button id="trigger">Open</button><${tag} id="owner" for="trigger" delay="0" placement="bottom">${content}</${tag}>`,
  async open({ owner, trigger }) {
    await reach(trigger);
    await shown(owner);
  },
  panelOf: (owner) => part(owner, 'panel'),
});

for (const [tag, { markup, open, panelOf }] of Object.entries({
  'mt-select': field('mt-select'),
  'mt-combobox': field('mt-combobox'),
  'mt-menu': overlay('mt-menu', '<mt-menu-item>One</mt-menu-item><mt-menu-item>Two</mt-menu-item>', click),
  'mt-tooltip': overlay('mt-tooltip', 'One<br>Two<br>Three', moveTo),
})) {
  describe(`the popup of ${tag}`, () => {
    const isOpen = (owner) => owner.open ?? panelOf(owner).matches(':popover-open');
    beforeEach(() => moveTo([5, 400]));

    it("takes the first Escape in a dialog in a dialog, and fires neither dialog's listeners", async () => {
      const page = await mountIds(`<mt-dialog id="outer" heading="Outer">
        <mt-dialog id="inner" heading="Inner"><input aria-label="Name">${markup}</mt-dialog></mt-dialog>`);
      const { outer, inner, owner } = page;
      for (const dialog of [outer, inner]) {
        dialog.show();
        await shown(dialog);
      }
      const heard = [story(outer), story(inner), record(inner, 'toggle', 'close', 'cancel')];
      const states = () => [outer.open, inner.open, isOpen(owner)];
      await open(page);
      expect(states()).to.deep.equal([true, true, true]);
      await press('Escape');
      expect([states(), heard.flat()]).to.deep.equal([[true, true, false], []]);
      await press('Escape');
      expect(states()).to.deep.equal([true, false, false]);
    });

    it('is not clipped by a scrolling, transformed ancestor', async () => {
      const page = await mountIds(markup);
      const { root, owner } = page;
      root.style.cssText = `height: ${root.offsetHeight + 8}px; overflow: auto; transform: translate(40px, 40px)`;
      await open(page);
      await finishAnimations();
      await until(() => {
        const { x, width, bottom } = panelOf(owner).getBoundingClientRect();
        const hit = document.elementFromPoint(x + width / 2, bottom - 12);
        return bottom - 12 > root.getBoundingClientRect().bottom && owner.contains(hit);
      });
    });
  });
}
