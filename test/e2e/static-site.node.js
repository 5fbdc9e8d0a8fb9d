import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { after, describe, it } from 'node:test';
import { TYPES } from '../../demo/server.mjs';
import { writeSite } from '../../demo/static.mjs';
import { useSite } from '../support/site.mjs';

const BASE = '/some/where';
const folder = mkdtempSync(join(tmpdir(), 'mortise-'));
const fileOf = (path) => join(folder, path, extname(path) ? '' : 'index.html');

/** As a plain host does: files, a redirect to a folder's closing slash, and no fallback. */
async function serve() {
  writeSite(join(folder, BASE));
  const server = createServer(({ url }, response) => {
    const { pathname, search } = new URL(url, 'http://127.0.0.1');
    const file = fileOf(pathname);
    if (!existsSync(file)) return response.writeHead(404).end();
    if (!extname(pathname) && !pathname.endsWith('/'))
      return response.writeHead(301, { location: `${pathname}/${search}` }).end();
    response.writeHead(200, { 'content-type': TYPES[extname(file)] }).end(readFileSync(file));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${server.address().port}`, close: () => server.close().closeAllConnections() };
}

describe('the static site, under a path', () => {
  const open = useSite(serve);
  after(() => rmSync(folder, { recursive: true }));

  it('opens a page of each kind directly, and has a file for all that it links to', async () => {
    const page = await open(`${BASE}/`);
    const HEADINGS = {
      '/?lang=de': /Write one schema/,
      '/manual': 'Mortise',
      '/manual/forms': 'Forms',
      '/elements/image': 'mt-image',
      '/examples': 'Sign up',
      '/checkout': 'This page needs a server',
      '/markup': 'Markup editor',
      '/shop': 'Tools',
      '/shop/tools/3': /Chisel/,
    };
    for (const [path, name] of Object.entries(HEADINGS)) {
      await page.goto(BASE + path);
      await page.getByRole('heading', { level: 1, name }).waitFor();
      const addresses = await page
        .locator('a[href], img')
        .evaluateAll((found) =>
          found.map(({ href, src }) => href ?? src).filter((url) => url.startsWith(location.origin)),
        );
      const paths = addresses.map((url) => new URL(url).pathname);
      assert.deepEqual(
        paths.filter((linked) => !existsSync(fileOf(linked))),
        [],
        path,
      );
    }
  });

  it('routes from a deep page without a reload, and shows the output of a form that would post', async () => {
    const page = await open(`${BASE}/manual/forms`);
    await page.evaluate(() => (window.isSamePage = true));
    await page.getByRole('link', { name: 'Examples' }).click();
    await page.getByRole('heading', { name: 'Sign up' }).waitFor();
    await page.getByRole('textbox', { name: 'Email' }).fill('a@example.com');
    await page.keyboard.press('Enter');
    await page.locator('.sent').getByText('a@example.com').waitFor();
    await page.getByRole('link', { name: 'Mortise' }).click();
    await page.getByRole('button', { name: 'An order' }).click();
    await page.waitForFunction((base) => location.pathname === `${base}/` && location.hash, BASE);
    assert.ok(await page.evaluate(() => window.isSamePage));
    await page.reload();
    await page.getByRole('textbox', { name: 'Customer' }).waitFor();
  });
});
