// Mounts and opens a date picker beside Vaadin's, and weighs the files that each has fetched by then.
import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { rollup } from 'rollup';
import { bundling } from '../../rollup.config.mjs';
import { bundleSplit } from './bundle.mjs';
import { interleave, rounded } from './measure.mjs';
import { browser, onFreshPage } from './page.mjs';

const KITS = {
  Mortise: {
    entry: new URL('../../dist/elements/tags/date-picker.js', import.meta.url),
    tag: 'mt-date-picker',
    open: 'showPicker',
  },
  Vaadin: { entry: import.meta.resolve('@vaadin/date-picker'), tag: 'vaadin-date-picker', open: 'open' },
};
for (const kit of Object.values(KITS))
  Object.assign(kit, {
    files: await bundleSplit(`import ${JSON.stringify(fileURLToPath(kit.entry))}`),
    fetched: new Set(),
  });

async function mount(tag) {
  await import('/stdin.js');
  document.body.append(Object.assign(document.createElement(tag), { label: 'Day', value: '2030-01-08' }));
  await window.frame();
}

/** In the page: ends after the first frame in which the chosen day is laid out, and gives that day's text. */
async function openCalendar(method) {
  const find = (root) =>
    root.querySelector('td[part~=selected]') ??
    [...root.querySelectorAll('*')].reduce((found, { shadowRoot }) => found ?? (shadowRoot && find(shadowRoot)), null);
  document.body.lastElementChild[method]();
  let day;
  do await window.frame();
  while (!((day = find(document))?.offsetHeight > 10));
  return day.textContent.trim();
}

/** The time of opening includes loading what comes by `import()`. */
const sample =
  ({ files, fetched, tag, open }) =>
  () =>
    onFreshPage({}, async ({ page, time }) => {
      await page.route('**/*.js', (route) => {
        const body = files[new URL(route.request().url()).pathname.slice(1)];
        fetched.add(body);
        return route.fulfill({ contentType: 'text/javascript', body });
      });
      await page.evaluate(mount, tag);
      return (await time(async () => assert.equal(await page.evaluate(openCalendar, open), '8'))).total;
    });

const times = await interleave(Object.fromEntries(Object.entries(KITS).map(([name, kit]) => [name, sample(kit)])), 9);
await browser.close();

const weigh = (files) => [...files].reduce((total, text) => total + gzipSync(text, { level: 9 }).length, 0);

/** The entry and the popup. Rollup leaves what they share in the entry, where esbuild makes more files of it. */
async function filesByRollup({ entry }) {
  const input = fileURLToPath(entry);
  const bundle = await rollup({ input, plugins: bundling(), preserveEntrySignatures: 'allow-extension', onwarn() {} });
  const { output } = await bundle.generate({});
  const files = new Set(output.filter(({ isEntry, name }) => isEntry || name === 'calendar-popup'));
  for (const { imports } of files) for (const file of output) if (imports.includes(file.fileName)) files.add(file);
  return [...files].map(({ code }) => code);
}

const [ours, theirs] = await Promise.all(
  Object.entries(KITS).map(async ([name, kit]) => [weigh(kit.fetched), weigh(await filesByRollup(kit)), times[name]]),
);
const LIMITS = { 'gzip bytes, by esbuild': 0.5, 'gzip bytes, by Rollup': 0.5, 'opening, ms of main-thread time': 0.7 };
console.log('A date picker, opened for the first time');
console.table(
  Object.entries(LIMITS).map(([measure, limit], index) => {
    const [Mortise, Vaadin] = [ours[index], theirs[index]];
    const ratio = Mortise / Vaadin;
    return {
      measure,
      Mortise: Math.round(Mortise),
      Vaadin: Math.round(Vaadin),
      ratio: rounded(ratio),
      limit,
      holds: ratio <= limit,
    };
  }),
);
