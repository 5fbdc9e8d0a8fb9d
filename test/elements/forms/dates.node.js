import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useDemo } from '../../support/demo.mjs';

const html = `<!doctype html><script src="/dist/mortise.min.js"></script>
  <mt-form><form><input name="nativeDay"><input name="nativeLocal"><mt-fields></mt-fields><button>Go</button></form></mt-form>`;

/** Loads dates into the form, and submits it untouched. It runs in the page. */
async function submitUntouched() {
  const { v } = window.Mortise;
  const host = document.querySelector('mt-form');
  const form = host.querySelector('form');
  const local = v.pipe(v.string(), v.isoDateTime());
  const day = new Date('2030-03-10');
  host.initialInput = { nativeDay: day, nativeLocal: '2030-03-10T02:30', day, local: '2030-03-10T02:30' };
  host.schema = v.object({ nativeDay: v.date(), nativeLocal: local, day: v.date(), local });
  await host.updateComplete;
  await host.querySelector('mt-fields').updateComplete;
  const submitted = new Promise((resolve) => host.addEventListener('mt-submit', resolve));
  form.requestSubmit();
  const { output } = (await submitted).detail;
  return { output, entries: Object.fromEntries(new FormData(form)) };
}

describe('a date and a local date-time that are submitted untouched', () => {
  const open = useDemo();
  // Los Angeles skips that hour on that day.
  const [day, local] = ['2030-03-10', '2030-03-10T02:30'];

  for (const timezoneId of ['Pacific/Kiritimati', 'America/Los_Angeles']) {
    it(`are unchanged in ${timezoneId}`, { timeout: 60_000 }, async () => {
      const page = await open('/dates', { html, timezoneId });
      assert.deepEqual(await page.evaluate(submitUntouched), {
        output: { nativeDay: new Date(day), nativeLocal: local, day: new Date(day), local },
        entries: { nativeDay: day, nativeLocal: local, day, local },
      });
    });
  }
});
