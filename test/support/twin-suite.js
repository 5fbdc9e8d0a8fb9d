// Runs each scenario on a native control and on the kit's, and compares what they saw.
import {
  click,
  entriesOf,
  errorOf,
  expect,
  expectAccessible,
  focused,
  mount,
  part,
  press,
  record,
  settled,
  textOf,
  unmount,
  until,
} from './page.js';
import { descriptionOf, membersOfForm, mountFrame, namedIn, nameOf, translate } from './real-use.js';

const FLAGS =
  'valid valueMissing typeMismatch patternMismatch tooShort rangeUnderflow rangeOverflow stepMismatch badInput customError'.split(
    ' ',
  );

const flagsOf = ({ validity }) => FLAGS.filter((flag) => validity[flag]);

/**
 * @param {object} field
 * @param {(attributes: string) => string} field.native Markup of the native twin, with these attributes.
 * @param {(attributes: string) => string} field.ours The same for the kit's field.
 * @param {{native: Function, ours: Function}} field.preset The same two, with a default value.
 * @param {(control: Element) => Promise} field.edit Changes the value with real keys or the mouse.
 * @param {(control: Element) => void} field.assign Changes the value by script.
 * @param {(control: Element) => unknown} [field.read] What the control holds.
 * @param {boolean} [field.ignoresEnter] Whether Enter in the native twin differs between browsers.
 * @param {boolean} [field.opensPicker] Whether a click on its label opens a dialog of the system's.
 * @param {boolean} [field.isGroup] Whether the native twin is several controls, which no one label names.
 * @param {boolean} [field.isBare] Whether it draws no label, hint or error, so that only the comparison applies.
 */
export function twinSuite(field) {
  const { edit, assign, preset, read = (control) => control.value } = field;

  /** Declares a test whose log must be the same for both, and not empty. */
  function twin(name, page, scenario, markup = field) {
    it(name, async () => {
      const logs = {};
      for (const side of ['native', 'ours']) {
        const root = await mount(`<div>${page(markup[side])}<button id="away" type="button">Away</button></div>`);
        const form = root.querySelector('form');
        const control = root.querySelector('[name=field]');
        const log = (logs[side] = []);
        form.addEventListener('submit', (event) => event.preventDefault());
        const look = () => {
          const { willValidate } = control;
          log.push({
            value: read(control),
            entries: entriesOf(form),
            willValidate,
            flags: willValidate && flagsOf(control),
            isValid: form.checkValidity(),
          });
        };
        const listen = (target, ...types) => {
          for (const type of types)
            target.addEventListener(type, (event) =>
              log.push([type, event.target.getAttribute('name'), event.submitter?.name, entriesOf(form)]),
            );
        };
        await scenario({ root, form, control, log, look, listen, leave: () => click(root.querySelector('#away')) });
        unmount();
      }
      expect(logs.native).not.to.be.empty;
      expect(logs.ours).to.deep.equal(logs.native);
    });
  }

  const inForm =
    (attributes = '', after = '') =>
    (make) =>
      `<form>${make(`name="field" ${attributes}`)}${after}</form>`;

  describe('beside its native twin', () => {
    twin('submits and validates while empty', inForm('required'), ({ look }) => look());
    twin('submits its default', inForm('required'), ({ look }) => look(), preset);

    twin(
      'fires the same events for an edit, in order, with the form already current',
      inForm(),
      async ({ form, control, look, listen, leave }) => {
        listen(form, 'input', 'change');
        await edit(control);
        await leave();
        look();
      },
    );

    twin('can be submitted from its change listener', inForm('required'), async ({ form, control, listen, leave }) => {
      listen(form, 'submit');
      form.addEventListener('change', () => form.requestSubmit());
      await edit(control);
      await leave();
    });

    twin(
      'is current at once after a script sets it, and fires nothing',
      inForm('required'),
      ({ form, control, look, listen }) => {
        listen(form, 'input', 'change');
        assign(control);
        look();
      },
    );

    twin(
      'returns to its default on reset',
      inForm('required'),
      async ({ form, control, look, listen, leave }) => {
        await edit(control);
        await leave();
        look();
        listen(form, 'input', 'change');
        form.reset();
        look();
      },
      preset,
    );

    twin('blocks submit again when a reset empties it', inForm('required'), async ({ form, control, look, listen }) => {
      listen(form, 'submit');
      await edit(control);
      form.requestSubmit();
      form.reset();
      form.requestSubmit();
      look();
    });

    const inFieldset = (attributes) => (make) =>
      `<form><fieldset disabled>${make(`name="field" ${attributes}`)}</fieldset></form>`;
    twin(
      'is unsubmitted, unvalidated and out of reach in a disabled fieldset, until that is enabled',
      inFieldset('required'),
      async ({ root, control, log, look }) => {
        look();
        control.focus();
        log.push(document.activeElement === control, control.disabled, control.matches(':disabled'));
        root.querySelector('fieldset').disabled = false;
        look();
        await settled();
        await edit(control);
        look();
      },
      preset,
    );

    twin(
      'ignores the mouse and the keys in a disabled fieldset',
      inFieldset(''),
      async ({ form, control, look, listen }) => {
        listen(form, 'input', 'change');
        await click(control.shadowRoot?.querySelector('[part~=input]') ?? control);
        await press('ArrowUp', 'x');
        look();
      },
      preset,
    );

    twin(
      'stays disabled in its own right when its fieldset is enabled',
      inFieldset('disabled'),
      ({ root, control, log, look }) => {
        root.querySelector('fieldset').disabled = false;
        look();
        log.push(control.disabled);
      },
      preset,
    );

    twin(
      'submits, validates and resets with a form that it names',
      (make) => `<form id="owner"></form>${make('name="field" form="owner" required')}`,
      async ({ form, control, log, look }) => {
        log.push(control.form === form);
        look();
        await edit(control);
        look();
        form.reset();
        look();
      },
    );

    twin('fails with a custom message until that is cleared', inForm(), ({ control, log, look }) => {
      control.addEventListener('invalid', (event) => log.push(event.type));
      control.setCustomValidity('Not this one');
      log.push(control.validationMessage, control.checkValidity());
      look();
      control.setCustomValidity('');
      log.push(control.validationMessage, control.checkValidity());
      look();
    });

    if (!field.isGroup) {
      twin('follows its name, required and disabled properties at once', inForm(), ({ control, log, look }) => {
        control.required = true;
        look();
        assign(control);
        control.name = 'other';
        look();
        control.disabled = true;
        look();
        log.push(['name', 'required', 'disabled'].map((name) => control.getAttribute(name)));
      });

      for (const [where, page] of Object.entries({
        'beside it': (make) => `<form><label for="it"><b>Outer</b></label>${make('name="field" id="it"')}</form>`,
        'around it': (make) => `<form><label><b>Outer</b> ${make('name="field"')}</label></form>`,
      })) {
        if (field.opensPicker) continue;
        twin(`answers a click on a label ${where}`, page, async ({ root, form, control, log, look, listen }) => {
          listen(form, 'input', 'change');
          control.addEventListener('click', () => log.push('click'));
          await click(root.querySelector('b'));
          log.push(control.labels.length);
          // WebKit does not focus these native controls on a click.
          if (!/checkbox|radio|file|range/.test(control.type)) log.push(document.activeElement === control);
          look();
        });
      }
    }

    if (!field.ignoresEnter) {
      const pressEnter = async ({ form, control, look, listen }) => {
        await edit(control);
        control.focus();
        listen(form, 'change', 'submit');
        await press('Enter');
        look();
      };
      twin(
        'presses the first submit button on Enter',
        inForm('', '<button name="first">A</button><button name="second">B</button>'),
        pressEnter,
      );
      // Not compared: from a checkbox, Chromium goes on to the next button, against the standard.
      it('does not submit on Enter if that button is disabled', async () => {
        const form = await mount(inForm('', '<button disabled>A</button><button>B</button>')(field.ours));
        let submits = 0;
        form.addEventListener('submit', (event) => event.preventDefault(submits++));
        form.firstChild.focus();
        await press('Enter');
        expect(submits).to.equal(0);
      });
      twin('does not submit on Enter if keydown is cancelled', inForm('', '<button>A</button>'), async (context) => {
        context.form.addEventListener('keydown', (event) => event.key === 'Enter' && event.preventDefault());
        await pressEnter(context);
      });
      twin('does not submit on Enter if keypress is cancelled', inForm('', '<button>A</button>'), async (context) => {
        context.root.addEventListener('keypress', (event) => event.key === 'Enter' && event.preventDefault());
        await pressEnter(context);
      });
      twin(
        'submits on Enter though keypress is kept from bubbling',
        inForm('', '<button>A</button>'),
        async (context) => {
          context.form.addEventListener('keypress', (event) => event.stopPropagation());
          await pressEnter(context);
        },
      );
      twin(
        'presses an image button on Enter',
        inForm('', '<input type="image" name="map" alt="A"><button>B</button>'),
        pressEnter,
      );
      twin(
        'does not submit on Enter beside text fields when there is no button',
        inForm('', '<input name="a"><input name="b">'),
        pressEnter,
      );
    }
  });

  if (field.isBare) return { twin, inForm };

  describe('as a field', () => {
    twin(
      'ignores the keys whose keydown is cancelled further up',
      inForm(),
      async ({ root, form, control, look, listen }) => {
        listen(form, 'input', 'change');
        root.addEventListener('keydown', (event) => event.preventDefault());
        control.focus();
        await press('ArrowUp', 'ArrowLeft', 'a');
        look();
        expect(control.matches(':not(mt-combobox):state(open)')).to.be.false;
      },
      preset,
    );

    const mountField = async (attributes, make = field.ours) => {
      const form = await mount(`<form>${make(`name="field" ${attributes}`)}<button type="button">Away</button></form>`);
      form.addEventListener('submit', (event) => event.preventDefault());
      return { form, control: form.firstElementChild, leave: () => click(form.lastElementChild) };
    };
    const statesOf = (control) =>
      ['invalid', 'user-invalid', 'touched', 'dirty'].filter((state) => control.matches(`:state(${state})`));

    it('renders label, hint and error as text', async () => {
      const { control } = await mountField('label="<b>A</b>" hint="<i>B</i>" error="<u>C</u>"');
      expect(['label', 'hint', 'error'].map((name) => textOf(part(control, name)).trim())).to.deep.equal([
        '<b>A</b>',
        '<i>B</i>',
        '<u>C</u>',
      ]);
      expect(part(control, 'control')).to.exist;
    });

    it('takes label, hint and error from slots', async () => {
      const { control } = await mountField('');
      for (const slot of ['label', 'hint', 'error'])
        control.append(Object.assign(document.createElement('b'), { slot, textContent: `My ${slot}` }));
      await settled();
      for (const slot of ['label', 'hint', 'error']) expect(textOf(part(control, slot)).trim()).to.equal(`My ${slot}`);
      expect(statesOf(control)).to.include('user-invalid');
    });

    it('is touched and dirty after an edit, and neither after a reset', async () => {
      const { form, control, leave } = await mountField('label="A"');
      expect(statesOf(control)).to.deep.equal([]);
      await edit(control);
      control.focus();
      await leave();
      expect(statesOf(control)).to.deep.equal(['touched', 'dirty']);
      form.reset();
      expect(statesOf(control)).to.deep.equal([]);
    });

    it('shows an error only once a submit is tried, and drops it on reset', async () => {
      const { form, control } = await mountField('label="A"');
      control.setCustomValidity('No');
      control.checkValidity();
      await settled();
      expect([errorOf(control), statesOf(control)]).to.deep.equal(['', ['invalid']]);
      form.requestSubmit();
      await settled();
      expect(errorOf(control)).to.equal('No');
      expect(statesOf(control)).to.include('user-invalid');
      form.reset();
      await settled();
      expect(errorOf(control)).to.equal('');
    });

    it("keeps a server's error through blur, drops it on an edit, and stays valid", async () => {
      const { form, control, leave } = await mountField('label="A" error="Taken"');
      control.focus();
      await leave();
      expect([errorOf(control), form.checkValidity()]).to.deep.equal(['Taken', true]);
      await edit(control);
      expect(errorOf(control)).to.equal('');
    });

    it('is named by a label outside it', async () => {
      const root = await mount(`<div><label for="it">Outer</label>${field.ours('id="it"')}</div>`);
      const control = root.lastElementChild;
      const named = [...control.shadowRoot.querySelectorAll('*')].filter((inner) =>
        inner.ariaLabelledByElements?.includes(root.firstElementChild),
      );
      control.focus();
      expect(named.some((inner) => inner.contains(focused()))).to.be.true;
    });

    it('takes focus and is submitted while read-only, but is neither edited nor validated', async () => {
      const { form, control } = await mountField('label="A" required', preset.ours);
      const before = [read(control), entriesOf(form)];
      control.setCustomValidity('No');
      control.readOnly = true;
      expect([control.willValidate, form.checkValidity(), statesOf(control)]).to.deep.equal([false, true, []]);
      await settled();
      const events = record(form, 'input', 'change');
      await click(part(control, 'control'));
      control.focus();
      await press('Space', 'ArrowDown', 'ArrowRight', 'End', 'Backspace', 'a');
      expect(document.activeElement === control).to.be.true;
      expect([read(control), entriesOf(form), events.length]).to.deep.equal([...before, 0]);
      const isTold = focused().matches('[readonly]') || !!focused().closest('[aria-readonly=true]');
      expect([isTold, control.matches(':state(open)')]).to.deep.equal([true, false]);
      control.readOnly = false;
      expect(form.checkValidity()).to.be.false;
    });

    it('follows aria-labelledby, aria-describedby and their properties, and the elements that come later', async () => {
      const root = await mount(
        `<div><b id="one">One</b>${field.ours('label="Own" aria-labelledby="one" aria-describedby="late"')}</div>`,
      );
      const [one, control] = root.children;
      await until(() => nameOf(namedIn(control)) === 'One');
      root.insertAdjacentHTML('beforeend', '<p id="late">Late</p>');
      await until(() => descriptionOf(namedIn(control)) === 'Late');
      Object.assign(control, { ariaLabelledByElements: [root.lastChild], ariaDescribedByElements: [one] });
      await settled();
      expect([nameOf(namedIn(control)), descriptionOf(namedIn(control))]).to.deep.equal(['Late', 'One']);
      Object.assign(control, { ariaLabelledByElements: null, ariaDescribedByElements: null });
      await settled();
      expect([nameOf(namedIn(control)), descriptionOf(namedIn(control))]).to.deep.equal(['Own', '']);
    });

    it('is named by the words of a label around it alone, as they change', async () => {
      const label = await mount(
        `<label><b>Outer</b><i aria-hidden="true">*</i> ${field.ours('hint="Help" error="Taken"')}</label>`,
      );
      const inner = namedIn(label.lastChild);
      await until(() => inner.ariaLabel === 'Outer' && !inner.ariaLabelledByElements);
      label.firstChild.textContent = 'Other';
      await until(() => inner.ariaLabel === 'Other');
    });

    it('is named by a label that comes after it', async () => {
      const root = await mount(`<div>${field.ours('id="it"')}</div>`);
      root.insertAdjacentHTML('beforeend', '<label for="it">Late</label>');
      await until(() => nameOf(namedIn(root.firstChild)) === 'Late');
    });

    it('changes its words on a translated page, and keeps its value', async () => {
      const { form, control } = await mountField('label="A" hint="B" error="C"', preset.ours);
      const before = entriesOf(form);
      translate(form);
      await settled();
      expect(errorOf(control)).to.equal('«C»');
      Object.assign(control, { label: 'D', error: 'F' });
      await settled();
      expect(['label', 'hint', 'error'].map((name) => textOf(part(control, name)).trim())).to.deep.equal([
        'D',
        '«B»',
        'F',
      ]);
      expect(entriesOf(form)).to.deep.equal(before);
    });

    it('keeps its look and its value in a frame, and on its way back', async () => {
      const { form, control } = await mountField('label="A" hint="B"', preset.ours);
      const look = () =>
        JSON.stringify([getComputedStyle(part(control, 'hint')).color, control.offsetHeight, entriesOf(form)]);
      const [home, before] = [form.parentNode, look()];
      (await mountFrame()).append(form);
      await until(() => look() === before);
      home.append(form);
      expect(look()).to.equal(before);
    });

    it('works among controls that are named as the members of their form', async () => {
      // An open popup is placed and dismissed by code that reads these from the elements around it.
      const spared = /mt-select|mt-combobox/.test(field.ours(''))
        ? ['nodeName', 'parentNode', 'assignedSlot', 'matches']
        : [];
      const names = membersOfForm().filter((name) => !spared.includes(name));
      const others = names.map((name) => `<input type="hidden" name="${name}" disabled>`);
      const root = await mount(
        `<div><form lang="en">${field.ours('name="field" label="A"')}${others.join('')}</form></div>`,
      );
      const control = root.querySelector('[name=field]');
      await edit(control);
      control.blur();
      root.lang = 'de';
      await settled();
      expect(statesOf(control)).to.include('dirty');
    });

    it('keeps its label clear of its scroll-margin wherever a native input does', async () => {
      const margin = 'style="scroll-margin-top: 120px"';
      const ways = { tab: () => press('Tab'), submit: ({ form }) => form.requestSubmit(), script: (it) => it.focus() };
      const cleared = [];
      for (const markup of [`<input ${margin}>`, field.ours(`label="A" ${margin}`)]) {
        const form = await mount(
          `<form style="margin: 200vh 0"><input style="position: fixed; top: 0">${markup}</form>`,
        );
        const [before, control] = form.children;
        const names = [];
        control.setCustomValidity('No');
        for (const [name, focus] of Object.entries(ways)) {
          before.focus();
          scrollBy(0, control.getBoundingClientRect().top + 200);
          await focus(control);
          // WebKit scrolls in a later frame.
          await until(() => control.getBoundingClientRect().bottom > 0, name);
          if (control.getBoundingClientRect().top >= 119) names.push(name);
        }
        cleared.push(names);
        before.focus();
        scrollTo(0, 0);
        control.focus({ preventScroll: true });
        expect(scrollY).to.equal(0);
        unmount();
      }
      expect(cleared[1]).to.include.members(['tab', ...cleared[0]]);
    });

    it('fits in 280 pixels, whatever its words', async () => {
      const long = 'w'.repeat(60);
      const { form } = await mountField(`label="${long}" hint="${long}" error="${long}"`, preset.ours);
      form.style.width = '280px';
      expect(form.scrollWidth).to.equal(280);
    });

    it('takes a form id as a property', async () => {
      const root = await mount(`<div><form id="owner"></form>${field.ours('')}</div>`);
      root.lastElementChild.form = 'owner';
      expect(root.lastElementChild.form).to.equal(root.firstElementChild);
    });

    it('keeps its value when it is moved', async () => {
      const { form, control } = await mountField('');
      await edit(control);
      const before = entriesOf(form);
      form.append(control);
      await settled();
      expect(before).not.to.be.empty;
      expect(entriesOf(form)).to.deep.equal(before);
    });

    it('adds no attribute of its own', async () => {
      const { control } = await mountField('');
      const written = new DOMParser().parseFromString(field.ours('name="field"'), 'text/html').body.firstChild;
      await edit(control);
      expect(control.getAttributeNames()).to.deep.equal(written.getAttributeNames());
    });

    it('passes axe when empty, filled, failing, disabled and read-only', async () => {
      const states = [
        field.ours('label="A" hint="B" required'),
        preset.ours('label="A"'),
        field.ours('label="A" error="C"'),
        preset.ours('label="A" disabled'),
        preset.ours('label="A" readonly'),
      ];
      await expectAccessible(await mount(`<form>${states.join('')}</form>`));
    });
  });

  return { twin, inForm };
}
