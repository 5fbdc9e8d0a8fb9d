import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { anchorsOf, linksOf, PAGES, readPage, root } from './pages.mjs';

function leadsSomewhere(link, page) {
  const [file, anchor] = link.split('#');
  const path = file ? join(dirname(page.path), file) : page.path;
  return existsSync(join(root, path)) && (!anchor || anchorsOf(readPage(path)).includes(anchor));
}

const brokenLinks = (page) => linksOf(page).filter((link) => !/^\w+:/.test(link) && !leadsSomewhere(link, page));

describe("the manual's links", () => {
  for (const page of PAGES)
    it(`lead to a file and a heading from ${page.path}`, () => assert.deepEqual(brokenLinks(page), []));

  it('reach every page from the README', () => {
    const [readme, ...others] = PAGES;
    const linked = linksOf(readme);
    assert.deepEqual(
      others.map(({ path }) => path).filter((path) => !linked.includes(path)),
      [],
    );
  });

  it('would be refused for a missing file, heading or picture', () => {
    const text = '[a](store.md#state) [b](gone.md) [c](store.md#gone) [d](#gone) <img src="gone.png">';
    assert.deepEqual(brokenLinks({ path: 'docs/forms.md', text }), ['gone.md', 'store.md#gone', '#gone', 'gone.png']);
  });
});
