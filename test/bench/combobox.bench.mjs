// Mounts and opens a combobox of 10,000 options beside Vaadin's, and types into one of 100,000.
import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { chromium } from 'playwright';
import { CHROMIUM_ARGS, findChromium } from '../../scripts/browsers.mjs';
import { interleave, median, rounded } from './measure.mjs';

async function bundle(entry) {
  const stdin = { contents: `import '${entry}'`, resolveDir: fileURLToPath(new URL('.', import.meta.url)) };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    minify: true,
    write: false,
    target: 'es2022',
    ignoreAnnotations: true,
  });
  return outputFiles[0].text;
}

const KITS = {
  Mortise: {
    script: await bundle('../../dist/elements/tags/combobox.js'),
    tag: 'mt-combobox',
    list: 'options',
    open: 'showPicker',
  },
  Vaadin: { script: await bundle('@vaadin/combo-box'), tag: 'vaadin-combo-box', list: 'items', open: 'open' },
};
const browser = await chromium.launch({ executablePath: await findChromium(), args: CHROMIUM_ARGS });

/** In the page: ends after the first frame in which the first option is laid out. */
async function mountAndOpen({ tag, list, open, size }) {
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const all = (root) =>
    [...root.querySelectorAll('*')].flatMap((element) => [
      element,
      ...(element.shadowRoot ? all(element.shadowRoot) : []),
    ]);
  const box = document.body.appendChild(Object.assign(document.createElement(tag), { label: 'Pick' }));
  box[list] = Array.from({ length: size }, (_, index) => ({ value: `v${index}`, label: `Option ${index}` }));
  await frame();
  box[open]();
  const isDrawn = (element) =>
    element.role === 'option' && element.textContent.trim() === 'Option 0' && element.offsetHeight > 10;
  do await frame();
  while (!all(document).some(isDrawn));
}

/** Gives a function that tells the main thread's processor time in milliseconds. */
async function openPage({ script }) {
  const page = await browser.newPage();
  await page.addScriptTag({ content: script });
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const clock = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ThreadTime').value * 1000;
  return { page, clock };
}

const sample = (kit) => async () => {
  const { page, clock } = await openPage(kit);
  const start = await clock();
  await page.evaluate(mountAndOpen, { ...kit, script: undefined, size: 10_000 });
  const time = (await clock()) - start;
  await page.close();
  return time;
};
const medians = await interleave({ Mortise: sample(KITS.Mortise), Vaadin: sample(KITS.Vaadin) }, 9);
console.log('Mount and open 10,000 options, ms of main-thread time');
console.table([
  {
    Mortise: rounded(medians.Mortise),
    Vaadin: rounded(medians.Vaadin),
    ratio: rounded(medians.Mortise / medians.Vaadin),
  },
]);

const { page, clock } = await openPage(KITS.Mortise);
await page.evaluate(mountAndOpen, { ...KITS.Mortise, script: undefined, size: 100_000 });
await page.getByRole('combobox').focus();
const keys = [];
for (const key of 'option 99999') {
  const start = await clock();
  await page.keyboard.type(key);
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
  keys.push((await clock()) - start);
}
assert.equal(await page.getByRole('option').count(), 1);
console.log('One keystroke among 100,000 options, ms of main-thread time');
console.table([{ median: rounded(median(keys)), slowest: rounded(Math.max(...keys)) }]);
await browser.close();
