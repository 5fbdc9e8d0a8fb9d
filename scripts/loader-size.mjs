// What a page fetches through the loader.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium } from 'playwright';
import { CHROMIUM_ARGS, findChromium, installChromium } from './browsers.mjs';
import { root } from './shell.mjs';

/** In bytes after gzip -9. */
export const sizeOf = (path) => gzipSync(readFileSync(join(root, path)), { level: 9 }).length;

/** How long a page must have asked for nothing new before it counts as waiting. */
const QUIET_MS = 500;

/**
 * The scripts that Chromium fetches for the README's first example, up to its first error message: their `bytes`, and
 * their `depth` in round trips. No request is answered until the page has asked for all that it can without an answer.
 */
export async function measureFirstPage() {
  const [, example] = /```html\n<script.*?<\/script>(.*?)```/s.exec(readFileSync(join(root, 'README.md'), 'utf8'));
  await installChromium();
  const browser = await chromium.launch({ executablePath: await findChromium(), args: CHROMIUM_ARGS });
  try {
    const page = await browser.newPage({ baseURL: 'http://127.0.0.1' });
    const held = [];
    await page.route('/dist/**', (route) => held.push(route));
    await page.route('/', (route) =>
      route.fulfill({
        contentType: 'text/html',
        body: `<script type="module" src="/dist/loader.js"></script>${example}`,
      }),
    );
    await page.goto('/', { waitUntil: 'commit' });
    let isDone = false;
    const used = meetFirstError(page).finally(() => (isDone = true));
    const cost = { bytes: 0, depth: 0 };
    async function answerInRounds() {
      for (let isLast = false; !isLast;) {
        isLast = isDone;
        await whenSteady(page, () => held.length);
        if (held.length) [cost.depth, isLast] = [cost.depth + 1, false];
        for (const route of held.splice(0)) {
          const { pathname } = new URL(route.request().url());
          cost.bytes += sizeOf(pathname);
          await route.fulfill({ path: join(root, pathname) });
        }
      }
    }
    await Promise.all([used, answerInRounds()]);
    return cost;
  } finally {
    await browser.close();
  }
}

async function meetFirstError(page) {
  await page.getByRole('spinbutton').waitFor();
  await page.getByRole('button', { name: 'Sign up' }).click();
  await page.locator('mt-input:state(user-invalid)').waitFor();
}

/** The wait is timed in the page, so a busy one gets longer. */
async function whenSteady(page, count) {
  for (let before; before !== count();) {
    before = count();
    await page.evaluate((delay) => new Promise((resolve) => setTimeout(resolve, delay)), QUIET_MS);
  }
}
