import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { describe, it } from 'node:test';
import { useDemo } from '../../support/demo.mjs';

const open = useDemo();
const show = (body, options) =>
  open('/fields', {
    html: `<!doctype html><html lang="en"><script src="/dist/mortise.min.js"></script>${body}`,
    ...options,
  });

describe('fields after Back', () => {
  it('keep the stored files that were kept, set or removed', async () => {
    const page = await show(`<form>
      <mt-file name="kept" stored="/a.png"></mt-file><mt-file name="set" multiple></mt-file>
      <mt-file name="removed" stored="/d.png"></mt-file></form>`);
    await page
      .locator('[name=set]')
      .first()
      .evaluate((field) => (field.stored = ['/b.png', '/c.png']));
    await page.getByRole('button', { name: 'Remove d.png' }).click();
    await page.goto('/dist/theme.css');
    await page.goBack();
    const stored = await page.locator('mt-file').evaluateAll((fields) => fields.map(({ stored }) => stored));
    assert.deepEqual(stored, [['/a.png'], ['/b.png', '/c.png'], []]);
  });
});

const middleOf = async (locator) => {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
};
const valueOf = (page) => page.evaluate(() => document.querySelector('#it').value);

describe('fields under a finger', () => {
  async function touch(markup, name) {
    const page = await show(`<div style="height: 400px"></div>${markup}<div style="height: 3000px"></div>`, {
      hasTouch: true,
    });
    const [session, start] = [await page.context().newCDPSession(page), await middleOf(page.locator(`[part=${name}]`))];
    const finger = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
    async function drag(dx, dy) {
      await finger('touchStart', start);
      for (let step = 1; step <= 5; step++)
        await finger('touchMove', { x: start.x + (dx * step) / 5, y: start.y + (dy * step) / 5 });
      await finger('touchEnd');
    }
    return { page, start, drag };
  }
  const slider = '<mt-slider id="it" value="10"></mt-slider>';

  for (const [markup, name] of [
    [slider, 'track'],
    ['<mt-number id="it" value="10"></mt-number>', 'increase'],
  ]) {
    it(`keep their value when a scroll starts on the ${name}`, async () => {
      const { page, drag } = await touch(markup, name);
      await drag(-10, -200);
      await page.waitForFunction(() => scrollY > 0);
      assert.equal(await valueOf(page), '10');
    });
  }

  it('move a thumb by a tap, and by a drag along the track', async () => {
    const { page, start, drag } = await touch(slider, 'track');
    await page.touchscreen.tap(start.x, start.y);
    assert.equal(await valueOf(page), '50');
    await drag(300, 20);
    await page.waitForFunction(() => document.querySelector('#it').value > 70);
  });

  for (const [userAgent, modes] of Object.entries({
    iPhone: ['text', 'numeric', 'decimal'],
    Android: ['numeric', 'numeric', 'decimal'],
  })) {
    it(`get a keypad with the keys that they need on ${userAgent}`, async () => {
      const page = await show(
        '<mt-number></mt-number><mt-number min="0"></mt-number><mt-number min="0" step="any"></mt-number>',
        { userAgent },
      );
      assert.deepEqual(await page.locator('input').evaluateAll((all) => all.map(({ inputMode }) => inputMode)), modes);
    });
  }
});

describe('mt-file on a desktop', () => {
  it('refuses a dropped folder, and takes the file beside it', async () => {
    const page = await show('<mt-file id="it" multiple></mt-file>');
    const [session, point] = [await page.context().newCDPSession(page), await middleOf(page.locator('[part=control]'))];
    const files = ['.', 'file.test.js'].map((path) => fileURLToPath(new URL(path, import.meta.url)).replace(/\/$/, ''));
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await session.send('Input.dispatchDragEvent', {
        type,
        ...point,
        data: { items: [], files, dragOperationsMask: 1 },
      });
    await page.getByText('fields was not added. Choose a file').waitFor();
    assert.deepEqual(await page.locator('bdi').allTextContents(), ['file.test.js']);
  });

  it('opens its picker on Enter, and does not submit', async () => {
    const page = await show(
      '<form onsubmit="window.isSubmitted = true; return false"><mt-file></mt-file><button>Go</button></form>',
    );
    const picker = page.waitForEvent('filechooser');
    await page.locator('input').press('Enter');
    await picker;
    assert.equal(await page.evaluate('window.isSubmitted'), undefined);
  });
});

describe('on paper', () => {
  it('what shows its state by a fill is printed as if backgrounds were on', async () => {
    const page = await show('');
    // The drawing alone: the rest of a PDF has its time in it.
    const print = async (printBackground) =>
      (await page.pdf({ printBackground })).toString('latin1').match(/stream\n.*?endstream/gs);
    for (const tag of ['mt-checkbox', 'mt-radio', 'mt-switch', 'mt-slider', 'mt-progress', 'mt-toggle', 'mt-badge']) {
      await page.evaluate((tag) => (document.body.innerHTML = `<${tag} checked pressed value="30"></${tag}>`), tag);
      await page.evaluate(() =>
        document.body.firstChild.shadowRoot.getAnimations().forEach((animation) => animation.finish()),
      );
      const drawing = await print(false);
      assert.ok(drawing.length);
      assert.deepEqual(drawing, await print(true), tag);
    }
  });
});
