import 'mortise';
import * as v from 'valibot';
import { mountFields, mountForm } from '../../support/forms.js';
import { expect, part, textOf, until } from '../../support/page.js';

const CODE = '<mt-input name="code" label="Your code"></mt-input>';
const schema = v.object({ code: v.string() });

describe('an error', () => {
  const hiders = {
    'another tab': `<mt-tabs label="Parts"><button type="button" slot="tab">One</button><button type="button" slot="tab">Two</button>
      <div slot="panel">First</div><div slot="panel">${CODE}</div></mt-tabs>`,
    'closed details': `<details><summary>More</summary><details><summary>Yet more</summary>${CODE}</details></details>`,
    'a part that is hidden until found': `<div hidden="until-found">${CODE}</div>`,
  };
  const causes = {
    'a submit': ({ save }) => save(),
    'a server': ({ host }) => (host.errors = { code: 'Fill in this field' }),
  };
  for (const [place, fields] of Object.entries(hiders)) {
    for (const [source, cause] of Object.entries(causes)) {
      it(`from ${source} opens ${place}, and takes focus`, async () => {
        const page = await mountForm(fields, { schema });
        await cause(page);
        await until(() => document.activeElement === page.field('code'));
        expect([page.field('code').checkVisibility(), page.errorAt('code')]).to.deep.equal([
          true,
          'Fill in this field',
        ]);
      });
    }
  }

  it('that nothing can bring into sight is listed above the form, with its label', async () => {
    const { host, save } = await mountForm(`<div style="display:none">${CODE}</div>`, { schema });
    await save();
    expect(textOf(part(host, 'error')).trim()).to.equal('Your code: Fill in this field');
  });

  for (const tag of ['input', 'mt-input']) {
    it(`keeps the scroll-margin of its ${tag} clear`, async () => {
      const { field, save } = await mountForm(
        `<div style="margin-block:200vh"><${tag} name="code" style="scroll-margin-top:120px"></${tag}></div>`,
        { schema },
      );
      const top = () => field('code').getBoundingClientRect().top;
      scrollBy(0, top() - 20);
      await save();
      await until(() => top() >= 100, 'the field to leave the top of the window');
      expect(document.activeElement).to.equal(field('code'));
    });
  }

  it("goes when a script gives the kit's field a value", async () => {
    const { field, save, errorAt } = await mountForm(CODE, { schema });
    await save();
    expect(errorAt('code')).to.equal('Fill in this field');
    field('code').value = 'A1';
    await until(() => !errorAt('code'));
  });

  it('has the words that setSpecificMessage gave', async () => {
    v.setSpecificMessage(v.minLength, 'Too short');
    const { save } = await mountFields(v.object({ a: v.pipe(v.string(), v.minLength(3)) }), { a: 'x' });
    const result = await save().finally(() => v.deleteSpecificMessage(v.minLength));
    expect(result).to.deep.equal({ errors: { a: ['Too short'] } });
  });
});
