import 'mortise';
import { registerSchema } from 'mortise/schema';
import * as v from 'valibot';
import { jsonScript, mountForm } from '../../support/forms.js';
import { consoleErrors, expect, fill, mount, settled, tick, until } from '../../support/page.js';

const json = (key) => ({ type: 'object', properties: { [key]: { type: 'string' } } });
const namesIn = (form) => [...form.querySelectorAll('mt-fields [name]')].map(({ name }) => name);

describe("an mt-form's schema", () => {
  it('is the property, else the attribute, else the child script', async () => {
    registerSchema('early', json('named'));
    const { host, form } = await mountForm('<mt-fields></mt-fields>', {
      attributes: 'schema="early"',
      before: jsonScript(json('child')),
      schema: v.object({ property: v.string() }),
    });
    expect(namesIn(form)).to.deep.equal(['property']);
    host.schema = undefined;
    await settled();
    expect(namesIn(form)).to.deep.equal(['named']);
    host.removeAttribute('schema');
    await settled();
    expect(namesIn(form)).to.deep.equal(['child']);
  });

  it('may be a script anywhere, by its id', async () => {
    await mount(`<div>${jsonScript(json('elsewhere'), 'id="shared"')}</div>`);
    const { form } = await mountForm('<mt-fields></mt-fields>', { attributes: 'schema="#shared"' });
    expect(namesIn(form)).to.deep.equal(['elsewhere']);
  });

  it("may be registered after the form appears, which until then keeps the browser's validation", async () => {
    const { form } = await mountForm('<mt-fields></mt-fields>', { attributes: 'schema="late"' });
    expect(form.noValidate).to.be.false;
    await consoleErrors(async () => registerSchema('late', v.object({ late: v.string() })));
    await settled();
    expect([namesIn(form), form.noValidate]).to.deep.equal([['late'], true]);
  });

  const mistakes = {
    'broken JSON': [{ before: '<script type="application/json">{ "type": }</script>' }, /not valid JSON.*Mend/],
    'an unknown name': [{ attributes: 'schema="nobody"' }, /no schema "nobody".*registerSchema/],
    'an unknown id': [{ attributes: 'schema="#nobody"' }, /no schema "#nobody".*<script/],
    'a broken keyword': [
      { before: jsonScript({ properties: { a: { minLength: 'two' } } }) },
      /#\/properties\/a: "minLength" must be a whole number/,
    ],
    'an unknown mode': [{ attributes: 'validate="always"' }, /"validate" is "always"\. Use one of/],
  };
  for (const [mistake, [options, message]] of Object.entries(mistakes)) {
    it(`with ${mistake} gives one error that names the element and the mend, and the form still posts`, async () => {
      const errors = await consoleErrors(async (logged) => {
        const { field, submit, posts, form } = await mountForm(
          '<mt-fields></mt-fields><mt-input name="a"></mt-input>',
          options,
        );
        await until(() => logged.length);
        await fill(field('a'), 'kept');
        form.append(document.createElement('p'));
        await submit();
        await tick(300);
        expect([posts, form.noValidate]).to.deep.equal([[[['a', 'kept']]], false]);
      });
      expect(errors).to.have.length(1);
      expect(errors[0])
        .to.match(/^<mt-form>/)
        .and.to.match(message);
    });
  }
});
