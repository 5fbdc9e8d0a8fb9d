// The sizes of the loader, in bytes after gzip -9.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium } from 'playwright';
import { CHROMIUM_ARGS, findChromium, installChromium } from './browsers.mjs';
import { root } from './shell.mjs';

const sizeOf = (path) => gzipSync(readFileSync(join(root, path)), { level: 9 }).length;

export const measureLoader = () => sizeOf('dist/loader.js');

/** Every script that Chromium fetches for the README's first example, up to its first error message. */
export async function measureFirstPage() {
  const [, example] = /```html\n<script.*?<\/script>(.*?)```/s.exec(readFileSync(join(root, 'README.md'), 'utf8'));
  await installChromium();
  const browser = await chromium.launch({ executablePath: await findChromium(), args: CHROMIUM_ARGS });
  try {
    const page = await browser.newPage({ baseURL: 'http://127.0.0.1' });
    let total = 0;
    await page.route('**', (route) => {
      const { pathname } = new URL(route.request().url());
      if (!pathname.startsWith('/dist/'))
        return route.fulfill({
          contentType: 'text/html',
          body: `<script type="module" src="/dist/loader.js"></script>${example}`,
        });
      total += sizeOf(pathname);
      return route.fulfill({ path: join(root, pathname) });
    });
    await page.goto('/');
    await page.getByRole('spinbutton').waitFor();
    await page.getByRole('button', { name: 'Sign up' }).click();
    await page.locator('mt-input:state(user-invalid)').waitFor();
    await page.waitForLoadState('networkidle');
    return total;
  } finally {
    await browser.close();
  }
}
