import { sendKeys } from '@web/test-runner-commands';
import 'mortise/elements/input';
import * as v from 'valibot';
import {
  click,
  entriesOf,
  errorOf,
  expect,
  expectAccessible,
  fill,
  focused,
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

const pair = (extra) => ({
  native: (attributes) => `<input ${extra} ${attributes}>`,
  ours: (attributes) => `<mt-input ${extra} ${attributes}></mt-input>`,
});

describe('mt-input', () => {
  const { twin, inForm } = twinSuite({
    ...pair(''),
    preset: pair('value="first"'),
    edit: (control) => fill(control, 'ab'),
    assign: (control) => (control.value = 'set'),
  });

  describe('constraints, beside a native input', () => {
    const cases = [
      ['type="email"', ['a', ' a@b.example ', '']],
      ['type="email" multiple', ['a@b.example, c@d.example', 'a@b.example,c']],
      ['type="url"', ['example', 'https://example.com']],
      ['pattern="[a-z]+"', ['abc', 'ab1', 'a\nb']],
      [
        'type="date" min="2030-01-10" max="2030-01-20" step="2"',
        ['2030-01-09', '2030-01-11', '2030-01-12', '2031-01-01'],
      ],
      ['type="time" min="09:00"', ['08:59', '09:00']],
      ['type="datetime-local"', ['2030-01-01T10:00', '2030-01-01 10:00:00']],
      ['type="password" required readonly', ['', 'x']],
      ['type="tel"', [123, null]],
    ];
    for (const [attributes, values] of cases) {
      twin(attributes, inForm(attributes), ({ control, look }) => {
        for (const value of values) {
          control.value = value;
          look();
        }
      });
    }

    twin(
      'is too short only after the user types, and stops at maxlength',
      inForm('minlength="3" maxlength="4" value="a"'),
      async ({ control, look }) => {
        look();
        await fill(control, 'ab');
        look();
        await type('cdef');
        look();
      },
    );

    twin(
      'follows its value attribute until it is edited, and again after a reset',
      inForm('value="a"'),
      async ({ form, control, look }) => {
        control.defaultValue = 'b';
        look();
        await fill(control, 'c');
        control.setAttribute('value', 'd');
        look();
        form.reset();
        control.defaultValue = 'e';
        look();
      },
    );

    twin(
      'submits on Enter when it is the only field and there is no button',
      inForm(),
      async ({ form, control, listen }) => {
        listen(form, 'change', 'submit');
        await fill(control, 'a');
        await press('Enter');
      },
    );

    twin('has the selection API', inForm('value="abcdef"'), ({ control, log, look }) => {
      control.setSelectionRange(1, 3, 'backward');
      log.push([control.selectionStart, control.selectionEnd, control.selectionDirection]);
      control.setRangeText('X');
      look();
    });
  });

  // Not compared: after such a value, WebKit's own form still counts its empty input as invalid.
  it('passes its own description on to its control, after its error and hint', async () => {
    const box = await mount('<div><mt-input hint="Hint" aria-describedby="tip"></mt-input><p id="tip">Tip</p></div>');
    const control = part(box.firstChild, 'input');
    expect(control.ariaDescribedByElements.map(({ id }) => id)).to.eql(['error', 'hint', 'tip']);
  });

  it('is empty and valid after a value that its type cannot hold', async () => {
    for (const [type, value] of Object.entries({ date: '2030-02-30', time: 'noon', 'datetime-local': '2030-01-01' })) {
      const form = await mount(`<form><mt-input name="n" type="${type}"></mt-input></form>`);
      form.firstChild.value = value;
      expect([entriesOf(form), form.checkValidity()]).to.deep.equal([[['n', '']], true]);
    }
  });

  it('hands name and autocomplete to the real input, and submits what a password manager fills in', async () => {
    const form = await mount('<form><mt-input name="user" autocomplete="username"></mt-input></form>');
    const input = part(form.firstChild, 'input');
    const changes = record(form, 'change');
    expect([input.name, input.getAttribute('autocomplete')]).to.deep.equal(['user', 'username']);
    input.value = 'ada';
    input.dispatchEvent(new Event('change', { bubbles: true, composed: true }));
    expect(entriesOf(form)).to.deep.equal([['user', 'ada']]);
    expect(changes).to.have.length(1);
  });

  it('keeps the caret when a framework sets the same value', async () => {
    const input = await mount('<mt-input value="ac"></mt-input>');
    input.addEventListener('input', ({ target: { value } }) => (input.value = value));
    input.focus();
    input.setSelectionRange(1, 1);
    await type('bb');
    expect(input.value).to.equal('abbc');
  });

  it('takes properties that were set before it was upgraded', async () => {
    const form = await mount('<form></form>');
    const input = document.implementation.createHTMLDocument().createElement('mt-input');
    form.append(Object.assign(input, { name: 'early', value: 'kept', required: true }));
    await settled();
    expect(entriesOf(form)).to.deep.equal([['early', 'kept']]);
    expect(input.hasAttribute('required')).to.be.true;
  });

  it('clears with its button as a user would, and keeps focus', async () => {
    const input = await mount('<mt-input label="A" clearable value="text"></mt-input>');
    const events = record(input, 'input', 'change');
    await click(part(input, 'clear'));
    expect([input.value, events.map(({ type }) => type)]).to.deep.equal(['', ['input', 'change']]);
    expect(focused()).to.equal(part(input, 'input'));
    expect(part(input, 'clear')).to.be.null;
  });

  it('reveals a password by mouse or keyboard, and hides it on reset', async () => {
    const form = await mount(
      '<form><mt-input label="A" type="password" revealable></mt-input><button>Go</button></form>',
    );
    const input = form.firstChild;
    const submits = record(form, 'submit');
    await fill(input, 'secret');
    await click(part(input, 'reveal'));
    expect([part(input, 'input').type, input.type, input.value]).to.deep.equal(['text', 'password', 'secret']);
    await press('Tab', 'Enter');
    expect(part(input, 'input').type).to.equal('password');
    await sendKeys({ press: 'Space' });
    form.reset();
    expect([part(input, 'input').type, submits.length]).to.deep.equal(['password', 0]);
  });

  it('counts characters', async () => {
    const input = await mount('<mt-input show-count maxlength="10"></mt-input>');
    await fill(input, 'abc');
    expect(textOf(part(input, 'count'))).to.equal('3/10');
  });

  it('explains a failed constraint in plain words once the user has left it', async () => {
    const input = await mount('<mt-input type="email"></mt-input>');
    await fill(input, 'nope');
    expect(errorOf(input)).to.equal('');
    input.blur();
    await settled();
    expect(errorOf(input)).to.equal('Enter an email address like name@example.com');
    expect(part(input, 'input').ariaInvalid).to.equal('true');
  });

  it('checks a schema of its own at once, in a plain form', async () => {
    const input = await mount('<mt-input></mt-input>');
    input.schema = v.pipe(v.string(), v.nonEmpty('Say something'), v.minLength(8));
    expect(input.validationMessage).to.equal('Say something');
    input.value = 'short';
    expect(input.validationMessage).to.equal('Use at least 8 characters');
    input.value = 'long enough';
    expect(input.validity.valid).to.be.true;
  });

  it('is invalid until its async schema has passed the current value', async () => {
    const input = await mount('<mt-input></mt-input>');
    const answers = {};
    input.schema = v.pipeAsync(
      v.string(),
      v.checkAsync((text) => new Promise((resolve) => (answers[text] = resolve)), 'Taken'),
    );
    input.value = 'old';
    input.value = 'new';
    await settled();
    expect(input.validity.valid).to.be.false;
    answers.new(true);
    await until(() => input.validity.valid);
    answers.old(false);
    await settled();
    expect(input.validity.valid).to.be.true;
  });

  it('keeps its shadow tree to about 20 nodes', async () => {
    const input = await mount('<mt-input label="A" value="b"></mt-input>');
    const walker = document.createTreeWalker(input.shadowRoot);
    let count = 0;
    while (walker.nextNode()) count++;
    expect(count).to.be.at.most(22);
  });

  it('passes axe with its buttons, count and slots', async () => {
    const markup =
      '<mt-input label="A" type="password" value="b" clearable revealable show-count><span slot="prefix">$</span><span slot="suffix">kg</span></mt-input>';
    await expectAccessible(
      await mount(`<div>${markup}<mt-input aria-label="B" type="date" readonly></mt-input></div>`),
    );
  });

  it('is invalid while a date or a time is half typed, until it is emptied', async () => {
    for (const kind of ['date', 'time', 'datetime-local']) {
      const form = await mount(`<form><input type="${kind}"><mt-input type="${kind}"></mt-input></form>`);
      const seen = [];
      for (const control of form.children) {
        control.focus();
        await press('0', '3');
        const whileTyping = control.validity.badInput;
        control.blur();
        const left = control.validity.badInput;
        control.value = '';
        seen.push([whileTyping, left, control.validity.badInput]);
      }
      expect(seen[1][0], kind).to.equal(seen[0][0]);
      expect(seen[1].slice(1), kind).to.deep.equal([true, false]);
    }
  });

  it('offers to clear text that is no number', async () => {
    const field = await mount('<mt-input type="number" clearable></mt-input>');
    await fill(field, '12e');
    await click(part(field, 'clear'));
    expect([field.validity.valid, part(field, 'clear')]).to.deep.equal([true, null]);
  });

  it('hides a revealed password before a submit is heard', async () => {
    const form = await mount('<form><mt-input type="password" value="a" revealable></mt-input></form>');
    const types = [];
    form.addEventListener('submit', (event) => event.preventDefault(types.push(part(form.firstChild, 'input').type)));
    await click(part(form.firstChild, 'reveal'));
    types.push(part(form.firstChild, 'input').type);
    form.requestSubmit();
    expect(types).to.deep.equal(['text', 'password']);
  });

  it("does not misread its own schema's number in a language that the browser may lack", async () => {
    for (const lang of ['is', 'az', 'kk', 'nn']) {
      const field = await mount(`<mt-input lang="${lang}"></mt-input>`);
      const read = [];
      field.schema = v.pipe(
        v.number(),
        v.check((number) => read.push(number) > 0),
      );
      for (const text of ['1,234', '2,5']) field.value = text;
      expect(
        read.filter((number) => number !== 1.234),
        lang,
      ).to.deep.equal([2.5]);
    }
  });
});
