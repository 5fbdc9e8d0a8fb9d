// A form of 1,000 text fields from a JSON Schema, beside RJSF and JSON Forms: its mount, and a real key.
// Words choose the work and the contestants, as in `npm run bench -- generated mount native rjsf`.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { bundle } from './bundle.mjs';
import { chosen, interleave, mapValues, median, rounded } from './measure.mjs';
import { browser, onFreshPage } from './page.mjs';
import { textFields } from './text-fields.mjs';

const SIZE = Number(process.env.SIZE ?? 1000);
const given = textFields(SIZE);

const mortise = (fields) => `
  import 'mortise';
  window.draw = async (container, schema, initialInput) => {
    const form = Object.assign(document.createElement('mt-form'), { schema, initialInput, validate: 'input' });
    form.innerHTML = '<form>${fields}</form>';
    await container.appendChild(form).querySelector('mt-fields').updateComplete;
  };`;
const react = (imports, element) => `
  import { createElement } from 'react';
  import { createRoot } from 'react-dom/client';
  ${imports};
  window.draw = (container, schema, record) => createRoot(container).render(${element});`;

/** Each defines `draw`, for a form that is validated on each input. */
const SOURCES = {
  Mortise: mortise('<mt-fields></mt-fields>'),
  'mt-fields native': mortise('<mt-fields native></mt-fields>'),
  RJSF: react(
    `import Form from '@rjsf/core'; import validator from '@rjsf/validator-ajv8'`,
    `createElement(Form, { schema, validator, initialFormData: record, liveValidate: 'onChange', showErrorList: false })`,
  ),
  'JSON Forms': react(
    `import { JsonForms } from '@jsonforms/react'; import { vanillaCells, vanillaRenderers } from '@jsonforms/vanilla-renderers'`,
    `createElement(JsonForms, { schema, data: record, renderers: vanillaRenderers, cells: vanillaCells })`,
  ),
};

/** In the page: draws the form, and marks the frames that first paint a screenful of its fields, and all of them. */
async function mount({ schema, record }) {
  const values = Object.values(record);
  const fields = () => document.querySelectorAll('mt-input, input[type=text], input:not([type])');
  window.inputAt = (index, field = fields()[index]) => field?.shadowRoot?.querySelector('input') ?? field;
  const isFilled = (input, index) => input?.localName === 'input' && input.value === values[index];
  function isScreenFull() {
    for (const [index, field] of fields().entries()) {
      const input = window.inputAt(index, field);
      if (!isFilled(input, index)) return false;
      if (input.getBoundingClientRect().bottom >= innerHeight || index === values.length - 1) return true;
    }
  }
  // A frame's callbacks, layout and paint are one task, so a mark in the first stands for them all.
  async function markFrame(name, isReached) {
    do await new Promise(requestAnimationFrame);
    while (!isReached());
    performance.mark(name);
  }

  await window.frame();
  performance.mark('start');
  const drawn = window.draw(document.body.appendChild(document.createElement('div')), schema, record);
  const last = values.length - 1;
  await Promise.all([
    markFrame('screen', isScreenFull),
    Promise.resolve(drawn).then(() => markFrame('last', () => isFilled(window.inputAt(last), last))),
  ]);
  await window.frame();
}

/** In the page: all the text that is laid out, in shadow roots too. */
function shownText() {
  const textOf = (node) =>
    node.data ??
    (node.checkVisibility() || getComputedStyle(node).display === 'contents'
      ? [...(node.shadowRoot?.childNodes ?? []), ...node.childNodes].map(textOf).join('')
      : '');
  return textOf(document.body);
}

/** Each gives its figures in milliseconds. */
const WORK = {
  async mount({ page, trace }) {
    const { tasks, marks } = await trace(() => page.evaluate(mount, given));
    const timesUntil = (mark) =>
      tasks.filter(({ start, end }) => end > marks.start && start <= marks[mark]).map(({ time }) => time);
    const sum = (times) => times.reduce((total, time) => total + time);
    const labels = await page.evaluate(() => {
      const roots = [document, ...[...document.querySelectorAll('mt-input')].map((field) => field.shadowRoot)];
      return roots.flatMap((root) => [...root.querySelectorAll('label')]).length;
    });
    assert.equal(labels, SIZE);
    return {
      'to the first usable screen': sum(timesUntil('screen')),
      'to the last field': sum(timesUntil('last')),
      'the longest task': Math.max(...timesUntil('last')),
    };
  },
  async key({ page, time }) {
    await page.evaluate(mount, given);
    await page.evaluate((index) => window.inputAt(index).focus(), SIZE >> 1);
    await page.keyboard.press('End');
    const press = (key) => page.keyboard.press(key).then(() => page.evaluate(() => window.frame()));
    const samples = [];
    for (const key of 'abcdefg') samples.push((await time(() => Promise.all([press(key), sleep(120)]))).total);
    assert.equal(await page.evaluate((index) => window.inputAt(index).value, SIZE >> 1), `value ${SIZE >> 1}abcdefg`);

    await page.keyboard.press('Control+A');
    await press('x');
    await page.waitForFunction(`/3 characters/.test((${shownText})())`);
    return { 'a real key': median(samples) };
  },
};

const kits = {};
for (const [name, source] of Object.entries(chosen(SOURCES))) kits[name] = await bundle(source);

const rows = {};
for (const work of Object.values(chosen(WORK))) {
  const samplers = mapValues(kits, (kit) => () => onFreshPage(kit, work));
  const times = await interleave(samplers, 5);
  for (const [name, figures] of Object.entries(times)) {
    for (const [figure, time] of Object.entries(figures)) {
      const ratio = times.RJSF && name !== 'RJSF' ? ` (${(time / times.RJSF[figure]).toFixed(2)}×)` : '';
      (rows[figure] ??= {})[name] = `${rounded(time)}${ratio}`;
    }
  }
}
console.log(`A generated form of ${SIZE} fields: ms of main-thread time, and the ratio to RJSF`);
console.table(rows);
await browser.close();
