// What needs whole documents: reloads, frames and odd addresses.
/* global r -- in the page */
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { describe, it } from 'node:test';
import { useSite } from '../../support/site.mjs';

const appWith = (
  attributes = '',
) => `<script src="/kit.js"></script><mt-router id="r" ${attributes}><a href="#/n/2">Two</a>
  <mt-outlet></mt-outlet><mt-route path="/n/:n"><template><h1 data-text="params.n"></h1><p style="height:4000px"></p></template></mt-route></mt-router>`;
const PAGES = {
  '/empty': '',
  '/framed': '<iframe name="app" src="/n/1"></iframe><iframe name="other" src="/empty"></iframe>',
  '/srcdoc': `<iframe name="app" srcdoc="${appWith('history="hash"').replaceAll('"', '&quot;')}"></iframe>`,
};

async function serve() {
  const kit = readFileSync(new URL('../../../dist/mortise.min.js', import.meta.url));
  const server = createServer(({ url }, response) => {
    response.writeHead(200, { 'content-type': `text/${url === '/kit.js' ? 'javascript' : 'html'}; charset=utf-8` });
    response.end(url === '/kit.js' ? kit : `<!doctype html>${PAGES[url.split('?')[0]] ?? appWith()}`);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close: () => (server.closeAllConnections(), server.close()),
  };
}

describe('a router in a document', () => {
  const open = useSite(serve);
  const shows = (frame, text) => frame.waitForFunction((n) => document.querySelector('h1')?.textContent === n, text);
  const go = (frame, url) => frame.evaluate((to) => r.router.navigate(to), url);

  /** Goes back against a blocker, and waits until the address has returned. */
  async function refuseBack(frame, delta = -1) {
    const stay = frame.url();
    await frame.evaluate((delta) => {
      window.questions = 0;
      r.router.block(({ isUnload }) => !isUnload && !!++window.questions);
      history.go(delta);
    }, delta);
    await frame.waitForFunction((url) => window.questions && location.href === url, stay);
    assert.equal(await frame.evaluate(() => window.questions), 1);
  }

  for (const hasApi of [true, false]) {
    it(`stays put and keeps its scroll after a reload of a wiped entry, ${hasApi ? 'with' : 'without'} the Navigation API`, async () => {
      const page = await open('/empty');
      if (!hasApi) await page.addInitScript(() => (window.navigation = undefined));
      await page.goto('/n/0');
      for (let n = 1; n <= 60; n++) await go(page, `/n/${n}`);
      await shows(page, '60');
      await page.evaluate(() => (history.replaceState(null, ''), scrollTo(0, 900)));
      await page.reload();
      await page.waitForFunction(() => scrollY === 900);
      await refuseBack(page);
      await shows(page, '60');
    });
  }

  it("undoes a refused Back in a frame, across another frame's entries", async () => {
    const page = await open('/framed');
    const [app, other] = ['app', 'other'].map((name) => page.frame(name));
    await go(app, '/n/2');
    await other.evaluate(() => history.pushState(null, '', '?moved'));
    await go(app, '/n/3');
    await other.evaluate(() => history.pushState(null, '', '?again'));
    await refuseBack(app, -4);
    await shows(app, '3');
  });

  it('keeps its URL in the fragment of a srcdoc frame', async () => {
    const app = (await open('/srcdoc')).frame('app');
    await app.click('a');
    await shows(app, '2');
  });

  it('works at an address with a user name', async () => {
    const page = await open('/empty');
    await page.goto(page.url().replace('//', '//demo:demo@').replace('/empty', '/n/1'));
    await go(page, '/n/2');
    await shows(page, '2');
  });
});
