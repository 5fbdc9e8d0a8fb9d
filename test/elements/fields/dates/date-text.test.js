import * as fc from 'fast-check';
import 'mortise/elements/date-picker';
import { expect, mount, part } from '../../../support/page.js';

const LANGUAGES =
  `en ar bg ca cs da de el es fa fi fr he hi hr hu id it ja ko nb nl pl pt pt-PT ro ru sk sl sv th tr uk vi zh
  zh-Hant ar-EG ar-SA ar-SY en-GB`.split(/\s+/);

const daysBetween = (min, max) =>
  fc.date({ min: new Date(min), max: new Date(max), noInvalidDate: true }).map((date) => date.toJSON().slice(0, 10));
const anyDay = daysBetween('0001-01-01', '9999-12-31');
const usualDay = daysBetween('1900-01-01', '2100-12-31');

/** Gives a picker a text as an edit does, and tells its value. Real keys would take minutes. */
function read(picker, text) {
  const input = Object.assign(part(picker, 'input'), { value: text });
  input.dispatchEvent(new Event('input', { bubbles: true }));
  return String(picker.value);
}

function shown(picker, value) {
  picker.value = value;
  picker.select();
  return part(picker, 'input').value;
}

const mountPicker = (lang, attributes = '') => mount(`<mt-date-picker lang="${lang}" ${attributes}></mt-date-picker>`);
const check = (arbitrary, test) => fc.assert(fc.property(arbitrary, test), { seed: 19, numRuns: 30 });

describe('the text of mt-date-picker', () => {
  for (const lang of LANGUAGES)
    it(`reads back what it and Intl write in ${lang}`, async () => {
      const [single, range] = [await mountPicker(lang), await mountPicker(lang, 'range')];
      const day = fc.oneof(anyDay, usualDay);
      check(day, (value) => void expect(read(single, shown(single, value))).to.equal(value));
      check(fc.tuple(day, day), (days) => void expect(read(range, shown(range, days))).to.equal(String(days.sort())));

      const formats = [{}, { dateStyle: 'medium' }, { dateStyle: 'long' }, { dateStyle: 'full' }].map(
        (style) => new Intl.DateTimeFormat(lang, { ...style, calendar: 'gregory', timeZone: 'UTC' }),
      );
      check(usualDay, (value) => {
        for (const text of [value, ...formats.map((format) => format.format(new Date(value)))])
          expect(read(single, text), text).to.equal(value);
      });
    });

  it('reads dates as people write them', async () => {
    for (const [lang, ...texts] of [
      [
        'de',
        '8.1.30',
        '8.1.2030',
        ' 08 01 2030 ',
        '080130',
        '08012030',
        '20300108',
        '2030/1/8',
        '8. Jan 30',
        '8 January 2030',
      ],
      [
        'en',
        '1/8/30',
        'jan 8 30',
        'the 8th of January, 2030',
        'Tue, Jan. 8, 2030',
        '8JAN2030',
        '2030 Jan 8',
        '٠١/٠٨/٢٠٣٠',
      ],
      ['fr', '8 janv. 2030', '8 JANVIER 30'],
      ['el', '8 ΙΑΝΟΥΑΡΙΟΥ 2030'],
      ['ja', '２０３０／１／８', '30/1/8', '2030年1月8日', '300108'],
      ['fa', '۲۰۳۰/۱/۸', '2030/1/8'],
      ['th', '8/1/30', '๘ ม.ค. ๒๐๓๐'],
    ]) {
      const picker = await mountPicker(lang);
      for (const text of texts) expect(read(picker, text), `${lang} ${text}`).to.equal('2030-01-08');
    }
  });

  it('takes a two-digit year to be at most twenty years ahead', async () => {
    const picker = await mountPicker('en');
    const latest = new Date().getFullYear() + 20;
    expect(read(picker, `1/8/${String(latest).slice(2)}`)).to.equal(`${latest}-01-08`);
    expect(read(picker, `1/8/${String(latest + 1).slice(2)}`)).to.equal(`${latest - 99}-01-08`);
  });

  it('refuses what is impossible or ambiguous, and keeps the text', async () => {
    const year = new Date().getFullYear();
    for (const [lang, ...texts] of [
      [
        'en',
        '2/29/2030',
        '13/1/2030',
        '1/0/2030',
        '1/8',
        '1/8/3',
        '1/8/203',
        '1/8/20300',
        '1/8/0000',
        '1/8/2030/1',
        '2030-02-30',
      ],
      [
        'en',
        'January 2030',
        'Jan Feb 8 2030',
        'Monday, January 8, 2030',
        '1/8/2030 maybe',
        '2030-01-08T23:00Z',
        '1182030',
      ],
      ['fr', '8 jui 2030'],
      // March in English, November in Finnish.
      ['fi', '8 mar 2030'],
      ['sv', '8/1/2030'],
      ['ja', '8 Jan 30'],
      // Years of the Buddhist and the Persian calendar.
      ['th', `8/1/${year + 543}`, `8/1/${String(year + 543).slice(2)}`],
      ['fa', `${year - 621}/10/18`],
    ]) {
      const picker = await mountPicker(lang);
      for (const text of texts)
        expect([read(picker, text), picker.unreadText, picker.validity.badInput], lang).to.deep.equal(['', text, true]);
    }
  });

  it('reads a range with any mark or word between its days, but not backwards', async () => {
    const picker = await mountPicker('nl', 'range');
    for (const text of [
      '8-1-30 - 9-1-30',
      '08-01-2030-09-01-2030',
      '8 jan 2030 tot 9 jan 2030',
      '2030-01-08/2030-01-09',
      '080130 090130',
    ])
      expect(read(picker, text), text).to.equal('2030-01-08,2030-01-09');
    expect(read(picker, '8-1-30 - 8-1-30')).to.equal('2030-01-08,2030-01-08');
    for (const text of ['9-1-30 - 8-1-30', '8-1-30', '8-1-30 - 31-2-30']) expect(read(picker, text), text).to.equal('');
  });

  it('writes ISO in a language that the browser does not know', async () => {
    expect(shown(await mountPicker('qaa'), '2030-01-08')).to.equal('2030-01-08');
  });
});
