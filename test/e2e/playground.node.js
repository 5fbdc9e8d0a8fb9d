import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useDemo } from '../support/demo.mjs';

const CLIPBOARD = { permissions: ['clipboard-read', 'clipboard-write'] };
/** People keep links, so this one must open in every later version. */
const KEPT_LINK =
  '/#v1=q1YqTs5IzU1UslKqVohRKijKL0gtKslMLY5RslIAiaQXHd52eH4qjFtSWQBmxyhl5pWkpqcWxSgp1IKgko5SUWpyflEK1CQkfcYKtUq1AA';

const textbox = (page, name) => page.getByRole('textbox', { name, exact: true });
const region = (page, name) => page.getByRole('region', { name, exact: true });
const toastSays = (page, hasText) => page.locator('mt-toast', { hasText }).getByRole('status').waitFor();

async function copied(page, name) {
  await page.getByRole('button', { name }).click();
  await toastSays(page, 'Copied');
  return page.evaluate(() => navigator.clipboard.readText());
}

describe('the playground', () => {
  const open = useDemo();

  it("shows the whole job within a laptop's screen, also for a long schema", async () => {
    const viewport = { width: 1280, height: 720 };
    const page = await open('/', { viewport });
    await page.getByRole('button', { name: 'An order' }).click();
    await textbox(page, 'Customer').fill('Yard');
    await region(page, 'Changes').getByText('"Yard"').waitFor();
    const parts = [
      ...['JSON Schema', 'Record to edit'].map((name) => textbox(page, name)),
      ...['Form', 'Typed output', 'Changes', 'HTML to copy'].map((name) => region(page, name)),
    ];
    for (const part of parts) {
      const { y, height } = await part.boundingBox();
      assert.ok(y > 0 && height > 60 && y + height <= viewport.height, `${part}: ${y} + ${height}`);
    }
  });

  it('gives HTML that draws the same form and record, whatever text they hold', async () => {
    const page = await open('/', CLIPBOARD);
    await textbox(page, 'Record to edit').fill('{ "email": "</script>$&ü" }');
    await textbox(page, 'JSON Schema').fill('{ "broken');
    const html = await copied(page, 'Copy the source');
    const pasted = await open('/dist/pasted', { html });
    assert.equal(await pasted.getByRole('textbox', { name: 'Email' }).inputValue(), '</script>$&ü');
  });

  it('keeps its texts in the address, broken ones too, and copies that', async () => {
    const page = await open('/?lang=de', CLIPBOARD);
    const { length } = await page.evaluate(() => ({ length: history.length }));
    await page.getByRole('button', { name: 'A list' }).click();
    await textbox(page, 'Record to edit').fill('{ "木": ');
    const link = await copied(page, 'Copy a link');
    await page.waitForFunction((wanted) => location.href === wanted, link);
    assert.match(link, /\?lang=de#/);
    assert.equal(await page.evaluate(() => history.length), length);

    const other = await open(link);
    await other.getByRole('group', { name: 'Boards' }).waitFor();
    assert.equal(await textbox(other, 'Record to edit').inputValue(), '{ "木": ');
  });

  it('opens a kept link, in a new tab and in one that shows the playground', async () => {
    const [fresh, used] = [await open(KEPT_LINK), await open('/')];
    await textbox(used, 'JSON Schema').waitFor();
    await used.goto(KEPT_LINK);
    for (const page of [fresh, used]) await region(page, 'Typed output').getByText('"größe": 3').waitFor();
  });

  it('says that a link was cut off, and still works', async () => {
    const page = await open(KEPT_LINK.slice(0, -20));
    await toastSays(page, 'This link is damaged');
    await page.getByRole('textbox', { name: 'Email' }).fill('a@example.com');
    await region(page, 'Typed output').getByText('a@example.com').waitFor();
  });
});
