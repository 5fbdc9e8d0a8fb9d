import { sendMouse } from '@web/test-runner-commands';
import * as fc from 'fast-check';
import 'mortise/elements/calendar';
import {
  centreOf,
  click,
  entriesOf,
  expect,
  expectAccessible,
  focused,
  mount,
  part,
  press,
  record,
  settled,
  type,
} from '../../../support/page.js';
import { twinSuite } from '../../../support/twin-suite.js';
import { cell, focusedDay, marked, monthOf, partsOf } from './support.js';

const pair = (extra) => ({
  native: (attributes) => `<input type="date" max="2020-01-08" ${extra} ${attributes}>`,
  ours: (attributes) => `<mt-calendar max="2020-01-08" ${extra} ${attributes}></mt-calendar>`,
});

async function mountCalendar(attributes, properties) {
  const form = await mount(
    `<form><mt-calendar name="day" label="Day" ${attributes}></mt-calendar><button>Go</button></form>`,
  );
  const events = record(form, 'input', 'change', 'submit');
  form.addEventListener('submit', (event) => event.preventDefault());
  const calendar = Object.assign(form.firstChild, properties);
  await settled();
  return { form, calendar, fired: () => events.splice(0).map((event) => event.type) };
}

describe('mt-calendar', () => {
  twinSuite({
    ...pair(''),
    preset: pair('value="2020-01-02"'),
    ignoresEnter: true,
    opensPicker: true,
    async edit(control) {
      if (control.shadowRoot) return click(cell(control, 7));
      // Each browser has keys of its own for a native date.
      control.value = '2020-01-07';
      for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true }));
    },
    assign: (control) => (control.value = '2019-05-06'),
  });

  it('cleans and bounds a value that is set, as a native date input does', async () => {
    const { calendar } = await mountCalendar('min="2019-01-01" max="2019-01-31"');
    const look = (value) => {
      const { validity } = Object.assign(calendar, { value });
      return [calendar.value, ...['rangeUnderflow', 'rangeOverflow', 'valid'].filter((flag) => validity[flag])];
    };
    expect(look('2018-12-31')).to.deep.equal(['2018-12-31', 'rangeUnderflow']);
    expect(look('2019-02-01')).to.deep.equal(['2019-02-01', 'rangeOverflow']);
    for (const day of ['2019-01-01', '2019-01-31']) expect(look(day)).to.deep.equal([day, 'valid']);
    for (const text of ['2019-02-29', '2019-1-1', '0000-01-01', 'text'])
      expect(look(text)).to.deep.equal(['', 'valid']);
  });

  it('moves by the keys of the WAI-ARIA date picker, and chooses nothing on the way', async () => {
    const { calendar, fired } = await mountCalendar('value="2028-01-31"');
    calendar.focus();
    for (const [key, day] of [
      ['PageDown', 'February 29, 2028'],
      ['Shift+PageDown', 'February 28, 2029'],
      ['ArrowRight', 'March 1, 2029'],
      ['Home', 'February 25, 2029'],
      ['End', 'March 3, 2029'],
      ['ArrowUp', 'February 24, 2029'],
      ['ArrowLeft', 'February 23, 2029'],
      ['ArrowDown', 'March 2, 2029'],
      ['PageUp', 'February 2, 2029'],
      ['Shift+PageUp', 'February 2, 2028'],
    ]) {
      await press(key);
      expect(focusedDay(), key).to.equal(day);
    }
    expect([calendar.value, fired(), calendar.matches(':state(touched)')]).to.deep.equal(['2028-01-31', [], false]);
    await press('Enter');
    expect([calendar.value, fired()]).to.deep.equal(['2028-02-02', ['input', 'change']]);
    await press('Space');
    expect(fired()).to.deep.equal([]);
    await press('ArrowRight', 'Space');
    expect([calendar.value, marked(calendar, 'selected')]).to.deep.equal(['2028-02-03', [3]]);
  });

  it("starts the week on the language's first day, in its digits, and stays Gregorian", async () => {
    // 1 January 2030 is a Tuesday.
    for (const [lang, column, digit] of [
      ['en', 2, '1'],
      ['en-GB', 1, '1'],
      ['de', 1, '1'],
      ['he', 2, '1'],
      ['th', 2, '1'],
      ['fa', 3, '۱'],
      ['ar-EG', 3, '١'],
    ]) {
      const { calendar } = await mountCalendar(`lang="${lang}" value="2030-01-08"`);
      const tuesday = new Date('2030-01-01').toLocaleDateString(lang, { weekday: 'long', timeZone: 'UTC' });
      const first = cell(calendar, 1);
      expect([first.cellIndex, first.textContent.trim()], lang).to.deep.equal([column, digit]);
      expect(partsOf(calendar, 'weekday')[column].abbr).to.equal(tuesday);
      expect(monthOf(calendar)).to.match(/2030|۲۰۳۰|٢٠٣٠/);
    }
  });

  it('knows the first day of the week where Intl does not tell', async () => {
    const { prototype } = Intl.Locale;
    const original = Object.getOwnPropertyDescriptor(prototype, 'getWeekInfo');
    delete prototype.getWeekInfo;
    try {
      for (const [lang, column] of Object.entries({ ja: 2, pt: 2, fr: 1, 'en-AU': 1, 'ar-IQ': 3 })) {
        const { calendar } = await mountCalendar(`lang="${lang}" value="2030-01-08"`);
        expect(cell(calendar, 1).cellIndex, lang).to.equal(column);
      }
    } finally {
      if (original) Object.defineProperty(prototype, 'getWeekInfo', original);
    }
  });

  it('lays out any month, and steps from it, as Date counts', async () => {
    const { calendar } = await mountCalendar('');
    const dates = fc.date({ min: new Date('0001-01-01'), max: new Date('9999-11-30'), noInvalidDate: true });
    const leap = ['1900-02-01', '2000-02-01', '2028-01-31', '0099-12-31', '1582-10-10'].map((day) => new Date(day));
    for (const date of [...leap, ...fc.sample(dates, { seed: 19, numRuns: 20 })]) {
      calendar.value = date.toJSON().slice(0, 10);
      calendar.focus();
      expect(focused().cellIndex).to.equal(date.getUTCDay());
      part(calendar, 'next').click();
      await calendar.updateComplete;
      date.setUTCMonth(date.getUTCMonth() + 2, 0);
      partsOf(calendar, 'day').at(-1).click();
      expect(calendar.value).to.equal(date.toJSON().slice(0, 10));
    }
  });

  it('mirrors its grid and its arrow keys in right-to-left text', async () => {
    const { calendar } = await mountCalendar('dir="rtl" value="2030-01-08"');
    expect(centreOf(cell(calendar, 9))[0]).to.be.below(centreOf(cell(calendar, 8))[0]);
    calendar.focus();
    await press('ArrowLeft');
    expect(focusedDay()).to.equal('January 9, 2030');
  });

  it('reaches a birth date without paging, and neither edits nor submits on the way', async () => {
    const { calendar, fired } = await mountCalendar('value="2030-01-08"');
    await click(part(calendar, 'year'));
    await type('1962');
    await press('ArrowUp');
    part(calendar, 'month').focus();
    await type('Oc');
    await press('Tab', 'Enter');
    expect([focusedDay(), fired()]).to.deep.equal(['October 8, 1963', []]);
    await click(cell(calendar, 21));
    expect(calendar.value).to.equal('1963-10-21');
  });

  it('puts back a year that was left half typed', async () => {
    const { calendar } = await mountCalendar('value="2030-01-08"');
    await click(part(calendar, 'year'));
    await type('19');
    await press('Tab');
    expect([part(calendar, 'year').value, monthOf(calendar)]).to.deep.equal(['2030', 'January 2030']);
  });

  it('stays between min and max', async () => {
    const { calendar } = await mountCalendar('min="2030-01-03" max="2030-02-26" value="2030-01-08"');
    await click(cell(calendar, 2));
    await click(part(calendar, 'previous'));
    expect([calendar.value, monthOf(calendar), marked(calendar, 'disabled')]).to.deep.equal([
      '2030-01-08',
      'January 2030',
      [1, 2],
    ]);
    await click(part(calendar, 'next'));
    expect([marked(calendar, 'disabled'), part(calendar, 'next').ariaDisabled]).to.deep.equal([[27, 28], 'true']);
    expect([...part(calendar, 'month').options].filter((option) => !option.disabled)).to.have.length(2);
    calendar.focus();
    await press('Shift+PageDown');
    expect(focusedDay()).to.equal('February 26, 2030');
  });

  it('stops at the years 1 and 9999', async () => {
    for (const [value, key] of [
      ['0001-01-01', 'ArrowUp'],
      ['0001-01-01', 'Shift+PageUp'],
      ['9999-12-31', 'ArrowDown'],
      ['9999-12-31', 'PageDown'],
    ]) {
      const { calendar, fired } = await mountCalendar(`value="${value}"`);
      calendar.focus();
      await press(key, 'Enter');
      expect([calendar.value, fired()], key).to.deep.equal([value, []]);
    }
  });

  it('lets focus rest on a disabled day, but does not choose it', async () => {
    const { calendar } = await mountCalendar('value="2030-01-08"', { isDateDisabled: (day) => day === '2030-01-09' });
    calendar.focus();
    await press('ArrowRight', 'Enter');
    await click(cell(calendar, 9));
    expect([focusedDay(), focused().ariaDisabled, calendar.value]).to.deep.equal([
      'January 9, 2030',
      'true',
      '2030-01-08',
    ]);
    calendar.value = '2030-01-09';
    expect(calendar.validationMessage).to.equal('January 9, 2030 is not available');
    calendar.isDateDisabled = undefined;
    expect(calendar.validity.valid).to.be.true;
  });

  it('starts on today, and marks it', async () => {
    const { calendar } = await mountCalendar('');
    calendar.focus();
    expect([focused().ariaCurrent, marked(calendar, 'today')]).to.deep.equal(['date', [new Date().getDate()]]);
  });

  it('turns to a value that a script sets, but not for the value that it has', async () => {
    const { calendar } = await mountCalendar('value="2030-01-08"');
    calendar.focus();
    await press('PageDown');
    calendar.value = '2030-01-08';
    await settled();
    expect(monthOf(calendar)).to.equal('February 2030');
    calendar.value = '1999-07-04';
    await settled();
    expect(focusedDay()).to.equal('July 4, 1999');
  });

  it('gets focus on its cursor from a refused submit', async () => {
    const { form, calendar } = await mountCalendar('required max="2020-01-08"');
    calendar.focus();
    await press('PageUp');
    await click(form.lastChild);
    expect([focusedDay(), calendar.validationMessage]).to.deep.equal(['December 8, 2019', 'Choose a date']);
  });

  describe('with range', () => {
    const RANGE = 'range value="2030-01-08,2030-01-10"';

    it('takes a list or a text, in any order of value and range, and posts two entries', async () => {
      const { form, calendar } = await mountCalendar('', { value: ['2030-03-02', '2030-03-01'], range: true });
      expect(entriesOf(form)).to.deep.equal([
        ['day', '2030-03-01'],
        ['day', '2030-03-02'],
      ]);
      calendar.value = '2030-04-01,2030-04-02';
      expect(calendar.value).to.deep.equal(['2030-04-01', '2030-04-02']);
      calendar.value = null;
      expect([calendar.value, entriesOf(form)]).to.deep.equal([
        [],
        [
          ['day', ''],
          ['day', ''],
        ],
      ]);
    });

    it('shows what would be chosen, and changes once, on the second day', async () => {
      const { calendar, fired } = await mountCalendar(RANGE);
      await click(cell(calendar, 17));
      await sendMouse({ type: 'move', position: centreOf(cell(calendar, 15)) });
      await settled();
      expect([marked(calendar, 'in-range'), fired()]).to.deep.equal([[15, 16, 17], []]);
      await click(cell(calendar, 15));
      expect([calendar.value, fired()]).to.deep.equal([
        ['2030-01-15', '2030-01-17'],
        ['input', 'change'],
      ]);
    });

    it('keeps a range of one day, and stays in the month of the last day', async () => {
      const { calendar } = await mountCalendar(RANGE);
      calendar.focus();
      await press('Enter', 'Enter');
      expect(calendar.value).to.deep.equal(['2030-01-08', '2030-01-08']);
      await press('Enter', 'PageDown', 'Enter');
      expect([calendar.value, focusedDay()]).to.deep.equal([['2030-01-08', '2030-02-08'], 'February 8, 2030']);
    });

    it('drops half a range on Escape and on leaving', async () => {
      const { calendar } = await mountCalendar(RANGE);
      for (const key of ['Escape', 'Tab']) {
        await click(cell(calendar, 20));
        expect(marked(calendar, 'selected')).to.deep.equal([20]);
        await press(key);
        expect(marked(calendar, 'selected')).to.deep.equal([8, 10]);
      }
    });

    it('crosses a disabled day only with span-disabled', async () => {
      const isDateDisabled = (day) => /-(03|28)$/.test(day);
      const { calendar } = await mountCalendar(RANGE, { isDateDisabled });
      await click(cell(calendar, 20));
      await click(cell(calendar, 30));
      expect([marked(calendar, 'disabled'), calendar.value[1]]).to.deep.equal([
        [1, 2, 3, 28, 29, 30, 31],
        '2030-01-10',
      ]);
      await press('PageDown');
      expect(marked(calendar, 'disabled')).to.have.length(28);
      calendar.spanDisabled = true;
      await press('Enter', 'ArrowLeft', 'Enter');
      expect([calendar.value, calendar.validity.valid]).to.deep.equal([['2030-01-20', '2030-02-27'], true]);
      calendar.spanDisabled = false;
      expect(calendar.validationMessage).to.equal('January 28, 2030 is not available');
    });

    it('passes axe', async () => {
      const { calendar } = await mountCalendar(`${RANGE} min="2030-01-03"`);
      await expectAccessible(calendar);
    });
  });
});
