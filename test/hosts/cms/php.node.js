import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { on, once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { useSite } from '../../support/site.mjs';
import { packages } from '../static/server.mjs';

async function startPhp() {
  const sessions = mkdtempSync(join(tmpdir(), 'mortise-'));
  const page = fileURLToPath(new URL('booking.php', import.meta.url));
  const php = spawn('php', ['-d', `session.save_path=${sessions}`, '-S', '127.0.0.1:0', '-t', packages, page]);
  const close = async () => {
    php.kill();
    await once(php, 'exit');
    rmSync(sessions, { recursive: true });
  };
  let log = '';
  for await (const [chunk] of on(php.stderr, 'data', { close: ['end'] })) {
    const [url] = /http:\/\/127\.0\.0\.1:\d+(?=\))/.exec((log += chunk)) ?? [];
    if (url) return { url, close };
  }
  throw new Error(`PHP did not start. ${log}`);
}

const NAME = 'Zoë "<i>" O\'Neil';
const WAYS = {
  "the kit's fields": ['/kit', true],
  'mt-field': ['/native', true],
  'mt-field and scripts off': ['/native', false],
};

describe('a PHP page', () => {
  const open = useSite(startPhp);
  const box = (page, name) => page.getByRole('textbox', { name });
  const book = (page) => page.getByRole('button', { name: 'Book' }).click();

  for (const [way, [path, javaScriptEnabled]] of Object.entries(WAYS)) {
    it(`with ${way} shows the server's errors and the old values, and then posts nested values`, async () => {
      const page = await open(path, { javaScriptEnabled, allowedErrors: /422/ });
      await box(page, 'Name').fill(NAME);
      await box(page, 'Email').fill('taken@example.com');
      await box(page, 'Seats').fill('2');
      await page.getByRole('checkbox', { name: 'Sunday' }).check();
      await book(page);

      await page.getByText('Already <b>booked</b>').waitFor();
      assert.equal(await box(page, 'Name').inputValue(), NAME);
      assert.ok(await page.getByRole('checkbox', { name: 'Sunday' }).isChecked());
      await box(page, 'Email').fill('free@example.com');
      await page.getByText('Already').waitFor({ state: javaScriptEnabled ? 'hidden' : 'visible' });
      await page.getByRole('checkbox', { name: 'Saturday' }).check();
      await book(page);

      assert.deepEqual(JSON.parse(await page.locator('pre').innerText()), {
        guest: { name: NAME, email: 'free@example.com' },
        seats: '2',
        days: ['Saturday', 'Sunday'],
        intent: 'book',
      });
    });
  }

  for (const path of ['/kit', '/native']) {
    it(`at ${path} posts nothing that the printed schema refuses`, async () => {
      const page = await open(path);
      const posts = [];
      page.on('request', (request) => request.method() === 'POST' && posts.push(request));
      await box(page, 'Name').fill(NAME);
      await box(page, 'Email').fill('free@example.com');
      await box(page, 'Seats').fill('0');
      await book(page);
      await page
        .locator(':is(mt-input, mt-field):state(user-invalid)')
        .getByRole('textbox', { name: 'Seats' })
        .waitFor();
      assert.deepEqual(posts, []);
    });
  }
});
