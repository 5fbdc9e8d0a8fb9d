import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useDemo } from '../support/demo.mjs';

const KIT = '<!doctype html><script src="/dist/mortise.min.js"></script>';
const resultOf = async (page) => (await page.locator('main.narrow pre').textContent()).replace(/\s+/g, ' ');
const isFocused = (locator) => locator.evaluate((element) => element.matches(':focus'));

describe('one script tag and a schema', () => {
  const open = useDemo();

  it('refuses a bad entry inline, then posts a good one that the server reads typed', async () => {
    const page = await open('/examples/sign-up');
    await page.getByRole('textbox', { name: 'Email' }).fill('nope');
    await page.getByRole('spinbutton', { name: 'Seats' }).fill('0');
    await page.getByRole('button', { name: 'Sign up' }).click();
    await page.getByText('Enter an email address like name@example.com').waitFor();
    await page.getByText('Enter 1 or more').waitFor();
    assert.ok(await isFocused(page.getByRole('textbox', { name: 'Email' })));

    await page.getByRole('textbox', { name: 'Email' }).fill('ada@example.com');
    await page.getByRole('spinbutton', { name: 'Seats' }).fill('3');
    await page.keyboard.press('Enter');
    assert.equal(await resultOf(page), "{ email: 'ada@example.com', seats: 3 }");
  });

  it('gets the same messages from the server', async () => {
    const page = await open('/examples/sign-up');
    const response = await page.request.post('/signup', { form: { email: 'nope', seats: '0' } });
    assert.equal(response.status(), 422);
    assert.match(await response.text(), /Enter an email address like name@example\.com.*Enter 1 or more/s);
  });

  it('does the same with a Valibot schema, in any time zone', async () => {
    for (const timezoneId of ['Pacific/Kiritimati', 'America/Los_Angeles']) {
      const page = await open('/examples/booking', { timezoneId });
      await page.getByRole('button', { name: 'Book' }).click();
      await page.getByText('Tell us who is coming').waitFor();
      await page.keyboard.type(' Ada ');
      await page.getByRole('textbox', { name: 'Email' }).fill('ada@example.com');
      await page.getByLabel('Day').fill('2030-05-01');
      await page.getByRole('radio', { name: 'Turning' }).check();
      await page.getByRole('checkbox', { name: 'I accept' }).check();
      await page.getByRole('button', { name: 'Book' }).click();
      assert.equal(
        await resultOf(page),
        "{ name: 'Ada', email: 'ada@example.com', day: 2030-05-01T00:00:00.000Z, seats: 2, workshop: 'turning', terms: true }",
      );
    }
  });

  it('restores every field after Back, without events, but never a password', async () => {
    const html = `${KIT}<script>const seen = []; for (const type of ['input', 'change']) addEventListener(type, () => seen.push(type))</script>
      <form lang="de"><mt-input name="a" label="A"></mt-input><mt-input name="p" label="P" type="password"></mt-input>
      <mt-textarea name="b" label="B"></mt-textarea><mt-number name="c" label="C"></mt-number>
      <mt-checkbox name="d" label="D"></mt-checkbox><mt-checkbox name="e" label="E" checked></mt-checkbox>
      <mt-radio-group name="f"><option>x</option><option>y</option></mt-radio-group></form>`;
    const page = await open('/restore', { html });
    for (const [label, text] of Object.entries({ A: 'one', P: 'secret', B: 'two', C: '1,5' }))
      await page.getByLabel(label, { exact: true }).fill(text);
    for (const label of ['D', 'E', 'y']) await page.getByLabel(label, { exact: true }).click();
    await page.goto('/');
    await page.goBack();
    await page.waitForFunction(() => document.querySelector('mt-input').value);
    const entries = await page.evaluate(() => Object.fromEntries(new FormData(document.forms[0])));
    assert.deepEqual(entries, { a: 'one', p: '', b: 'two', c: '1.5', d: 'on', f: 'y' });
    assert.deepEqual(await page.evaluate('seen'), []);
  });

  it('does not submit on the Enter that ends an IME composition', async () => {
    const html = `${KIT}<form onsubmit="event.preventDefault(); submits++"><mt-input label="A"></mt-input></form><script>let submits = 0</script>`;
    const page = await open('/ime', { html });
    await page.getByLabel('A').focus();
    const session = await page.context().newCDPSession(page);
    await session.send('Input.imeSetComposition', { text: 'にほん', selectionStart: 3, selectionEnd: 3 });
    await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 });
    await session.send('Input.insertText', { text: '日本' });
    await session.send('Input.dispatchKeyEvent', { type: 'keyUp', key: 'Enter', windowsVirtualKeyCode: 13 });
    assert.deepEqual([await page.getByLabel('A').inputValue(), await page.evaluate('submits')], ['日本', 0]);
    await page.keyboard.press('Enter');
    assert.equal(await page.evaluate('submits'), 1);
  });

  it('names a field after an outside label in the accessibility tree', async () => {
    const page = await open('/label', {
      html: `${KIT}<label for="it">Outer name</label><mt-input id="it" hint="A hint"></mt-input>`,
    });
    const { nodes } = await (await page.context().newCDPSession(page)).send('Accessibility.getFullAXTree');
    const box = nodes.find(({ role }) => role?.value === 'textbox');
    assert.deepEqual([box.name.value, box.description.value.trim()], ['Outer name', 'A hint']);
  });

  it('can be loaded twice', async () => {
    const html = `${KIT}<mt-form schema="late"><form><mt-fields></mt-fields></form></mt-form>${KIT}
      <script>Mortise.registerSchema('late', Mortise.v.object({ city: Mortise.v.string() }))</script>`;
    const page = await open('/twice', { html });
    await page.getByRole('textbox', { name: 'City' }).fill('Oslo');
    assert.equal(await page.locator('mt-input').evaluate((input) => input.value), 'Oslo');
  });
});
