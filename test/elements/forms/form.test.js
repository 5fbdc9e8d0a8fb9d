import 'mortise';
import { createForm, getInput, reset, setErrors, setInput, validate } from 'mortise/form';
import * as v from 'valibot';
import { mountForm } from '../../support/forms.js';
import {
  click,
  entriesOf,
  errorOf,
  expect,
  expectAccessible,
  fill,
  focused,
  part,
  press,
  settled,
  type,
} from '../../support/page.js';

const text = v.pipe(v.string(), v.minLength(3));

describe('mt-form', () => {
  it('stops an invalid submit before the form sees it, shows errors and fires mt-invalid', async () => {
    const { form, submit, errorAt, refusals, field } = await mountForm(
      '<mt-input name="a"></mt-input><mt-input name="b" value="x"></mt-input>',
      { schema: v.object({ a: text, b: text }) },
    );
    let seen = 0;
    form.addEventListener('submit', () => seen++, true);
    await submit();
    expect([errorAt('a'), errorAt('b'), seen]).to.deep.equal(['Fill in this field', 'Use at least 3 characters', 0]);
    expect(refusals.map(({ detail }) => detail.errors)).to.deep.equal([
      { a: ['Fill in this field'], b: ['Use at least 3 characters'] },
    ]);
    await fill(field('a'), 'abc');
    expect([errorAt('a'), errorAt('b')]).to.deep.equal(['', 'Use at least 3 characters']);
  });

  it('focuses the first invalid field in document order on every failed submit, native or custom', async () => {
    const { submit, field } = await mountForm(
      '<input name="c"><mt-input name="b"></mt-input><input name="own" required><input name="a">',
      { schema: v.object({ a: text, b: text, c: text }) },
    );
    for (const [index, name] of ['c', 'c', 'b', 'own', 'a'].entries()) {
      await submit();
      expect(document.activeElement).to.equal(field(name));
      if (index) await type('abc');
    }
  });

  it('leaves blank optional fields out, and reports a blank required one as missing', async () => {
    const schema = v.object({
      text: v.optional(v.string()),
      count: v.optional(v.number()),
      file: v.optional(v.file()),
      age: v.number(),
    });
    const { submit, outputs, errorAt, field } = await mountForm(
      '<mt-input name="text"></mt-input><mt-number name="count"></mt-number><input type="file" name="file"><mt-number name="age"></mt-number>',
      { schema },
    );
    await submit();
    expect(errorAt('age')).to.equal('Fill in this field');
    await fill(field('age'), '0');
    await submit();
    expect(outputs).to.deep.equal([{ age: 0 }]);
  });

  it('gives false for an unticked box whatever the default, and a list for one choice', async () => {
    const schema = v.object({ news: v.optional(v.boolean(), true), tags: v.optional(v.array(v.string())) });
    const { submit, outputs, field } = await mountForm(
      '<mt-checkbox name="news"></mt-checkbox><input type="checkbox" name="tags" value="a"><input type="checkbox" name="tags" value="b">',
      { schema },
    );
    await submit();
    await click(field('tags'));
    await submit();
    expect(outputs).to.deep.equal([{ news: false }, { news: false, tags: ['a'] }]);
  });

  it("needs both the schema and each control's own constraints to pass", async () => {
    const { submit, errorAt, outputs, form } = await mountForm(
      '<mt-input name="a" value="abcd" pattern="x+" title="Only x"></mt-input><input name="b" type="email" value="no">',
      { schema: v.object({ a: text }) },
    );
    await submit();
    expect([errorAt('a'), errorAt('b'), outputs]).to.deep.equal([
      'Only x',
      'Enter an email address like name@example.com',
      [],
    ]);
    expect(form.noValidate).to.be.true;
  });

  it('works with no schema, giving the entries as they are', async () => {
    const { submit, errorAt, outputs, field } = await mountForm('<mt-input name="user.name" required></mt-input>');
    await submit();
    expect(errorAt('user.name')).to.equal('Fill in this field');
    await fill(field('user.name'), 'Ada');
    expect(errorAt('user.name')).to.equal('');
    await submit();
    expect(outputs).to.deep.equal([{ user: { name: 'Ada' } }]);
  });

  it('posts a token and a button that a strict schema lacks, without validating them', async () => {
    const { submit, outputs, posts, root } = await mountForm(
      '<input type="hidden" name="csrf" value="t"><input name="a" value="abc">',
      { schema: v.strictObject({ a: text }) },
    );
    root.querySelector('#go').name = 'go';
    await submit();
    expect(outputs).to.deep.equal([{ a: 'abc' }]);
    expect(posts).to.deep.equal([
      [
        ['csrf', 't'],
        ['a', 'abc'],
        ['go', ''],
      ],
    ]);
  });

  it('reads typed numbers in the language of the page, and posts them canonical', async () => {
    const { submit, outputs, posts, field } = await mountForm(
      '<input name="a"><mt-input name="b"></mt-input><input name="c" type="number" step="any" value="1.234">',
      { attributes: 'lang="de"', schema: v.object({ a: v.number(), b: v.number(), c: v.number() }) },
    );
    await fill(field('a'), '1,5');
    await fill(field('b'), ' 1.234,5 ');
    await submit();
    expect(outputs).to.deep.equal([{ a: 1.5, b: 1234.5, c: 1.234 }]);
    expect(posts).to.deep.equal([
      [
        ['a', '1.5'],
        ['b', '1234.5'],
        ['c', '1.234'],
      ],
    ]);
    expect(field('a').value).to.equal('1,5');
  });

  it('refuses unreadable text in an optional number', async () => {
    const { submit, errorAt, field } = await mountForm('<mt-number name="a"></mt-number>', {
      schema: v.object({ a: v.optional(v.number()) }),
    });
    await fill(field('a'), '-');
    await submit();
    expect(errorAt('a')).to.equal('Enter a number');
  });

  it('writes bracket names for PHP and Rails', async () => {
    const schema = v.object({ user: v.object({ name: text }), tags: v.array(v.string()) });
    const { form } = await mountForm(
      '<input name="user.name" value="Ada"><input type="checkbox" name="tags" value="a" checked>',
      { attributes: 'names="brackets"', schema },
    );
    expect(entriesOf(form)).to.deep.equal([
      ['user[name]', 'Ada'],
      ['tags[]', 'a'],
    ]);
  });

  it('submits values that a script has just set', async () => {
    const { form, field, outputs } = await mountForm('<mt-input name="a"></mt-input><input name="b">', {
      schema: v.object({ a: text, b: text }),
    });
    field('a').value = 'one';
    field('b').value = 'two';
    form.requestSubmit();
    expect(outputs).to.deep.equal([{ a: 'one', b: 'two' }]);
  });

  it("lets the store's methods see and overwrite values that a script has set", async () => {
    const { host, field } = await mountForm('<mt-input name="a"></mt-input>', { schema: v.object({ a: text }) });
    for (const overwrite of [() => reset(host.store), () => setInput(host.store, { path: ['a'], input: '' })]) {
      field('a').value = 'set';
      overwrite();
      expect(field('a').value).to.equal('');
    }
    field('a').value = 'set';
    expect(await validate(host.store)).to.be.true;
  });

  it('works with fields whose names hide properties of the form', async () => {
    const names = ['elements', 'action', 'submit', 'requestSubmit', 'reset', 'id', 'length'];
    const schema = v.object(Object.fromEntries(names.map((name) => [name, v.optional(text)])));
    const { field, outputs } = await mountForm('<mt-fields></mt-fields>', { schema });
    await fill(field('elements'), 'abc');
    await press('Enter');
    expect(outputs).to.deep.equal([{ elements: 'abc' }]);
  });

  it('shows each error once after it is cloned, as a page snapshot is', async () => {
    const { root, host, submit } = await mountForm('<input name="a" required>');
    await submit();
    host.replaceWith(host.cloneNode(true));
    await settled();
    await submit();
    expect(root.querySelectorAll('[data-mt-error]')).to.have.length(1);
  });

  it('takes in a control that is tied to the form from outside', async () => {
    const { root, submit, errorAt, field, outputs } = await mountForm('', {
      formAttributes: 'id="owner"',
      schema: v.object({ a: text }),
    });
    root.insertAdjacentHTML('beforeend', '<mt-input name="a" form="owner"></mt-input>');
    await submit();
    expect(errorAt('a')).to.equal('Fill in this field');
    await fill(field('a'), 'abc');
    expect(errorAt('a')).to.equal('');
    await press('Enter');
    expect(outputs).to.deep.equal([{ a: 'abc' }]);
  });

  it('neither validates nor outputs a disabled field, which does not make it dirty', async () => {
    const { host, form, submit, outputs, errorAt } = await mountForm(
      '<fieldset><mt-input name="a"></mt-input><input name="b" value="abc"></fieldset>',
      { schema: v.object({ a: text, b: text }) },
    );
    await submit();
    form.firstChild.disabled = true;
    await settled();
    expect([errorAt('a'), host.store.isDirty.value]).to.deep.equal(['', false]);
    await submit();
    expect(outputs).to.deep.equal([{}]);
    form.firstChild.disabled = false;
    await submit();
    expect(errorAt('a')).to.equal('Fill in this field');
  });

  it('returns to the initial values on reset, with no errors', async () => {
    const schema = v.object({ a: text, b: text, c: v.boolean() });
    const { host, form, field, submit, errorAt } = await mountForm(
      '<mt-input name="a" value="markup"></mt-input><input name="b"><mt-checkbox name="c"></mt-checkbox>',
      { initialInput: { b: 'given', c: true }, schema },
    );
    expect(host.store.isDirty.value).to.be.false;
    await fill(field('a'), 'x');
    await fill(field('b'), '');
    field('c').click();
    await submit();
    form.reset();
    await settled();
    expect(entriesOf(form)).to.deep.equal([
      ['a', 'markup'],
      ['b', 'given'],
      ['c', 'on'],
    ]);
    expect([errorAt('a'), errorAt('b'), host.store.isDirty.value]).to.deep.equal(['', '', false]);
  });

  it('does not reset when a framework hands it an equal initialInput again', async () => {
    const { host, field } = await mountForm('<mt-input name="a"></mt-input>', {
      schema: v.object({ a: text }),
      initialInput: { a: 'one' },
    });
    await fill(field('a'), 'typed');
    host.initialInput = { a: 'one' };
    expect(field('a').value).to.equal('typed');
    host.initialInput = { a: 'two' };
    expect(field('a').value).to.equal('two');
  });

  it('keeps what was typed before the schema came', async () => {
    const { host, field, submit, outputs } = await mountForm('<mt-input name="a"></mt-input>');
    await fill(field('a'), 'early');
    host.schema = v.object({ a: text });
    await submit();
    expect([outputs, host.store.isDirty.value]).to.deep.equal([[{ a: 'early' }], true]);
  });

  it('works both ways with a store that it is given', async () => {
    const store = createForm({ schema: v.object({ a: text, n: v.number() }), initialInput: { a: 'abc' } });
    const { field, errorAt } = await mountForm('<mt-input name="a"></mt-input><input name="n">', { store });
    await fill(field('n'), '7');
    expect(getInput(store)).to.deep.equal({ a: 'abc', n: 7 });
    setInput(store, { path: ['a'], input: 'new' });
    setErrors(store, { path: ['n'], errors: ['Not seven'] });
    expect([field('a').value, errorAt('n')]).to.deep.equal(['new', 'Not seven']);
    reset(store);
    expect([field('a').value, field('n').value, errorAt('n')]).to.deep.equal(['abc', '', '']);
  });

  it('shows only the errors of fields that the user has left, with validate="blur"', async () => {
    const { field, errorAt } = await mountForm(
      '<mt-input name="a"></mt-input><mt-input name="b" required></mt-input>',
      { attributes: 'validate="blur"', schema: v.object({ a: text, b: text }) },
    );
    await fill(field('a'), 'x');
    expect(errorAt('a')).to.equal('');
    await press('Tab');
    await type('x');
    expect([errorAt('a'), errorAt('b')]).to.deep.equal(['Use at least 3 characters', '']);
  });

  it('waits for blur to drop an error, with revalidate="blur"', async () => {
    const { field, errorAt, submit } = await mountForm('<mt-input name="a" required></mt-input>', {
      attributes: 'revalidate="blur"',
      schema: v.object({ a: text }),
    });
    await submit();
    await fill(field('a'), 'abc');
    expect(errorAt('a')).to.equal('Fill in this field');
    await press('Tab');
    expect(errorAt('a')).to.equal('');
  });

  it('shows and focuses errors that have no visible field', async () => {
    const { host, submit } = await mountForm('<input type="hidden" name="userId">', {
      schema: v.object({ userId: v.number() }),
    });
    await submit();
    expect(errorOf(host)).to.equal('User id: Fill in this field');
    expect(focused()).to.equal(part(host, 'error'));
  });

  it('passes axe with errors of every kind', async () => {
    const fields = '<mt-input name="a" label="A"></mt-input><label>B <input name="b"></label>';
    const { host, submit } = await mountForm(fields, { schema: v.object({ a: text, b: text, c: text }) });
    await submit();
    await expectAccessible(host);
  });
});
