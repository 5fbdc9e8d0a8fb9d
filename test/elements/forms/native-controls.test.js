import 'mortise';
import { getInput, move, setInput } from 'mortise/form';
import * as v from 'valibot';
import { mountForm } from '../../support/forms.js';
import { click, entriesOf, expect, fill, settled, until } from '../../support/page.js';

/** Another kit's field, which shows its value only to its form. */
class Foreign extends HTMLElement {
  static formAssociated = true;
  internals = this.attachInternals();
  get form() {
    return this.internals.form;
  }
  choose(value) {
    this.internals.setFormValue(value);
    this.dispatchEvent(new Event('input', { bubbles: true }));
  }
}
customElements.define('x-foreign', Foreign);

describe('native controls in mt-form', () => {
  const schema = v.object({
    email: v.pipe(v.string(), v.email(), v.maxLength(30)),
    count: v.pipe(v.number(), v.integer(), v.minValue(0)),
    tags: v.pipe(v.array(v.picklist(['a', 'b'])), v.minLength(1)),
    size: v.picklist([1, 2]),
    picks: v.array(v.number()),
    photo: v.optional(v.pipe(v.file(), v.mimeType(['image/png']))),
    day: v.date(),
  });
  const fields = `<input name="email" maxlength="20"><input name="count"><label><input type="checkbox" name="tags[]" value="a">A</label><label><input type="checkbox" name="tags[]" value="b">B</label>
    <input type="radio" name="size" value="1"><input type="radio" name="size" value="2"><select name="picks" multiple><option>1</option><option>2</option></select><input name="photo"><input name="day">`;

  it("get the schema's attributes where the author wrote none", async () => {
    const { field } = await mountForm(fields, { schema });
    const { type, required, maxLength } = field('email');
    expect([type, required, maxLength, field('count').inputMode, field('day').type]).to.deep.equal([
      'email',
      true,
      20,
      'numeric',
      'date',
    ]);
    expect([
      field('photo').type,
      field('photo').accept,
      field('photo').required,
      field('tags[]').required,
    ]).to.deep.equal(['file', 'image/png', false, false]);
  });

  it('get aria-invalid and their messages, one for a group, and lose them when mended', async () => {
    const { form, field, submit, errorAt } = await mountForm(fields, { schema });
    await submit();
    expect(['email', 'tags[]', 'size'].map(errorAt)).to.deep.equal([
      'Fill in this field',
      'Choose or add at least 1',
      'Choose one of the options',
    ]);
    expect([
      form.querySelectorAll('[data-mt-error]').length,
      form.querySelector('label [data-mt-error]'),
    ]).to.deep.equal([5, null]);
    await click(field('tags[]'));
    await until(() => !errorAt('tags[]'));
    expect(field('tags[]').hasAttribute('aria-describedby')).to.be.false;
  });

  it('of every kind are written from the store, and read back', async () => {
    const { host, field, submit, outputs } = await mountForm(fields, { schema });
    const photo = new File(['x'], 'a.png', { type: 'image/png' });
    const input = {
      email: 'a@b.example',
      count: 1,
      tags: ['b'],
      size: 2,
      picks: [1, 2],
      photo,
      day: new Date('2030-01-31T10:00:00Z'),
    };
    setInput(host.store, { input });
    expect([field('photo').files[0].name, field('day').value, field('picks').selectedOptions.length]).to.deep.equal([
      'a.png',
      '2030-01-31',
      2,
    ]);
    await fill(field('count'), '１ ２００');
    await click(field('size'));
    await submit();
    expect(outputs).to.deep.equal([{ ...input, count: 1200, size: 1 }]);
  });

  it('post an untouched instant unchanged, though they show only its day', async () => {
    const { form } = await mountForm('<input name="day">', {
      schema: v.object({ day: v.date() }),
      initialInput: { day: new Date('2030-01-31T23:30:00Z') },
    });
    expect(entriesOf(form)).to.deep.equal([['day', '2030-01-31T23:30:00.000Z']]);
  });

  it('may come and go, and bring their text back with them', async () => {
    const { host, form, field } = await mountForm('<input name="a">', {
      schema: v.object({ a: v.optional(v.string()), b: v.optional(v.number()) }),
    });
    const input = field('a');
    await fill(input, 'typed');
    input.remove();
    form.insertAdjacentHTML('afterbegin', '<input name="b" value="2">');
    await settled();
    expect(getInput(host.store)).to.deep.equal({ a: undefined, b: 2 });
    form.prepend(input);
    await settled();
    expect(getInput(host.store)).to.deep.equal({ a: 'typed', b: 2 });
  });

  it('make rows by their names alone, which follow the store and go with them', async () => {
    const { host, field, submit, outputs } = await mountForm(
      '<input name="rows[0]" value="a"><input name="rows[1]" value="b"><input name="rows[2]">',
      { schema: v.object({ rows: v.array(v.string()) }) },
    );
    expect(host.store.isDirty.value).to.be.false;
    move(host.store, { path: ['rows'], from: 0, to: 1 });
    await until(() => field('rows[0]').value === 'b');
    field('rows[2]').remove();
    await submit();
    expect(outputs).to.deep.equal([{ rows: ['b', 'a'] }]);
  });

  it('keep their text and errors when the whole form is moved', async () => {
    const { root, host, field, submit, errorAt } = await mountForm(fields, { schema });
    await fill(field('email'), 'typed');
    await submit();
    root.append(host);
    await settled();
    expect([field('email').value, errorAt('email')]).to.deep.equal([
      'typed',
      'Enter an email address like name@example.com',
    ]);
  });

  it("are joined by another kit's form-associated element", async () => {
    const { field, submit, outputs, errorAt, posts } = await mountForm('<x-foreign name="n"></x-foreign>', {
      schema: v.object({ n: v.number() }),
    });
    await submit();
    expect(errorAt('n')).to.equal('Fill in this field');
    field('n').choose('4');
    await submit();
    expect([outputs, posts]).to.deep.equal([[{ n: 4 }], [[['n', '4']]]]);
  });
});
