import 'mortise';
import { createForm, getChanges, getField, reset, submit } from 'mortise/form';
import * as v from 'valibot';
import { deferred, enter, mountFields, mountForm } from '../../support/forms.js';
import {
  click,
  entriesOf,
  expect,
  fill,
  mount,
  press,
  record,
  settled,
  tick,
  type,
  until,
} from '../../support/page.js';

describe('a form that gets another record', () => {
  it('clears unmatched text in a combobox, and a half-typed date', async () => {
    const { host, field, save } = await mountForm(
      '<mt-combobox name="city" label="City"><option>Oslo</option></mt-combobox><input type="date" name="day">',
      {
        schema: v.object({ id: v.number(), city: v.optional(v.string()), day: v.optional(v.date()) }),
        initialInput: { id: 1 },
      },
    );
    for (const [name, text] of Object.entries({ city: 'zzz', day: '03' })) {
      field(name).focus();
      await type(text);
    }
    field('day').blur();
    host.initialInput = { id: 2 };
    await settled();
    expect(await save()).to.deep.equal({ output: { id: 2 } });
  });

  const schema = v.object({ a: v.string(), b: v.string(), tags: v.array(v.string()) });
  const [first, second] = [1, 2].map((n) => ({ a: `a${n}`, b: `b${n}`, tags: [`x${n}`, `y${n}`] }));
  for (const [attributes, output, changes] of [
    ['', second, {}],
    ['keep-edits', { a: 'mine', b: 'b2', tags: ['mine', 'y1'] }, { a: 'mine', tags: ['mine', 'y1'] }],
  ]) {
    it(attributes ? 'keeps edited fields and whole edited lists, with keep-edits' : 'drops the edits', async () => {
      const { host, field, save } = await mountFields(schema, first, { attributes });
      for (const name of ['a', 'tags.0']) await enter(field(name), 'mine');
      host.initialInput = second;
      await settled();
      expect([field('a').value, field('b').value]).to.deep.equal([output.a, output.b]);
      expect([await save(), getChanges(host.store)]).to.deep.equal([{ output }, changes]);
    });
  }
});

describe('a submit that is waiting', () => {
  const makeSchema = () =>
    v.pipe(
      v.object({ title: v.string() }),
      v.check(() => true),
    );
  const events = {
    'is called off by another record': ['', ({ host }) => (host.initialInput = { title: 'second' }), []],
    'is called off by a reset': ['', ({ form }) => form.reset(), []],
    'outlasts a schema that is made anew': ['', ({ host }) => (host.schema = makeSchema()), ['first']],
    'outlasts a refetch, with keep-edits': [
      'keep-edits',
      ({ host }) => (host.initialInput = { title: 'x' }),
      ['first'],
    ],
    'posts the values that it began with': ['', ({ field }) => enter(field('title'), 'later'), ['first']],
  };
  for (const [behaviour, [attributes, happen, titles]] of Object.entries(events)) {
    it(behaviour, async () => {
      const page = await mountFields(makeSchema(), { title: 'first' }, { attributes });
      const wait = deferred();
      page.host.addEventListener('mt-submit', ({ detail }) => detail.waitUntil(wait.promise));
      await page.save();
      await happen(page);
      wait.resolve();
      await until(() => !page.host.store.isSubmitting.value);
      // A post that goes on does so in a task of its own.
      await tick();
      await tick();
      expect(page.posts).to.deep.equal(titles.map((title) => [['title', title]]));
    });
  }

  it('is not undone, once saved, by a schema that is made anew', async () => {
    const { host, form, field, save } = await mountFields(makeSchema(), { title: 'old' });
    host.addEventListener('mt-submit', ({ detail }) => reset(host.store, { initialInput: detail.output }));
    await enter(field('title'), 'saved');
    await save();
    host.schema = makeSchema();
    await settled();
    expect(entriesOf(form)).to.deep.equal([['title', 'saved']]);
  });
});

describe('a submit', () => {
  it('is stopped by a half-typed date, in a plain form as in an mt-form', async function () {
    const FIELD = '<mt-input name="day" type="date" label="Day"></mt-input>';
    const plain = await mount(`<form method="dialog">${FIELD}<button>Go</button></form>`);
    const submits = record(plain, 'submit');
    const page = await mountForm(FIELD, { schema: v.object({ day: v.optional(v.date()) }) });
    const native = await mount('<input type="date">');
    for (const field of [native, plain.firstChild, page.field('day')]) {
      field.focus();
      await type('03');
    }
    // An engine may not tell of a date that is begun.
    if (!native.validity.badInput) this.skip();
    await click(plain.lastChild);
    expect(submits).to.be.empty;
    expect((await page.save()).errors).to.have.keys('day');
  });

  it('runs a check across fields though another field is disabled', async () => {
    const { save } = await mountForm(
      '<input name="id" value="A" disabled><input name="low" value="9"><input name="high" value="1">',
      {
        schema: v.pipe(
          v.object({ id: v.string(), low: v.number(), high: v.number() }),
          v.forward(
            v.check(({ low, high }) => low <= high, 'Too low'),
            ['high'],
          ),
        ),
      },
    );
    expect(await save()).to.deep.equal({ errors: { high: ['Too low'] } });
  });

  it('asks an async check again, since it may read outside state', async () => {
    let isFree;
    const name = v.pipeAsync(
      v.string(),
      v.checkAsync(async () => isFree, 'Taken'),
    );
    const { save } = await mountFields(v.objectAsync({ name }), { name: 'ann' }, { formAttributes: '' });
    const refused = { errors: { name: ['Taken'] } };
    isFree = false;
    expect(await save()).to.deep.equal(refused);
    isFree = true;
    expect(await save()).to.deep.equal({ output: { name: 'ann' } });
  });

  it("gives mt-invalid the schema's own issues", async () => {
    const { save, refusals } = await mountFields(v.object({ pin: v.pipe(v.string(), v.minLength(4)) }), { pin: '1' });
    await save();
    expect(refusals[0].detail.issues.map(({ type, path }) => [type, path[0].key])).to.deep.equal([
      ['min_length', 'pin'],
    ]);
  });

  it('can be asked of a store whose fields have no controls', async () => {
    const store = createForm({ schema: v.object({ colour: v.string() }) });
    const { outputs } = await mountForm('', { store });
    getField(store, { path: ['colour'] }).onInput('red');
    submit(store);
    await until(() => outputs.length);
    expect(outputs).to.deep.equal([{ colour: 'red' }]);
  });

  it('works with controls that are named as any member of a form', async () => {
    const names = ['matches', 'closest', 'getAttribute', 'querySelectorAll', 'parentNode', 'addEventListener'];
    const { field, outputs, submit } = await mountForm(
      names.map((name) => `<mt-input name="${name}" label="${name}" value="x"></mt-input>`).join(''),
      { schema: v.looseObject({}) },
    );
    await fill(field('matches'), 'x');
    await press('Enter');
    expect(outputs).to.deep.equal([Object.fromEntries(names.map((name) => [name, 'x']))]);
    await submit();
    expect(outputs).to.deep.equal([outputs[0], outputs[0]]);
  });
});
