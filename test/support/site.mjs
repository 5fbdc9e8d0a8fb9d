import assert from 'node:assert/strict';
import { after, afterEach, before } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from 'playwright';
import { CHROMIUM_ARGS, findChromium } from '../../scripts/browsers.mjs';

/**
 * Runs a server and a browser for a suite; `start` gives the server's `{ url, close }`.
 * Any error in a page's console fails the test.
 */
export function useSite(start) {
  let server, browser;
  const problems = [];
  before(async () => {
    server = await start();
    browser = await chromium.launch({ executablePath: await findChromium(), args: CHROMIUM_ARGS });
  });
  afterEach(async () => {
    // Chromium may never answer if a page is closed in the middle of a navigation. It then goes with the browser.
    const closed = Promise.all(browser.contexts().map((context) => context.close()));
    await Promise.race([closed, sleep(10_000, undefined, { ref: false })]);
    assert.deepEqual(problems.splice(0), []);
  });
  after(() => Promise.all([browser.close(), server.close()]));

  /** Opens a path of the site. With `html`, that is served at the path instead. */
  return async function open(path, { html, headers, allowedErrors = /$^/, ...options } = {}) {
    const page = await browser.newPage({ baseURL: server.url, ...options });
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => {
      const text = `${message.text()} ${message.location().url}`;
      if (message.type() === 'error' && !allowedErrors.test(text) && !text.endsWith('favicon.ico')) problems.push(text);
    });
    if (html)
      await page.route(path, (route) =>
        route.fulfill({ body: html, contentType: 'text/html; charset=utf-8', headers }),
      );
    await page.goto(path);
    return page;
  };
}
