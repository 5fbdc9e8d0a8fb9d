import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useSite } from '../../support/site.mjs';
import { errorsOn, isDirty, press } from './forms.js';
import { useFolder } from './processes.mjs';
import { ADMIN, startWordPress } from './wordpress-site.mjs';

const folder = useFolder();

describe('WordPress', () => {
  let site;
  const open = useSite(async () => (site = await startWordPress(folder)));
  const field = (page, name) => page.locator(`[name="${name}"] input`);

  it("has a form in a post, and shows the REST API's error at its row", async () => {
    const id = site.addPost('Open day', 'Come and see.\n\n[mortise_rsvp]');
    const replies = () => site.select(`meta_value from wp_postmeta where post_id = ${id} and meta_key = 'rsvp'`);
    const page = await open(`/?p=${id}`, { allowedErrors: /status of 400/ });
    await field(page, 'email').fill('ada@example.com');
    await field(page, 'guests.0.name').fill('Zoë');
    await page.getByRole('button', { name: /^Add/ }).click();
    await field(page, 'guests.1.name').fill('Bo');
    await field(page, 'guests.1.email').fill('bo@nowhere');
    assert.equal((await press(page, 'Reply')).status, 400);
    // For a wrong format, WordPress names only the list.
    assert.deepEqual(await errorsOn(page), { guests: 'Invalid email address.' });

    await field(page, 'guests.1.email').fill('ada@example.com');
    await press(page, 'Reply');
    assert.deepEqual(
      [await errorsOn(page), replies()],
      [{ 'guests.1.email': 'Give each guest an address of their own.' }, []],
    );

    await field(page, 'guests.1.email').fill('bo@example.com');
    assert.equal((await press(page, 'Reply')).status, 204);
    await page.getByText('Saved').waitFor();
    assert.match(replies()[0].meta_value, /ada@example.com.*Zoë.*Bo.*bo@example.com/);
  });

  describe("the form that edits a post, from the REST API's schema", () => {
    const rowOf = (id) => site.select(`* from wp_posts where ID = ${id}`)[0];

    async function openPost() {
      const id = site.addPost('Dovetails & "pins"', 'Mark, saw, pare.\n\n[mortise_edit]');
      const page = await open(`/?p=${id}`, { allowedErrors: /status of 40[03]/ });
      assert.equal(await page.locator('mt-form').count(), 0);
      await page.request.post('/wp-login.php', { form: { log: ADMIN.name, pwd: ADMIN.password }, maxRedirects: 0 });
      await page.reload();
      await field(page, 'title.raw').waitFor();
      return { page, id, before: rowOf(id) };
    }

    it('saves with its nonce, and changes only the edited column', async () => {
      const { page, id, before } = await openPost();
      await field(page, 'title.raw').fill('Tenons');
      assert.deepEqual(await press(page, 'Save'), { method: 'POST', json: { title: { raw: 'Tenons' } }, status: 200 });
      const after = rowOf(id);
      const changed = Object.keys(after).filter((name) => after[name] !== before[name]);
      assert.deepEqual(changed, ['post_title', 'post_modified', 'post_modified_gmt']);
      assert.deepEqual([after.post_title, await isDirty(page)], ['Tenons', false]);
    });

    it('saves a date as the local time that was typed', async () => {
      const { page, id } = await openPost();
      assert.equal(await field(page, 'date').inputValue(), '2020-03-04T05:06:07');
      await field(page, 'date').fill('2021-06-07T08:09:10');
      assert.equal((await press(page, 'Save')).status, 200);
      assert.equal(rowOf(id).post_date, '2021-06-07 08:09:10');
    });

    it('keeps the input when the log-in has run out', async () => {
      const { page, id, before } = await openPost();
      await field(page, 'title.raw').fill('Tenons');
      await page.context().clearCookies();
      assert.equal((await press(page, 'Save')).status, 403);
      assert.deepEqual(await errorsOn(page), { '': 'Cookie check failed' });
      assert.deepEqual(
        [await field(page, 'title.raw').inputValue(), await isDirty(page), rowOf(id)],
        ['Tenons', true, before],
      );
    });
  });
});
