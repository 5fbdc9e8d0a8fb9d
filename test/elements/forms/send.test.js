import 'mortise';
import { getOutput } from 'mortise/form';
import * as v from 'valibot';
import { endpoint, mountSending } from '../../support/back-end.js';
import { json, mountFields, mountForm } from '../../support/forms.js';
import { click, consoleErrors, expect, fill, settled, until } from '../../support/page.js';
import { REPLIES, SCHEMA } from '../../support/replies.js';

const schema = json.object({
  title: json.text,
  note: json.orNull(json.text),
  size: json.integer,
  lines: json.list(json.object({ id: { readOnly: true }, product: json.text })),
});
const lines = [
  { id: 7, product: 'Oak' },
  { id: 8, product: 'Elm' },
];
const order = { title: 'Desk', note: 'Soon', size: 3, lines };
const sent = async (server) => JSON.parse((await server.last(({ body }) => body)).body);

describe('a form that sends JSON', () => {
  it('sends its typed output', async () => {
    const server = await endpoint();
    const { field, send } = await mountSending(server, 'send="json"', schema, order);
    await fill(field('size'), '12');
    await send();
    const { method, headers } = await server.last();
    expect([method, headers['content-type'], headers.accept]).to.deep.equal([
      'POST',
      'application/json',
      'application/json',
    ]);
    expect(await sent(server)).to.deep.equal({ ...order, size: 12 });
  });

  it('sends its changes alone by PATCH, each time those since the last save', async () => {
    const server = await endpoint({ status: 204 });
    const { field, send, form, isDirty } = await mountSending(
      server,
      'send="changes" send-method="patch"',
      schema,
      order,
    );
    await fill(field('note'), '');
    await click(form.querySelector('[data-action=remove]'));
    await send();
    expect([(await server.last()).method, await sent(server), isDirty()]).to.deep.equal([
      'PATCH',
      { note: null, lines: lines.slice(1) },
      false,
    ]);
    await fill(field('lines.0.product'), 'Ash');
    await send();
    expect(await sent(server)).to.deep.equal({ lines: [{ id: 8, product: 'Ash' }] });
  });

  it('sends a date, a bigint and a set as JSON has them, and is clean after a transform', async () => {
    const server = await endpoint();
    const slug = v.pipe(
      v.string(),
      v.transform((text) => text.length),
    );
    const own = v.object({ at: v.date(), big: v.bigint(), tags: v.set(v.string()), slug });
    const initial = { at: new Date(0), big: 2n ** 64n, tags: new Set(['a']), slug: '' };
    const { field, send, isDirty } = await mountSending(server, 'send="json"', own, initial);
    await fill(field('slug'), 'abc');
    await send();
    expect(await sent(server)).to.deep.equal({
      at: '1970-01-01T00:00:00.000Z',
      big: '18446744073709551616',
      tags: ['a'],
      slug: 3,
    });
    expect([field('slug').value, isDirty()]).to.deep.equal(['abc', false]);
  });

  it('sends the texts of a form that has no schema', async () => {
    const server = await endpoint();
    const { submit } = await mountForm('<input name="a.b" value="1">', {
      attributes: 'enhance send="json"',
      formAttributes: `action="${server.url}"`,
    });
    await submit();
    expect(await sent(server)).to.deep.equal({ a: { b: '1' } });
  });

  it('sends nothing invalid, but for a button with formnovalidate', async () => {
    const server = await endpoint();
    const own = json.object({ title: { ...json.text, minLength: 3 }, size: json.integer });
    const { field, form, send } = await mountSending(server, 'send="changes"', own, { title: 'Desk', size: 1 });
    await fill(field('title'), 'D');
    await send();
    expect(await server.requests()).to.deep.equal([]);
    form.insertAdjacentHTML('beforeend', '<button formnovalidate>Later</button>');
    await click(form.lastChild);
    expect(await sent(server)).to.deep.equal({ title: 'D' });
  });

  describe('after a 2xx', () => {
    async function startSaving(attributes = '') {
      const server = await endpoint({ isHeld: true });
      const page = await mountSending(server, `send="changes" ${attributes}`, schema, order);
      await fill(page.field('title'), 'Shelf');
      await page.submit();
      await server.last();
      return { ...page, server, finish: () => server.reply({}).then(page.answered) };
    }

    it('starts from what it sent, and what was typed meanwhile stays and is dirty', async () => {
      const { field, form, host, server, finish, send, isDirty } = await startSaving();
      await fill(field('note'), 'Later');
      await finish();
      expect([field('title').value, field('note').value, isDirty()]).to.deep.equal(['Shelf', 'Later', true]);
      await server.reply({ status: 500 });
      await send();
      expect(await sent(server)).to.deep.equal({ note: 'Later' });
      form.reset();
      await settled();
      expect([getOutput(host.store), isDirty()]).to.deep.equal([{ ...order, title: 'Shelf' }, false]);
    });

    it('counts as an edit what was put back meanwhile to how it was loaded', async () => {
      const { field, server, finish, send } = await startSaving();
      await fill(field('title'), 'Desk');
      await finish();
      await send();
      expect(await sent(server)).to.deep.equal({ title: 'Desk' });
    });

    it('keeps its id with a row that moved up meanwhile', async () => {
      const { form, server, finish, send } = await startSaving();
      await click(form.querySelector('[data-action=remove]'));
      await finish();
      await send();
      expect(await sent(server)).to.deep.equal({ lines: lines.slice(1) });
    });

    it('stays when the page sets the same old record again, as a framework does', async () => {
      const { host, field, finish } = await startSaving();
      await finish();
      host.initialInput = structuredClone(order);
      await settled();
      expect(field('title').value).to.equal('Shelf');
    });

    it('starts from the record that the page sets in mt-response', async () => {
      const { host, finish, isDirty } = await startSaving();
      host.addEventListener('mt-response', () => (host.initialInput = { ...order, title: 'SHELF' }));
      await finish();
      expect([getOutput(host.store).title, isDirty()]).to.deep.equal(['SHELF', false]);
    });

    it('keeps what a refetch brought meanwhile', async () => {
      const { host, finish, isDirty } = await startSaving('keep-edits');
      host.initialInput = { ...order, size: 9 };
      await finish();
      expect([getOutput(host.store), isDirty()]).to.deep.equal([{ ...order, title: 'Shelf', size: 9 }, false]);
    });

    it('leaves another record alone that was loaded meanwhile', async () => {
      const { host, server } = await startSaving();
      host.initialInput = { title: 'Stool' };
      await server.reply({});
      await server.last(({ body }) => body);
      await fetch(server.url);
      expect(getOutput(host.store).title).to.equal('Stool');
    });
  });

  describe('when it is not saved', () => {
    afterEach(() => sessionStorage.clear());
    const FAILED = 'The form could not be sent. Your entries are kept, so try again';

    for (const [what, replyFor, message = FAILED] of [
      ['a lost connection', () => ({ isLost: true })],
      ['a 413', () => ({ status: 413, text: '<h1>Too large</h1>' })],
      ['a 419', () => ({ status: 419, json: { message: 'CSRF token mismatch.' } }), 'CSRF token mismatch.'],
      ['a 403', () => ({ status: 403, text: '<h1>Forbidden</h1>' })],
      ['a 500', () => ({ status: 500, json: { message: 'SQLSTATE[HY000]' } })],
      [
        'a redirect to a log-in page',
        async () => ({ status: 302, location: (await endpoint({ text: 'Log in' })).url }),
      ],
    ])
      it(`keeps its edits and its draft after ${what}, and sends them again`, async () => {
        const server = await endpoint(await replyFor());
        const page = await mountSending(server, 'send="changes"', schema, order, {
          before: '<mt-draft storage-key="order"></mt-draft>',
        });
        await fill(page.field('title'), 'Shelf');
        await page.send();
        expect([
          page.formError(),
          page.field('title').value,
          page.isDirty(),
          page.host.store.isSubmitted.value,
        ]).to.deep.equal([message, 'Shelf', true, false]);
        expect(Object.values(sessionStorage).join()).to.include('Shelf').and.not.include('"sent"');
        await server.reply({});
        await page.send();
        expect([await sent(server), page.formError(), page.isDirty(), sessionStorage.length]).to.deep.equal([
          { title: 'Shelf' },
          '',
          false,
          0,
        ]);
      });
  });

  it('says that it cannot send a file, and is sent once that is removed', async () => {
    const server = await endpoint();
    const own = v.object({ title: v.string(), scan: v.optional(v.file()) });
    const { field, send, formError } = await mountSending(server, 'send="json"', own, { title: 'Desk' });
    field('scan').files = [new File(['x'], 'scan.txt')];
    await settled();
    expect((await consoleErrors(send)).join()).to.match(/mt-form.*file cannot be sent as JSON/);
    expect([formError(), await server.requests()]).to.deep.equal([
      'A file cannot be sent with this form. Remove it, and try again',
      [],
    ]);
    await click(field('scan').shadowRoot.querySelector('[part=remove]'));
    await send();
    expect(await sent(server)).to.deep.equal({ title: 'Desk' });
  });

  it('tells its author once of a wrong send, or one without enhance', async () => {
    for (const [attributes, mistake] of [
      ['enhance send="xml"', /send is "xml"/],
      ['send="json"', /without enhance/],
    ]) {
      const messages = await consoleErrors(async (messages) => {
        const { save } = await mountFields(schema, order, { attributes });
        await until(() => messages.length);
        await save();
      });
      expect(messages).to.have.length(1);
      expect(messages[0]).to.match(mistake);
    }
  });
});

describe('send-method, with no send', () => {
  it("sends the form's entries by that method, but for a button that asks for a query", async () => {
    const server = await endpoint();
    const { form, send } = await mountSending(server, 'send-method="PUT"', json.object({ a: json.text }), { a: 'b' });
    await send();
    expect(await server.last()).to.include({ method: 'PUT', body: 'a=b' });
    form.insertAdjacentHTML('beforeend', '<button formmethod="get">Preview</button>');
    await click(form.lastChild);
    expect(await server.last(({ method }) => method === 'GET')).to.include({ search: '?a=b' });
  });
});

describe('added headers', () => {
  const TOKEN = `send-headers='{"X-Token": "secret"}'`;
  const tokensAt = async (server) => (await server.requests()).map(({ headers }) => headers['x-token']);

  for (const mode of ['', 'send="json"']) {
    describe(mode || 'with entries', () => {
      const mountFor = (server, attributes = TOKEN) => mountSending(server, `${mode} ${attributes}`, schema, order);

      for (const elsewhere of [false, true]) {
        const where = elsewhere ? 'another origin' : "the page's origin";

        it(`reach an action on ${where}, as mt-request has changed them`, async () => {
          const server = await endpoint({}, { elsewhere });
          const { host, send, formError } = await mountFor(server);
          host.addEventListener('mt-request', ({ detail: { headers } }) =>
            headers.set('x-more', `${headers.get('x-token')}!`),
          );
          await send();
          expect((await server.last()).headers).to.include({ 'x-token': 'secret', 'x-more': 'secret!' });
          expect(formError()).to.equal('');
        });

        it(`do not follow a redirect away from ${where}`, async () => {
          const target = await endpoint({}, { elsewhere: !elsewhere });
          const server = await endpoint({ status: 307, location: target.url }, { elsewhere });
          const { send, formError } = await mountFor(server);
          await send();
          expect([await tokensAt(server), await tokensAt(target)]).to.deep.equal([['secret'], []]);
          expect(formError()).to.include('could not be sent');
        });
      }

      it("do not reach a button's formaction on another origin", async () => {
        const other = await endpoint({}, { elsewhere: true });
        const { host, form } = await mountFor(await endpoint());
        host.addEventListener('mt-request', ({ detail }) => detail.headers.set('x-more', 'secret'));
        form.insertAdjacentHTML('beforeend', `<button formaction="${other.url}">There</button>`);
        await click(form.lastChild);
        expect((await other.last()).headers).not.to.have.any.keys('x-token', 'x-more');
      });
    });
  }

  it('come from a script by its id, or from the property', async () => {
    const server = await endpoint();
    const before = '<script type="application/json" id="headers">{"X-Token": "first"}</script>';
    const { host, send } = await mountSending(server, 'send-headers="#headers"', SCHEMA, {}, { before });
    await send();
    host.sendHeaders = new Headers({ 'X-Token': 'second' });
    await send();
    expect(await tokensAt(server)).to.deep.equal(['first', 'second']);
  });

  it('are reported if they are no headers, and the form is still sent', async () => {
    const server = await endpoint();
    const { send } = await mountSending(server, `send-headers='{"no name": "x"}'`, schema, order);
    expect((await consoleErrors(send)).join()).to.match(/mt-form.*send-headers/);
    expect(await server.requests()).to.have.length(1);
  });
});

describe("another server's errors", () => {
  const loaded = { title: 'A', lines: [{ product: 'Oak' }, { product: 'Elm' }] };
  const shown = ({ errorAt }) => ['title', 'lines.0.product', 'lines.1.product'].map(errorAt);

  for (const [name, reply] of Object.entries(REPLIES)) {
    it(`land on their fields from a 4xx of ${name}`, async () => {
      const page = await mountSending(await endpoint({ status: 422, json: reply }), '', SCHEMA, loaded);
      await page.send();
      expect([...shown(page), page.formError()]).to.deep.equal(['Taken', '', 'Sold out', '']);
    });

    it(`land on their fields from the errors attribute of ${name}`, async () => {
      const [own, record, errors] = [SCHEMA, loaded, reply].map((value) => JSON.stringify(value));
      const attributes = `schema='${own}' initial-input='${record}' errors='${errors}'`;
      const page = await mountForm('<mt-fields></mt-fields>', { attributes });
      await until(() => page.field('title'));
      await until(() => page.errorAt('title'));
      expect(shown(page)).to.deep.equal(['Taken', '', 'Sold out']);
    });
  }

  it('wait for a schema that a script sets later', async () => {
    const { errorAt } = await mountForm('<mt-input name="title"></mt-input>', {
      attributes: `errors='{"title": ["Taken"]}'`,
      schema: SCHEMA,
    });
    expect(errorAt('title')).to.equal('Taken');
  });

  it('show above the form if they are for no known field', async () => {
    const reply = { detail: [{ loc: ['body', 'owner', 'id'], msg: 'No such owner' }] };
    const { send, formError } = await mountSending(await endpoint({ status: 422, json: reply }), '', SCHEMA, loaded);
    await send();
    expect(formError()).to.equal('No such owner');
  });

  it("skip the name of a branch in Pydantic's path", async () => {
    const branch = (kind, more) => json.object({ kind: { const: kind }, ...more }, { title: kind, required: ['kind'] });
    const own = json.object({ by: { oneOf: [branch('pickup'), branch('courier', { code: json.text })] } });
    const server = await endpoint({
      status: 422,
      json: { detail: [{ loc: ['body', 'by', 'courier', 'code'], msg: 'Too far' }] },
    });
    const { send, errorAt } = await mountSending(server, '', own, { by: { kind: 'courier', code: '99' } });
    await send();
    expect(errorAt('by.code')).to.equal('Too far');
  });

  it("tell a reply's own message from a field of that name", async () => {
    const own = json.object({ message: json.text, base: json.text, inner: json.object({ a: json.text }) });
    const server = await endpoint({ status: 401, json: { message: 'Unauthenticated.' } });
    const { host, send, errorAt, formError } = await mountSending(server, '', own, {});
    await send();
    expect([formError(), errorAt('message')]).to.deep.equal(['Unauthenticated.', '']);
    await server.reply({ status: 400, json: { base: ['Too wide'], inner: { a: ['No'] } } });
    await send();
    expect([formError(), errorAt('base')]).to.deep.equal(['', 'Too wide']);
    host.errors = { message: 'Too short' };
    await settled();
    expect([formError(), errorAt('message')]).to.deep.equal(['', 'Too short']);
  });
});
