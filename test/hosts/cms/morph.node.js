import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useSite } from '../../support/site.mjs';
import {
  assertSamePage,
  describePage,
  entriesOf,
  GALLERY,
  GALLERY_FILES,
  ready,
  useEverything,
} from '../static/gallery.js';
import { documentOf, SCRIPT, serve } from '../static/server.mjs';
import { HTMX, IDIOMORPH, TURBO } from './libraries.js';

const MORPHS = {
  htmx: () => window.htmx.ajax('GET', '/fragment', { source: 'main', target: 'main', swap: 'morph:innerHTML' }),
  Turbo: () =>
    new Promise((resolve) => {
      addEventListener('turbo:morph', () => resolve(), { once: true });
      window.Turbo.visit(location.href, { action: 'replace' });
    }),
};

const REFRESH =
  '<meta name="turbo-refresh-method" content="morph"><meta name="turbo-refresh-scroll" content="preserve">';

const open = useSite(() =>
  serve({
    ...GALLERY_FILES,
    '/fragment': GALLERY,
    '/htmx': documentOf(SCRIPT + HTMX + IDIOMORPH, `<main hx-ext="morph">${GALLERY}</main>`),
    '/Turbo': documentOf(SCRIPT + TURBO + REFRESH, `<main>${GALLERY}</main>`),
  }),
);

for (const [library, morph] of Object.entries(MORPHS)) {
  describe(`a morph by ${library} to the same HTML`, () => {
    async function openGallery() {
      const page = await open(`/${library}`, { reducedMotion: 'reduce' });
      await ready(page);
      return page;
    }

    it('leaves every element as it was', async () => {
      const page = await openGallery();
      const before = await describePage(page);
      const form = await page.locator('#order').elementHandle();
      await page.evaluate(morph);
      assert.ok(await form.evaluate(({ isConnected }) => isConnected), 'It was replaced, not morphed.');
      assertSamePage(await describePage(page), before);
    });

    it('leaves every element working, with its defaults', async () => {
      const page = await openGallery();
      await page.evaluate(morph);
      await page.evaluate(morph);
      await useEverything(page);
    });

    it('keeps the errors that show', async () => {
      const page = await openGallery();
      await page.getByRole('button', { name: 'Order' }).click();
      await page.locator('[data-mt-error]').waitFor();
      const before = await describePage(page);
      await page.evaluate(morph);
      assertSamePage(await describePage(page), before);
    });

    for (const name of ['Nickname', 'Guest']) {
      it(`keeps rows, typed text and the caret in the generated field ${name}`, async () => {
        const page = await openGallery();
        await page.getByRole('button', { name: 'Add a guest' }).click();
        const field = page.getByRole('textbox', { name }).last();
        await field.fill('Eith');
        for (let step = 0; step < 3; step++) await field.press('ArrowLeft');
        const before = await entriesOf(page, '#order > form');
        await page.evaluate(morph);
        assert.deepEqual(await entriesOf(page, '#order > form'), before);
        await page.keyboard.type('d');
        assert.equal(await field.inputValue(), 'Edith');
      });
    }
  });
}
