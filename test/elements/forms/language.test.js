import 'mortise';
import 'mortise/locales/de';
import 'mortise/locales/pl';
import { registerMessages } from 'mortise/schema';
import * as v from 'valibot';
import { mountForm } from '../../support/forms.js';
import { expect, mount, part, settled } from '../../support/page.js';

const atLeast = (length) => v.pipe(v.string(), v.minLength(length));

describe('the language of a form', () => {
  it('follows the nearest lang as it changes, with plurals, words and numbers', async () => {
    const fields =
      '<mt-input name="a" value="x"></mt-input><mt-input name="b" value="x"></mt-input><input name="c" required><mt-number name="d" value="1.5"></mt-number>';
    const { root, field, submit, errorAt } = await mountForm(fields, {
      schema: v.object({ a: atLeast(2), b: atLeast(5) }),
    });
    await submit();
    root.lang = 'pl';
    await settled();
    expect(['a', 'b', 'c'].map(errorAt)).to.deep.equal([
      'Wpisz co najmniej 2 znaki',
      'Wpisz co najmniej 5 znaków',
      'Wypełnij to pole',
    ]);
    expect([part(field('d'), 'input').value, field('d').value, part(field('d'), 'increase').ariaLabel]).to.deep.equal([
      '1,5',
      '1.5',
      'Zwiększ',
    ]);
  });

  it('is found through shadow roots', async () => {
    const outer = await mount('<div lang="de-AT"></div>');
    outer.attachShadow({ mode: 'open' }).innerHTML = '<mt-input required></mt-input>';
    expect(outer.shadowRoot.firstChild.validationMessage).to.equal('Füllen Sie dieses Feld aus');
  });

  it('is that of the field, where that has a lang of its own', async () => {
    const { submit, errorAt } = await mountForm(
      '<mt-input name="a" lang="de"></mt-input><input name="b" lang="pl"><input name="c">',
      { schema: v.object({ a: v.string(), b: v.string(), c: v.string() }) },
    );
    await submit();
    expect(['a', 'b', 'c'].map(errorAt)).to.deep.equal([
      'Füllen Sie dieses Feld aus',
      'Wypełnij to pole',
      'Fill in this field',
    ]);
  });

  it('takes up messages that are registered later', async () => {
    const { submit, errorAt } = await mountForm('<mt-input name="a"></mt-input>', {
      attributes: 'lang="de-CH"',
      schema: v.object({ a: v.string() }),
    });
    await submit();
    registerMessages('de-CH', { required: 'Bitte ausfüllen' });
    await settled();
    expect(errorAt('a')).to.equal('Bitte ausfüllen');
  });
});
