import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useDemo } from '../support/demo.mjs';

const LANGUAGES = {
  en: {
    problems: 'There are 7 problems',
    required: 'Fill in this field',
    country: 'austr',
    ash: 'a',
    walnut: 'w',
    metres: '2.5',
    coupon: 'We do not know this coupon',
    soldOut: 'Walnut is sold out',
  },
  de: {
    problems: 'Es gibt 7 Probleme',
    required: 'Füllen Sie dieses Feld aus',
    country: 'oster',
    ash: 'es',
    walnut: 'n',
    metres: '2,5',
    coupon: 'Diesen Gutschein kennen wir nicht',
    soldOut: 'Nussbaum ist ausverkauft',
  },
};

describe('the checkout, by keyboard alone', () => {
  const open = useDemo();

  for (const [lang, words] of Object.entries(LANGUAGES)) {
    it(`in ${lang}: shows errors, takes every kind of field, and posts multipart`, async () => {
      const page = await open(`/checkout?lang=${lang}`, { allowedErrors: /status of 409/ });
      const { keyboard } = page;
      const press = async (...keys) => {
        for (const key of keys) await keyboard.press(key);
      };
      const focusIs = (selector) => page.waitForFunction((wanted) => document.activeElement.matches(wanted), selector);
      async function tabTo(selector, key = 'Tab') {
        for (
          let count = 0;
          !(await page.evaluate((wanted) => document.activeElement.matches(wanted), selector));
          count++
        ) {
          assert.ok(count < 40, `${selector} cannot be reached by ${key}`);
          await press(key);
        }
      }
      async function enter(name, text) {
        await tabTo(`[name="${name}"]`);
        await keyboard.type(text);
      }
      const errorAt = (name, text) => page.locator(`[name="${name}"]`).getByText(text).waitFor();

      await tabTo('[name=email]');
      await press('Enter');
      await page.getByRole('heading', { name: words.problems }).waitFor();
      await errorAt('address.city', words.required);
      await focusIs('[name=email]');

      await enter('email', 'ada@example.com');
      await enter('address.street', 'Ring 1');
      await enter('address.city', 'Wien');
      await enter('address.country', words.country);
      await press('ArrowDown', 'Enter');
      await enter('items.0.timber', words.walnut);
      await enter('items.0.metres', '1');
      await tabTo('[data-action=insert]');
      await press('Enter');
      await focusIs('[name="items.1.timber"]');
      await keyboard.type(words.ash);
      await enter('items.1.metres', words.metres);
      await tabTo('[data-row="1"] [data-action=up]');
      await press('Space');
      await focusIs('[data-row="0"] [data-action]');

      await tabTo('[name="payment.method"]');
      await press('Space');
      await enter('payment.number', '1234');
      await press('Shift+Tab', 'ArrowDown');
      await enter('payment.vat', 'ATU1');
      const choosing = page.waitForEvent('filechooser');
      await tabTo('[name=drawing]');
      await press('Space');
      await (await choosing).setFiles({ name: 'joint.png', mimeType: 'image/png', buffer: Buffer.from('12345') });
      await enter('coupon', 'OAK1');
      await errorAt('coupon', words.coupon);
      await keyboard.type('0');
      await press('Enter');

      await errorAt('items.1.timber', words.soldOut);
      await focusIs('[name="items.1.timber"]');
      await tabTo('[data-row="1"] [data-action=remove]');
      await press('Enter');
      await tabTo('form > mt-button');
      await press('Enter');
      await focusIs('#result');
      assert.equal(
        (await page.locator('pre').textContent()).replace(/\s+/g, ' '),
        "{ email: 'ada@example.com', address: { street: 'Ring 1', city: 'Wien', country: 'AT' }, items: [ { timber: 'ash', metres: 2.5 } ], " +
          "payment: { method: 'invoice', vat: 'ATU1' }, drawing: { name: 'joint.png', size: 5 }, coupon: 'OAK10' }",
      );
    });
  }
});
