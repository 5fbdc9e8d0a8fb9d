import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useDemo } from '../support/demo.mjs';

describe('the markup editor', () => {
  const open = useDemo();

  async function editor() {
    const page = await open('/markup');
    const preview = page.frameLocator('#preview');
    await preview.getByText('Mortise & tenon').waitFor();
    async function choose(id, name) {
      await page.locator(id).click();
      await page.getByRole('option', { name, exact: true }).click();
    }
    return { page, preview, choose, write: (text) => page.locator('#source textarea').fill(text) };
  }

  it('previews each language, and keeps its draft', async () => {
    const { page, preview, choose, write } = await editor();
    await write('<h2>{{title}}!</h2>');
    await preview.getByText('Evening classes!').waitFor();
    await choose('#language', '4less');
    await preview.getByText('8 seats').waitFor();
    await choose('#target', 'Go');
    await page.locator('#output', { hasText: 'func Page(' }).waitFor();
    await choose('#language', 'Sakko');
    await preview.getByRole('button', { name: 'More' }).click();
    await preview.getByText('2 for €70').waitFor();
    await choose('#language', 'Tempile');
    await preview.getByText('Evening classes!').waitFor();
  });

  it('shows a fault beside the last good page, and outlives an endless loop', async () => {
    const { page, preview, write } = await editor();
    await write('<p>\n<else>');
    await page.locator('#fault', { hasText: 'page.tempile:2:1' }).waitFor();
    assert.ok(await preview.getByText('Mortise & tenon').isVisible());
    await write('<logic @js>for (;;);</logic>');
    await page.locator('#fault', { hasText: 'took too long' }).waitFor();
    await write('Back');
    await preview.getByText('Back').waitFor();
    assert.equal(await page.locator('#fault').textContent(), '');
  });
});
