import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useDemo } from '../support/demo.mjs';

const recordIn = async (page, name) =>
  JSON.parse(await page.getByRole('region', { name, exact: true }).locator('pre').textContent());

/** Saves, and gives the two records and the rows of the difference, without that of the revision. */
async function save(page) {
  const { revision } = await (await page.request.get('/order.json')).json();
  await page.getByRole('button', { name: 'Save' }).click();
  await page.getByRole('row', { name: `revision ${revision} ${revision + 1}` }).waitFor();
  const rows = await page
    .locator('#difference tbody tr')
    .evaluateAll((found) => found.map(({ cells }) => [...cells].map(({ textContent }) => textContent)));
  return {
    before: await recordIn(page, 'Before'),
    after: await recordIn(page, 'After'),
    rows: rows.filter(([path]) => path !== 'revision'),
  };
}

describe("the demo's stored order", () => {
  const open = useDemo();

  it('comes back whole when it is saved untouched, and differs in one place after one edit', async () => {
    const page = await open('/order', { timezoneId: 'Asia/Kathmandu' });
    assert.match(await page.getByLabel('Deliver at').inputValue(), /^2030-03-11T15:15/);
    const { before, after, rows } = await save(page);
    assert.deepEqual([after, rows], [{ ...before, revision: before.revision + 1 }, []]);
    await page.getByRole('textbox', { name: 'City' }).fill('Hay');
    assert.deepEqual((await save(page)).rows, [['customer address city', '"Ludlow"', '"Hay"']]);
  });

  it('keeps what belongs to each row as rows go and come, and takes an instant, a null and a new file', async () => {
    const page = await open('/order', { timezoneId: 'Asia/Kathmandu' });
    await page.getByRole('button', { name: 'Remove Line 1' }).click();
    await page.getByRole('button', { name: 'Add', exact: true }).click();
    await page.getByRole('combobox', { name: 'Timber' }).last().click();
    await page.getByRole('option', { name: 'Walnut' }).click();
    await page.getByRole('spinbutton', { name: 'Metres' }).last().fill('3');
    await page.getByLabel('Deliver at').fill('2030-04-01T12:00');
    await page.getByRole('textbox', { name: 'Note' }).fill('');
    const file = { name: 'stool.pdf', mimeType: 'application/pdf', buffer: Buffer.from('%PDF') };
    await page.locator('input[type=file]').setInputFiles(file);
    const { before, after } = await save(page);
    assert.deepEqual(
      { ...after, deliverAt: new Date(after.deliverAt) },
      {
        ...before,
        revision: before.revision + 1,
        lines: [before.lines[1], { id: 73, timber: 'walnut', metres: 3 }],
        deliverAt: new Date('2030-04-01T06:15Z'),
        note: null,
        drawing: 'uploads/stool.pdf',
      },
    );
    await page.getByRole('button', { name: 'Remove stool.pdf' }).click();
    assert.deepEqual((await save(page)).rows, [['drawing', '"uploads/stool.pdf"', 'null']]);
  });

  it('refuses the post of a page whose record is out of date, and keeps what was typed', async () => {
    const stale = await open('/order', { allowedErrors: /status of 409/ });
    const phone = stale.getByRole('textbox', { name: 'Phone' });
    await phone.fill('555 0100');
    await save(await open('/order'));
    await stale.getByRole('button', { name: 'Save' }).click();
    await stale.getByText('The order has been changed').waitFor();
    assert.equal(await phone.inputValue(), '555 0100');
  });
});
