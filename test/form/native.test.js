import { createForm, focus, getField, getInput, handleSubmit, submit, validate } from 'mortise/form';
import * as v from 'valibot';
import { click, expect, fill, mount, settled } from '../support/page.js';

/** Spreads each field's props on the controls of its name, as a framework would. */
async function connect(schema, markup) {
  const store = createForm({ schema });
  const form = await mount(`<form>${markup}</form>`);
  for (const control of form.elements) {
    const { props } = getField(store, { path: [control.name] });
    props.ref(control);
    for (const type of ['Focus', 'Input', 'Change', 'Blur'])
      control.addEventListener(type.toLowerCase(), props[`on${type}`]);
  }
  return { store, form };
}

describe("a field's props on native controls", () => {
  it('read each kind of control as its schema asks', async () => {
    const schema = v.object({
      age: v.number(),
      ok: v.boolean(),
      tags: v.array(v.number()),
      size: v.picklist([1, 2]),
      day: v.date(),
    });
    const { store, form } = await connect(
      schema,
      '<input name="age"><input name="ok" type="checkbox"><input name="tags" type="checkbox" value="1"><input name="tags" type="checkbox" value="2"><input name="size" type="radio" value="1"><input name="size" type="radio" value="2"><input name="day">',
    );
    await fill(form.age, '4.50');
    await fill(form.day, '2030-01-31');
    for (const control of [form.ok, form.tags[1], form.tags[0], form.size[1]]) await click(control);
    expect(getInput(store)).to.deep.equal({ age: 4.5, ok: true, tags: [1, 2], size: 2, day: new Date('2030-01-31') });
    expect(store.isTouched.value).to.be.true;
  });

  it('let the store focus a field or the first error, and submit the form', async () => {
    const { store, form } = await connect(
      v.object({ a: v.string(), b: v.string() }),
      '<input name="b"><input name="a">',
    );
    focus(store, { path: ['a'] });
    expect(document.activeElement).to.equal(form.a);
    await validate(store, { shouldFocus: true });
    expect(document.activeElement).to.equal(form.b);
    const outputs = [];
    form.addEventListener(
      'submit',
      handleSubmit(store, (output) => outputs.push(output)),
    );
    await fill(form.b, 'x');
    submit(store);
    await settled();
    expect(document.activeElement).to.equal(form.a);
    await fill(form.a, 'y');
    submit(store);
    expect(outputs).to.deep.equal([{ a: 'y', b: 'x' }]);
  });
});
