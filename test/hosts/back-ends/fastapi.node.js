import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { python } from '../../../scripts/back-ends.mjs';
import { useSite } from '../../support/site.mjs';
import { dist } from '../static/server.mjs';
import { box, errorsOn, isDirty, press } from './forms.js';
import { applications, freePort, startServer } from './processes.mjs';

const ORDER = {
  customer: 'Ada',
  due: '2030-01-31',
  note: 'Ring twice',
  delivery: { kind: 'courier', postcode: '10115' },
  lines: [
    { product: 'Oak', quantity: 2, price: '19.90' },
    { product: 'Elm', quantity: 1, price: '5.00' },
  ],
};

describe('FastAPI', () => {
  let server;
  const open = useSite(async () => {
    const port = await freePort();
    const args = ['-m', 'uvicorn', 'app:app', '--host=127.0.0.1', `--port=${port}`];
    return (server = await startServer(port, python, args, {
      cwd: join(applications, 'fastapi'),
      env: { MORTISE: dist },
    }));
  });
  const stored = async (id) => (await fetch(`${server.url}/orders/${id}`)).json();
  const field = (page, name) => page.locator(`[name="${name}"] input`);

  async function openOrder() {
    const request = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(ORDER) };
    const { id } = await (await fetch(`${server.url}/orders`, request)).json();
    const page = await open(`/?order=${id}`, { allowedErrors: /422/ });
    await field(page, 'lines.1.product').waitFor();
    return { page, id };
  }

  it("creates a record from its own schema, with a Decimal's digits, and then patches what is edited", async () => {
    const page = await open('/');
    await box(page, 'Customer').fill('Zoë');
    await page.getByRole('radio', { name: 'Pickup' }).check();
    await box(page, 'Product').fill('Oak');
    await field(page, 'lines.0.price').fill('19.90');
    const lines = [{ product: 'Oak', quantity: 1, price: '19.90' }];
    const created = await press(page, 'Save');
    assert.deepEqual([created.status, created.json.lines], [201, lines]);
    await page.waitForURL(/order=/);
    const id = new URL(page.url()).searchParams.get('order');
    const order = { customer: 'Zoë', due: null, note: null, delivery: { kind: 'pickup' }, lines };
    assert.deepEqual([await stored(id), await isDirty(page)], [order, false]);

    await box(page, 'Note').fill('Soon');
    assert.deepEqual(await press(page, 'Save'), { method: 'PATCH', json: { note: 'Soon' }, status: 200 });
    assert.deepEqual(await stored(id), { ...order, note: 'Soon' });
  });

  it('clears a value, and leaves the rest of the record as it is', async () => {
    const { page, id } = await openOrder();
    await box(page, 'Note').fill('');
    assert.deepEqual((await press(page, 'Save')).json, { note: null });
    await field(page, 'lines.1.quantity').fill('3');
    const lines = [ORDER.lines[0], { ...ORDER.lines[1], quantity: 3 }];
    assert.deepEqual((await press(page, 'Save')).json, { lines });
    assert.deepEqual(await stored(id), { ...ORDER, note: null, lines });
  });

  it("shows a validator's 422 at its field, in a row and in a branch", async () => {
    const { page, id } = await openOrder();
    await field(page, 'lines.1.product').fill('Ebony');
    await box(page, 'Postcode').fill('99999');
    assert.equal((await press(page, 'Save')).status, 422);
    assert.deepEqual(await errorsOn(page), {
      'delivery.postcode': 'No courier goes there',
      'lines.1.product': 'Ebony is sold out',
    });
    assert.deepEqual([await stored(id), await isDirty(page)], [ORDER, true]);

    await field(page, 'lines.1.product').fill('Ash');
    await page.getByRole('radio', { name: 'Pickup' }).check();
    assert.equal((await press(page, 'Save')).status, 200);
    const { delivery, lines } = await stored(id);
    assert.deepEqual([delivery, lines[1].product, await errorsOn(page)], [{ kind: 'pickup' }, 'Ash', {}]);
  });
});
