import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { describe, it } from 'node:test';
import { fromJsonSchema, parseFormData } from 'mortise/schema';
import { renderFields } from 'mortise/server';
import { useSite } from '../support/site.mjs';

const JSON_SCHEMA = {
  type: 'object',
  required: ['name', 'lines'],
  properties: {
    id: { type: 'integer', readOnly: true },
    name: { type: 'string', description: 'As on the door', not: { const: 'root' }, errorMessage: 'That name is taken' },
    note: { type: ['string', 'null'] },
    size: { enum: ['small', 'large'] },
    gift: { type: 'boolean' },
    due: { type: 'string', format: 'date-time' },
    lines: {
      type: 'array',
      items: { type: 'object', properties: { item: { type: 'string' }, count: { type: 'integer' } } },
    },
  },
};
const schema = fromJsonSchema(JSON_SCHEMA);
const initialInput = {
  id: 7,
  name: 'Ada',
  note: null,
  size: 'small',
  due: '2030-01-31T10:00:00.123Z',
  lines: [{ item: 'Tea', count: 2, sku: 'T1' }],
};

const pageWith = (options) => `<!doctype html><html lang="en"><title>Order</title>
<link rel="stylesheet" href="/native.css"><script async src="/mortise.min.js"></script>
<mt-form initial-input='${JSON.stringify(initialInput)}' schema='${JSON.stringify(JSON_SCHEMA)}'><form method="post">
  <mt-fields native>${renderFields(schema, { initialInput, ...options })}</mt-fields><button>Save</button>
</form></mt-form>`;

const open = useSite(async () => {
  const server = createServer(async (request, response) => {
    const send = (body, type = 'text/html') =>
      response
        .writeHead(200, { 'content-type': `${type}; charset=utf-8`, 'content-security-policy': "default-src 'self'" })
        .end(body);
    const type = { '/native.css': 'text/css', '/mortise.min.js': 'text/javascript' }[request.url];
    if (type) return send(await readFile(new URL(`../../dist${request.url}`, import.meta.url)), type);
    if (request.method === 'GET') return send(request.url === '/' ? pageWith() : '');
    const posted = new URLSearchParams(await text(request));
    const { output, errors } = parseFormData(schema, posted, { initialInput });
    send(errors ? pageWith({ posted, errors }) : `<output>${JSON.stringify(output)}</output>`);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { url: `http://127.0.0.1:${server.address().port}`, close: () => server.close() };
});

const save = (page) => page.getByRole('button', { name: 'Save' }).click();
const saved = async (page) => JSON.parse(await page.locator('output').textContent());

/** Opens the form with its script held back, until `arrive` is called. */
async function openBeforeScript() {
  const page = await open('/blank');
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/mortise.min.js', (route) => released.then(() => route.continue().catch(() => {})));
  await page.goto('/', { waitUntil: 'domcontentloaded' });
  await page.waitForFunction(() => document.styleSheets.length);
  const arrive = () => (release(), page.getByRole('button', { name: 'Add', exact: true }).waitFor());
  return { page, arrive };
}

describe('a form that a server printed', () => {
  it('with script off, refuses, shows the error beside what was typed, and saves only the changes', async () => {
    const page = await open('/', { javaScriptEnabled: false });
    const name = page.getByRole('textbox', { name: 'Name' });
    await name.fill('root');
    await page.getByLabel('Count').fill('5');
    await page.getByLabel('Gift').check();
    await save(page);
    await page.locator('[data-name=name]').getByText('That name is taken').waitFor();
    assert.deepEqual([await name.inputValue(), await page.getByLabel('Count').inputValue()], ['root', '5']);
    await name.fill('Grace');
    await name.press('Enter');
    const lines = [{ item: 'Tea', count: 5, sku: 'T1' }];
    assert.deepEqual(await saved(page), { ...initialInput, name: 'Grace', gift: true, lines });
  });

  it('is taken over with its elements, their places, what was typed and the caret', async () => {
    const { page, arrive } = await openBeforeScript();
    await page.getByLabel('Size').selectOption('large');
    await page.getByRole('textbox', { name: 'Name' }).fill('Grce');
    for (const key of ['ArrowLeft', 'ArrowLeft']) await page.keyboard.press(key);
    const elements = await page.evaluateHandle(() => [...document.querySelectorAll('.mt-control, form > button')]);
    const places = () => elements.evaluate((all) => all.map((element) => element.getBoundingClientRect().toJSON()));
    const before = await places();
    await arrive();
    assert.deepEqual(await places(), before);
    await page.keyboard.type('a');
    await page.getByRole('button', { name: 'Add', exact: true }).click();
    await page.keyboard.type('Jam');
    await save(page);
    const lines = [...initialInput.lines, { item: 'Jam' }];
    assert.deepEqual(await saved(page), { ...initialInput, name: 'Grace', size: 'large', lines });
  });

  it('keeps a refused post and its error when the script comes, until the field is mended', async () => {
    const { page, arrive } = await openBeforeScript();
    await page.getByLabel('Count').fill('5');
    const name = page.getByRole('textbox', { name: 'Name' });
    await name.fill('root');
    await name.press('Enter', { noWaitAfter: true });
    const error = page.getByText('That name is taken');
    await error.waitFor();
    await arrive();
    assert.deepEqual([await name.inputValue(), await error.count()], ['root', 1]);
    await name.fill('Ada');
    await error.waitFor({ state: 'hidden' });
    await save(page);
    assert.deepEqual(await saved(page), { ...initialInput, lines: [{ item: 'Tea', count: 5, sku: 'T1' }] });
  });
});
