import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { manualPage, manualPages } from '../../demo/manual.mjs';
import { useDemo } from '../support/demo.mjs';

const sentIn = async (page) => JSON.parse(await page.locator('.sent pre').textContent());

describe("the demo's manual", () => {
  const open = useDemo();

  it('has a heading for each link to one', () => {
    const pages = new Map(manualPages().map((name) => [name, manualPage(name).blocks.join('')]));
    const links = [...pages].flatMap(([from, html]) =>
      [...html.matchAll(/href="(?:\/manual\/([\w-]+))?#(.+?)"/g)].map(([, to = from, id]) => ({ from, to, id })),
    );
    assert.ok(links.length > 50);
    assert.deepEqual(
      links.filter(({ to, id }) => !pages.get(to).includes(` id="${id}"`)),
      [],
    );
  });

  it('follows a link to a heading of another page', async () => {
    const page = await open('/manual/forms');
    await page.getByRole('link', { name: 'a blank is a missing value' }).click();
    await page.waitForFunction(
      () => document.getElementById('a-blank-is-a-missing-value')?.getBoundingClientRect().top < 99,
    );
    assert.equal(await page.title(), 'Getting started · Manual');
  });

  it('runs the example of a record as its page says, and posts nothing', async () => {
    const page = await open('/manual/records');
    const posts = [];
    page.on('request', (request) => request.method() === 'POST' && posts.push(request.url()));
    await page.getByRole('textbox', { name: 'Name' }).fill('Ida');
    await page.keyboard.press('Enter');
    assert.deepEqual([await sentIn(page), posts], [{ id: 7, name: 'Ida', phone: null, source: 'import' }, []]);
  });

  it("runs a widget's script, and has the widget again on a second visit", async () => {
    const page = await open('/manual/widgets');
    await page.getByRole('button', { name: 'Birds: 1' }).waitFor();
    await page.getByRole('link', { name: 'Testing' }).click();
    await page.getByRole('heading', { name: 'Testing' }).waitFor();
    await page.goBack();
    await page.getByRole('button', { name: 'Report' }).click();
    await page.getByText('Enter 3 or more').waitFor();
    for (const key of ['Enter', 'Enter', 'Tab', 'Enter']) await page.keyboard.press(key);
    assert.deepEqual(await sentIn(page), { birds: 3 });
  });

  it('keeps the draft of the steps through a reload', async () => {
    const page = await open('/manual/steps');
    await page.getByRole('textbox', { name: 'Name' }).fill('Ada');
    await page.reload();
    await page.waitForFunction(() => document.querySelector('[name=name]')?.value === 'Ada');
  });

  it('says that there is no such page', async () => {
    const page = await open('/manual/gone', { allowedErrors: /404|no page/ });
    await page.getByRole('heading', { name: 'No such page' }).waitFor();
  });
});
