import 'mortise';
import { parseFormData } from 'mortise/schema';
import * as v from 'valibot';
import { enter, holdRequests, json, mountFields, mountForm } from '../../support/forms.js';
import { click, expect, settled, until } from '../../support/page.js';

describe('an enhanced post', () => {
  const requests = holdRequests();
  const options = { attributes: 'enhance', formAttributes: 'action="/save" method="post"' };

  /** A form whose post is on its way. `refuse` answers it, and gives the values of the fields that are blamed. */
  async function mountPosting(schema, record) {
    const page = await mountFields(schema, record, options);
    await page.save();
    async function refuse(errors, status = 422) {
      requests[0].resolve(Response.json({ errors }, { status }));
      await until(() => !page.host.store.isSubmitting.value);
      await settled();
      return [...page.form.querySelectorAll('mt-input:state(user-invalid)')].map(({ value }) => value);
    }
    return { ...page, refuse };
  }

  it('is not refused for text that was corrected meanwhile', async () => {
    const { field, refuse } = await mountPosting(v.object({ title: v.string(), code: v.string() }), {
      title: 'taken',
      code: 'wrong',
    });
    await enter(field('title'), 'free');
    expect(await refuse({ title: ['Already in use'], code: ['No such code'] })).to.deep.equal(['wrong']);
  });

  const codes = [v.object({ codes: v.array(v.string()) }), { codes: ['first', 'wrong', 'last'] }];
  for (const [what, button, blamed] of [
    ['an earlier row is removed', '[data-action=remove]', ['wrong']],
    ['its row is moved', '[data-row="1"] [data-action=down]', ['wrong']],
    ['its row is removed', '[data-row="1"] [data-action=remove]', []],
  ]) {
    it(`has a late refusal go with its row when ${what}`, async () => {
      const { form, refuse } = await mountPosting(...codes);
      await click(form.querySelector(button));
      expect(await refuse({ 'codes.1': ['No such code'] })).to.deep.equal(blamed);
    });
  }

  it('has its late refusal dropped once another record is loaded', async () => {
    const { host, refuse, refusals } = await mountPosting(...codes);
    host.initialInput = { codes: ['a', 'b'] };
    expect([await refuse({ 'codes.1': ['No such code'] }), refusals]).to.deep.equal([[], []]);
  });

  it('shows the errors of a Django form', async () => {
    const { refuse, errorAt } = await mountPosting(v.object({ name: v.string() }), { name: 'Ann' });
    await refuse({ name: [{ message: 'This name is taken.', code: 'unique' }] }, 400);
    expect(errorAt('name')).to.equal('This name is taken.');
  });

  it('tells the server which loaded row each one is', async () => {
    const schema = json.object({ rows: json.list(json.object({ id: { readOnly: true }, n: json.integer })) });
    const initialInput = { rows: [7, 8].map((id) => ({ id, n: id })) };
    const { host, form, save } = await mountFields(schema, initialInput, options);
    await click(form.querySelector('[data-action=remove]'));
    await save();
    expect(parseFormData(host.store.schema, requests[0].body, { initialInput }).output).to.deep.equal({
      rows: [{ id: 8, n: 8 }],
    });
  });

  it("is cancelled by the form's own submit listener", async () => {
    const { form, save } = await mountForm('', options);
    form.addEventListener('submit', (event) => event.preventDefault(), { once: true });
    for (const count of [0, 1]) {
      await save();
      expect(requests).to.have.length(count);
    }
  });
});
