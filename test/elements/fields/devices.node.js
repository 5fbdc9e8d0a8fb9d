import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useDemo } from '../../support/demo.mjs';

const open = useDemo();
const show = (body, options) =>
  open('/fields', {
    html: `<!doctype html><html lang="en"><script src="/dist/mortise.min.js"></script>${body}`,
    ...options,
  });

describe('fields after Back', () => {
  it('keep the stored files that were kept, set or removed', async () => {
    const page = await show(`<form>
      <mt-file name="kept" stored="/a.png"></mt-file><mt-file name="set" multiple></mt-file>
      <mt-file name="removed" stored="/d.png"></mt-file></form>`);
    await page
      .locator('[name=set]')
      .first()
      .evaluate((field) => (field.stored = ['/b.png', '/c.png']));
    await page.getByRole('button', { name: 'Remove d.png' }).click();
    await page.goto('/dist/theme.css');
    await page.goBack();
    const stored = await page.locator('mt-file').evaluateAll((fields) => fields.map(({ stored }) => stored));
    assert.deepEqual(stored, [['/a.png'], ['/b.png', '/c.png'], []]);
  });
});
