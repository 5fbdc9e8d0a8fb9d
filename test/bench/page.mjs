// What the benchmarks that run in Chromium share.
import { chromium } from 'playwright';
import { CHROMIUM_ARGS, findChromium } from '../../scripts/browsers.mjs';

export const browser = await chromium.launch({ executablePath: await findChromium(), args: CHROMIUM_ARGS });

/** A fresh page that has evaluated a bundle, with the browser's own counters. `frame()` in it waits for a paint. */
async function openPage({ script, style }) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  page.on('pageerror', (error) => {
    throw error;
  });
  await page.route('**', (route) =>
    route.request().isNavigationRequest()
      ? route.fulfill({ contentType: 'text/html', body: '<!doctype html><html lang="en"><body>' })
      : route.abort(),
  );
  await page.goto('http://127.0.0.1/');
  if (style) await page.addStyleTag({ content: style.replace(/@import[^;]*;/g, '') });
  if (script) await page.addScriptTag({ content: script });
  await page.evaluate(async () => {
    window.frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    await window.frame();
  });
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const metrics = async () =>
    Object.fromEntries((await session.send('Performance.getMetrics')).metrics.map(({ name, value }) => [name, value]));

  return {
    page,
    session,
    /** The main thread's processor time for `work`, in milliseconds: in all, and by kind. */
    async time(work) {
      const before = await metrics();
      await work();
      const after = await metrics();
      const spent = (name) => (after[name] - before[name]) * 1000;
      const [total, style, layout] = ['ThreadTime', 'RecalcStyleDuration', 'LayoutDuration'].map(spent);
      return { total, script: spent('ScriptDuration'), style, layout };
    },
    /**
     * The main thread's tasks during `work`, and the page's `performance.mark()`s. A task's `time` is processor time in
     * milliseconds; its `start` and `end` and the marks are on the wall clock, and only tell what came first.
     */
    async trace(work) {
      await browser.startTracing(page, { categories: ['toplevel', 'blink.user_timing'] });
      await work();
      const { traceEvents } = JSON.parse(await browser.stopTracing());
      const marks = traceEvents.filter(({ cat }) => cat === 'blink.user_timing');
      const [{ pid, tid }] = marks;
      const tasks = traceEvents
        .filter((event) => event.name === 'ThreadControllerImpl::RunTask' && event.pid === pid && event.tid === tid)
        .map(({ ts, dur, tdur = 0 }) => ({ start: ts, end: ts + dur, time: tdur / 1000 }));
      return { tasks, marks: Object.fromEntries(marks.map(({ name, ts }) => [name, ts])) };
    },
    /** What is left after the garbage has been collected. */
    async memory() {
      for (let round = 0; round < 3; round++) await session.send('HeapProfiler.collectGarbage');
      const { JSHeapUsedSize: heap, Nodes: nodes, JSEventListeners: listeners } = await metrics();
      return { heap, nodes, listeners };
    },
  };
}

/** One measurement on a page of its own. */
export async function onFreshPage(bundled, measure) {
  const opened = await openPage(bundled);
  try {
    return await measure(opened);
  } finally {
    await opened.page.close();
  }
}
