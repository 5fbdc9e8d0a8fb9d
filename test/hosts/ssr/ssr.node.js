import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { render } from '@lit-labs/ssr';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { html, unsafeStatic } from 'lit/static-html.js';
import { rollup } from 'rollup';
import { useSite } from '../../support/site.mjs';
import './sign-up.js';

const tags = readdirSync(new URL('.', import.meta.resolve('mortise/elements/input')))
  .filter((file) => file.endsWith('.js'))
  .map((file) => `mt-${file.slice(0, -3)}`);

/** The elements that would complain if they stood alone. */
const AROUND = {
  'mt-form': /draft|fields|field-array|error-summary|leave-guard|query-sync/,
  'mt-router history="memory"': /outlet|route$/,
};

function sampleOf(tag) {
  const own = `<${tag} data-sample label="Label">${/form|route|fields/.test(tag) ? '' : 'Text'}</${tag}>`;
  const [outer] = Object.entries(AROUND).find(([, inside]) => inside.test(tag)) ?? [];
  return outer ? `<${outer}><form>${own}</form></${outer.split(' ')[0]}>` : own;
}

const drawn = (markup) => collectResultSync(render(html`${unsafeStatic(markup)}`));
const everything = tags.map(sampleOf).join('');
const PAGES = { '/sign-up': drawn('<sign-up></sign-up>'), '/drawn': drawn(everything), '/plain': everything };

async function scriptOf(file) {
  const input = fileURLToPath(new URL(file, import.meta.url));
  const bundle = await rollup({ input, plugins: [nodeResolve({ browser: true })], onwarn() {} });
  return (await bundle.generate({ format: 'es', inlineDynamicImports: true })).output[0].code;
}

const open = useSite(async () => {
  const scripts = { '/hydrating.js': await scriptOf('hydrating.js'), '/alone.js': await scriptOf('sign-up.js') };
  const server = createServer(({ url }, response) => {
    response.setHeader('content-type', `${url in scripts ? 'text/javascript' : 'text/html'}; charset=utf-8`);
    response.end(scripts[url] ?? `<!doctype html><html lang="en"><title>Drawn</title>${PAGES[url] ?? ''}`);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { url: `http://127.0.0.1:${server.address().port}`, close: () => server.close() };
});

const load = (page, script) =>
  page.evaluate(async (url) => {
    await import(url);
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  }, script);

describe('under @lit-labs/ssr', () => {
  it('shows labelled fields with their values before any script', async () => {
    const page = await open('/sign-up');
    assert.equal(await page.getByRole('textbox', { name: 'Name' }).inputValue(), '<Guest>');
    assert.equal(await page.getByRole('spinbutton', { name: 'Seats' }).inputValue(), '2');
    assert.ok(await page.getByRole('checkbox', { name: 'News' }).isChecked());
    assert.ok(await page.getByRole('radio', { name: 'Medium' }).isChecked());
    assert.ok(await page.getByRole('button', { name: 'Later' }).isDisabled());
    assert.equal(await page.getByRole('combobox').innerText(), 'Pro');
  });

  it('keeps what was entered before hydration, with its focus and caret, and then submits it', async () => {
    const page = await open('/sign-up');
    await page.getByRole('checkbox', { name: 'News' }).uncheck();
    await page.getByRole('spinbutton').fill('5');
    await page.getByRole('textbox', { name: 'Notes' }).fill('By the window');
    await page.getByRole('textbox', { name: 'Email' }).focus();
    await page.keyboard.type('a@example.');
    await load(page, '/hydrating.js');
    await page.keyboard.type('com');

    assert.ok(await page.getByText('For the receipt').isVisible());
    await page.getByRole('textbox', { name: 'City' }).fill('Oslo');
    await page.getByRole('button', { name: 'Sign up' }).click();
    assert.deepEqual(JSON.parse(await page.locator('output').innerText()), {
      email: 'a@example.com',
      name: '<Guest>',
      notes: 'By the window',
      seats: 5,
      news: false,
      plan: 'pro',
      size: 'm',
      city: 'Oslo',
    });
  });

  for (const [script, how] of [
    ['/hydrating.js', 'with'],
    ['/alone.js', 'without'],
  ]) {
    it(`leaves every element as a browser alone would draw it, ${how} Lit's hydration support`, async () => {
      const read = async (path) => {
        const page = await open(path, { allowedErrors: /mt-field-array/ });
        await load(page, script);
        const boxes = await page.evaluate(() =>
          [...document.querySelectorAll('[data-sample]')].map((element) => {
            const { width, height } = element.getBoundingClientRect();
            return [element.localName, width, height, element.shadowRoot?.querySelectorAll('[part]').length ?? 0];
          }),
        );
        // A server writes this one's role out, and Playwright sees only such roles.
        await page.locator('mt-controls').evaluate((element) => (element.role = 'group'));
        return { boxes, tree: await page.locator('body').ariaSnapshot() };
      };
      const [fromServer, fromBrowser] = [await read('/drawn'), await read('/plain')];
      assert.equal(fromServer.boxes.length, tags.length);
      assert.deepEqual(fromServer, fromBrowser);
    });
  }

  it('draws a shadow root for every element', () => {
    for (const tag of tags) assert.match(drawn(`<${tag}></${tag}>`), /<template shadowroot/, tag);
  });
});
