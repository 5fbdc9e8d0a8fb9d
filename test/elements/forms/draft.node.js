import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { describe, it } from 'node:test';
import { useSite } from '../../support/site.mjs';

const SCHEMA = { type: 'object', properties: { name: { type: 'string' }, city: { type: 'string' } } };

const pageWith = (attributes = '') => `<!doctype html><html lang="en"><title>Order</title>
<script src="/kit.js"></script>
<mt-form ${attributes}><script type="application/json">${JSON.stringify(SCHEMA)}</script><form method="post">
  <mt-draft storage-key="order"></mt-draft>
  <mt-steps>
    <mt-step heading="You"><label>Name <input name="name"></label></mt-step>
    <mt-step heading="Delivery"><mt-fields></mt-fields></mt-step>
    <mt-step heading="Check"><mt-button>Send</mt-button></mt-step>
  </mt-steps>
</form></mt-form>`;

/** It takes any city but two: one is refused, and one breaks it. */
const open = useSite(async () => {
  const kit = await readFile(new URL('../../../dist/mortise.min.js', import.meta.url));
  const server = createServer(async (request, response) => {
    const send = (status, body, type = 'text/html') =>
      response.writeHead(status, { 'content-type': `${type}; charset=utf-8`, location: '/thanks' }).end(body);
    if (request.url === '/kit.js') return send(200, kit, 'text/javascript');
    if (request.method === 'GET') return send(200, request.url === '/thanks' ? 'Thanks' : pageWith());
    const city = new URLSearchParams(await text(request)).get('city');
    if (city === 'Atlantis') return send(200, pageWith(`errors='{"city":"Too far"}'`));
    return city === 'Babel' ? send(500, 'Broken') : send(303);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { url: `http://127.0.0.1:${server.address().port}`, close: () => server.close() };
});

async function enter(city, { send = true } = {}) {
  const page = await open('/', { allowedErrors: /status of 500/ });
  await page.getByLabel('Name').fill('Ada');
  await page.keyboard.press('Enter');
  await page.getByRole('textbox', { name: 'City' }).fill(city);
  await page.keyboard.press('Enter');
  if (send) await page.getByRole('button', { name: 'Send' }).click();
  return page;
}

const entries = (page) => page.evaluate(() => [...new FormData(document.forms[0]).values()]);

describe('steps with a draft, on pages that a server sends', () => {
  it('survives a reload', async () => {
    const page = await enter('Oslo', { send: false });
    await page.reload();
    await page.getByRole('button', { name: 'Discard them' }).waitFor();
    assert.deepEqual(await entries(page), ['Ada', 'Oslo']);
  });

  it('starts empty after a post that succeeded', async () => {
    const page = await enter('Oslo');
    await page.getByText('Thanks').waitFor();
    await page.goto('/');
    assert.deepEqual([await entries(page), await page.evaluate(() => sessionStorage.length)], [['', ''], 0]);
  });

  it('shows a refused post at the step of its error, with its entries', async () => {
    const page = await enter('Atlantis');
    await page.getByText('Too far').waitFor();
    await page.getByRole('heading', { name: 'Delivery' }).waitFor();
    assert.deepEqual(await entries(page), ['Ada', 'Atlantis']);
  });

  it('has the entries on the way back from a post that failed', async () => {
    const page = await enter('Babel');
    await page.getByText('Broken').waitFor();
    await page.goBack();
    await page.waitForFunction(() => new FormData(document.forms[0]).get('city') === 'Babel');
    assert.deepEqual(await entries(page), ['Ada', 'Babel']);
  });

  for (const [button, expected] of [
    ['Restore them', ['Ada', 'Babel']],
    ['Discard them', ['', '']],
  ])
    it(`offers the entries of a post that failed on a new visit, until "${button}" is pressed`, async () => {
      const page = await enter('Babel');
      await page.getByText('Broken').waitFor();
      await page.goto('/?again');
      await page.getByText('did not arrive').waitFor();
      assert.deepEqual(await entries(page), ['', '']);
      await page.getByRole('button', { name: button }).click();
      assert.deepEqual(await entries(page), expected);
      await page.goto('/?once-more');
      await page.waitForFunction((name) => new FormData(document.forms[0]).get('name') === name, expected[0]);
      assert.equal(await page.getByText('did not arrive').count(), 0);
    });
});
