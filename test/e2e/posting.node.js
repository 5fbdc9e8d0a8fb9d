import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useDemo } from '../support/demo.mjs';

const KIT = '<!doctype html><script src="/dist/mortise.min.js"></script>';
const signup = (attributes) =>
  `${KIT}<mt-form ${attributes}><form action="/target" method="post"><mt-input name="a" label="A" value="b"></mt-input><mt-button>Go</mt-button></form></mt-form>`;

describe('a real post', () => {
  const open = useDemo();

  it('is sent once, however often the button is pressed while the next page is on its way', async () => {
    const page = await open('/form', { html: signup('') });
    const routes = [];
    await page.route('/target', (route) => void routes.push(route));
    const { x, y } = await page.locator('mt-button').boundingBox();
    await page.getByLabel('A').focus();
    const requested = page.waitForRequest('/target');
    await page.keyboard.press('Enter');
    await requested;
    await page.keyboard.press('Enter');
    await page.mouse.click(x + 5, y + 5);
    await routes[0].fulfill({ contentType: 'text/html', body: 'Done' });
    await page.getByText('Done').waitFor();
    assert.equal(routes.length, 1);
  });

  it('follows a redirect under enhance', async () => {
    const page = await open('/form', { html: signup('enhance') });
    await page.route('/target', (route) => route.fulfill({ status: 303, headers: { location: '/examples/booking' } }));
    await page.getByRole('button').click();
    await page.waitForURL('/examples/booking');
  });

  it("restores an author's own field that submits another text than it holds", async () => {
    const html = `${KIT}<script>
      Mortise.defineComponent({ tag: 'x-flag', formAssociated: true, props: { on: false },
        setup({ props }) { Mortise.defineField({ value: props.on, toFormValue: (on) => (on ? 'yes' : null) }); return ''; } });
      </script><form><x-flag name="a"></x-flag></form>`;
    const page = await open('/restore', { html });
    await page.evaluate(() => (document.querySelector('x-flag').on = true));
    await page.goto('/');
    await page.goBack();
    await page.waitForFunction(() => new FormData(document.forms[0]).get('a') === 'yes');
  });

  it('restores choices after Back, without events', async () => {
    const options = '<option>x</option><option>y</option><option selected>z</option>';
    const html = `${KIT}<script>const seen = []; for (const type of ['input', 'change']) addEventListener(type, () => seen.push(type))</script>
      <form><mt-select name="a" multiple>${options}</mt-select><mt-select name="b">${options}</mt-select><mt-combobox name="c">${options}</mt-combobox>
      <mt-checkbox-group name="d">${options}</mt-checkbox-group><mt-slider name="e" range></mt-slider><mt-switch name="f"></mt-switch>
      <mt-radio name="g" value="x" checked></mt-radio><mt-radio name="g" value="y"></mt-radio></form>`;
    const page = await open('/restore', { html });
    const entries = () => page.evaluate(() => String(new URLSearchParams(new FormData(document.forms[0]))));
    await page.evaluate(() => {
      const { a, b, c, d, e, f, g } = document.forms[0].elements;
      [a.value, b.value, c.value, d.value, e.value, f.checked, g[1].checked] = [
        ['x', 'y'],
        'x',
        'y',
        [],
        [10, 20],
        true,
        true,
      ];
    });
    await page.goto('/');
    await page.goBack();
    await page.waitForFunction(() => document.querySelector('mt-switch').checked);
    assert.deepEqual([await entries(), await page.evaluate('seen')], ['a=x&a=y&b=x&c=y&e=10&e=20&f=on&g=y', []]);
  });
});
