import 'mortise';
import * as authoring from 'mortise/component';
import * as controls from 'mortise/controls';
import * as theme from 'mortise/theme';
import * as v from 'valibot';
import { mountForm } from '../support/forms.js';
import { click, entriesOf, expect, expectAccessible, focused, mount, press, settled } from '../support/page.js';
import { twinSuite } from '../support/twin-suite.js';
import { tagOf } from './support.js';

const { defineField, signal } = authoring;

// The demo is written for the script-tag build.
window.Mortise = { ...authoring, ...controls, ...theme };
await import('../../demo/pages/rating.js');

const pair = (chosen) => ({
  native: (attributes) =>
    [1, 2, 3, 4, 5]
      .map((value) => `<input type="radio" value="${value}" ${value === chosen ? 'checked' : ''} ${attributes}>`)
      .join(''),
  ours: (attributes) => `<star-rating ${chosen ? `value="${chosen}"` : ''} ${attributes}></star-rating>`,
});
const starsOf = (control) => [
  ...(control.shadowRoot ?? control.parentNode).querySelectorAll('[role=radio],[type=radio]'),
];

describe("the demo's star rating", () => {
  twinSuite({
    ...pair(),
    preset: pair(4),
    isGroup: true,
    isBare: true,
    ignoresEnter: true,
    edit: (control) => click(starsOf(control)[1]),
    assign: (control) => (control.shadowRoot ? (control.value = '3') : (starsOf(control)[2].checked = true)),
    read: (control) =>
      control.shadowRoot ? control.value : (starsOf(control).find((star) => star.checked)?.value ?? ''),
  });

  it('is one tab stop, whose arrows follow the direction of the text', async () => {
    const root = await mount(
      '<div dir="rtl"><input aria-label="A"><star-rating aria-label="Stars" value="2"></star-rating><input aria-label="B"></div>',
    );
    const [before, rating, after] = root.children;
    before.focus();
    await press('Tab', 'ArrowLeft', 'ArrowLeft', 'ArrowRight');
    expect([rating.value, focused()]).to.deep.equal(['3', starsOf(rating)[2]]);
    await press('Tab');
    expect(focused()).to.equal(after);
    await expectAccessible(root);
  });

  it('is checked, submitted and reset by mt-form', async () => {
    const schema = v.object({ stars: v.pipe(v.number(), v.minValue(2)) });
    const { field, form, submit, outputs } = await mountForm('<star-rating name="stars"></star-rating>', {
      schema,
      initialInput: { stars: 1 },
    });
    const rating = field('stars');
    await submit();
    expect([rating.nextElementSibling.textContent, focused()]).to.deep.equal(['Enter 2 or more', starsOf(rating)[0]]);
    await click(starsOf(rating)[3]);
    await submit();
    expect(outputs).to.deep.equal([{ stars: 4 }]);
    form.reset();
    await settled();
    expect(rating.value).to.equal('1');
  });
});

describe('defineField', () => {
  async function mountField(options, callbacks, attributes = '') {
    let field;
    const tag = tagOf({ formAssociated: true, setup: () => void (field = defineField(options, callbacks)) });
    const form = await mount(`<form><label>A <${tag} name="a" ${attributes}></${tag}></label></form>`);
    return { form, field, host: form.querySelector(tag) };
  }

  it('submits, resets and restores a signal of its own, keeping its type', async () => {
    const value = signal(1);
    const { form, host } = await mountField({ value });
    host.formStateRestoreCallback('7', 'restore');
    expect([value.value, entriesOf(form), host.labels.length]).to.deep.equal([7, [['a', '7']], 1]);
    form.reset();
    host.name = 'b';
    expect(entriesOf(form)).to.deep.equal([['b', '1']]);
  });

  it('holds its own validity beside required and a custom message, unless it is disabled', async () => {
    const [value, disabled] = [signal(''), signal(false)];
    const { form, field, host } = await mountField({ value, disabled }, {}, 'required');
    expect([host.validity.valueMissing, host.validationMessage]).to.deep.equal([true, 'Fill in this field']);
    value.value = 'a';
    field.setValidity({ tooShort: true }, 'Longer');
    field.setCustomValidity('No');
    field.setCustomValidity('');
    expect([host.validationMessage, field.checkValidity()]).to.deep.equal(['Longer', false]);
    disabled.value = true;
    field.commit('b');
    expect([form.checkValidity(), entriesOf(form), value.value]).to.deep.equal([true, [], 'a']);
  });

  it('tells its callbacks once each', async () => {
    const log = [];
    const callbacks = {
      onAssociated: (form) => log.push(form?.localName),
      onDisabled: (isOff) => log.push(isOff),
      onReset: () => log.push('reset'),
    };
    const { form, host } = await mountField({ value: signal('') }, callbacks, 'disabled');
    host.disabled = false;
    form.reset();
    expect(log).to.have.members(['form', true, false, 'reset']);
  });
});
