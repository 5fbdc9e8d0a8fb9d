// Touch, a window that changes size, print and frames, which only a whole Chromium page can show.
/* global d, box, dialog, reason -- in the page */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useDemo } from '../../support/demo.mjs';

const KIT = '<!doctype html><script src="/dist/mortise.min.js"></script>';
const LONG = '<p>Paragraph</p>'.repeat(80);
const ITEMS = '<mt-menu-item>Item</mt-menu-item>'.repeat(40);

describe('overlays on a small screen', () => {
  const openPage = useDemo();
  const open = (body, width = 320, height = 568) =>
    openPage('/blank', { html: KIT + body, viewport: { width, height }, hasTouch: true, reducedMotion: 'reduce' });
  const holds = (page, selector, test) =>
    page.$(selector).then((element) => page.waitForFunction(test, element, { timeout: 10_000 }));
  const isInWindow = (element) => {
    const { top, left, right, bottom } = element.getBoundingClientRect();
    return top >= -1 && left >= 0 && right <= innerWidth && bottom <= innerHeight + 1 && bottom > top;
  };

  async function swipe(page, selector, dx, dy) {
    const session = await page.context().newCDPSession(page);
    const box = await page.locator(selector).first().boundingBox();
    const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
    const finger = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
    await finger('touchStart', { x, y });
    for (let step = 1; step <= 5; step++) await finger('touchMove', { x: x + (dx * step) / 5, y: y + (dy * step) / 5 });
    await finger('touchEnd');
  }

  for (const [placement, dx, dy] of [
    ['bottom', 0, 100],
    ['top', 0, -100],
    ['start', -100, 0],
    ['end', 100, 0],
  ]) {
    it(`scroll late content in a drawer at the ${placement} both ways, and swipe one away that does not scroll`, async () => {
      const page = await open(`<mt-drawer id="d" open heading="Results" placement="${placement}">Loading</mt-drawer>`);
      await page.evaluate((html) => (d.innerHTML = html), `<div style="width:900px">${LONG}</div>`);
      await swipe(page, '[part=body]', 0, -100);
      await holds(page, '[part=body]', (body) => body.scrollTop > 40);
      await page.evaluate(() => (d.close(), d.show()));
      await swipe(page, '[part=body]', -100, 0);
      await holds(page, '[part=body]', (body) => body.scrollLeft > 40);
      await page.evaluate(() => (d.close(), (d.innerHTML = '<p style="height:200px">Short</p>'), d.show()));
      await swipe(page, '[part=body]', dx, dy);
      await holds(page, '#d', (drawer) => !drawer.open);
    });
  }

  for (const tag of ['mt-dialog', 'mt-drawer']) {
    it(`keep the content and the buttons of an ${tag} in reach at 400% zoom`, async () => {
      const page = await open(
        `<${tag} open heading="Delete this project and all its files?">${LONG}
          <mt-button slot="footer">Keep the project</mt-button><mt-button id="last" slot="footer">Delete the project</mt-button></${tag}>`,
        320,
        200,
      );
      assert.ok((await page.locator('[part=body]').boundingBox()).height >= 48);
      await swipe(page, '[part=heading]', 0, -40);
      await holds(page, '[part=panel]', (panel) => panel.scrollTop > 0);
      await page.locator('#last').evaluate((button) => button.focus());
      await holds(page, '#last', isInWindow);
    });
  }

  for (const [tag, content] of [
    ['mt-menu', ITEMS],
    ['mt-popover', LONG],
  ]) {
    it(`keep an ${tag} in the window when a turn of the phone takes its trigger out`, async () => {
      const page = await open(
        `<button id="b" style="margin:450px 0 900px">Open</button><${tag} for="b">${content}</${tag}>`,
      );
      await page.tap('#b');
      await holds(page, '[part=panel]', (panel) => panel.dataset.placement);
      await page.setViewportSize({ width: 568, height: 320 });
      await holds(page, '[part=panel]', isInWindow);
      await swipe(page, '[part=panel]', 0, -100);
      await holds(page, '[part=panel]', (panel) => panel.scrollTop > 40);
    });
  }

  it('keep the focused field of a dialog in view when the phone is turned', async () => {
    const page = await open('<mt-dialog open heading="A"><p style="height:350px"></p><input id="f"></mt-dialog>');
    await page.setViewportSize({ width: 568, height: 320 });
    await holds(page, '#f', isInWindow);
  });

  it('give a long action its own line in a toast, and a short one none', async () => {
    for (const [label, isBelow] of [
      ['Open the download folder', true],
      ['Undo', false],
    ]) {
      const page = await open('<body>');
      await page.evaluate((label) => Mortise.toast('The export has finished.', { action: { label } }), label);
      const [message, action] = await Promise.all(
        ['[part=message]', '[slot=action]'].map((at) => page.locator(at).boundingBox()),
      );
      assert.deepEqual([message.width >= 112, action.y > message.y + 10], [true, isBelow]);
    }
  });

  it('print a long dialog whole, and the page behind a short one', async () => {
    const sheets = async (body) => (await (await open(body)).pdf()).toString('latin1').match(/\/Type \/Page\b/g).length;
    assert.ok((await sheets(`<mt-dialog open heading="Terms">${LONG}</mt-dialog>`)) > 1);
    assert.ok(
      (await sheets(`<style>html,body{height:100%}</style>${LONG}<mt-dialog open heading="Hi"></mt-dialog>`)) > 1,
    );
  });

  it('take Escape, and lock the right page, once they are moved to a frame', async () => {
    const page = await open(
      '<iframe></iframe><div id="box"><button id="b">B</button><mt-dialog id="d" for="b" heading="A"></mt-dialog></div>',
    );
    await page.evaluate(() => {
      window.dialog = d;
      dialog.addEventListener('mt-before-close', ({ detail }) => (window.reason = detail.reason));
      frames[0].document.body.append(box);
    });
    await page.frameLocator('iframe').locator('#b').click();
    const locked = () => [document, frames[0].document].map(({ body }) => getComputedStyle(body).overflow === 'hidden');
    assert.deepEqual(await page.evaluate(locked), [false, true]);
    await page.keyboard.press('Escape');
    assert.deepEqual(await page.evaluate(() => [dialog.open, reason]), [false, 'escape']);
    assert.deepEqual(await page.evaluate(locked), [false, false]);
  });
});
