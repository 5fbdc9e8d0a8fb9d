// What only a whole Chromium page can show: touch, media preferences, the accessibility tree and garbage collection.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { globalListeners, survivors } from '../../support/memory.mjs';
import { useDemo } from '../../support/demo.mjs';

const KIT = '<!doctype html><script src="/dist/mortise.min.js"></script>';
const SAMPLES = readFileSync(new URL('page.html', import.meta.url), 'utf8');
const OVERLAYS = ['dialog', 'drawer', 'popover', 'menu', 'tooltip', 'toast'];

/** Counts the observers and timers that are live. It runs in the page. */
function countWatchers() {
  const live = (window.live = new Set());
  for (const { prototype } of [ResizeObserver, IntersectionObserver, MutationObserver]) {
    const { observe, disconnect } = prototype;
    prototype.observe = function (target, options) {
      // One on an element's own children goes when the element does.
      if (!(this instanceof MutationObserver) || target === document) live.add(this);
      observe.call(this, target, options);
    };
    prototype.disconnect = function () {
      live.delete(this);
      disconnect.call(this);
    };
  }
  const { setTimeout, clearTimeout } = window;
  window.setTimeout = (callback, delay) => {
    const id = setTimeout(() => (live.delete(id), callback()), delay);
    live.add(id);
    return id;
  };
  window.clearTimeout = (id) => (live.delete(id), clearTimeout(id));
}

describe('overlays and lists in a page', () => {
  const open = useDemo();
  const sessionOf = (page) => page.context().newCDPSession(page);

  it('hold no global listener, observer or timer while closed', async () => {
    const page = await open('/blank', { html: `${KIT}<button id="trigger">Open</button>` });
    const session = await sessionOf(page);
    // Playwright adds its own listeners on first use.
    await page.evaluateHandle(() => document.body);
    await page.evaluate(countWatchers);
    const held = async () => [await globalListeners(session), await page.evaluate(() => window.live.size)];
    const before = await held();
    for (const name of OVERLAYS) {
      const overlay = await page.evaluateHandle(
        (tag) =>
          document.body.appendChild(Object.assign(document.createElement(tag), { for: 'trigger', textContent: 'Hi' })),
        `mt-${name}`,
      );
      assert.deepEqual(await held(), before, name);
      await overlay.evaluate((element) => element.show());
      assert.notDeepEqual(await held(), before, name);
      await overlay.evaluate((element) => element.close());
      assert.deepEqual(await held(), before, name);
      await overlay.evaluate((element) => element.remove());
    }
  });

  it('leave nothing behind after a hundred attachments, open or closed', async () => {
    const page = await open('/blank', { html: `${KIT}<button id="trigger">Open</button>` });
    const session = await sessionOf(page);
    const before = await globalListeners(session);
    await page.evaluate(
      async (names) => {
        window.references = [];
        for (const name of names) {
          const element = Object.assign(document.createElement(`mt-${name}`), { for: 'trigger' });
          element.options = Array.from({ length: 200 }, (_, value) => ({ value }));
          window.references.push(new WeakRef(element));
          for (let round = 0; round < 100; round++) {
            document.body.append(element);
            if (round % 2) element.show?.();
            await (round % 25 ? element.updateComplete : new Promise(requestAnimationFrame));
            element.remove();
            await element.updateComplete;
          }
        }
      },
      [...OVERLAYS, 'listbox', 'tabs', 'accordion', 'accordion-item', 'menu-item', 'chip', 'toggle', 'icon-button'],
    );
    assert.deepEqual(await globalListeners(session), before);
    assert.deepEqual(await survivors(page), []);
  });

  it('tell assistive technology what a trigger opens and what describes it', async () => {
    const page = await open('/overlays', { html: SAMPLES });
    const { nodes } = await (await sessionOf(page)).send('Accessibility.getFullAXTree');
    const share = nodes.find(({ role, name }) => role?.value === 'button' && name.value === 'Share');
    const { hasPopup, expanded } = Object.fromEntries(share.properties.map(({ name, value }) => [name, value.value]));
    assert.deepEqual(
      [share.description?.value, hasPopup, expanded],
      ['Anyone with the link can read it', 'dialog', false],
    );
  });

  it('take taps, and a swipe by touch', async () => {
    const page = await open('/overlays', {
      html: SAMPLES,
      hasTouch: true,
      reducedMotion: 'reduce',
      viewport: { width: 400, height: 700 },
    });
    await page.getByRole('button', { name: 'More' }).tap();
    await page.getByRole('menuitem', { name: 'Export' }).tap();
    await page.getByRole('menuitem', { name: 'Drawing' }).tap();
    assert.equal(await page.locator('mt-menu[for]').evaluate((menu) => menu.returnValue), 'pdf');

    await page.getByRole('button', { name: 'Filters' }).tap();
    await page.getByRole('dialog', { name: 'Filters' }).waitFor();
    const session = await sessionOf(page);
    for (const [type, x] of [['touchStart', 100], ['touchMove', 150], ['touchMove', 250], ['touchEnd']])
      await session.send('Input.dispatchTouchEvent', { type, touchPoints: x ? [{ x, y: 350 }] : [] });
    await page.getByRole('dialog').waitFor({ state: 'hidden' });
  });

  it('animate, unless reduced motion is asked for', async () => {
    for (const reducedMotion of ['no-preference', 'reduce']) {
      const page = await open('/overlays', { html: SAMPLES, reducedMotion });
      for (const name of OVERLAYS) {
        const isAnimated = await page
          .locator(`mt-${name}`)
          .first()
          .evaluate((overlay) => {
            overlay.show();
            const animations = overlay.shadowRoot.getAnimations();
            overlay.close();
            return animations.some((animation) => animation instanceof CSSTransition);
          });
        assert.equal(isAnimated, reducedMotion !== 'reduce', name);
      }
    }
  });

  it('show what is pressed or selected in forced colours', async () => {
    const page = await open('/overlays', { html: SAMPLES, forcedColors: 'active' });
    const differ = async (role, property, ...names) => {
      const read = (name) =>
        page.getByRole(role, { name }).evaluate((element, key) => getComputedStyle(element)[key], property);
      assert.notEqual(...(await Promise.all(names.map(read))));
    };
    await differ('button', 'backgroundColor', 'Oiled', 'Waxed');
    await differ('tab', 'borderBottomColor', 'Timber', 'Joints');
  });
});
