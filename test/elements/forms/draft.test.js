import 'mortise';
import { getInput, move, setInput } from 'mortise/form';
import * as v from 'valibot';
import { deferred, mountForm } from '../../support/forms.js';
import {
  click,
  consoleErrors,
  expect,
  expectAccessible,
  fill,
  focused,
  part,
  record,
  settled,
  textOf,
  unmount,
  until,
} from '../../support/page.js';

const text = v.optional(v.string());
const person = v.object({ name: text, city: text });
const stored = () => sessionStorage.getItem('key');
/** A page that is left saves what is waiting. */
const flush = () => dispatchEvent(new Event('pagehide'));

/** Leaves the form that is there, and comes to it anew. */
async function visit({ fields = '', draft = '', ...options } = {}) {
  unmount();
  const mounted = await mountForm(`<mt-draft storage-key="key" ${draft}></mt-draft>${fields}<mt-fields></mt-fields>`, {
    schema: person,
    ...options,
  });
  await mounted.root.querySelector('mt-fields').updateComplete;
  await settled();
  const element = mounted.root.querySelector('mt-draft');
  return {
    ...mounted,
    draft: element,
    notice: () => textOf(element.shadowRoot.querySelector('[role=status]')),
    input: () => getInput(mounted.host.store),
    set: (path, input) => setInput(mounted.host.store, { path, input }),
  };
}

describe('mt-draft', () => {
  const { fetch } = window;
  afterEach(() => {
    unmount();
    window.fetch = fetch;
    sessionStorage.clear();
    localStorage.clear();
  });

  it('restores what was typed, says so, and lets it be discarded', async () => {
    const first = await visit();
    expect(first.notice()).to.equal('');
    await fill(first.field('name'), 'Ada');
    await until(stored);
    const restores = record(document, 'mt-restore');
    const { root, field, notice, draft } = await visit();
    expect([field('name').value, notice(), restores.length]).to.eql([
      'Ada',
      'Your unsent entries have been restored.',
      1,
    ]);
    await expectAccessible(root);
    await click(part(draft, 'discard'));
    flush();
    expect([field('name').value, stored(), textOf(focused())]).to.eql([
      '',
      null,
      'Your unsent entries have been discarded.',
    ]);
  });

  it('uses local storage if told to, and clear() leaves the form as it is', async () => {
    const { field, draft } = await visit({ draft: 'storage="local"' });
    await fill(field('name'), 'Ada');
    flush();
    expect([stored(), localStorage.length]).to.eql([null, 1]);
    await fill(field('name'), 'Grace');
    draft.clear();
    flush();
    expect([localStorage.length, field('name').value]).to.eql([0, 'Grace']);
  });

  it('opens a draft of version 1', async () => {
    sessionStorage.setItem(
      'key',
      '{"version":1,"edits":{"inside":[["name",{"value":"Ada"}]],"without":[]},"marks":[],"kinds":[[["name"],"string"]],"lists":[],"withheld":[]}',
    );
    expect((await visit()).field('name').value).to.equal('Ada');
  });

  it('brings back dates, bigints, rows and branches', async () => {
    const schema = v.object({
      day: v.date(),
      count: v.bigint(),
      rows: v.array(v.object({ name: v.string() })),
      pay: v.variant('by', [
        v.object({ by: v.literal('cash') }),
        v.object({ by: v.literal('bank'), iban: v.string() }),
      ]),
    });
    const input = {
      day: new Date('2030-01-31'),
      count: 2n ** 70n,
      rows: [{ name: 'a' }, { name: 'b' }],
      pay: { by: 'bank', iban: 'NO93' },
    };
    (await visit({ schema })).set([], input);
    const again = await visit({ schema });
    expect(again.input()).to.eql(input);
    expect([again.field('rows.1.name').value, again.field('pay.iban').value]).to.eql(['b', 'NO93']);
  });

  it('is not overwritten while the schema and the record are still to come', async () => {
    const schema = v.object({ name: text, city: text, tags: v.array(v.string()) });
    const initialInput = { name: 'Ada', city: 'Oslo', tags: ['a'] };
    (await visit({ schema, initialInput })).set([], { ...initialInput, name: 'Grace', tags: ['a', 'b'] });
    const { host, input } = await visit({ schema: undefined });
    const draft = stored();
    for (const late of [{ schema }, { initialInput }]) {
      flush();
      Object.assign(host, late);
      await settled();
    }
    flush();
    expect([input(), stored()]).to.eql([{ name: 'Grace', city: 'Oslo', tags: ['a', 'b'] }, draft]);
  });

  it('keeps each key to its own record', async () => {
    const { host, draft, field } = await visit({ initialInput: { name: 'Ada' } });
    await fill(field('city'), 'Oslo');
    flush();
    const show = async (name, storageKey) => {
      host.initialInput = { name };
      draft.storageKey = storageKey;
      await settled();
      return [field('name').value, field('city').value];
    };
    expect([await show('Grace', 'other'), await show('Ada', 'key')]).to.eql([
      ['Grace', ''],
      ['Ada', 'Oslo'],
    ]);
  });

  it('never stores a secret, a hidden input or a file, and asks for the file again', async () => {
    const schema = v.object({ name: text, pass: text, code: text, card: text, token: text, cv: v.file() });
    const fields = `<input name="pass" type="password"><input name="code" autocomplete="one-time-code">
      <mt-input name="card" autocomplete="billing cc-number"></mt-input><input name="token" type="hidden">`;
    const { field, set } = await visit({ schema, fields });
    for (const name of ['pass', 'code', 'card']) await fill(field(name), 'secret');
    field('pass').type = 'text';
    set(['token'], 'secret');
    set(['cv'], new File(['secret'], 'secret.txt'));
    await fill(field('name'), 'Ada');
    const { notice, submit, refusals } = await visit({ schema, fields });
    expect(stored()).to.contain('Ada').and.not.contain('secret');
    expect(notice()).to.contain('Choose your files again.');
    await submit();
    expect(refusals[0].detail.errors).to.have.keys('cv');
  });

  it("takes a moved row's hidden id from the record", async () => {
    const options = {
      schema: v.object({ rows: v.array(v.object({ ref: v.string(), name: v.string() })) }),
      initialInput: {
        rows: [
          { ref: 'ref-1', name: 'a' },
          { ref: 'ref-2', name: 'b' },
        ],
      },
      fields:
        '<mt-field-array name="rows"><template><p><input type="hidden" name="ref"><input name="name"></p></template></mt-field-array>',
    };
    move((await visit(options)).host.store, { path: ['rows'], from: 0, to: 1 });
    await settled();
    const { input } = await visit(options);
    expect(stored()).not.to.contain('ref-');
    expect(input().rows).to.eql(options.initialInput.rows.toReversed());
  });

  it('restores what fits a changed schema, and a list whole or not at all', async () => {
    const string = { type: 'string' };
    const schemaOf = (properties) => ({ type: 'object', properties });
    const list = (size) => ({ type: 'array', items: schemaOf({ name: string, size }) });
    const old = schemaOf({
      name: string,
      gone: string,
      age: string,
      wood: { enum: ['oak', 'elm'] },
      rows: list(string),
    });
    const first = await visit({ schema: old });
    await until(() => first.field('name'));
    first.set([], { name: 'Ada', gone: 'x', age: 'old', wood: 'elm', rows: [{ name: 'a', size: 'big' }] });
    const number = { type: 'number' };
    const { submit, outputs, field } = await visit({
      schema: schemaOf({ name: string, age: number, wood: { enum: ['oak', 'ash'] }, rows: list(number) }),
    });
    await until(() => field('name')?.value);
    await submit();
    expect(outputs).to.eql([{ name: 'Ada' }]);
  });

  it('overwrites nothing in a changed record that the user did not edit', async () => {
    const schema = v.object({ name: text, city: text, tags: v.array(v.string()) });
    const { field } = await visit({ schema, initialInput: { name: 'Ada', city: 'Oslo', tags: ['a'] } });
    await fill(field('name'), 'Grace');
    await fill(field('tags.0'), 'mine');
    const { input } = await visit({ schema, initialInput: { name: 'Ada', city: 'Rome', tags: ['a', 'theirs'] } });
    expect(input()).to.eql({ name: 'Grace', city: 'Rome', tags: ['a', 'theirs'] });
  });

  it("goes once the page's own submit has succeeded, and not before", async () => {
    const { host, field, submit } = await visit({ formAttributes: '' });
    let saving;
    host.addEventListener('mt-submit', ({ detail }) => detail.waitUntil((saving = deferred()).promise));
    await fill(field('name'), 'Ada');
    for (const [outcome, isKept] of [
      ['reject', true],
      ['resolve', false],
    ]) {
      await submit();
      expect(stored()).to.contain('Ada');
      saving[outcome]();
      await until(() => !host.store.isSubmitting.value);
      flush();
      expect(!!stored()).to.equal(isKept);
    }
    unmount();
    expect(stored()).to.equal(null);
  });

  it('outlives an enhanced post that fails or is refused, and goes with one that succeeds', async () => {
    const { host, field, submit } = await visit({ attributes: 'enhance' });
    await fill(field('name'), 'Ada');
    for (const [reply, isKept] of [
      [() => Promise.reject(new TypeError('offline')), true],
      [async () => new Response('', { status: 500 }), true],
      [async () => Response.json({ errors: { name: 'Taken' } }, { status: 422 }), true],
      [async () => new Response(null, { status: 204 }), false],
    ]) {
      window.fetch = reply;
      await submit();
      await until(() => !host.store.isSubmitting.value);
      flush();
      expect(stored() && !JSON.parse(stored()).sent).to.equal(isKept || null);
    }
  });

  it('keeps what is typed while a post is under way', async () => {
    const { host, field, submit } = await visit({ attributes: 'enhance' });
    const reply = deferred();
    window.fetch = () => reply.promise;
    await fill(field('name'), 'Ada');
    await submit();
    await fill(field('city'), 'Oslo');
    reply.resolve(new Response(null, { status: 204 }));
    await until(() => host.store.isSubmitted.value);
    expect((await visit()).field('city').value).to.equal('Oslo');
  });

  it("after the browser's own post, comes back only to a page with errors, which stay", async () => {
    const first = await visit();
    await fill(first.field('name'), 'Ada');
    await first.submit();
    const refused = await visit({ errors: { name: ['Taken'] } });
    expect([refused.field('name').value, refused.errorAt('name')]).to.eql(['Ada', 'Taken']);
    const later = await visit();
    expect(later.field('name').value).to.equal('Ada');
    await later.submit();
    expect([(await visit()).field('name').value, stored()]).to.eql(['', null]);
  });

  it('leaves the form working when storage holds rubbish', async () => {
    const lists = '"marks":[],"kinds":[],"lists":[],"withheld":[]';
    for (const rubbish of [
      '{',
      'null',
      '{"version":2}',
      '{"version":1}',
      `{"version":1,"edits":{},${lists}}`,
      `{"version":1,"edits":{"inside":[["name",{"value":{"a":1}}]],"without":[]},${lists}}`,
      '{"version":1,"edits":{"inside":[["name",{"value":"x"}]],"without":[]},"marks":[],"kinds":[[["name"],"string"]],"lists":[]}',
    ]) {
      unmount();
      sessionStorage.setItem('key', rubbish);
      const { field, notice } = await visit({ initialInput: { name: 'Ada' } });
      expect([field('name').value, notice()], rubbish).to.eql(['Ada', '']);
    }
  });

  it('leaves the form working when storage is full or blocked', async () => {
    const { getItem, setItem, removeItem } = Storage.prototype;
    const refuse = () => {
      throw new DOMException('No', 'SecurityError');
    };
    Object.assign(Storage.prototype, { getItem: refuse, setItem: refuse, removeItem: refuse });
    try {
      const { field, submit, posts } = await visit();
      await fill(field('name'), 'Ada');
      await submit();
      flush();
      expect(posts[0]).to.deep.include(['name', 'Ada']);
    } finally {
      Object.assign(Storage.prototype, { getItem, setItem, removeItem });
    }
  });

  it('says once that it needs a schema', async () => {
    const { field } = await visit({ schema: undefined, fields: '<input name="name">' });
    const messages = await consoleErrors(() => fill(field('name'), 'Ada'));
    expect(messages).to.have.length(1);
    expect(messages[0]).to.contain('a schema');
  });
});
