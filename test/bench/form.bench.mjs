// A rendered mt-form beside itself at a smaller size: a real keystroke, a generated form's mount, and a row's move.
import assert from 'node:assert/strict';
import { bundle } from './bundle.mjs';
import { interleave, median, rounded } from './measure.mjs';
import { browser, onFreshPage } from './page.mjs';

const kit = await bundle(
  `import 'mortise'; import { move } from 'mortise/form'; import * as v from 'valibot'; Object.assign(window, { move, v });`,
);

/** In the page: a form of generated fields, or of a list with a row for each. */
async function mount({ size, isList, isTable }) {
  const { v } = window;
  const text = () => v.pipe(v.string(), v.minLength(3), v.maxLength(40));
  const keys = Array.from({ length: size }, (_, index) => `field${index}`);
  const form = Object.assign(document.createElement('mt-form'), {
    validate: 'input',
    schema: v.object(
      isList ? { rows: v.array(v.object({ label: text() })) } : Object.fromEntries(keys.map((key) => [key, text()])),
    ),
    hints: isTable ? { rows: { widget: 'table' } } : undefined,
    initialInput: isList ? { rows: keys.map((label) => ({ label })) } : undefined,
  });
  const row = '<div><mt-input name="label" label="Label"></mt-input><button data-action="up">Up</button></div>';
  const list = `<mt-field-array name="rows"><template>${row}</template></mt-field-array>`;
  form.innerHTML = `<form>${isList && !isTable ? list : '<mt-fields></mt-fields>'}</form>`;
  document.body.append(form);
  await form.querySelector('mt-fields')?.updateComplete;
  await window.frame();
  return new FormData(form.firstChild).getAll(isList ? `rows.${size - 1}.label` : keys.at(-1)).length;
}

const frame = (page) => page.evaluate(() => window.frame());
const centreOf = (page, selector) =>
  page.evaluate((selector) => {
    const element = document.querySelector(selector);
    element.scrollIntoView({ block: 'center' });
    const { x, y, width, height } = element.getBoundingClientRect();
    return [x + width / 2, y + height - 10];
  }, selector);

const keystroke =
  (isTable) =>
  async ({ page, time }, size) => {
    await page.evaluate(mount, { size, isTable, isList: isTable });
    const selector = isTable ? `[name="rows.${size >> 1}.label"]` : `[name=field${size >> 1}]`;
    await page.mouse.click(...(await centreOf(page, selector)));
    const samples = [];
    // An error comes and goes with each key.
    await page.keyboard.press('Control+A');
    await page.keyboard.type('ab');
    for (let count = 0; count < 40; count++) {
      await frame(page);
      samples.push((await time(() => page.keyboard.press(count % 2 ? 'Backspace' : 'c'))).script);
      const isShown = await page.evaluate((at) => document.querySelector(at).matches(':state(user-invalid)'), selector);
      assert.equal(isShown, count % 2 === 1);
    }
    return median(samples);
  };

/** Each gives milliseconds. Playwright's locators search the page, so they stay out of what is timed. */
const WORK = {
  'a keystroke, script': keystroke(false),
  'a keystroke in a table, script': keystroke(true),
  'mount a generated form': async ({ page, time }, size) =>
    (await time(async () => assert.equal(await page.evaluate(mount, { size }), 1))).total,
  'move a row up by its button': async ({ page, time }, size) => {
    await page.evaluate(mount, { size, isList: true });
    const point = await centreOf(page, `[data-row="${size >> 1}"] button`);
    await frame(page);
    const { total } = await time(() => page.mouse.click(...point).then(() => frame(page)));
    assert.equal(await valueOfRow(page, (size >> 1) - 1), `field${size >> 1}`);
    return total;
  },
  'move the last row to the top': async ({ page, time }, size) => {
    await page.evaluate(mount, { size, isList: true });
    const move = async (from) => {
      window.move(document.querySelector('mt-form').store, { path: ['rows'], from, to: 0 });
      await window.frame();
    };
    const { total } = await time(() => page.evaluate(move, size - 1));
    assert.equal(await valueOfRow(page, 0), `field${size - 1}`);
    return total;
  },
};

const valueOfRow = (page, index) =>
  page.evaluate((name) => new FormData(document.forms[0]).get(name), `rows.${index}.label`);

const rows = {};
for (const [name, work] of Object.entries(WORK).filter(([name]) => name.includes(process.argv[2] ?? ''))) {
  const small = name.includes('keystroke') ? 10 : 100;
  const sample = (size) => () => onFreshPage(kit, (opened) => work(opened, size));
  const { few, many } = await interleave({ few: sample(small), many: sample(1000) }, 5);
  rows[name] = { 'small size': small, small: rounded(few), '1,000': rounded(many), growth: rounded(many / few) };
}
console.log('A rendered form, ms of main-thread time');
console.table(rows);
await browser.close();
