import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packages } from './server.mjs';

/** The README's first example. */
export const [, EXAMPLE] = /```html\n(.*?)```/s.exec(readFileSync(join(packages, 'mortise/README.md'), 'utf8'));

/** The same without its script tag. */
export const FORM = EXAMPLE.replace(/<script src.*?<\/script>/, '');

/** Fails the example's form once, and then fills it in and sends it. */
export async function signUp(page) {
  await page.locator('mt-form').evaluate((form) => {
    form.addEventListener('mt-submit', (event) => {
      event.preventDefault();
      window.output = event.detail.output;
    });
  });
  await page.getByRole('spinbutton', { name: 'Seats' }).fill('2');
  await page.getByRole('button', { name: 'Sign up' }).click();
  await page.getByText('Fill in this field').waitFor();
  await page.getByRole('textbox', { name: 'Email' }).fill('a@example.com');
  await page.getByRole('button', { name: 'Sign up' }).click();
  assert.deepEqual(await page.evaluate(() => window.output), { email: 'a@example.com', seats: 2 });
}
