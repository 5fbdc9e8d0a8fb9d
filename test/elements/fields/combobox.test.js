import { html } from 'lit';
import 'mortise/elements/combobox';
import { deferred } from '../../support/forms.js';
import {
  click,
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
  textOf,
  type,
  until,
} from '../../support/page.js';
import { twinSuite } from '../../support/twin-suite.js';

const pair = (chosen) => {
  const options = `<option value=""></option><option>Apple</option><option ${chosen}>Banana</option>`;
  return {
    native: (attributes) => `<select ${attributes}>${options}</select>`,
    ours: (attributes) => `<mt-combobox ${chosen ? '' : 'value=""'} ${attributes}>${options}</mt-combobox>`,
  };
};
const CITIES =
  '<option value="zh">Zürich</option><option value="sp">São Paulo</option><option value="pa">Paris</option>';
const shownBy = (box) => [...box.shadowRoot.querySelectorAll('[role=option]')].map((option) => textOf(option).trim());

async function mountBox(attributes = '', options = CITIES) {
  const form = await mount(
    `<form><mt-combobox name="n" label="City" debounce="0" ${attributes}>${options}</mt-combobox><button>Go</button></form>`,
  );
  const submits = [];
  form.addEventListener('submit', (event) => event.preventDefault(submits.push(entriesOf(form))));
  return { form, submits, box: form.firstChild, input: part(form.firstChild, 'input') };
}

/** A source whose answers the test gives. */
function slowSource(box) {
  const calls = {};
  box.source = (query, { signal }) => (calls[query] = { ...deferred(), signal }).promise;
  return calls;
}

describe('mt-combobox', () => {
  twinSuite({
    ...pair(''),
    preset: pair('selected'),
    ignoresEnter: true,
    opensPicker: true,
    async edit(control) {
      control.focus();
      control.select?.();
      await type('ap');
      if (control.shadowRoot) await press('ArrowDown', 'Enter');
    },
    assign: (control) => (control.value = 'Banana'),
  });

  it('filters blind to case and accents, and fires only when the value changes', async () => {
    const { box, input, submits } = await mountBox();
    const events = record(box.parentNode, 'input', 'change');
    await fill(box, 'PA');
    expect([shownBy(box), events]).to.deep.equal([['São Paulo', 'Paris'], []]);
    await expectAccessible(box);
    await fill(box, 'zur');
    await press('ArrowDown', 'Enter');
    expect([input.value, box.value, events.length, submits]).to.deep.equal(['Zürich', 'zh', 2, []]);
    await press('Enter');
    expect(submits).to.deep.equal([[['n', 'zh']]]);
  });

  it('takes a full label on leaving, and keeps other text as an error', async () => {
    const { form, box, input, submits } = await mountBox();
    await fill(box, 'sao paulo');
    await press('Tab');
    expect([box.value, input.value]).to.deep.equal(['sp', 'São Paulo']);
    await fill(box, 'Nowhere');
    expect(textOf(part(box, 'status'))).to.equal('No options');
    await press('Escape');
    await click(form.lastChild);
    expect([box.value, input.value, errorOf(box), submits]).to.deep.equal([
      '',
      'Nowhere',
      'Choose one of the options',
      [],
    ]);
    await fill(box, '');
    await press('Tab');
    expect(box.validity.valid).to.be.true;
  });

  it('submits free text with allow-custom', async () => {
    const { box, submits } = await mountBox('allow-custom');
    await fill(box, ' Oslo ');
    await press('Enter');
    expect(submits).to.deep.equal([[['n', 'Oslo']]]);
  });

  it('holds several as chips, which Backspace and their buttons remove', async () => {
    const { form, box, submits } = await mountBox('multiple allow-custom');
    await fill(box, 'par');
    await press('ArrowDown', 'Enter');
    for (const text of ['Oslo', 'paris', 'zürich']) {
      await type(text);
      await press('Enter');
    }
    expect([box.value, submits]).to.deep.equal([['pa', 'Oslo', 'zh'], []]);
    await expectAccessible(box);
    await press('Backspace');
    await click(part(box, 'chip').querySelector('button'));
    expect(entriesOf(form)).to.deep.equal([['n', 'Oslo']]);
  });

  it('keeps what is being typed when a framework sets the same value', async () => {
    const { box, input } = await mountBox('value="pa"');
    await fill(box, 'zu');
    box.value = 'pa';
    await settled();
    expect(input.value).to.equal('zu');
  });

  it('does not pick on the Enter that ends a composition', async () => {
    const { box, input } = await mountBox();
    box.focus();
    await press('ArrowDown');
    // Safari ends the composition first, and marks the key by its code alone.
    for (const mark of [{ isComposing: true }, { keyCode: 229 }])
      input.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true, ...mark }));
    expect(box.value).to.equal('');
    await press('Enter');
    expect(box.value).to.equal('zh');
  });

  it('draws options with renderOption', async () => {
    const { box } = await mountBox();
    box.renderOption = ({ value, label }) => html`<b>${value}</b>:${label}`;
    await click(part(box, 'input'));
    expect(shownBy(box)[0]).to.equal('zh:Zürich');
  });

  it("shows only the newest query's suggestions, aborts the others, and remembers the label of a choice", async () => {
    const { box, input } = await mountBox('', '');
    const calls = slowSource(box);
    await fill(box, 'a');
    await until(() => calls.a);
    await type('b');
    await until(() => calls.ab);
    expect([calls.a.signal.aborted, box.matches(':state(loading)'), textOf(part(box, 'status'))]).to.deep.equal([
      true,
      true,
      'Loading…',
    ]);
    calls.ab.resolve([{ value: 1, label: 'Abbey' }]);
    calls.a.resolve([{ value: 2, label: 'Ash' }]);
    await settled();
    expect(shownBy(box)).to.deep.equal(['Abbey']);
    await press('ArrowDown', 'Enter', 'ArrowDown');
    await until(() => calls['']);
    calls[''].resolve([]);
    await settled();
    expect([box.value, input.value]).to.deep.equal(['1', 'Abbey']);
  });

  it('does not lose a full label that is left before the source has answered', async () => {
    const { box, input } = await mountBox('', '');
    const calls = slowSource(box);
    await fill(box, 'Oslo');
    await press('Tab');
    await until(() => calls.Oslo);
    expect([input.value, box.validity.valid]).to.deep.equal(['Oslo', false]);
    calls.Oslo.resolve([{ value: 'no', label: 'Oslo' }]);
    await settled();
    expect([box.value, box.validity.valid]).to.deep.equal(['no', true]);
  });

  it('says so when the source fails', async () => {
    const { box } = await mountBox('', '');
    box.source = () => Promise.reject(new Error('Offline'));
    await consoleErrors(async () => {
      await fill(box, 'a');
      await until(() => textOf(part(box, 'status')) === 'The options could not be loaded');
    });
  });

  it('filters 100,000 options, drawing few, with the active one in view', async () => {
    const { box, input } = await mountBox('', '');
    box.options = Array.from({ length: 100_000 }, (_, value) => ({ value, label: `Élan ${value}` }));
    await fill(box, 'elan 9');
    await press('ArrowUp');
    const active = () => box.shadowRoot.getElementById(input.getAttribute('aria-activedescendant'));
    await until(
      () =>
        !active().closest('.offstage') &&
        active().getBoundingClientRect().bottom <= part(box, 'listbox').getBoundingClientRect().bottom,
    );
    expect([textOf(active()).trim(), active().ariaSetSize, shownBy(box).length < 100]).to.deep.equal([
      'Élan 99999',
      '11111',
      true,
    ]);
  });

  it('tells, shows and drops text that names no option', async () => {
    const box = await mount('<mt-combobox value="Oslo"><option>Oslo</option></mt-combobox>');
    const look = () => [box.unreadText, box.value, box.validity.badInput, part(box, 'input').value];
    expect(look()).to.deep.equal(['', 'Oslo', false, 'Oslo']);
    await fill(box, 'zz');
    box.blur();
    expect(look()).to.deep.equal(['zz', '', true, 'zz']);
    box.unreadText = '';
    await settled();
    expect(look()).to.deep.equal(['', '', false, '']);
    box.value = 'Oslo';
    box.unreadText = 'Atlantis';
    await settled();
    expect(look()).to.deep.equal(['Atlantis', '', true, 'Atlantis']);
  });
});
