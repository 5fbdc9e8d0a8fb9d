import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { useSite } from '../../support/site.mjs';
import { GALLERY, GALLERY_FILES, ready, useEverything } from '../static/gallery.js';
import { documentOf, SCRIPT, serve } from '../static/server.mjs';

const HOSTILE = `<style>${readFileSync(new URL('hostile.css', import.meta.url), 'utf8')}</style>`;

describe('under a reset and a 10 px root font', () => {
  const open = useSite(() =>
    serve({
      ...GALLERY_FILES,
      '/plain': documentOf(SCRIPT, GALLERY),
      '/hostile': documentOf(SCRIPT + HOSTILE, GALLERY),
    }),
  );

  async function openGallery(path) {
    const page = await open(path, { reducedMotion: 'reduce' });
    await ready(page);
    return page;
  }

  const looksOf = (page) =>
    page.locator('#plain [part~=control], #plain mt-field > input, mt-listbox, [slot=tab]').evaluateAll((controls) =>
      controls.map((control) => {
        const { fontSize, fontStyle, borderBottomWidth, paddingLeft } = getComputedStyle(control);
        const { localName } = control.getRootNode().host ?? control;
        const fits = control.getBoundingClientRect().right <= document.documentElement.clientWidth;
        return [localName, control.offsetHeight, fontSize, fontStyle, borderBottomWidth, paddingLeft, fits].join(' ');
      }),
    );

  it('fields, lists and tabs keep their size, text and borders', async () => {
    const expected = await looksOf(await openGallery('/plain'));
    assert.ok(expected.length > 15);
    assert.deepEqual(await looksOf(await openGallery('/hostile')), expected);
  });

  it('a field shows that it has focus', async () => {
    const page = await openGallery('/hostile');
    for (const [name, ring] of [
      ['Title', 'mt-input[name=title] [part=control]'],
      ['Maker', '[name=maker]'],
    ]) {
      await page.getByRole('textbox', { name }).focus();
      assert.equal(await page.locator(ring).evaluate((box) => getComputedStyle(box).outlineWidth), '2px', name);
    }
  });

  it('every element works', async () => useEverything(await openGallery('/hostile')));
});
