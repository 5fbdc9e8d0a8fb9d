import 'mortise/elements/button';
import 'mortise/elements/calendar';
import 'mortise/elements/date-picker';
import 'mortise/elements/form';
import { getInput, move, setInput } from 'mortise/form';
import * as v from 'valibot';
import { mountForm } from '../../../support/forms.js';
import { click, expect, fill, part, settled } from '../../../support/page.js';
import { cell, paste } from './support.js';

const iso = v.pipe(v.string(), v.isoDate());
const stay = v.tuple([iso, iso]);
const picker = (attributes = '') => `<mt-date-picker name="day" label="Day" ${attributes}></mt-date-picker>`;

describe('the date fields in mt-form', () => {
  for (const [attributes, schema, text] of [
    ['', iso, 'the day after tomorrow'],
    ['range', stay, '1/8/2030 until further notice'],
  ]) {
    it(`refuse a text that is no date, in an optional ${attributes || 'day'} too`, async () => {
      const { field, submit, errorAt, outputs, form } = await mountForm(picker(attributes), {
        schema: v.object({ day: v.optional(schema) }),
      });
      await fill(field('day'), text);
      await submit();
      expect([outputs, field('day').unreadText]).to.deep.equal([[], text]);
      expect(errorAt('day')).to.include('like 01/31/2030');
      form.reset();
      await settled();
      await submit();
      expect([part(field('day'), 'input').value, outputs]).to.deep.equal(['', [{}]]);
    });

    it(`give null for a ${attributes || 'day'} that is cleared and may be null`, async () => {
      const { field, submit, outputs } = await mountForm(picker(attributes), {
        schema: v.object({ day: v.nullable(schema) }),
        initialInput: { day: attributes ? ['2030-01-08', '2030-01-09'] : '2030-01-08' },
      });
      await fill(field('day'), '');
      await submit();
      expect(outputs).to.deep.equal([{ day: null }]);
    });

    it(`ask for a ${attributes || 'day'} that is required`, async () => {
      const { submit, errorAt, outputs } = await mountForm(picker(attributes), { schema: v.object({ day: schema }) });
      await submit();
      expect([outputs, errorAt('day')]).to.deep.equal([[], 'Fill in this field']);
    });

    it(`keep the whole unread text of a ${attributes || 'day'} whose row moves`, async () => {
      const fields = [0, 1].map((row) => `<mt-date-picker name="days.${row}" ${attributes}></mt-date-picker>`).join('');
      const day = attributes ? ['2030-01-08', '2030-01-09'] : '2030-01-08';
      const { field, host } = await mountForm(fields, {
        schema: v.object({ days: v.array(schema) }),
        initialInput: { days: [day, day] },
      });
      await fill(field('days.0'), text);
      field('days.0').blur();
      move(host.store, { path: ['days'], from: 0, to: 1 });
      await settled();
      await settled();
      expect([field('days.0').value, field('days.1').unreadText]).to.deep.equal([day, text]);
    });

    it(`refuse a loaded ${attributes || 'day'} that is no date`, async () => {
      const { submit, outputs, errorAt } = await mountForm(picker(attributes), {
        schema: v.object({ day: schema }),
        initialInput: { day: attributes ? ['2030-01-08', 'soon'] : 'soon' },
      });
      await submit();
      expect([outputs, errorAt('day')]).to.deep.equal([[], 'Enter a valid date']);
    });
  }

  it("take the schema's bounds, and follow the store", async () => {
    const { field, host } = await mountForm('<mt-calendar name="day"></mt-calendar>', {
      schema: v.object({ day: v.pipe(v.date(), v.minValue(new Date('2030-01-03'))) }),
    });
    setInput(host.store, { path: ['day'], input: new Date('2030-01-08') });
    await settled();
    expect([field('day').min, field('day').value]).to.deep.equal(['2030-01-03', '2030-01-08']);
    await click(cell(field('day'), 9));
    expect(getInput(host.store)).to.deep.equal({ day: new Date('2030-01-09') });
  });

  it('refuse a disabled day that is typed, but keep one that was loaded', async () => {
    const { field, submit, errorAt, outputs } = await mountForm(picker(), {
      schema: v.object({ day: iso }),
      initialInput: { day: '2030-01-08' },
    });
    field('day').isDateDisabled = () => true;
    await submit();
    await paste(field('day'), '1/9/2030');
    await submit();
    expect([outputs, errorAt('day')]).to.deep.equal([[{ day: '2030-01-08' }], 'January 9, 2030 is not available']);
  });
});
