import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import { useDemo } from '../support/demo.mjs';

describe("under Lit's development build", () => {
  const open = useDemo();

  it('the checkout and a generated list warn of nothing', async () => {
    const bundle = await rollup({
      input: 'dist/bundles/global.js',
      plugins: [nodeResolve({ browser: true, exportConditions: ['development'] })],
      treeshake: false,
      onwarn() {},
    });
    const { output } = await bundle.generate({ format: 'iife', name: 'Mortise', inlineDynamicImports: true });
    const page = await open('/elements');
    const warnings = new Set();
    page.on('console', (message) => message.type() === 'warning' && warnings.add(message.text().split('. ')[0]));
    await page.route('/dist/mortise.min.js', (route) =>
      route.fulfill({ contentType: 'text/javascript; charset=utf-8', body: output[0].code }),
    );

    await page.goto('/checkout');
    await page.locator('mt-input input').first().press('Enter');
    await page.locator('mt-input:state(user-invalid)').first().waitFor();
    for (const tag of ['field-array', 'fields']) {
      await page.goto(`/elements/${tag}`);
      await page.locator('.example mt-button').last().click();
    }
    await page.goto('/');
    await page.getByRole('button', { name: 'A list' }).click();
    await page.getByRole('button', { name: /^Add/ }).click();
    assert.deepEqual([...warnings], ['Lit is in dev mode']);
  });
});
