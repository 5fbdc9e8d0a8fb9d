import 'mortise/elements/date-picker';
import 'mortise/elements/dialog';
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
  type,
  until,
} from '../../../support/page.js';
import { twinSuite } from '../../../support/twin-suite.js';
import { cell, focusedDay, isOpen, marked, open, opened, paste } from './support.js';

// Its twin is a text input, since each browser has keys and events of its own for a native date.
const pair = (extra) => ({
  native: (attributes) => `<input ${extra} ${attributes}>`,
  ours: (attributes) => `<mt-date-picker ${extra} ${attributes}></mt-date-picker>`,
});

async function mountPicker(attributes, properties) {
  const form = await mount(
    `<form><mt-date-picker name="day" label="Day" ${attributes}></mt-date-picker><button type="button">Away</button></form>`,
  );
  const events = record(form, 'input', 'change', 'submit');
  form.addEventListener('submit', (event) => event.preventDefault());
  const picker = Object.assign(form.firstChild, properties);
  await settled();
  const [input, leave] = [part(picker, 'input'), () => click(form.lastChild)];
  return { form, picker, input, leave, fired: () => events.splice(0).map((event) => event.type) };
}

describe('mt-date-picker', () => {
  twinSuite({
    ...pair(''),
    preset: pair('value="2030-01-02"'),
    edit: (control) => paste(control, '2030-01-08'),
    assign: (control) => (control.value = '2019-05-06'),
  });

  describe('typing', () => {
    it('posts ISO at once, and shows how the text was understood on leaving', async () => {
      const { form, picker, input, leave } = await mountPicker('lang="de"');
      expect(input.placeholder).to.equal('Tag.Monat.Jahr');
      await fill(picker, '8.1.30');
      expect([entriesOf(form), input.value]).to.deep.equal([[['day', '2030-01-08']], '8.1.30']);
      await leave();
      expect(input.value).to.equal('08.01.2030');
    });

    it('keeps a text that is no date, with an example, until unreadText is cleared', async () => {
      const { form, picker, input, leave } = await mountPicker('lang="en-GB" value="2030-01-08"');
      await fill(picker, '31/2/2030');
      await leave();
      expect([picker.value, picker.unreadText, input.value]).to.deep.equal(['', '31/2/2030', '31/2/2030']);
      expect([picker.validity.badInput, errorOf(picker)]).to.deep.equal([true, 'Enter a date like 31/01/2030']);
      picker.unreadText = '';
      await settled();
      expect([input.value, form.checkValidity()]).to.deep.equal(['', true]);
    });

    it('keeps a day that is out of bounds, and names the bound as a Gregorian date', async () => {
      const { picker } = await mountPicker('min="2030-01-08" max="2030-01-31"');
      await paste(picker, '1/7/2030');
      expect([picker.value, picker.validationMessage]).to.deep.equal(['2030-01-07', 'Enter January 8, 2030 or later']);
      picker.lang = 'th';
      picker.value = '2030-02-01';
      expect(picker.validity.rangeOverflow).to.be.true;
      expect(picker.validationMessage).to.include('2030');
    });

    it('is not disturbed by a framework that hands each edit back', async () => {
      const { picker, input } = await mountPicker('lang="de"');
      picker.addEventListener('input', () => Object.assign(picker, { value: picker.value }));
      await fill(picker, '8.1.2030');
      expect([input.value, picker.value]).to.deep.equal(['8.1.2030', '2030-01-08']);
    });

    it('keeps its day when the language changes', async () => {
      const { form, picker, input } = await mountPicker('');
      await fill(picker, '1/8/2030');
      form.lang = 'fr';
      await settled();
      expect([picker.value, input.value]).to.deep.equal(['2030-01-08', '08/01/2030']);
    });

    it('judges a typed range as the calendar does', async () => {
      const { form, picker } = await mountPicker('range', { isDateDisabled: (day) => day === '2030-03-01' });
      await paste(picker, '2/27/2030 - 3/2/2030');
      expect(entriesOf(form)).to.deep.equal([
        ['day', '2030-02-27'],
        ['day', '2030-03-02'],
      ]);
      expect(picker.validationMessage).to.equal('March 1, 2030 is not available');
      picker.spanDisabled = true;
      expect(picker.validity.valid).to.be.true;
      await paste(picker, '2/27/2030 - 3/1/2030');
      expect(picker.validity.valid).to.be.false;
      await paste(picker, '2/27/2030');
      expect(picker.validationMessage).to.match(/like 01\/31\/2030 – 02\/14\/2030$/);
    });
  });

  describe('its calendar', () => {
    it('opens on the typed day, and a choice closes it with one input and one change', async () => {
      const { picker, input, fired } = await mountPicker('');
      await paste(picker, '1/8/2030');
      await open(picker);
      expect([focusedDay(), part(picker, 'calendar-button').ariaExpanded]).to.deep.equal(['January 8, 2030', 'true']);
      expect(fired()).to.deep.equal(['input', 'change']);
      await click(cell(picker, 20));
      expect([picker.value, input.value, fired()]).to.deep.equal(['2030-01-20', '01/20/2030', ['input', 'change']]);
      expect([isOpen(picker), focused() === part(picker, 'calendar-button')]).to.deep.equal([false, true]);
    });

    it('opens by the keys, and neither submits nor opens again on the key that chooses', async () => {
      const { picker, input, fired } = await mountPicker('value="2030-01-08"');
      const button = part(picker, 'calendar-button');
      for (const [opener, opening, choosing] of [
        [input, 'Alt+ArrowDown', 'Enter'],
        [button, 'Enter', 'Enter'],
        [button, 'Space', 'Space'],
      ]) {
        opener.focus();
        await press(opening);
        await opened(picker);
        await press(choosing);
        await settled();
        expect([isOpen(picker), focused() === opener, fired()], opening).to.deep.equal([false, true, []]);
      }
    });

    it('replaces a text that is no date', async () => {
      const { picker, input } = await mountPicker('max="2020-01-08"');
      await fill(picker, 'soon');
      await press('Alt+ArrowDown');
      await opened(picker);
      await press('Enter');
      expect([input.value, picker.validity.valid]).to.deep.equal(['01/08/2020', true]);
    });

    it('keeps Tab inside, and a typed year is no edit', async () => {
      const { picker, fired } = await mountPicker('value="2030-01-08"');
      await open(picker);
      const stops = [];
      for (const key of ['Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Shift+Tab']) {
        await press(key);
        stops.push(focused().part[0]);
      }
      expect(stops).to.deep.equal(['previous', 'month', 'year', 'next', 'day', 'previous', 'day']);
      await click(part(picker, 'year'));
      await type('1962');
      await press('Enter');
      expect([focusedDay(), picker.value, fired()]).to.deep.equal(['January 8, 1962', '2030-01-08', []]);
    });

    it('closes on its button, a press outside, lost focus, disabling and removal', async () => {
      const { form, picker, input } = await mountPicker('value="2030-01-08"');
      const outside = form.insertAdjacentElement(
        'afterbegin',
        Object.assign(document.createElement('p'), { textContent: 'Text' }),
      );
      for (const close of [
        () => click(part(picker, 'calendar-button')),
        () => click(outside),
        () => click(input),
        () => form.lastChild.focus(),
        () => form.append(picker),
        () => (picker.disabled = true),
      ]) {
        await open(picker);
        await close();
        await settled();
        expect([isOpen(picker), part(picker, 'popup')], String(close)).to.deep.equal([false, null]);
      }
    });

    it('stays open for the first day of a range', async () => {
      const { picker, input } = await mountPicker('range value="2030-01-08,2030-01-10"');
      await open(picker);
      expect(marked(picker, 'in-range')).to.deep.equal([8, 9, 10]);
      await click(cell(picker, 30));
      await click(part(picker, 'next'));
      await click(cell(picker, 2));
      expect([input.value, isOpen(picker)]).to.deep.equal(['01/30/2030 – 02/02/2030', false]);
    });

    for (const [pageDir, dir] of [
      ['ltr', 'ltr'],
      ['rtl', 'rtl'],
      ['ltr', 'rtl'],
    ])
      it(`stands at its box's edge in each corner of the window, as ${dir} in a page that is ${pageDir}`, async () => {
        document.dir = pageDir;
        try {
          for (const corner of ['top left', 'top right', 'bottom left', 'bottom right']) {
            const [block, inline] = corner.split(' ');
            const { picker } = await mountPicker(`dir="${dir}"`);
            Object.assign(picker.style, { position: 'fixed', width: '10em', [block]: '1em', [inline]: '1em' });
            picker.showPicker();
            await opened(picker);
            await until(() => {
              const [box, popup] = ['control', 'popup'].map((name) => part(picker, name).getBoundingClientRect());
              const gap = block === 'top' ? popup.top - box.bottom : box.top - popup.bottom;
              return Math.abs(gap - 4) < 1 && Math.abs(popup[inline] - box[inline]) < 1;
            }, corner);
            picker.remove();
          }
        } finally {
          document.documentElement.removeAttribute('dir');
        }
      });

    it('works inside a label', async () => {
      const picker = (await mount('<label>Day <mt-date-picker value="2030-01-08"></mt-date-picker></label>')).lastChild;
      await open(picker);
      await click(part(picker, 'next'));
      await click(part(picker, 'weekday'));
      await click(cell(picker, 2));
      expect(picker.value).to.equal('2030-02-02');
    });

    for (const tag of ['dialog', 'mt-dialog'])
      it(`takes the first Escape in a ${tag}, also with half a range, and leaves it the second`, async () => {
        const dialog = await mount(`<${tag}><mt-date-picker range label="Stay"></mt-date-picker></${tag}>`);
        const picker = dialog.firstChild;
        if (tag === 'dialog') dialog.showModal();
        else dialog.open = true;
        await settled();
        for (const keys of [[], ['Enter'], ['Tab']]) {
          picker.showPicker();
          await opened(picker);
          await press(...keys, 'Escape');
          expect([isOpen(picker), dialog.open, focused() === part(picker, 'input')]).to.deep.equal([false, true, true]);
        }
        await press('Escape');
        await until(() => !dialog.open);
      });

    it('passes axe while open', async () => {
      const { picker } = await mountPicker('value="2030-01-08" min="2030-01-03"');
      await open(picker);
      await expectAccessible(picker);
    });
  });
});
