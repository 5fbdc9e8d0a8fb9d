import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useSite } from '../../support/site.mjs';
import { entriesOf, GALLERY, GALLERY_FILES, settled } from './gallery.js';
import { documentOf, serve, TAGS } from './server.mjs';

const CLOAK = '<link rel="stylesheet" href="/mortise/dist/cloak.css">';
/** The fields, buttons, overlays and lists: those whose size can be told from their markup. */
const WRITTEN = GALLERY.replace(/<mt-form id.*?<\/mt-form>/s, '').replace(/<mt-section>.*/s, '');

const define = async (page) => {
  await page.addScriptTag({ url: '/mortise/dist/mortise.min.js' });
  await settled(page);
};

describe('before the elements are defined', () => {
  const open = useSite(() => serve(GALLERY_FILES));
  const openWith = (head, body, options) =>
    open('/page', { html: documentOf(head, body), viewport: { width: 800, height: 2000 }, ...options });

  /** The browser's own score for the shifts that defining them causes, and how far each element moves or grows. */
  async function measureShift(head) {
    // The text between them shows what a shift does to the rest of a page.
    const page = await openWith(head, `<main>${WRITTEN.replaceAll('\n\n', '<p>Some text between.</p>')}</main>`);
    const boxes = () =>
      page.evaluate(() =>
        [...document.querySelectorAll('main > *, #plain > *')].map(({ localName, offsetHeight }) => [
          localName,
          offsetHeight,
        ]),
      );
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
    const before = await boxes();
    await define(page);
    const grown = (await boxes()).flatMap(([tag, height], index) =>
      Math.abs(height - before[index][1]) > 1 ? `${tag} from ${before[index][1]} to ${height}` : [],
    );
    const score = await page.evaluate(async () => {
      await new Promise(requestAnimationFrame);
      const observer = new PerformanceObserver(() => {});
      observer.observe({ type: 'layout-shift', buffered: true });
      return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
    });
    return { score, grown };
  }

  it('cloak.css holds their space', async (test) => {
    const [bare, cloaked] = [await measureShift(''), await measureShift(CLOAK)];
    test.diagnostic(`Layout shift: ${bare.score.toFixed(4)} without cloak.css, ${cloaked.score.toFixed(4)} with it.`);
    assert.deepEqual(cloaked.grown, []);
    assert.ok(bare.score > 0.02 && cloaked.score < 0.002, `${bare.score} and ${cloaked.score}`);
  });

  it('cloak.css hides the content of overlays, options and closed sections', async () => {
    const hidden = [
      'Elsewhere',
      'Timber and price',
      'Ask the workshop',
      'Keeps a draft',
      'Saved',
      'Duplicate',
      'Shellac',
      'Four rails',
      'Two weeks',
    ];
    const shownOf = async (head) => {
      const text = await (await openWith(head, GALLERY)).locator('body').innerText();
      return hidden.filter((words) => text.includes(words));
    };
    assert.deepEqual(await shownOf(''), hidden);
    assert.deepEqual(await shownOf(CLOAK), []);
  });

  it('cloak.css leaves sections readable with scripts off', async () => {
    const page = await openWith(CLOAK, GALLERY, { javaScriptEnabled: false });
    for (const words of ['Four rails', 'Two weeks', 'Where you live'])
      assert.ok(await page.getByText(words).isVisible());
  });

  it('every property that is set is kept', async () => {
    // Another page tells which properties there are, and what each reads after being set in the usual way.
    const probe = await openWith('', '', { allowedErrors: /no icon/ });
    await define(probe);
    const cases = await probe.evaluate(
      (tags) =>
        tags.flatMap((tag) =>
          [...customElements.get(tag).elementProperties.keys()].flatMap((name) => {
            const element = document.createElement(tag);
            const value = { boolean: !element[name], number: 2, string: '2' }[typeof element[name]];
            if (value === undefined) return [];
            element[name] = value;
            return [{ tag, name, value, reads: element[name] }];
          }),
        ),
      TAGS,
    );
    assert.ok(cases.length > 300);
    const page = await openWith('', '', { allowedErrors: /no icon/ });
    await page.evaluate((all) => {
      window.early = all.map(({ tag, name, value }) => Object.assign(document.createElement(tag), { [name]: value }));
    }, cases);
    await define(page);
    const lost = await page.evaluate(async (all) => {
      const found = [];
      for (const [index, { tag, name, reads }] of all.entries()) {
        const element = window.early[index];
        customElements.upgrade(element);
        element.performUpdate();
        if (Object.hasOwn(element, name) || element[name] !== reads) found.push(`${tag} ${name}`);
      }
      return found;
    }, cases);
    assert.deepEqual(lost, []);
  });

  it('a value, options and a schema that are set reach the form', async () => {
    const page = await openWith(
      '',
      `<mt-form><form><mt-input name="a"></mt-input><mt-select name="b"></mt-select>
      <mt-checkbox name="c"></mt-checkbox><mt-fields></mt-fields></form></mt-form>`,
    );
    await page.evaluate(() => {
      const set = (tag, properties) => Object.assign(document.querySelector(tag), properties);
      set('mt-input', { value: 'early' });
      set('mt-select', { value: 'y', options: [{ value: 'x' }, { value: 'y' }] });
      set('mt-checkbox', { checked: true });
      set('mt-form', {
        schema: { type: 'object', properties: { d: { type: 'string' } } },
        initialInput: { d: 'given' },
      });
    });
    await define(page);
    assert.deepEqual(await entriesOf(page, 'mt-form > form'), ['a=early', 'b=y', 'c=on', 'd=given']);
  });
});
