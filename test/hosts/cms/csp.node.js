import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useSite } from '../../support/site.mjs';
import { GALLERY, GALLERY_FILES, ready, useEverything } from '../static/gallery.js';
import { documentOf, LOADER, SCRIPT, serve } from '../static/server.mjs';

const POLICY = "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html";
const WATCH = `window.violations = [];
  addEventListener('securitypolicyviolation', (event) => violations.push(event.effectiveDirective), true);`;

const strict = (kit) => () => ({
  headers: { 'content-security-policy': POLICY },
  body: documentOf(
    `<script src="/watch.js"></script><link rel="stylesheet" href="/mortise/dist/cloak.css">${kit}`,
    `<main>${GALLERY}</main>`,
  ),
});

describe("a page under default-src 'self', with Trusted Types enforced", () => {
  const open = useSite(() =>
    serve({ ...GALLERY_FILES, '/watch.js': WATCH, '/script': strict(SCRIPT), '/loader': strict(LOADER) }),
  );

  for (const way of ['script', 'loader']) {
    it(`shows and runs every element from the ${way}, with no violation`, async () => {
      const page = await open(`/${way}`, { reducedMotion: 'reduce' });
      await ready(page);
      await useEverything(page);
      // A long list is drawn by other code.
      await page.locator('mt-listbox').evaluate((listbox) => {
        listbox.options = Array.from({ length: 500 }, (_, index) => ({ value: `Size ${index}` }));
        listbox.scrollIntoView();
      });
      await page.locator('mt-listbox [aria-setsize="500"]').first().waitFor();
      assert.deepEqual(await page.evaluate(() => window.violations), []);
      const fetched = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
      assert.deepEqual([...new Set(fetched.map((url) => new URL(url).origin))], [new URL(page.url()).origin]);
    });
  }

  it('would report a violation', async () => {
    const page = await open('/script', { allowedErrors: /TrustedHTML|inline style/ });
    await assert.rejects(page.evaluate(() => (document.body.innerHTML = '')));
    await page.evaluate(() => document.body.setAttribute('style', 'color: red'));
    await page.waitForFunction(() => window.violations.length === 2);
  });
});
