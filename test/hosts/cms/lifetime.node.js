import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { globalListeners, survivors } from '../../support/memory.mjs';
import { useSite } from '../../support/site.mjs';
import {
  assertSamePage,
  describePage,
  entriesOf,
  GALLERY,
  GALLERY_FILES,
  ready,
  settled,
  useEverything,
} from '../static/gallery.js';
import { documentOf, SCRIPT, serve, TAGS } from '../static/server.mjs';

/** Takes the first element of each tag off the page and puts it back, every other time open. It runs in the page. */
async function reattach([tags, rounds]) {
  for (const tag of tags) {
    for (let round = 0; round < rounds; round++) {
      const element = document.querySelector(tag);
      const { parentNode, nextSibling } = element;
      if (round % 2) element.show?.();
      await element.updateComplete;
      element.remove();
      await (round % 50 ? element.updateComplete : new Promise((resolve) => setTimeout(resolve)));
      parentNode.insertBefore(element, nextSibling);
      await element.updateComplete;
      element.close?.();
    }
  }
}

describe('every element', () => {
  const open = useSite(() => serve({ ...GALLERY_FILES, '/gallery': documentOf(SCRIPT, `<main>${GALLERY}</main>`) }));

  async function openGallery() {
    const page = await open('/gallery', { reducedMotion: 'reduce' });
    await ready(page);
    return page;
  }

  it('adds no global listener over a hundred attachments, open or closed, and can then be collected', async () => {
    const page = await openGallery();
    // What the kit sets up once for a page is there after the first rounds.
    await page.evaluate(reattach, [TAGS, 2]);
    const session = await page.context().newCDPSession(page);
    const before = await globalListeners(session);
    await page.evaluate(reattach, [TAGS, 100]);
    await settled(page);
    assert.deepEqual(await globalListeners(session), before);

    await page.evaluate((tags) => {
      document.querySelector('mt-tooltip').for = 'nothing';
      const elements = [...document.querySelectorAll(tags)];
      window.references = elements.map((element) => new WeakRef(element));
      // One by one, so that an element that stays in memory does not keep the others.
      for (const element of elements) element.remove();
    }, TAGS.join());
    assert.deepEqual(await survivors(page), []);
  });

  it('keeps its value and works after a move', async () => {
    const page = await openGallery();
    await page.getByRole('textbox', { name: 'Nickname' }).fill('Chips');
    await page.getByRole('textbox', { name: 'Title' }).fill('Table');
    await page.getByText('Waxed').click();
    await page.getByRole('heading', { name: 'Every element' }).click();
    const state = async () => [await entriesOf(page, '#order > form'), await entriesOf(page, '#plain')];
    const [before, look] = [await state(), await describePage(page)];
    await page.evaluate((tags) => {
      for (const element of document.querySelectorAll(`main,${tags}`))
        element.parentNode.insertBefore(element, element.nextSibling);
    }, TAGS.join());
    assertSamePage(await describePage(page), look);
    assert.deepEqual(await state(), before);
    await page.getByRole('button', { name: 'Reset' }).click();
    await useEverything(page);
  });
});
