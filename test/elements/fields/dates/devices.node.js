import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useDemo } from '../../../support/demo.mjs';

const KIT = '<!doctype html><html lang="en"><script src="/dist/mortise.min.js"></script>';
const NAMES = ['date', 'iso', 'dates', 'isos'];
const fieldsOf = (tag) =>
  NAMES.map((name) => `<${tag} name="${name}" label="${name}" ${name.endsWith('s') ? 'range' : ''}></${tag}>`).join('');

/** In the page: a form on Valibot, and one on JSON Schema. */
function load() {
  const { v } = window.Mortise;
  const [first, second] = document.querySelectorAll('mt-form');
  const [iso, isos] = ['2030-03-10', ['2030-03-10', '2030-03-12']];
  const text = v.pipe(v.string(), v.isoDate());
  first.initialInput = {
    date: new Date('2030-03-10T23:30:00.123Z'),
    iso,
    dates: isos.map((day) => new Date(day)),
    isos,
  };
  first.schema = v.object({
    date: v.date(),
    iso: text,
    dates: v.tuple([v.date(), v.date()]),
    isos: v.tuple([text, text]),
  });
  const date = { type: 'string', format: 'date' };
  second.initialInput = { date: iso, iso, dates: isos, isos };
  second.schema = {
    type: 'object',
    properties: {
      date,
      iso: date,
      dates: { type: 'array', prefixItems: [date, date], items: false, minItems: 2 },
      isos: { type: 'array', items: date, minItems: 2, maxItems: 2 },
    },
  };
}

/** In the page: each form's output, the days that its fields hold, and what it would post. */
async function submit() {
  const results = [];
  for (const form of document.forms) {
    const submitted = new Promise((resolve) => form.parentNode.addEventListener('mt-submit', resolve));
    form.requestSubmit();
    const { output } = (await submitted).detail;
    const held = [...form.elements].flatMap(({ value }) => value);
    results.push({ output, held, posted: [...new FormData(form).values()].map((text) => text.slice(0, 10)) });
  }
  return results;
}

const expected = (day, days, date = new Date(day)) => {
  const all = [day, day, ...days, ...days];
  return [
    { date, iso: day, dates: days.map((text) => new Date(text)), isos: days },
    { date: day, iso: day, dates: days, isos: days },
  ].map((output) => ({ output, held: all, posted: all }));
};

describe('the date fields', () => {
  const open = useDemo();

  for (const timezoneId of ['Pacific/Honolulu', 'America/Los_Angeles', 'Pacific/Kiritimati'])
    for (const tag of ['mt-calendar', 'mt-date-picker'])
      it(
        `keep what is loaded, and post the day that is clicked: ${tag} in ${timezoneId}`,
        { timeout: 120_000 },
        async () => {
          const html = KIT + `<mt-form><form>${fieldsOf(tag)}</form></mt-form>`.repeat(2);
          const page = await open('/days', { html, timezoneId, reducedMotion: 'reduce' });
          await page.evaluate(load);
          await page.waitForFunction(() => [...document.forms].every((form) => form.elements.iso.value));
          assert.deepEqual(
            await page.evaluate(submit),
            expected('2030-03-10', ['2030-03-10', '2030-03-12'], new Date('2030-03-10T23:30:00.123Z')),
          );
          for (const field of await page.locator(tag).all()) {
            if (tag === 'mt-date-picker') await field.getByRole('button', { name: 'Choose a date' }).click();
            await field.getByRole('gridcell', { name: 'Friday, March 1, 2030' }).click();
            if ((await field.getAttribute('range')) !== null) await field.getByText('31', { exact: true }).click();
          }
          assert.deepEqual(await page.evaluate(submit), expected('2030-03-01', ['2030-03-01', '2030-03-31']));
        },
      );

  it("mark the user's own today", async () => {
    for (const [timezoneId, date] of [
      ['Pacific/Honolulu', '7'],
      ['Pacific/Kiritimati', '8'],
    ]) {
      const page = await open('/today', { html: KIT, timezoneId });
      await page.clock.setFixedTime('2030-01-08T05:00:00Z');
      await page.evaluate(() => document.body.append(document.createElement('mt-calendar')));
      assert.equal(await page.locator('[aria-current=date]').innerText(), date);
    }
  });

  it('fit a 320 px screen, either way round', async () => {
    for (const [lang, dir] of [
      ['de', 'ltr'],
      ['ar', 'rtl'],
    ]) {
      const html = `${KIT}<body lang="${lang}" dir="${dir}"><mt-calendar></mt-calendar><mt-date-picker range></mt-date-picker>`;
      const page = await open('/narrow', { html, viewport: { width: 320, height: 568 } });
      await page.locator('[part=calendar-button]').click();
      const { x, y, width, height } = await page.locator('[part=popup]').boundingBox();
      assert.ok(x >= 0 && x + width <= 320 && y >= 0 && y + height <= 568, String([x, y, width, height]));
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
    }
  });

  it('place the popup by script where CSS cannot', async () => {
    const page = await open('/older', { html: `${KIT}<mt-date-picker></mt-date-picker>` });
    await page.evaluate(() => void (CSS.supports = () => false));
    await page.getByRole('button').click();
    const popup = await page.locator('[part=popup][data-placement]').boundingBox();
    const box = await page.locator('[part=control]').boundingBox();
    assert.deepEqual([popup.x, popup.y], [box.x, box.y + box.height + 4]);
  });

  it('tell today, a chosen day, a range and a disabled day apart in forced colours', async () => {
    const page = await open('/forced', { html: KIT, forcedColors: 'active' });
    await page.clock.setFixedTime('2030-01-20T12:00:00Z');
    await page.evaluate(
      () => (document.body.innerHTML = '<mt-calendar range value="2030-01-08,2030-01-10" min="2030-01-02">'),
    );
    const looks = [];
    for (const date of [1, 8, 9, 15, 20])
      looks.push(
        await page.getByText(String(date), { exact: true }).evaluate((day) => {
          const { color, backgroundColor, borderTopColor, borderLeftColor } = getComputedStyle(day);
          return [color, backgroundColor.match(/\d+/g).slice(0, 3), borderTopColor, borderLeftColor].join();
        }),
      );
    assert.equal(new Set(looks).size, 5);
  });

  it('come back after Back', async () => {
    const page = await open('/restore', {
      html: `${KIT}<form>${fieldsOf('mt-calendar')}${fieldsOf('mt-date-picker')}</form>`,
    });
    const values = () => page.evaluate(() => [...document.forms[0].elements].map(({ value }) => value));
    await page.evaluate(() => {
      for (const field of document.forms[0].elements)
        field.value = field.range ? '2030-01-08,2030-01-10' : '2030-01-09';
    });
    const before = await values();
    await page.goto('about:blank');
    await page.goBack();
    await page.waitForFunction(() => document.forms[0].elements[7].value.length);
    assert.deepEqual(await values(), before);
  });
});
