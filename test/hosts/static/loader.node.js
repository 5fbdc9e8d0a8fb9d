import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { useSite } from '../../support/site.mjs';
import { FORM, signUp } from './first-page.js';
import { documentOf, LOADER, packages, serve, TAGS } from './server.mjs';

const CHUNKS = /\/dist\/browser\//;
const codeAt = (url) => readFileSync(join(packages, new URL(url).pathname), 'utf8');
const defines = (url, tag) => codeAt(url).includes(`("${tag}",`) && codeAt(url).includes('class');

const definedTags = (page) => page.evaluate((tags) => tags.filter((tag) => customElements.get(tag)), TAGS);
const whenDefined = (page, tag) => page.waitForFunction((name) => customElements.get(name), tag);
const add = (page, html) => page.evaluate((text) => document.body.insertAdjacentHTML('beforeend', text), html);
const fetched = (page) => page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));

describe('loader.js', () => {
  const open = useSite(serve);
  const openWith = (body, { lang, ...options } = {}) =>
    open('/page', { html: documentOf(LOADER, body, lang), ...options });

  it('fetches nothing for a page with no element of the kit', async () => {
    const page = await openWith('<p>Text</p><other-element></other-element><mt-unknown></mt-unknown>', { lang: 'de' });
    await page.waitForLoadState('networkidle');
    assert.deepEqual(
      (await fetched(page)).filter((url) => CHUNKS.test(url)),
      [],
    );
  });

  it("runs the README's example, and defines only its elements", async () => {
    const page = await openWith(FORM);
    await signUp(page);
    assert.deepEqual(await definedTags(page), ['mt-button', 'mt-fields', 'mt-form', 'mt-input', 'mt-number']);
  });

  // scripts/shared-files.mjs can tie a light element to a heavy file.
  for (const [tag, limit] of Object.entries({
    'mt-badge': 11_000,
    'mt-button': 15_000,
    'mt-input': 21_000,
    'mt-dialog': 21_000,
    'mt-field': 23_000,
    'mt-file': 25_500,
    'mt-combobox': 45_000,
    'mt-router': 67_000,
  })) {
    it(`fetches under ${limit} bytes after gzip for ${tag} alone`, async () => {
      const page = await openWith(`<${tag}></${tag}>`);
      await whenDefined(page, tag);
      const sizes = (await fetched(page)).filter((url) => CHUNKS.test(url)).map((url) => gzipSync(codeAt(url)).length);
      const total = sizes.reduce((sum, size) => sum + size);
      assert.ok(total < limit, String(total));
    });
  }

  it("fetches no form's code for a mask", async () => {
    const page = await openWith('<mt-input mask="00-00" value="1234"></mt-input>');
    await page.waitForFunction(
      () => document.querySelector('mt-input').shadowRoot?.querySelector('input')?.value === '12-34',
    );
    assert.deepEqual(await definedTags(page), ['mt-input']);
  });

  it('asks for all that the elements need before any file has come', async () => {
    const page = await openWith('');
    const asked = new Set();
    // None is answered, so a file that only another one names would never be asked for.
    await page.route(CHUNKS, (route) => asked.add(route.request().url()));
    const tags = ['mt-form', 'mt-fields', 'mt-combobox', 'mt-router'];
    await add(page, tags.map((tag) => `<${tag}></${tag}>`).join(''));
    const importsOf = (url) =>
      [...codeAt(url).matchAll(/(?:from|import)"(.+?\.js)"/g)].map(([, path]) => new URL(path, url).href);
    const isComplete = () =>
      tags.every((tag) => [...asked].some((url) => defines(url, tag))) &&
      [...asked].flatMap(importsOf).every((url) => asked.has(url));
    for (let attempt = 0; attempt < 200 && !isComplete(); attempt++) await page.waitForTimeout(100);
    assert.ok(isComplete() && [...asked].flatMap(importsOf).length);
  });

  it('defines each tag when it comes', async () => {
    const page = await openWith('', { allowedErrors: /It has no (form|router)/ });
    for (const tag of TAGS) {
      await add(page, `<div><${tag}></${tag}></div>`);
      await whenDefined(page, tag);
    }
  });

  it("looks in the kit's shadow roots, and in those of the page's own elements", async () => {
    const page = await openWith('<mt-listbox label="Timber"><option>Oak</option></mt-listbox><late-card></late-card>');
    await page.getByRole('option').waitFor();
    await page.locator('mt-listbox').evaluate((listbox) => {
      listbox.renderOption = () => document.createElement('mt-badge');
    });
    await whenDefined(page, 'mt-badge');
    await page.evaluate(() => {
      class LateCard extends HTMLElement {
        root = this.attachShadow({ mode: 'open' });
        async connectedCallback() {
          await new Promise(requestAnimationFrame);
          this.root.innerHTML = '<mt-spinner></mt-spinner>';
        }
      }
      customElements.define('late-card', LateCard);
    });
    await whenDefined(page, 'mt-spinner');
  });

  it('fetches the language around an element, now or later, and no other', async () => {
    const page = await openWith(
      '<a lang="ja">日本語</a><mt-badge lang="pl"></mt-badge><mt-input required></mt-input>',
      { lang: 'de_CH' },
    );
    const says = (text) =>
      page.waitForFunction((start) => document.querySelector('mt-input').validationMessage?.startsWith(start), text);
    await says('Füllen');
    await page.evaluate(() => (document.documentElement.lang = 'fr'));
    await says('Rempl');
    const locales = (await fetched(page)).flatMap(
      (url) => (CHUNKS.test(url) && /\("(\w\w)",\{required:/.exec(codeAt(url))?.[1]) || [],
    );
    assert.deepEqual(locales, ['de', 'fr']);
  });

  it('fetches the language that a script, a region or another name stands for', async () => {
    const files = {
      'zh-TW': 'zh-Hant',
      'zh-Hant-HK': 'zh-Hant',
      'zh-CN': 'zh',
      no: 'nb',
      'pt-pt': 'pt-PT',
      'pt-BR': 'pt',
    };
    for (const [lang, file] of Object.entries(files)) {
      const { default: messages } = await import(`mortise/locales/${file}`);
      const page = await openWith('<mt-input type="email" value="x"></mt-input>', { lang });
      await page.waitForFunction(
        (text) => document.querySelector('mt-input').validationMessage === text,
        messages.email,
      );
    }
  });

  it('spares the rest when a file fails, and names the element and the cause', async () => {
    const page = await openWith('', { allowedErrors: /ERR_FAILED|could not load/ });
    await page.route(CHUNKS, (route) =>
      defines(route.request().url(), 'mt-switch') ? route.abort() : route.continue(),
    );
    const report = page.waitForEvent('console', (message) => message.text().startsWith('Mortise'));
    await add(page, `<mt-switch></mt-switch><mt-checkbox></mt-checkbox>${FORM}`);
    assert.match((await report).text(), /"mt-switch".*Failed to fetch/);
    await signUp(page);
    await whenDefined(page, 'mt-checkbox');
  });

  it('lets a form take in a field that is defined after it', async () => {
    const page = await openWith('');
    const late = [];
    await page.route(CHUNKS, (route) =>
      defines(route.request().url(), 'mt-textarea') ? late.push(route) : route.continue(),
    );
    await add(
      page,
      `<mt-form><script type="application/json">{"properties":{"bio":{"type":"string","default":"Joiner"}},"type":"object"}</script>
      <form><mt-textarea name="bio" label="Bio"></mt-textarea></form></mt-form>`,
    );
    await page.locator('form[novalidate]').waitFor({ state: 'attached' });
    await late[0].continue();
    await page.waitForFunction(() => document.querySelector('mt-textarea').value === 'Joiner');
  });

  it("gives the page's scripts Valibot, the schemas, the store and toasts, tied to its elements", async () => {
    const page =
      await openWith(`<mt-form schema="note"><form><mt-fields></mt-fields><mt-button>Send</mt-button></form></mt-form>
      <script type="module">
        import * as v from '/mortise/dist/browser/valibot.js';
        import { getInput } from '/mortise/dist/browser/form.js';
        import { registerSchema } from '/mortise/dist/browser/schema.js';
        import { toast } from '/mortise/dist/browser/toast.js';

        registerSchema('note', v.object({ text: v.pipe(v.string(), v.minLength(3)) }));
        addEventListener('mt-submit', ({ target }) => toast('Sent: ' + getInput(target.store).text));
      </script>`);
    await page.getByRole('textbox', { name: 'Text' }).fill('Hi');
    await page.getByRole('button', { name: 'Send' }).click();
    await page.getByText('Use at least 3 characters').waitFor();
    await page.keyboard.type('!');
    await page.keyboard.press('Enter');
    await page.locator('mt-toast', { hasText: 'Sent: Hi!' }).locator('[part=panel]').waitFor();
  });

  it("gives the page's scripts registerWidget and confirmDialog", async () => {
    const page = await openWith(`<mt-form schema='{"type":"object","properties":{"text":{"type":"string"}}}'>
        <form><mt-fields></mt-fields></form>
      </mt-form>
      <script type="module">
        import { confirmDialog } from '/mortise/dist/browser/dialog.js';
        import { registerWidget } from '/mortise/dist/browser/fields.js';

        registerWidget('long', { tag: 'mt-textarea', when: ({ name }) => name === 'text' });
        confirmDialog('Go on?').then((isSure) => (document.title = 'Sure: ' + isSure));
      </script>`);
    await page.getByRole('button', { name: 'OK' }).click();
    await page.waitForFunction(() => document.title === 'Sure: true');
    await page.locator('mt-textarea[name=text] textarea').fill('Hi');
  });

  for (const name of ['component', 'controls', 'form', 'router', 'schema', 'theme']) {
    it(`offers all of mortise/${name}`, async () => {
      const page = await openWith('');
      const names = await page.evaluate(
        async (url) => Object.keys(await import(url)),
        `/mortise/dist/browser/${name}.js`,
      );
      assert.deepEqual(names, Object.keys(await import(`mortise/${name}`)));
    });
  }
});
