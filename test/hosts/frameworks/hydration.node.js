import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import manifest from 'mortise/custom-elements.json' with { type: 'json' };
import { expect } from 'playwright/test';
import { useApp } from './site.mjs';
import { bundle, importOnServer } from './toolchains.mjs';

const { render } = await importOnServer('react/hydration/server.tsx');

async function upgrade(page) {
  await page.evaluate(async () => {
    await window.upgrade();
    await Promise.all([...document.querySelectorAll('*')].map((element) => element.updateComplete));
    // Some elements look at the page again in the next frame.
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  });
}

async function hydrate(page) {
  await page.evaluate(() => window.hydrate());
  await page.waitForSelector('[data-hydrated]');
}

describe("React's server rendering", () => {
  const open = useApp(() => bundle({ entry: 'react/hydration/client.tsx' }), render);

  it('is tried with every element', () => {
    const markup = render('/all');
    const tags = manifest.modules.map(({ declarations }) => declarations[0].tagName);
    assert.ok(tags.includes('mt-input'));
    assert.deepEqual(
      tags.filter((tag) => !markup.includes(`</${tag}>`)),
      [],
    );
  });

  for (const [order, steps] of Object.entries({ before: [upgrade, hydrate], after: [hydrate, upgrade] })) {
    it(`warns of nothing when the elements upgrade ${order} hydration, and they then work`, async () => {
      const page = await open('/all');
      for (const step of steps) await step(page);
      await expect(page.getByRole('heading', { name: 'Start' })).toBeVisible();
      await expect(page.getByRole('tab', { name: 'One' })).toHaveAttribute('aria-selected', 'true');
      await expect(page.getByRole('slider', { name: 'Volume' })).toBeVisible();
      await expect(page.getByRole('textbox', { name: 'City' })).toBeVisible();
      await expect(page.locator('mt-card[curved]')).toHaveAttribute('style', /border-radius/);
      await page.getByRole('button', { name: 'Add' }).click();
      await expect(page.getByRole('textbox', { name: 'Tag' })).toBeVisible();
      await page.getByRole('button', { name: 'Send' }).click();
      await expect(page.getByRole('textbox', { name: 'Code' })).toHaveAttribute('aria-invalid', 'true');
      await page.getByRole('button', { name: 'dialog' }).click();
      await expect(page.getByText('In the dialog')).toHaveJSProperty('open', true);
    });
  }

  it('needs no deferring for the elements that keep to their shadow roots', async () => {
    const page = await open('/contained');
    await upgrade(page);
    await hydrate(page);
    await expect(page.getByRole('textbox', { name: 'Name' })).toHaveValue('Ada');
    await expect(page.getByRole('checkbox', { name: 'News' })).toBeChecked();
  });

  it('does need it for the others', async () => {
    const page = await open('/undeferred');
    const failure = page.evaluate(
      () =>
        new Promise((resolve) => addEventListener('error', (event) => resolve(event.message, event.preventDefault()))),
    );
    await upgrade(page);
    await hydrate(page);
    assert.match(await failure, /Hydration failed/);
  });

  it('sets properties and listeners after hydration, and keeps what was typed before it', async () => {
    assert.match(render('/live'), /Age <!-- -->36/);
    const page = await open('/live');
    await upgrade(page);
    await page.getByRole('textbox', { name: 'Name' }).fill('Ada');
    await hydrate(page);
    await expect(page.getByRole('textbox', { name: 'Code' })).toHaveValue('A1');
    await page.getByRole('textbox', { name: 'Age' }).fill('37');
    await expect(page.locator('p')).toHaveText('Age 37');

    const request = new Promise((resolve) => void page.route('/slow', resolve));
    await page.getByRole('button', { name: 'Send' }).click();
    await expect(page.locator('mt-form:state(busy)')).toBeAttached();
    await (await request).fulfill();
    await expect(page.locator('output')).toHaveText('{"name":"Ada","age":37}');
    await expect(page.locator('mt-form:state(busy)')).not.toBeAttached();
  });
});
