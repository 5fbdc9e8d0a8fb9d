import assert from 'node:assert/strict';
import { beforeEach, describe, it } from 'node:test';
import { useSite } from '../../support/site.mjs';
import { GALLERY } from '../static/gallery.js';
import { documentOf, LOADER, SCRIPT, serve } from '../static/server.mjs';
import { HTMX, TURBO } from './libraries.js';

/** Every kind of field. */
const [, FIELDS] = /<form id="plain">(.*?)<\/form>/s.exec(GALLERY);
const SCHEMA = {
  type: 'object',
  required: ['code'],
  properties: {
    code: { type: 'string', minLength: 3 },
    size: { type: 'object', properties: { width: { type: 'number' } } },
  },
};

const FORM = `<mt-form names="brackets" lang="de"><script type="application/json">${JSON.stringify(SCHEMA)}</script>
  <form method="post" action="/save" hx-post="/save" hx-target="closest mt-form" hx-select="mt-form" hx-swap="outerHTML">
    ${FIELDS.replace(/<mt-file.*/, '')}<input name="size.width" aria-label="Width"><mt-input name="code" label="Code"></mt-input>
    <mt-button name="intent" value="draft">Draft</mt-button>
    <mt-button name="intent" value="send">Send</mt-button>
    <mt-button formaction="/delete" formnovalidate data-turbo-confirm="Really?">Delete</mt-button>
  </form></mt-form>`;

const HEADS = {
  native: SCRIPT,
  'htmx after the kit': SCRIPT + HTMX,
  'htmx before the kit': HTMX + SCRIPT,
  'htmx with the loader': HTMX + LOADER,
  'Turbo after the kit': SCRIPT + TURBO,
  'Turbo before the kit': TURBO + SCRIPT,
  'Turbo with the loader': TURBO + LOADER,
};

const ENTRIES =
  'title=Bench&notes=Oiled&legs=4&height=45&glued=on&edge=round&joint=tenon&tools[]=saw&timber=Oak&finish=Oil&maker=Us&year=&stamp=&size[width]=1.5&code=abc';

for (const [way, head] of Object.entries(HEADS)) {
  describe(`a submit: ${way}`, () => {
    const posts = [];
    const save = ({ url, body }) => {
      posts.push(`${url.pathname}?${decodeURIComponent(body)}`);
      return { status: 303, headers: { location: '/saved' } };
    };
    const open = useSite(() =>
      serve({
        '/form': documentOf(head, FORM),
        '/saved': documentOf(head, FORM.replace('</form>', '<p>Saved</p></form>')),
        '/save': save,
        '/delete': save,
      }),
    );
    beforeEach(() => void posts.splice(0));

    const press = (page, name) => page.getByRole('button', { name }).click();

    async function openForm() {
      const page = await open('/form');
      await page.waitForFunction(() => !document.querySelector(':not(:defined)'));
      await page.evaluate(() => (window.isSameDocument = true));
      return page;
    }

    async function fill(page, code) {
      await page.getByRole('textbox', { name: 'Width' }).fill('1,5');
      await page.getByRole('textbox', { name: 'Code' }).fill(code);
    }

    it('is stopped by an invalid field, then carries every entry, and the form that comes back works', async () => {
      const page = await openForm();
      await fill(page, 'a');
      await press(page, 'Send');
      await page.locator('[name=code]:state(user-invalid)').waitFor();
      await fill(page, 'abc');
      await press(page, 'Send');
      await page.getByText('Saved').waitFor();
      assert.deepEqual(posts, [`/save?${ENTRIES}&intent=send`]);
      assert.equal(await page.evaluate(() => !!window.isSameDocument), way !== 'native');

      await page.getByRole('textbox', { name: 'Code' }).press('Enter');
      await page.locator('[name=code]:state(user-invalid)').waitFor();
      await fill(page, 'abc');
      await Promise.all([page.waitForResponse('/saved'), page.keyboard.press('Enter')]);
      await page.waitForFunction(() => document.querySelector('[name=code]')?.value === '');
      assert.deepEqual(posts.slice(1), [`/save?${ENTRIES}&intent=draft`]);
    });

    it('goes out once, with its button, after a wait', async () => {
      const page = await openForm();
      await page.evaluate(() =>
        addEventListener('mt-submit', ({ detail }) =>
          detail.waitUntil(new Promise((resolve) => setTimeout(resolve, 50))),
        ),
      );
      await fill(page, 'abc');
      await press(page, 'Send');
      await page.getByText('Saved').waitFor();
      assert.deepEqual(posts, [`/save?${ENTRIES}&intent=send`]);
    });

    it("follows the button's own settings", async () => {
      const page = await openForm();
      const questions = [];
      page.on('dialog', (dialog) => questions.push(dialog.message()) && dialog.accept());
      await press(page, 'Delete');
      await page.getByText('Saved').waitFor();
      assert.deepEqual(
        posts.map((post) => post.split('?')[0]),
        ['/delete'],
      );
      assert.deepEqual(questions, way.startsWith('Turbo') ? ['Really?'] : []);
    });
  });
}

describe('a swap by htmx', () => {
  const TRIGGER = '<div id="bar"><p><button id="edit">Edit</button></p></div>';
  const open = useSite(() =>
    serve({
      '/page': documentOf(SCRIPT + HTMX, `${TRIGGER}<mt-dialog for="edit" heading="Details"></mt-dialog>`),
      '/bar': TRIGGER.replace('Edit', 'Change'),
    }),
  );

  it("ties an overlay to the trigger that takes the old one's place", async () => {
    const page = await open('/page');
    await page.evaluate(() => window.htmx.ajax('GET', '/bar', { target: '#bar', swap: 'outerHTML' }));
    await page.getByRole('button', { name: 'Change', expanded: false }).click();
    await page.getByRole('dialog', { name: 'Details' }).waitFor();
  });
});
