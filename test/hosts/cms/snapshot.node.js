import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useSite } from '../../support/site.mjs';
import { assertSamePage, describePage, GALLERY, GALLERY_FILES, ready, useEverything } from '../static/gallery.js';
import { documentOf, SCRIPT, serve } from '../static/server.mjs';
import { HTMX, TURBO } from './libraries.js';

const HEADS = { htmx: SCRIPT + HTMX, Turbo: SCRIPT + TURBO };

for (const [library, head] of Object.entries(HEADS)) {
  describe(`a snapshot that ${library} restores`, () => {
    const boosted = GALLERY.replace('href="/elsewhere"', '$& hx-boost="true"');
    const open = useSite(() =>
      serve({
        ...GALLERY_FILES,
        '/gallery': documentOf(head, `<main>${boosted}</main><a href="/elsewhere" hx-boost="true">Leave</a>`),
        '/elsewhere': documentOf(head, '<button>Another page</button>'),
      }),
    );

    async function openGallery() {
      const page = await open('/gallery', { reducedMotion: 'reduce' });
      await ready(page);
      return page;
    }

    const isLocked = (page) => page.evaluate(() => getComputedStyle(document.body).overflow === 'hidden');

    async function leaveAndReturn(page, link) {
      await page.locator('main').evaluate((main) => (main.dataset.seen = ''));
      await page.getByRole('link', { name: link }).click();
      await page.getByRole('button', { name: 'Another page' }).click();
      assert.equal(await isLocked(page), false);
      await page.goBack();
      // Only a snapshot has the mark.
      await page.locator('main[data-seen]').waitFor();
      await page.getByLabel('Look for').first().waitFor();
    }

    it('is the page as it first was, with no error left over, and works', async () => {
      const page = await openGallery();
      const before = await describePage(page);
      await page.getByRole('button', { name: 'Order' }).click();
      await page.locator('[data-mt-error]').waitFor();
      await leaveAndReturn(page, 'Leave');
      assertSamePage(await describePage(page), before);
      await useEverything(page);
    });

    it('has the dialog that was open working or closed, and leaves the page usable', async () => {
      const page = await openGallery();
      await page.getByRole('button', { name: 'Rename' }).click();
      await leaveAndReturn(page, 'Elsewhere');
      // Turbo may take its copy after the old page has gone, and its dialog has closed.
      const count = (selector) => page.locator(selector).count();
      assert.equal(await count('mt-dialog dialog:modal'), await count('mt-dialog[open]'));
      await page.keyboard.press('Escape');
      await page.locator('mt-dialog:not([open])').waitFor({ state: 'attached' });
      assert.equal(await isLocked(page), false);
      await useEverything(page);
    });
  });
}
