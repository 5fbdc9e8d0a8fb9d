// Mounts and opens a list of 10,000 options beside the peers, and types into one of 100,000.
import assert from 'node:assert/strict';
import { bundle } from './bundle.mjs';
import { interleave, median, rounded } from './measure.mjs';
import { browser, onFreshPage } from './page.mjs';

/** `list` is the property that takes the options; without one they are `option` children. */
const KITS = {
  Mortise: { source: `import 'mortise/elements/combobox'`, tag: 'mt-combobox', list: 'options', open: 'showPicker' },
  Vaadin: { source: `import '@vaadin/combo-box'`, tag: 'vaadin-combo-box', list: 'items', open: 'open' },
  'Web Awesome': {
    source: `import '@awesome.me/webawesome/dist/components/select/select.js';
      import '@awesome.me/webawesome/dist/styles/themes/default.css'`,
    tag: 'wa-select',
    option: 'wa-option',
    open: 'show',
  },
  native: { source: '', tag: 'select', option: 'option', open: 'showPicker' },
};
for (const kit of Object.values(KITS)) kit.bundled = await bundle(kit.source);

/** In the page: ends after the first frame in which the first option is laid out. */
async function mountAndOpen({ tag, list, option, open, size }) {
  const box = Object.assign(document.createElement(tag), { label: 'Pick' });
  const options = Array.from({ length: size }, (_, index) => ({ value: `v${index}`, label: `Option ${index}` }));
  if (list) box[list] = options;
  else
    box.append(
      ...options.map(({ value, label }) =>
        Object.assign(document.createElement(option), { value, textContent: label }),
      ),
    );
  document.body.append(box);
  await window.frame();
  void box[open]();
  const first = () => box.shadowRoot.querySelector('[role=option]') ?? box.querySelector(option ?? '[role=option]');
  const isDrawn = () =>
    tag === 'select' ? box.matches(':open') : first()?.textContent.trim() === 'Option 0' && first().offsetHeight > 10;
  do await window.frame();
  while (!isDrawn());
  return (box[list] ?? box.children).length;
}

const start = (page, { tag, list, option, open }, size) =>
  page.evaluate(mountAndOpen, { tag, list, option, open, size });
const sample = (kit) => () =>
  onFreshPage(kit.bundled, async ({ page, time }) => {
    // A native picker opens only for a user.
    await page.mouse.click(600, 400);
    return (await time(async () => assert.equal(await start(page, kit, 10_000), 10_000))).total;
  });

const times = await interleave(Object.fromEntries(Object.entries(KITS).map(([name, kit]) => [name, sample(kit)])), 9);
console.log('Mount and open 10,000 options, ms of main-thread time');
console.table([Object.fromEntries(Object.entries(times).map(([name, time]) => [name, rounded(time)]))]);
console.log(`${rounded(times.Mortise / times.Vaadin)}× Vaadin's time.`);

await onFreshPage(KITS.Mortise.bundled, async ({ page, time }) => {
  await start(page, KITS.Mortise, 100_000);
  await page.getByRole('combobox').focus();
  const keys = [];
  for (const key of 'option 99999')
    keys.push((await time(() => page.keyboard.type(key).then(() => page.evaluate(() => window.frame())))).total);
  assert.equal(await page.getByRole('option').count(), 1);
  console.log('One keystroke among 100,000 options, ms of main-thread time');
  console.table([{ median: rounded(median(keys)), slowest: rounded(Math.max(...keys)) }]);
});
await browser.close();
