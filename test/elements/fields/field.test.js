import 'mortise';
import * as v from 'valibot';
import { mountForm } from '../../support/forms.js';
import { click, errorOf, expect, expectAccessible, fill, mount, part, settled, until } from '../../support/page.js';

const descriptionOf = (control) =>
  control
    .getAttribute('aria-describedby')
    .split(' ')
    .map((id) => document.getElementById(id).textContent);

describe('mt-field', () => {
  it('labels and describes its native control in the light DOM, as text', async () => {
    const field = await mount('<mt-field label="<b>Name</b>" hint="In full" error="Taken"><input required></mt-field>');
    const input = field.firstChild;
    expect([input.labels[0].textContent, descriptionOf(input), input.ariaInvalid]).to.deep.equal([
      '<b>Name</b>',
      ['Taken', 'In full'],
      'true',
    ]);
    await expectAccessible(field);
    await click(input.labels[0]);
    expect(document.activeElement).to.equal(input);
    await fill(input, 'a');
    expect([descriptionOf(input), input.ariaInvalid, field.matches(':state(dirty)')]).to.deep.equal([
      ['In full'],
      null,
      true,
    ]);
  });

  it('uses the label, hint and error that are written for a page with no script', async () => {
    const field = await mount(
      '<mt-field><label slot="label" for="it">Name</label><input id="it"><p slot="hint">In full</p><p slot="error">Taken</p></mt-field>',
    );
    const input = field.querySelector('input');
    expect([input.labels.length, descriptionOf(input), field.children.length]).to.deep.equal([
      1,
      ['Taken', 'In full'],
      4,
    ]);
    await fill(input, 'a');
    expect(errorOf(field)).to.equal('');
  });

  it("shows the control's own error in a plain form, until a reset", async () => {
    const form = await mount('<form><mt-field label="Mail"><input type="email" required></mt-field></form>');
    form.requestSubmit();
    await settled();
    expect(errorOf(form.firstChild)).to.equal('Fill in this field');
    form.reset();
    await until(() => !errorOf(form.firstChild));
  });

  it("shows the schema's error inside mt-form, once, for one control or several", async () => {
    const fields =
      '<mt-field label="A"><input name="a"></mt-field><mt-field label="B"><label><input type="radio" name="b" value="x">X</label><label><input type="radio" name="b" value="y">Y</label></mt-field>';
    const { form, submit } = await mountForm(fields, {
      schema: v.object({ a: v.string('Say A'), b: v.picklist(['x', 'y']) }),
    });
    await submit();
    expect([...form.querySelectorAll('mt-field')].map(errorOf)).to.deep.equal(['Say A', 'Choose one of the options']);
    expect([form.querySelector('[data-mt-error]'), part(form.firstChild, 'label').hidden]).to.deep.equal([null, false]);
    await expectAccessible(form);
  });

  it('does not move the page under a press that leaves a field, which would lose the click', async () => {
    for (const first of [
      '<mt-input name="a" type="email"></mt-input>',
      '<mt-field><input name="a" type="email"></mt-field>',
      '<div><input name="a" type="email"></div>',
    ]) {
      const { field, form } = await mountForm(`${first}<input type="checkbox" name="b">`, {
        attributes: 'validate="blur"',
      });
      const top = () => field('b').getBoundingClientRect().top - form.getBoundingClientRect().top;
      const before = top();
      await fill(field('a'), 'nope');
      await click(field('b'));
      expect(field('b').checked, first).to.be.true;
      await until(() => top() > before + 15);
    }
  });
});
