import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useDemo } from '../../support/demo.mjs';

const KIT = '<!doctype html><html lang="en"><script src="/dist/mortise.min.js"></script>';
const text = { type: 'string' };
const object = (properties, more) => ({ type: 'object', properties, ...more });
const generated = (schema, record) =>
  `${KIT}<mt-form schema='${JSON.stringify(schema)}' ${record ? `initial-input='${JSON.stringify(record)}'` : ''}>
    <form><mt-fields></mt-fields></form></mt-form>`;
const outputOf = (page) => page.evaluate(() => window.Mortise.getOutput(document.querySelector('mt-form').store));

describe('a form in a real tab', () => {
  const open = useDemo();

  describe('after Back, with no page cache', () => {
    /** Leaves and returns, and waits for the field that only the edits bring. */
    async function comeBack(page, name, value) {
      await page.evaluate(() => (window.isOld = true));
      await page.goto('/icon.svg');
      await page.goBack();
      await page.waitForFunction(
        ([name, value]) => !window.isOld && document.querySelector(`[name="${name}"]`)?.value === value,
        [name, value],
      );
    }
    const rows = object({ rows: { type: 'array', items: object({ id: { readOnly: true }, a: text }) } });

    it('has its rows as they were removed and added, each with its own id', async () => {
      const record = { rows: ['one', 'two', 'three'].map((a, id) => ({ id, a })) };
      const page = await open('/back', { html: generated(rows, record) });
      await page.locator('[data-action=remove]').first().click();
      await comeBack(page, 'rows.0.a', 'two');
      assert.deepEqual(await outputOf(page), { rows: record.rows.slice(1) });
      await page.locator('[data-action=insert]').click();
      await page.locator('[name="rows.2.a"] input').fill('typed');
      await comeBack(page, 'rows.2.a', 'typed');
      assert.deepEqual(await outputOf(page), { rows: [...record.rows.slice(1), { a: 'typed' }] });
    });

    it('has the row that was added to a blank form', async () => {
      const page = await open('/back', { html: generated(rows) });
      await page.locator('[data-action=insert]').click();
      await page.locator('[name="rows.0.a"] input').fill('typed');
      await comeBack(page, 'rows.0.a', 'typed');
      assert.deepEqual(await outputOf(page), { rows: [{ a: 'typed' }] });
    });

    it('is on the chosen branch', async () => {
      const branch = (key) => object({ [key]: text }, { title: `By ${key}`, required: [key] });
      const schema = object({ to: { oneOf: [branch('mail'), branch('phone')] } });
      const page = await open('/back', { html: generated(schema, { to: { mail: 'a' } }) });
      await page.getByRole('radio', { name: 'By phone' }).check();
      await page.getByRole('textbox', { name: 'Phone' }).fill('1');
      await comeBack(page, 'to.phone', '1');
      assert.deepEqual(
        [await page.getByRole('radio', { name: 'By phone' }).isChecked(), await outputOf(page)],
        [true, { to: { phone: '1' } }],
      );
    });
  });

  for (const [timezoneId, shown, stored] of [
    ['Pacific/Kiritimati', '2030-11-03T23:30', '2030-06-30T22:00Z'],
    // The second time that the clocks there show this hour.
    ['America/Los_Angeles', '2030-11-03T01:30', '2030-07-01T19:00Z'],
  ]) {
    it(`shows an instant as it is in ${timezoneId}, keeps it untouched, and stores an edit in UTC`, async () => {
      const record = { at: '2030-11-03T09:30:00Z' };
      const html = generated(object({ at: { ...text, format: 'date-time' } }), record);
      const page = await open('/zone', { html, timezoneId });
      const field = page.getByLabel('At');
      assert.deepEqual([await field.inputValue(), await outputOf(page)], [shown, record]);
      await field.fill('2030-07-01T12:00');
      const { at } = await outputOf(page);
      assert.deepEqual([new Date(at), at.at(-1)], [new Date(stored), 'Z']);
    });
  }

  describe('that posts', () => {
    const posting = (attributes, formAttributes, head = '') =>
      `${KIT}${head}<mt-form ${attributes}><form method="post" ${formAttributes}>
        <mt-input name="name" value="René"></mt-input><button>Go</button></form></mt-form><iframe name="frame"></iframe>`;

    it('follows a redirect under enhance as a browser does: to an error page, and with the fragment', async () => {
      const html = posting('enhance', 'action="/save#replies"');
      const page = await open('/form', { html, allowedErrors: /status of 404/ });
      await page.route('/save', (route) => route.fulfill({ status: 303, headers: { location: '/gone.html' } }));
      await page.getByRole('button').click();
      await page.waitForURL('/gone.html#replies');
    });

    it('writes its accept-charset under enhance', async () => {
      const page = await open('/form', { html: posting('enhance', 'action="/save" accept-charset="ISO-8859-1"') });
      await page.route('/save', (route) => route.fulfill({ status: 204 }));
      const [request] = await Promise.all([page.waitForRequest('/save'), page.getByRole('button').click()]);
      assert.equal(request.postData(), 'name=Ren%E9');
    });

    it('is not left busy by a post that goes to the target of <base>', async () => {
      const page = await open('/form', { html: posting('', 'action="/save"', '<base target="frame">') });
      await page.route('/save', (route) => route.fulfill({ contentType: 'text/html', body: 'Done' }));
      await page.getByRole('button').click();
      await page.frameLocator('iframe').getByText('Done').waitFor();
      assert.equal(await page.locator('mt-form:state(busy)').count(), 0);
    });
  });
});
