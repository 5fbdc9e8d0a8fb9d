import assert from 'node:assert/strict';
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { useSite } from '../../support/site.mjs';
import { EXAMPLE, signUp } from './first-page.js';
import { assertSamePage, describePage, GALLERY, GALLERY_FILES, ready, useEverything } from './gallery.js';
import { dist, documentOf, LOADER, SCRIPT, serve } from './server.mjs';

const MAIN = `<main>${GALLERY}</main>`;

describe('mortise.min.js', () => {
  const open = useSite(() =>
    serve({
      ...GALLERY_FILES,
      '/head': documentOf(SCRIPT, MAIN),
      '/end': documentOf('', MAIN + SCRIPT),
      '/framed': '<iframe sandbox="allow-scripts" src="/toggle"></iframe>',
      '/toggle': documentOf(SCRIPT, '<mt-toggle>Bold</mt-toggle>'),
      '/loader': documentOf(LOADER, MAIN),
    }),
  );

  async function openGallery(path) {
    const page = await open(path, { reducedMotion: 'reduce' });
    await ready(page);
    return page;
  }

  it("runs the README's example from file://", async (test) => {
    const folder = mkdtempSync(join(tmpdir(), 'mortise-'));
    test.after(() => rmSync(folder, { recursive: true }));
    copyFileSync(join(dist, 'mortise.min.js'), join(folder, 'mortise.min.js'));
    writeFileSync(join(folder, 'index.html'), EXAMPLE);
    await signUp(await open(pathToFileURL(join(folder, 'index.html')).href));
  });

  it('gives the same page from <head>, where each element is made before its children, as from the end', async () => {
    const page = await openGallery('/head');
    assertSamePage(await describePage(page), await describePage(await openGallery('/end')));
    await useEverything(page);
  });

  it('has buttons that work in a frame whose sandbox refuses forms', async () => {
    const frame = (await open('/framed')).frameLocator('iframe');
    await frame.getByRole('button', { name: 'Bold', pressed: false }).click();
    await frame.getByRole('button', { name: 'Bold', pressed: true }).waitFor();
  });

  it('gives the same page as the loader', async () => {
    assertSamePage(await describePage(await openGallery('/loader')), await describePage(await openGallery('/end')));
  });

  it('changes nothing when it is loaded again, or when the loader follows', async () => {
    const page = await openGallery('/head');
    await page.evaluate(() => (window.first = Mortise));
    await page.addScriptTag({ url: '/mortise/dist/mortise.min.js' });
    await page.addScriptTag({ url: '/mortise/dist/loader.js', type: 'module' });
    assert.ok(await page.evaluate(() => window.first === Mortise));
    await useEverything(page);
  });

  it('leaves the elements of another copy working, and makes more of them', async () => {
    const page = await openGallery('/loader');
    await page.addScriptTag({ url: '/mortise/dist/mortise.min.js' });
    await useEverything(page);
    await page.evaluate(() => void Mortise.toast('From the second copy'));
    await page.locator('body > mt-toast [part=panel]').waitFor();
  });
});
