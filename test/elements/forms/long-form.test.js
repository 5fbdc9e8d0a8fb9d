import 'mortise';
import { focus, setInput } from 'mortise/form';
import { json } from '../../support/forms.js';
import { entriesOf, errorOf, expect, mount, press, record, settled, type, until } from '../../support/page.js';

const KINDS = [
  [{ ...json.text, minLength: 2 }, 'ab'],
  [json.text, undefined],
  [json.boolean, true],
  [json.boolean, false],
  [{ enum: ['a', 'b'] }, 'b'],
];

function formOf(size) {
  const each = (at) => Object.fromEntries(Array.from({ length: size }, (_, n) => [`f${n}`, KINDS[n % 5][at]]));
  return { schema: json.object(each(0)), initialInput: JSON.parse(JSON.stringify(each(1))) };
}

/** Gives a form of which only a first part is drawn. */
async function start(properties = formOf(300), inside = '<mt-fields></mt-fields>') {
  const host = Object.assign(document.createElement('mt-form'), properties);
  host.innerHTML = `<form>${inside}<input type="hidden" name="token" value="t"></form>`;
  const root = await mount('<div></div>');
  const fields = host.querySelector('mt-fields');
  const count = () => fields.querySelectorAll('[name]:not(mt-field-array)').length;
  await new Promise((resolve) => {
    new MutationObserver(() => count() && resolve()).observe(fields, { childList: true, subtree: true });
    root.append(host);
  });
  return { host, fields, count, form: host.firstChild, field: (name) => fields.querySelector(`[name="${name}"]`) };
}

describe('a generated form', () => {
  it('of ordinary size is drawn at once', async () => {
    expect((await start(formOf(200))).count()).to.equal(200);
  });
});

describe('a long generated form', () => {
  it('shows its first screen, and all once updateComplete has resolved', async () => {
    const { host, fields, count, field } = await start();
    const first = field('f0');
    expect([count() < 100, first.value, fields.ariaBusy]).to.deep.equal([true, 'ab', 'true']);
    await fields.updateComplete;
    expect([count(), field('f295').value, fields.ariaBusy]).to.deep.equal([300, 'ab', null]);
    expect([field('f0') === first, host.store.isDirty.value]).to.deep.equal([true, false]);
  });

  for (const widget of [undefined, 'table'])
    it(`draws ${widget ? 'a table' : 'a list'} a few rows at a time`, async () => {
      const rows = Array.from({ length: 110 }, (_, at) => ({ a: `a${at}`, b: `b${at}` }));
      const schema = json.object({
        rows: json.list(json.object({ a: json.text, b: json.text }), { 'x-ui': { widget } }),
      });
      const { fields, count } = await start({ schema, initialInput: { rows } });
      expect(count()).to.be.below(220);
      await fields.updateComplete;
      const values = [...fields.querySelectorAll('mt-input')].map(({ value }) => value);
      expect(values).to.deep.equal(rows.flatMap(Object.values));
    });

  it('gives FormData the entries of the whole form, in their order', async () => {
    const { form, fields } = await start();
    const early = entriesOf(form);
    await fields.updateComplete;
    expect(early).to.deep.equal(entriesOf(form));
    expect(early.at(-1)).to.deep.equal(['token', 't']);
  });

  it('submits all its values', async () => {
    const { host, form } = await start();
    const submits = record(host, 'mt-submit');
    form.requestSubmit();
    expect(submits[0].detail.output).to.deep.equal(formOf(300).initialInput);
  });

  it('focuses an error in a field that was yet to be drawn', async () => {
    const { host, form, field } = await start();
    setInput(host.store, { path: ['f295'], input: 'a' });
    form.requestSubmit();
    expect(document.activeElement).to.equal(field('f295'));
    await until(() => field('f295').getBoundingClientRect().top < innerHeight);
    expect(errorOf(field('f295'))).to.equal('Use at least 2 characters');
  });

  it('shows a server’s error at its field, and never above the form', async () => {
    const { host, field } = await start();
    host.errors = { f295: ['Taken'] };
    await settled();
    expect([errorOf(field('f295')), host.shadowRoot.textContent.trim()]).to.deep.equal(['Taken', '']);
  });

  it('is whole for focus(), the End key and printing', async () => {
    const key = (init) => document.body.dispatchEvent(new KeyboardEvent('keydown', { bubbles: true, ...init }));
    // A real key would come too late to tell.
    for (const ask of [
      ({ host }) => focus(host.store, { path: ['f205'] }),
      () => key({ key: 'End' }),
      () => key({ key: 'Tab', shiftKey: true }),
      () => dispatchEvent(new Event('beforeprint')),
    ]) {
      const page = await start(formOf(210));
      ask(page);
      expect(page.count()).to.equal(210);
    }
  });

  it('keeps what is typed while the rest is drawn', async () => {
    const { host, fields, field } = await start();
    field('f1').focus();
    await type('Ada');
    await fields.updateComplete;
    await press('x');
    const submits = record(host, 'mt-submit');
    host.firstChild.requestSubmit();
    expect(submits[0].detail.output).to.deep.equal({ ...formOf(300).initialInput, f1: 'Adax' });
  });

  it('is whole once the form’s own updateComplete has resolved', async () => {
    const { host, count } = await start();
    await host.updateComplete;
    expect(count()).to.equal(300);
  });

  it('keeps a secret that is yet to be drawn out of a draft', async () => {
    const { schema, initialInput } = formOf(300);
    schema.properties.code = { type: 'string', 'x-ui': { autocomplete: 'one-time-code' } };
    const { host } = await start(
      { schema, initialInput },
      '<mt-fields></mt-fields><mt-draft storage-key="long"></mt-draft>',
    );
    await host.querySelector('mt-draft').updateComplete;
    setInput(host.store, { path: ['f1'], input: 'kept' });
    setInput(host.store, { path: ['code'], input: 'secret' });
    dispatchEvent(new Event('pagehide'));
    const stored = JSON.stringify(sessionStorage);
    host.querySelector('mt-draft').clear();
    expect([stored.includes('kept'), stored.includes('secret')]).to.deep.equal([true, false]);
  });

  it('follows a record that comes while it is drawn', async () => {
    const { host, fields, field } = await start();
    host.initialInput = { f0: 'new', f295: 'last' };
    await fields.updateComplete;
    expect(['f0', 'f5', 'f295'].map((name) => field(name).value)).to.deep.equal(['new', '', 'last']);
  });

  it('starts on its first step', async () => {
    const steps =
      '<mt-step heading="A"><mt-fields only="f0"></mt-fields></mt-step><mt-step heading="B"><input></mt-step>';
    const { host, fields, field } = await start(formOf(300), `<mt-steps>${steps}</mt-steps>`);
    await fields.updateComplete;
    await settled();
    expect([host.querySelector('mt-steps').selectedIndex, field('f0').checkVisibility()]).to.deep.equal([0, true]);
  });
});
