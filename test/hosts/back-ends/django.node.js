import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { python } from '../../../scripts/back-ends.mjs';
import { useSite } from '../../support/site.mjs';
import { dist } from '../static/server.mjs';
import { box, errorsOn, isDirty, press } from './forms.js';
import { applications, freePort, startServer, useFolder } from './processes.mjs';

const PDF = { name: 'slides.pdf', mimeType: 'application/pdf', buffer: Buffer.from(`%PDF-${'é'.repeat(200_000)}`) };
const folder = useFolder();

/** Runs SQL on the application's own database. */
const sql = (query) =>
  JSON.parse(
    execFileSync(python, [
      '-c',
      'import json, sqlite3, sys; print(json.dumps(sqlite3.connect(sys.argv[1], autocommit=True).execute(sys.argv[2]).fetchall()))',
      join(folder, 'talks.sqlite3'),
      query,
    ]),
  );

describe('Django', () => {
  const openPath = useSite(async () => {
    const port = await freePort();
    return startServer(port, python, ['app.py', 'runserver', `127.0.0.1:${port}`, '--noreload'], {
      cwd: join(applications, 'django'),
      env: { MORTISE: dist, DATA: folder },
    });
  });
  const open = (path, options) => openPath(path, { allowedErrors: /status of (400|403|500)/, ...options });
  const field = (page, name) => page.locator(`[name="${name}"] input`);
  const addTalk = (title, speakers = []) =>
    sql(`insert into talks_talk values (null, '${title}', 30, '', '${JSON.stringify(speakers)}') returning id`)[0][0];

  async function fillIn(title, { isEnhanced = true } = {}) {
    const page = await open('/');
    await box(page, 'Title').fill(title);
    await field(page, 'minutes').fill('25');
    await page.locator('mt-form').evaluate((form, isEnhanced) => (form.enhance = isEnhanced), isEnhanced);
    return page;
  }

  it("shows a form's errors, and then takes its file, with the CSRF token and with progress", async () => {
    addTalk('Taken');
    const page = await fillIn('Taken');
    const progress = [];
    await page.exposeFunction('note', (detail) => progress.push(detail));
    await page.evaluate(() => addEventListener('mt-upload', ({ detail }) => window.note(detail)));
    await field(page, 'slides').setInputFiles({ ...PDF, buffer: Buffer.from('Not one') });
    assert.equal((await press(page, 'Propose')).status, 400);
    assert.deepEqual(await errorsOn(page), {
      title: 'Talk with this Title already exists.',
      slides: 'The slides must be a PDF.',
    });

    await box(page, 'Title').fill('Joints');
    await field(page, 'slides').setInputFiles(PDF);
    await page.getByRole('button', { name: 'Propose' }).click();
    await page.getByRole('heading', { name: 'Edit the talk' }).waitFor();
    const [[minutes, slides]] = sql("select minutes, slides from talks_talk where title = 'Joints'");
    assert.deepEqual([minutes, readFileSync(join(folder, slides)).equals(PDF.buffer)], [25, true]);
    const { loaded, total } = progress.at(-1);
    assert.ok(loaded === total && total > PDF.buffer.length);
    assert.equal(await page.evaluate(() => sessionStorage.length), 0);
  });

  it("shows the errors that its template prints, after the browser's own post", async () => {
    addTalk('</script><b>');
    const page = await fillIn('</script><b>', { isEnhanced: false });
    await page.getByRole('button', { name: 'Propose' }).click();
    await page.getByText('already exists').waitFor();
    assert.deepEqual(
      [await errorsOn(page), await box(page, 'Title').inputValue(), await field(page, 'minutes').inputValue()],
      [{ title: 'Talk with this Title already exists.' }, '</script><b>', '25'],
    );
  });

  describe('when its database fails', () => {
    before(() =>
      sql(
        "create trigger broken before insert on talks_talk when new.title = 'Lost' begin select raise(abort, 'broken'); end",
      ),
    );

    it('keeps the input and the draft of an enhanced post', async () => {
      const page = await fillIn('Lost');
      assert.equal((await press(page, 'Propose')).status, 500);
      assert.match((await errorsOn(page))[''], /could not be sent/);
      await page.goto('/');
      await page.getByText('have been restored').waitFor();
      assert.equal(await box(page, 'Title').inputValue(), 'Lost');
    });

    it("offers the draft of the browser's own post on the next visit", async () => {
      const page = await fillIn('Lost', { isEnhanced: false });
      await page.getByRole('button', { name: 'Propose' }).click();
      await page.getByText('Server Error (500)').waitFor();
      await page.goto('/');
      await page.getByRole('button', { name: 'Restore them' }).click();
      assert.equal(await box(page, 'Title').inputValue(), 'Lost');
    });
  });

  describe('REST framework', () => {
    const speakers = ['ada', 'bo'].map((name) => ({ name, email: `${name}@example.com` }));
    const stored = (id) => sql(`select title, minutes, speakers from talks_talk where id = ${id}`)[0];

    it('patches what was edited, and shows the errors of a row and of the whole', async () => {
      const id = addTalk('Glue', speakers);
      const page = await open(`/talks/${id}`);
      await field(page, 'speakers.1.email').fill('bo@nowhere');
      assert.equal((await press(page, 'Save')).status, 400);
      assert.deepEqual(await errorsOn(page), { 'speakers.1.email': 'Enter a valid email address.' });

      await field(page, 'speakers.1.email').fill(speakers[1].email);
      await field(page, 'minutes').fill('15');
      await press(page, 'Save');
      assert.deepEqual(await errorsOn(page), { '': 'Allow ten minutes for each speaker.' });

      await field(page, 'minutes').fill('45');
      assert.deepEqual(await press(page, 'Save'), { method: 'PATCH', json: { minutes: 45 }, status: 200 });
      const [title, minutes, rows] = stored(id);
      assert.deepEqual([title, minutes, JSON.parse(rows), await isDirty(page)], ['Glue', 45, speakers, false]);
    });

    it('keeps the input when the CSRF token is refused', async () => {
      const id = addTalk('Wedges');
      const page = await open(`/talks/${id}`);
      await box(page, 'Title').fill('Pegs');
      await page.context().clearCookies();
      assert.equal((await press(page, 'Save')).status, 403);
      assert.match((await errorsOn(page))[''], /could not be sent/);
      assert.deepEqual(
        [await box(page, 'Title').inputValue(), await isDirty(page), stored(id)[0]],
        ['Pegs', true, 'Wedges'],
      );
    });
  });
});
