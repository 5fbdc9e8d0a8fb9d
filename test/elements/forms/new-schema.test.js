import 'mortise';
import * as v from 'valibot';
import { mountForm } from '../../support/forms.js';
import { entriesOf, expect, fill, settled } from '../../support/page.js';

const isShort = (text) => text.length < 9;
const ROWS = `<mt-field-array name="tags"><template><mt-input name=""></mt-input></template></mt-field-array>`;

describe('mt-form, given a schema on every render', () => {
  const EQUAL = {
    Valibot: () => v.object({ a: v.pipe(v.string(), v.regex(/^\w+$/), v.minLength(3), v.check(isShort)) }),
    JSON: () => ({ type: 'object', properties: { a: { type: 'string', minLength: 3 } } }),
  };

  for (const [kind, make] of Object.entries(EQUAL)) {
    it(`keeps its store and its errors for an equal ${kind} schema`, async () => {
      const { host, field, submit, errorAt } = await mountForm('<mt-fields></mt-fields>', { schema: make() });
      const { store } = host;
      await fill(field('a'), 'x');
      await submit();
      const next = (host.schema = make());
      await settled();
      expect([host.store === store, host.schema === next]).to.deep.equal([true, true]);
      expect([field('a').value, errorAt('a')]).to.deep.equal(['x', 'Use at least 3 characters']);
    });
  }

  const DIFFERENT = {
    limit: (least) => v.minLength(least),
    pattern: (least) => v.regex(new RegExp(`.{${least}}`)),
    function: (least) => v.check((text) => text.length >= least),
    'raw function': (least) => v.rawCheck(({ dataset, addIssue }) => dataset.value.length < least && addIssue()),
  };

  for (const [kind, rule] of Object.entries(DIFFERENT)) {
    it(`follows another ${kind}, and keeps what was typed`, async () => {
      const make = (least) => v.object({ a: v.pipe(v.string(), rule(least)), tags: v.array(v.string()) });
      const { host, form, field, submit, outputs } = await mountForm(`<mt-fields></mt-fields>${ROWS}`, {
        initialInput: { tags: ['ash', 'elm'] },
        schema: make(5),
      });
      await fill(field('a'), 'abc');
      await fill(field('tags.1'), 'oak');
      host.schema = make(2);
      await settled();
      expect(entriesOf(form).map(([, value]) => value)).to.deep.equal(['abc', 'ash', 'oak']);
      await submit();
      expect(outputs).to.deep.equal([{ a: 'abc', tags: ['ash', 'oak'] }]);
    });
  }

  it('follows a JSON Schema that was changed in place and then copied', async () => {
    const schema = EQUAL.JSON();
    const { host, field, submit, outputs } = await mountForm('<mt-fields></mt-fields>', { schema });
    schema.properties.a.minLength = 1;
    host.schema = { ...schema };
    await settled();
    await fill(field('a'), 'x');
    await submit();
    expect(outputs).to.deep.equal([{ a: 'x' }]);
  });
});
