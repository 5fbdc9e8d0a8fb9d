import * as fc from 'fast-check';
import 'mortise';
import * as v from 'valibot';
import { mountForm } from '../../support/forms.js';
import {
  consoleErrors,
  entriesOf,
  errorOf,
  expect,
  expectAccessible,
  fill,
  mount,
  part,
  press,
  record,
  settled,
  type,
  until,
} from '../../support/page.js';
import { paste } from '../../support/paste.js';
import { twinSuite } from '../../support/twin-suite.js';

const PHONE = '+1 (000) 000-0000';
const masked = (field) => until(() => part(field, 'input').style.unicodeBidi);

async function mountMask(mask, attributes = '') {
  const form = await mount(`<form><mt-input name="n" label="N" mask="${mask}" ${attributes}></mt-input></form>`);
  form.addEventListener('submit', (event) => event.preventDefault());
  const field = form.firstChild;
  await masked(field);
  return { form, field, input: part(field, 'input') };
}

describe('mt-input with a mask', () => {
  // First, while the module has yet to load.
  it('keeps what was typed before the mask arrived, and the caret', async () => {
    const field = await mount('<mt-input></mt-input>');
    const input = part(field, 'input');
    await fill(field, '12346');
    await press('ArrowLeft');
    field.mask = '00-00-00';
    await masked(field);
    await type('5');
    expect([input.value, field.value]).to.deep.equal(['12-34-56', '123456']);
  });

  it('keeps a selection when the mask arrives', async () => {
    const field = await mount('<mt-input value="1234"></mt-input>');
    field.focus();
    field.select();
    field.mask = '00-00';
    await masked(field);
    expect([field.selectionStart, field.selectionEnd]).to.deep.equal([0, 5]);
  });

  const pair = (extra) => ({
    native: (attributes) => `<input ${extra} ${attributes}>`,
    ours: (attributes) => `<mt-input mask="00-0" ${extra} ${attributes}></mt-input>`,
  });
  twinSuite({
    ...pair(''),
    preset: pair('value="555"'),
    edit: (control) => fill(control, '123'),
    assign: (control) => (control.value = '789'),
  });

  it('submits the typed characters, or with keep-mask the text', async () => {
    const { form, field, input } = await mountMask('aa\\0-**/00');
    await fill(field, '1äb?x9z٤2777');
    expect([input.value, entriesOf(form)]).to.deep.equal(['äb0-x9/42', [['n', 'äbx942']]]);
    field.keepMask = true;
    expect(entriesOf(form)).to.deep.equal([['n', 'äb0-x9/42']]);
    await expectAccessible(form);
  });

  it('leaves the caret after a character that is typed in the middle', async () => {
    const { field, input } = await mountMask('0000 0000', 'value="1234567"');
    field.addEventListener('input', () => (field.value = `${field.value}`));
    field.focus();
    field.setSelectionRange(2, 2);
    await type('9');
    expect([input.value, input.selectionStart]).to.deep.equal(['1293 4567', 3]);
    await press('Backspace');
    expect([input.value, input.selectionStart]).to.deep.equal(['1234 567', 2]);
  });

  it('takes a pasted value with or without its prefix, spaces and dashes', async () => {
    const { field, input } = await mountMask(PHONE);
    for (const text of ['+1 (121) 555-0123', '1215550123', '1-121-555-0123', '11215550123', ' 121 555 0123 ']) {
      field.value = '';
      await paste(field, text);
      expect([input.value, field.value], text).to.deep.equal(['+1 (121) 555-0123', '1215550123']);
    }
  });

  it('restores the text, the caret and the value on undo, but not after a reset', async () => {
    const { form, field, input } = await mountMask('00-00', 'value="124"');
    field.focus();
    field.setSelectionRange(1, 1);
    await type('9');
    const events = record(form, 'input');
    await press('Control+z');
    expect([input.value, input.selectionStart, entriesOf(form), events.length]).to.deep.equal([
      '12-4',
      1,
      [['n', '124']],
      1,
    ]);
    await type('8');
    form.reset();
    await press('Control+z');
    expect(field.value).to.equal('124');
  });

  it('rewrites nothing during a composition', async () => {
    const { field, input } = await mountMask('00-00');
    await fill(field, '1');
    field.addEventListener('input', () => (field.value = `${field.value}`));
    const init = { bubbles: true, composed: true, inputType: 'insertCompositionText', isComposing: true };
    input.dispatchEvent(new InputEvent('beforeinput', init));
    input.value = '1２３';
    input.dispatchEvent(new InputEvent('input', init));
    expect(input.value).to.equal('1２３');
    input.dispatchEvent(new CompositionEvent('compositionend', { bubbles: true, composed: true }));
    expect([input.value, field.value]).to.deep.equal(['12-3', '123']);
  });

  it('keeps a whole code that arrives at once, and judges length and pattern by the value', async () => {
    const { field, input } = await mountMask('000-000', 'maxlength="6" pattern="1\\d+"');
    input.value = '12 34 56';
    input.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    expect([input.value, field.value, field.validity.valid]).to.deep.equal(['123-456', '123456', true]);
    await paste(field, '654 - 321');
    expect([field.value, field.validity.patternMismatch]).to.deep.equal(['654321', true]);
  });

  it('is in error while half filled, and empty with only its prefix', async () => {
    const { form, field } = await mountMask(PHONE);
    const submits = record(form, 'submit');
    await fill(field, '2');
    await press('Enter');
    expect([submits.length, errorOf(field)]).to.deep.equal([0, `Use the format ${PHONE}`]);
    await press('Backspace');
    expect([field.value, field.validity.valid]).to.deep.equal(['', true]);
    field.required = true;
    expect(field.validity.valueMissing).to.equal(true);
  });

  it('shows a value that does not fit as it is, until an edit makes it fit', async () => {
    const { field, input } = await mountMask('00-00');
    for (const value of ['n/a', '1,234', '123456']) {
      field.value = value;
      expect([input.value, field.value, field.validity.valid]).to.deep.equal([value, value, false]);
    }
    field.focus();
    await press('End', 'Backspace');
    expect(input.value).to.equal('12345');
    await press('Backspace');
    expect([input.value, field.validity.valid]).to.deep.equal(['12-34', true]);
  });

  it('gives back any digits that a script sets', async () => {
    for (const mask of [PHONE, '\\00000000000', 'DE00 0000 0000 €']) {
      const { field } = await mountMask(mask);
      const keeps = (digits) => ((field.value = digits), field.value === digits);
      fc.assert(fc.property(fc.stringMatching(/^[01]{0,10}$/), keeps), { seed: 1 });
    }
  });

  it('follows a mask that changes or goes', async () => {
    const { field, input } = await mountMask('00-00', 'maxlength="5"');
    await fill(field, '1234');
    field.mask = '0/000';
    expect(input.value).to.equal('1/234');
    field.mask = null;
    await type('xy');
    expect(field.value).to.equal('1234x');
  });

  it('says so when its type cannot have a mask', async () => {
    const errors = await consoleErrors(async (messages) => {
      await mount('<mt-input type="email" mask="aa"></mt-input>');
      await until(() => messages.length);
    });
    expect(errors).to.deep.equal(['<mt-input type="email"> cannot have a mask. Use type="text" or type="tel".']);
  });

  it('leaves a loaded value of an mt-form unchanged, and stops a half-filled one', async () => {
    const { field, submit, outputs, errorAt } = await mountForm('<mt-input name="code" mask="00-00"></mt-input>', {
      schema: v.object({ code: v.string() }),
      initialInput: { code: '12 34' },
    });
    await masked(field('code'));
    await settled();
    await submit();
    await fill(field('code'), '567');
    await submit();
    expect(errorAt('code')).to.equal('Use the format 00-00');
    await fill(field('code'), '5678');
    await submit();
    expect(outputs).to.deep.equal([{ code: '12 34' }, { code: '5678' }]);
  });
});
