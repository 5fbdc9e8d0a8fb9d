import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { useDemo } from '../../support/demo.mjs';

const open = useDemo();
const strictly = (file) => ({
  html: readFileSync(file, 'utf8'),
  headers: { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" },
});

describe('under a strict content security policy', () => {
  it('the display elements draw without a violation', async () => {
    const page = await open('/display', strictly('test/elements/display/page.html'));
    await page.evaluate(() => Mortise.injectThemeCSS({ 'color.primary': 'rgb(1, 2, 3)' }));
    const bar = page.getByRole('progressbar', { name: 'Watched' }).locator('div');
    assert.equal(await bar.evaluate((element) => getComputedStyle(element).backgroundColor), 'rgb(1, 2, 3)');
    assert.equal(await page.getByRole('textbox', { name: 'Name' }).count(), 1);
  });

  it('the star rating is refused while empty, and then reaches the server', async () => {
    const page = await open('/examples/rating', strictly('demo/index.html'));
    await page.getByRole('button', { name: 'Send' }).click();
    await page.getByText('Fill in this field').waitFor();
    await page.getByRole('radio', { name: '4 of 5' }).click();
    await page.getByRole('button', { name: 'Send' }).click();
    await page.getByText('stars: 4').waitFor();
  });
});
