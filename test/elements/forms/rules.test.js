// What a schema's rules mean once they are on a page.
import 'mortise';
import { getInput } from 'mortise/form';
import { multipleOf } from 'mortise/schema';
import * as v from 'valibot';
import { mountForm } from '../../support/forms.js';
import { consoleErrors, expect, fill } from '../../support/page.js';

describe("a schema's rules in mt-form", () => {
  it("leave the kit's blank file field out, or report it as missing", async () => {
    const { host, submit, outputs, errorAt } = await mountForm('<mt-file name="plan"></mt-file>', {
      schema: v.object({ plan: v.optional(v.file()) }),
    });
    await submit();
    host.schema = v.object({ plan: v.file() });
    await submit();
    expect([outputs, errorAt('plan')]).to.deep.equal([[{}], 'Choose a file']);
  });

  it('agree with the field on multiples of 0.01', async () => {
    const schema = v.object({ price: v.pipe(v.number(), multipleOf(0.01)) });
    const { field, submit, outputs } = await mountForm('<mt-number name="price"></mt-number>', { schema });
    const verdicts = [];
    for (const price of [3, 19.99, 0.005]) {
      await fill(field('price'), String(price));
      await submit();
      verdicts.push([!field('price').validity.stepMismatch, v.is(schema, { price })]);
    }
    expect(verdicts).to.deep.equal([
      [true, true],
      [true, true],
      [false, false],
    ]);
    expect(outputs).to.deep.equal([{ price: 3 }, { price: 19.99 }]);
  });

  it('show a mismatch of passwords beside unrelated errors, and drop it when either is corrected', async () => {
    const match = v.partialCheck([['password'], ['repeat']], ({ password, repeat }) => password === repeat, 'No match');
    const { field, submit, errorAt } = await mountForm('<mt-fields></mt-fields>', {
      schema: v.pipe(
        v.object({ name: v.string(), password: v.string(), repeat: v.string() }),
        v.forward(match, ['repeat']),
      ),
      initialInput: { password: 'a', repeat: 'b' },
    });
    await submit();
    expect([errorAt('name'), errorAt('repeat')]).to.deep.equal(['Fill in this field', 'No match']);
    for (const [name, text, error] of [
      ['password', 'b', ''],
      ['password', 'c', 'No match'],
      ['repeat', 'c', ''],
    ]) {
      await fill(field(name), text);
      expect(errorAt('repeat'), `${name} ${text}`).to.equal(error);
    }
  });

  it('keep the chosen branch of a variant, though what is typed fits only another', async () => {
    const schema = v.variant('kind', [
      v.object({ kind: v.literal('card'), code: v.number() }),
      v.object({ kind: v.literal('bank'), code: v.string() }),
    ]);
    const { field, submit, errorAt, outputs } = await mountForm('<mt-fields></mt-fields>', {
      schema,
      initialInput: { kind: 'card' },
    });
    const code = field('code');
    await fill(code, 'letters');
    await submit();
    expect([field('kind').value, field('code') === code, errorAt('code'), outputs]).to.deep.equal([
      'card',
      true,
      'Enter a number',
      [],
    ]);
  });

  it('let no name of a control reach a prototype, with a schema or without', async () => {
    const names = ['__proto__.polluted', 'constructor.prototype.polluted', 'a[__proto__][polluted]', 'ok'];
    for (const schema of [undefined, v.looseObject({})]) {
      const { submit, outputs } = await mountForm(names.map((name) => `<input name="${name}" value="1">`).join(''), {
        schema,
      });
      await submit();
      expect([{}.polluted, outputs[0].polluted, outputs[0].a?.polluted]).to.deep.equal([
        undefined,
        undefined,
        undefined,
      ]);
    }
  });

  it("build no huge list for a huge index in a control's name", async () => {
    let page;
    await consoleErrors(async () => {
      page = await mountForm('<input name="tags.999999999" value="a">', {
        schema: v.object({ tags: v.array(v.string()) }),
      });
      await page.submit();
    });
    expect(getInput(page.host.store).tags ?? []).to.have.length(0);
  });
});
