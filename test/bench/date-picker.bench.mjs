// Mounts and opens a date picker beside Vaadin's, and weighs the files that each has fetched by then.
import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { bundleSplit } from './bundle.mjs';
import { interleave, rounded } from './measure.mjs';
import { browser, onFreshPage } from './page.mjs';

const LIMITS = { 'gzip bytes': 0.5, 'open, ms': 0.7 };

const KITS = {
  Mortise: { source: `import 'mortise/elements/date-picker'`, tag: 'mt-date-picker', open: 'showPicker' },
  Vaadin: { source: `import '@vaadin/date-picker'`, tag: 'vaadin-date-picker', open: 'open' },
};
for (const kit of Object.values(KITS)) Object.assign(kit, { files: await bundleSplit(kit.source), fetched: new Set() });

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
const results = Object.fromEntries(
  Object.entries(KITS).map(([name, { fetched }]) => [
    name,
    { 'gzip bytes': weigh(fetched), 'open, ms': rounded(times[name]) },
  ]),
);
console.log('A date picker, opened for the first time: its code, and the main-thread time of opening');
console.table(results);
for (const [measure, limit] of Object.entries(LIMITS)) {
  const ratio = results.Mortise[measure] / results.Vaadin[measure];
  console.log(`${measure}: ${rounded(ratio)}× Vaadin's; the limit is ${limit}×.`);
  if (ratio > limit) process.exitCode = 1;
}
