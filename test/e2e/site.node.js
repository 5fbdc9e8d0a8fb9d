import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, it } from 'node:test';
import { useDemo } from '../support/demo.mjs';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const { modules } = JSON.parse(readFileSync('dist/custom-elements.json', 'utf8'));
const TAGS = modules.flatMap(({ declarations }) => declarations.flatMap(({ tagName }) => tagName ?? []));
const PHONE = { viewport: { width: 360, height: 740 } };

const panelOf = (page, name) => page.getByRole('region', { name, exact: true });
const shows = (page, name, pattern) => panelOf(page, name).locator('pre').filter({ hasText: pattern }).waitFor();

/** Fails on what axe finds, and on a page that scrolls sideways. */
async function audit(page) {
  await page.locator('main h1').first().waitFor();
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(AXE);
  const found = await page.evaluate(async () => {
    // The markup editor's preview is the user's own page.
    const { violations } = await window.axe.run(document, { iframes: false, resultTypes: ['violations'] });
    const { scrollWidth, clientWidth } = document.documentElement;
    const faults = violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
    return scrollWidth > clientWidth ? [...faults, `${scrollWidth} px wide`] : faults;
  });
  assert.deepEqual(found, [], page.url());
}

/** The paths of this site that a page links to. */
const linksOf = (page) =>
  page
    .locator('a[href^="/"]:not([rel=external], .example *)')
    .evaluateAll((links) => links.map((link) => link.pathname));

describe('the demo site', () => {
  const open = useDemo();

  it('passes axe at 360 px on every page that a link leads to, and fetches nothing from elsewhere', async () => {
    const page = await open('/', { ...PHONE, reducedMotion: 'reduce' });
    const { origin } = new URL(page.url());
    const elsewhere = [];
    page.on('request', (request) => request.url().startsWith(origin) || elsewhere.push(request.url()));
    const paths = new Set(['/', '/nowhere']);
    for (const path of paths) {
      await page.goto(path);
      await audit(page);
      const tag = /^\/elements\/(.+)/.exec(path)?.[1];
      if (tag) assert.ok(await page.locator(`.example mt-${tag}`).count(), `${path} has no example`);
      // One tool stands for all.
      for (const link of await linksOf(page)) paths.add(link.replace(/(?<=\/tools\/)\d+/, '1'));
    }
    const wanted = ['/checkout', '/order', '/markup', '/shop/care', ...TAGS.map((tag) => `/elements/${tag.slice(3)}`)];
    assert.deepEqual(
      wanted.filter((path) => !paths.has(path)),
      [],
    );
    assert.deepEqual(elsewhere, []);
  });

  it('redraws the form, its output and its errors as the schema is edited', async () => {
    const page = await open('/');
    await shows(page, 'Errors', /"email".*Fill in this field/s);
    await page.getByRole('textbox', { name: 'Email' }).fill('a@example.com');
    await page.getByRole('radio', { name: 'Yearly' }).check();
    await shows(page, 'Typed output', /"seats": 2,\s+"plan": "yearly",\s+"news": false/);

    const source = page.getByRole('textbox', { name: 'JSON Schema' });
    const before = await source.inputValue();
    await source.fill(`${before},`);
    await panelOf(page, 'Schema').getByRole('status').getByText(/JSON/).waitFor();
    await source.fill(before.replace('"minimum": 1', '"minimum": 5, "title": "Chairs"'));
    await page.getByRole('spinbutton', { name: 'Chairs' }).fill('3');
    await shows(page, 'Errors', /"seats".*Enter 5 or more/s);
    assert.equal(await page.getByRole('textbox', { name: 'Email' }).inputValue(), 'a@example.com');

    await page.getByRole('button', { name: 'A branch' }).click();
    await page.getByRole('radio', { name: 'Post' }).check();
    await page.getByRole('textbox', { name: 'Address' }).fill('Mill Lane');
    await shows(page, 'Typed output', /"delivery": "post",\s+"address": "Mill Lane"/);
  });

  it('edits a pasted record by a pasted schema, and shows the output and the changes', async () => {
    const page = await open('/');
    const valueIn = async (name) => JSON.parse(await panelOf(page, name).locator('pre').textContent());
    const properties = { town: { type: 'string' }, cap: { type: ['integer', 'null'], default: 10 } };
    const record = { town: 'Ludlow', cap: null, id: 7 };
    const pasted = page.getByRole('textbox', { name: 'Record to edit' });
    await page.getByRole('textbox', { name: 'JSON Schema' }).fill(JSON.stringify({ type: 'object', properties }));
    await pasted.fill(JSON.stringify(record));
    await shows(page, 'Typed output', /Ludlow/);
    assert.deepEqual([await valueIn('Typed output'), await valueIn('Changes')], [record, {}]);

    await page.getByRole('textbox', { name: 'Town' }).fill('Hay');
    await pasted.fill('{ "town": ');
    await panelOf(page, 'Schema').getByRole('status').getByText(/JSON/).waitFor();
    assert.deepEqual(
      [await valueIn('Typed output'), await valueIn('Changes')],
      [{ ...record, town: 'Hay' }, { town: 'Hay' }],
    );

    await pasted.fill('{ "cap": 1.5 }');
    await shows(page, 'Errors', /"cap"/);
    // A list at the root, and a record that is pasted before its schema.
    await pasted.fill('["oak"]');
    await panelOf(page, 'Schema').getByRole('status').getByText('takes one object').waitFor();
    await page.getByRole('textbox', { name: 'JSON Schema' }).fill('{ "type": "array", "items": { "type": "string" } }');
    await shows(page, 'Typed output', /^\[\s+"oak"\s+\]$/);
  });

  it('takes its four switches by keyboard, and keeps them on the next page', async () => {
    const page = await open('/examples/sign-up', { colorScheme: 'light', reducedMotion: 'reduce' });
    await page.getByRole('button', { name: 'Sign up' }).click();
    await page.getByRole('button', { name: 'Appearance' }).focus();
    for (const key of ['Enter', 'Space', 'Tab', 'ArrowDown', 'Tab', 'd', 'Enter', 'Tab', 'Space'])
      await page.keyboard.press(key);
    await page.getByText('Füllen Sie dieses Feld aus').waitFor();
    await audit(page);

    for (const path of ['/shop/', '/', '/elements/button']) {
      await page.goto(path);
      await audit(page);
      const look = await page.evaluate(() => {
        const { colorScheme, direction } = getComputedStyle(document.body);
        return [colorScheme, direction, getComputedStyle(document.querySelector('.brand svg')).fill];
      });
      assert.deepEqual(look, ['dark', 'rtl', 'rgb(111, 220, 181)'], path);
    }
  });

  it("leads to an element by keyboard, lists its API, and copies its example's source", async () => {
    const page = await open('/elements', { permissions: ['clipboard-read', 'clipboard-write'] });
    await page.getByRole('heading', { name: 'Elements' }).waitFor();
    for (const key of ['Tab', 'Enter', 'Tab', 'Enter']) await page.keyboard.press(key);
    await page.getByRole('heading', { name: 'mt-checkbox', exact: true }).waitFor();
    await page.getByRole('table', { name: 'States' }).getByText('indeterminate').waitFor();
    await page.getByRole('button', { name: 'Copy the source' }).press('Enter');
    await page.locator('mt-toast', { hasText: 'Copied' }).getByRole('status').waitFor();
    assert.match(
      await page.evaluate(() => navigator.clipboard.readText()),
      /^<mt-column>\n.*Oil the top.*<\/mt-column>$/s,
    );
  });
});
