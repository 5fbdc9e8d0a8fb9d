import { applyFieldAttributes, createFormFields } from 'mortise/schema';
import * as v from 'valibot';
import { entriesOf, expect, mount } from '../support/page.js';

describe('applyFieldAttributes', () => {
  it('gives native controls their names, defaults and constraints', async () => {
    const fields = createFormFields(
      v.object({
        code: v.pipe(v.string(), v.regex(/^\d+$/)),
        bio: v.optional(v.string(), 'Hi'),
        news: v.optional(v.boolean(), true),
        size: v.optional(v.picklist(['s', 'm']), 'm'),
      }),
    );
    const form = await mount(
      '<form><input><textarea></textarea><input><select><option>s</option><option>m</option></select></form>',
    );
    [fields.code, fields.bio, fields.news, fields.size.select].forEach((attributes, index) =>
      applyFieldAttributes(form[index], attributes),
    );
    form.reset();
    expect(entriesOf(form)).to.deep.equal([
      ['code', ''],
      ['bio', 'Hi'],
      ['news', 'on'],
      ['size', 'm'],
    ]);
    const validity = ['', 'x', '12'].map((value) => Object.assign(form[0], { value }).validity.valid);
    expect(validity).to.deep.equal([false, false, true]);
  });
});
