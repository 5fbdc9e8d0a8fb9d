import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { expect } from 'playwright/test';
import { useApp } from './site.mjs';
import { bundle, TOOLCHAINS } from './toolchains.mjs';

const START = {
  name: 'Ada',
  notes: '',
  seats: 1,
  volume: 20,
  news: false,
  alerts: true,
  plan: 'pro',
  city: '',
  size: 's',
  toppings: [],
  side: 'left',
};

const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click();
const textbox = (scope, name) => scope.getByRole('textbox', { name, exact: true });
const stateOf = async (page) => JSON.parse(await page.locator('#bound > output').textContent());
/** What the fields themselves hold, whatever the framework believes. */
const entriesOf = (page) =>
  page.locator('#bound').evaluate((form) => decodeURIComponent(new URLSearchParams(new FormData(form))));

const recordEvents = (page) =>
  page.evaluateHandle(() => {
    const heard = [];
    for (const type of ['input', 'change'])
      addEventListener(type, ({ target }) => heard.push(`${type} ${target.name}`));
    return heard;
  });

async function editEveryField(page) {
  await textbox(page, 'Name').fill('Lin');
  await textbox(page, 'Notes').fill('Vegan');
  await page.getByRole('spinbutton', { name: 'Seats' }).fill('12');
  await page.getByRole('slider', { name: 'Volume' }).press('ArrowRight');
  await page.getByRole('checkbox', { name: 'News' }).click();
  await page.getByRole('switch', { name: 'Alerts' }).click();
  await page.getByRole('combobox', { name: 'Plan' }).click();
  await page.getByRole('option', { name: 'team' }).click();
  await page.getByRole('combobox', { name: 'City' }).fill('os');
  await page.getByRole('option', { name: 'oslo' }).click();
  for (const name of ['m', 'right']) await page.getByRole('radio', { name, exact: true }).click();
  for (const name of ['basil', 'olives']) await page.getByRole('checkbox', { name }).click();
}

for (const [framework, toolchain] of Object.entries(TOOLCHAINS)) {
  describe(`an app in ${framework}`, () => {
    const openApp = useApp(() => bundle(toolchain));
    async function open() {
      const page = await openApp('/');
      await textbox(page, 'Name').waitFor();
      return page;
    }

    it('shows its state in every field', async () => {
      const page = await open();
      assert.deepEqual(await stateOf(page), START);
      assert.equal(await entriesOf(page), 'name=Ada&notes=&seats=1&volume=20&alerts=on&plan=pro&size=s&side=left');
    });

    it('hears an edit of every field by bubbling events, and keeps it through another render', async () => {
      const page = await open();
      const events = await recordEvents(page);
      await editEveryField(page);
      await press(page, 'Lock');
      await expect(textbox(page, 'Code')).toBeDisabled();
      const expected = Object.keys(START).flatMap((name) => [`input ${name}`, `change ${name}`]);
      assert.deepEqual(new Set(await events.jsonValue()), new Set(expected));
      assert.deepEqual(await stateOf(page), {
        name: 'Lin',
        notes: 'Vegan',
        seats: 12,
        volume: 21,
        news: true,
        alerts: false,
        plan: 'team',
        city: 'oslo',
        size: 'm',
        toppings: ['olives', 'basil'],
        side: 'right',
      });
      assert.equal(
        await entriesOf(page),
        'name=Lin&notes=Vegan&seats=12&volume=21&news=on&plan=team&city=oslo&size=m&toppings=olives&toppings=basil&side=right',
      );
    });

    it('writes new state to every field, which fires no event', async () => {
      const page = await open();
      const events = await recordEvents(page);
      await press(page, 'Fill');
      await expect
        .poll(() => entriesOf(page))
        .toBe('name=Grace&notes=Late&seats=4&volume=70&news=on&plan=free&city=rome&size=m&toppings=basil&side=right');
      assert.deepEqual(await events.jsonValue(), []);
    });

    it('keeps the caret in a bound text, and a number that is half typed', async () => {
      const page = await open();
      await textbox(page, 'Name').press('Home');
      await page.keyboard.type('Dr ');
      const seats = page.getByRole('spinbutton', { name: 'Seats' });
      await seats.selectText();
      await page.keyboard.type('-1.05');
      await expect.poll(() => stateOf(page)).toEqual({ ...START, name: 'Dr Ada', seats: -1.05 });
      await expect(seats).toHaveValue('-1.05');
    });

    it('shows a default value, and returns to it on reset', async () => {
      const page = await open();
      await expect(textbox(page, 'Code')).toHaveValue('A1');
      await textbox(page, 'Code').fill('B');
      await page.locator('#bound').evaluate((form) => form.reset());
      await expect(textbox(page, 'Code')).toHaveValue('A1');
    });

    it('binds an attribute by its own name, and takes false for off', async () => {
      const page = await open();
      const read = () =>
        page.locator('[label=Code]').evaluate((code) => [code.disabled, code.readOnly, code.showCount, code.maxLength]);
      for (const isOn of [false, true, false]) {
        await expect.poll(read).toEqual([isOn, isOn, isOn, 1]);
        await press(page, 'Lock');
      }
    });

    it('validates by a schema that is a property, and submits typed output', async () => {
      const form = (await open()).locator('#signup');
      await press(form, 'Sign up');
      await expect(textbox(form, 'Email')).toHaveAttribute('aria-invalid', 'true');
      await expect(form.locator('output')).toBeEmpty();
      await textbox(form, 'Email').fill('ada@example.com');
      await textbox(form, 'Age').fill('36');
      await textbox(form, 'Age').press('Enter');
      await expect(form.locator('output')).toHaveText('ada@example.com is 37 next year');
    });

    it("draws the store's rows, which keep their text as they come, move and go", async () => {
      const form = (await open()).locator('#todos');
      const rows = form.getByRole('listitem');
      const shows = (...texts) =>
        expect.poll(() => textbox(form, 'Todo').evaluateAll((all) => all.map(({ value }) => value))).toEqual(texts);
      await shows('Plan', 'Build');
      await press(form, 'Add');
      await shows('Plan', 'Build', 'New');
      await textbox(rows.nth(2), 'Todo').fill('Test');
      await press(rows.nth(2), 'Up');
      await shows('Plan', 'Test', 'Build');
      await press(rows.nth(0), 'Remove');
      await shows('Test', 'Build');
      await press(form, 'Save');
      await expect(form.locator('output')).toHaveText('Test,Build');
    });

    it('opens a dialog from its state, and hears how it closed', async () => {
      const page = await open();
      const answer = page.locator('#question output');
      await press(page, 'Ask');
      await press(page.locator('mt-dialog'), 'Yes');
      await expect(answer).toHaveText('yes');
      await press(page, 'Ask');
      await page.getByRole('dialog').waitFor();
      await page.keyboard.press('Escape');
      await expect(answer).toHaveText('escape');
      await expect(page.getByRole('dialog')).toBeHidden();
    });

    it('mounts its view in the outlet, updates it in place and unmounts it', async () => {
      const page = await open();
      const [heading, body] = [page.locator('mt-outlet h1'), page.locator('body')];
      await page.getByRole('link', { name: 'Profile' }).click();
      await expect(heading).toHaveText('User 7: posts');
      await expect(heading).toBeFocused();
      const first = await heading.elementHandle();
      await page.getByRole('link', { name: 'Likes' }).click();
      await expect(heading).toHaveText('User 7: likes');
      assert.equal(await first.evaluate(({ isConnected }) => isConnected), true);
      await expect(body).toHaveAttribute('data-views', '1');
      await page.getByRole('link', { name: 'Home' }).click();
      await expect(body).toHaveAttribute('data-views', '0');
      await page.goBack();
      await expect(heading).toHaveText('User 7: likes');
    });
  });
}
