// Mounts labelled text fields in a plain form, beside the other kits, and weighs them.
import assert from 'node:assert/strict';
import { bundle } from './bundle.mjs';
import { interleave, rounded } from './measure.mjs';
import { browser, onFreshPage } from './page.mjs';

const PEERS = ['Web Awesome', 'Shoelace', 'Material Web'];
const SOURCES = {
  Mortise: ['mt-input', `import 'mortise/elements/input'`],
  'Web Awesome': [
    'wa-input',
    `import '@awesome.me/webawesome/dist/components/input/input.js';
     import '@awesome.me/webawesome/dist/styles/themes/default.css'`,
  ],
  Shoelace: [
    'sl-input',
    `import '@shoelace-style/shoelace/dist/components/input/input.js';
     import '@shoelace-style/shoelace/dist/themes/light.css'`,
  ],
  'Material Web': ['md-outlined-text-field', `import '@material/web/textfield/outlined-text-field.js'`],
  'bare Lit field': ['bare-field', `import './bare-field.js'`],
  native: ['input', ''],
};

/** In the page: ends after the first frame that shows the fields. */
async function mount({ tag, count }) {
  const fields = Array.from({ length: count }, (_, index) => {
    const field = document.createElement(tag);
    field.setAttribute('name', `field${index}`);
    field.setAttribute('value', `value ${index}`);
    if (tag !== 'input') field.setAttribute('label', `Label ${index}`);
    const label = tag === 'input' && document.createElement('label');
    if (label) label.append(`Label ${index}`, field);
    return label || field;
  });
  // In one call: each look-up of a form's method first searches the names of its controls.
  document.body.appendChild(document.createElement('form')).append(...fields);
  await Promise.all(fields.map((field) => field.updateComplete));
  await window.frame();
}

/** In the page: what a user and a server would get. */
function inspect() {
  const [form] = document.forms;
  const last = form.lastChild;
  const textOf = (node) => (node.data ?? '') + [...(node.shadowRoot ?? node).childNodes].map(textOf).join('');
  return {
    values: [...new FormData(form).values()].length,
    laidOut: [...form.children].filter((field) => (field.shadowRoot ?? field).querySelector('input').offsetHeight)
      .length,
    lastValue: (last.shadowRoot ?? last).querySelector('input').value,
    hasLabel: textOf(last).includes(`Label ${form.children.length - 1}`),
  };
}

const measure = (kit, count, read) =>
  onFreshPage(kit, async ({ page, time, memory }) => {
    const { total } = await time(() => page.evaluate(mount, { tag: kit.tag, count }));
    const result = read === 'memory' ? await memory() : total;
    const done = { values: count, laidOut: count, lastValue: `value ${count - 1}`, hasLabel: true };
    assert.deepEqual(await page.evaluate(inspect), done, kit.tag);
    return result;
  });

const kits = {};
for (const [name, [tag, source]] of Object.entries(SOURCES)) kits[name] = { tag, ...(await bundle(source)) };

const times = await interleave(
  Object.fromEntries(Object.entries(kits).map(([name, kit]) => [name, () => measure(kit, 1000)])),
);
const rows = {};
for (const [name, kit] of Object.entries(kits)) {
  const [few, many] = [await measure(kit, 100, 'memory'), await measure(kit, 1000, 'memory')];
  const each = (key) => Math.round((many[key] - few[key]) / 900);
  rows[name] = { ms: rounded(times[name]), heap: each('heap'), nodes: each('nodes'), listeners: each('listeners') };
}
console.log('Mount 1,000 fields: ms of main-thread time; and for each field, bytes of JS heap, nodes and listeners');
console.table(rows);
const ratio = (key) => rounded(rows.Mortise[key] / Math.min(...PEERS.map((name) => rows[name][key])));
console.log(`${ratio('ms')}× the time of the fastest kit, and ${ratio('heap')}× the heap of the leanest.`);
await browser.close();
