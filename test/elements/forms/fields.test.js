import 'mortise';
import * as v from 'valibot';
import { jsonScript, mountForm } from '../../support/forms.js';
import { click, expect, expectAccessible, fill, part, settled, textOf } from '../../support/page.js';

const generated = (form) => [...form.querySelectorAll('mt-fields [name]')];

describe('mt-fields', () => {
  const schema = v.object({
    firstName: v.pipe(v.string(), v.description('<i>As on your card</i>')),
    email: v.optional(v.pipe(v.string(), v.email(), v.title('<b>Mail</b>'))),
    bio: v.optional(v.pipe(v.string(), v.metadata({ widget: 'textarea' }))),
    price: v.optional(v.number(), 1.5),
    day: v.optional(v.date()),
    plan: v.optional(v.picklist(['free', 'pro']), 'free'),
    news: v.optional(v.boolean(), true),
  });

  it('chooses a widget, a label and constraints for each entry, all as text', async () => {
    const { form, field } = await mountForm('<mt-fields></mt-fields>', { schema });
    expect(
      generated(form).map((control) => [
        control.localName,
        control.type,
        textOf(part(control, 'label')),
        control.required,
      ]),
    ).to.deep.equal([
      ['mt-input', 'text', 'First name', true],
      ['mt-input', 'email', '<b>Mail</b>', false],
      ['mt-textarea', 'textarea', 'Bio', false],
      ['mt-number', 'number', 'Price', false],
      ['mt-input', 'date', 'Day', false],
      ['mt-radio-group', 'radio-group', 'Plan', false],
      ['mt-checkbox', 'checkbox', 'News', false],
    ]);
    expect(textOf(part(field('firstName'), 'hint'))).to.equal('<i>As on your card</i>');
    await expectAccessible(form);
  });

  it('starts from the defaults, gives typed output, and resets to them', async () => {
    const { host, form, field, submit, outputs } = await mountForm('<mt-fields></mt-fields>', { schema });
    expect([field('price').value, field('plan').value, field('news').checked, host.store.isDirty.value]).to.deep.equal([
      '1.5',
      'free',
      true,
      false,
    ]);
    await fill(field('firstName'), 'Ada');
    await fill(field('price'), '2.25');
    await click(part(field('news'), 'input'));
    field('day').value = '2030-01-31';
    await submit();
    expect(outputs).to.deep.equal([
      { firstName: 'Ada', price: 2.25, day: new Date('2030-01-31'), plan: 'free', news: false },
    ]);
    form.reset();
    expect([field('firstName').value, field('price').value, field('news').checked]).to.deep.equal(['', '1.5', true]);
  });

  it('leaves out a field that is written by hand, for as long as that is there', async () => {
    const { form } = await mountForm('<input name="b"><mt-fields></mt-fields>', {
      schema: v.object({ a: v.string(), b: v.string() }),
    });
    expect(generated(form).map(({ name }) => name)).to.deep.equal(['a']);
    form.firstChild.remove();
    await settled();
    expect(generated(form).map(({ name }) => name)).to.deep.equal(['a', 'b']);
  });

  it('renders a JSON Schema, with its labelled choices and decimal steps', async () => {
    const properties = {
      size: {
        type: 'integer',
        oneOf: [
          { const: 1, title: 'Small' },
          { const: 2, title: 'Large' },
        ],
        default: 2,
      },
      price: { type: 'number', multipleOf: 0.01 },
    };
    const { field, submit, outputs, errorAt } = await mountForm('<mt-fields></mt-fields>', {
      before: jsonScript({ type: 'object', properties, required: ['size'] }),
    });
    expect(field('size').options.map(({ label }) => label)).to.deep.equal(['Small', 'Large']);
    for (const price of ['3', '19.99', '0.005']) {
      await fill(field('price'), price);
      await submit();
    }
    expect(outputs).to.deep.equal([
      { size: 2, price: 3 },
      { size: 2, price: 19.99 },
    ]);
    expect([errorAt('price'), field('price').validity.stepMismatch]).to.deep.equal(['Enter a multiple of 0.01', true]);
  });
});
