// A page with every element, and the ways to look at it and use it.
import assert from 'node:assert/strict';
import { Buffer } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { TAGS } from './server.mjs';

export const GALLERY = readFileSync(new URL('gallery.html', import.meta.url), 'utf8');

/** What the gallery fetches. */
export const GALLERY_FILES = {
  '/picture.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><path d="M0 0h9v9H0z"/></svg>',
  '/view.html': '<p>Nothing found</p>',
};

/** Waits until every tag of the build is on the page, defined and rendered. */
export async function ready(page) {
  // Not by label: Playwright would keep the labels that it has read from being collected.
  await page.locator('mt-outlet input').waitFor();
  const missing = await page.evaluate((tags) => tags.filter((tag) => !document.querySelector(tag)), TAGS);
  assert.deepEqual(missing, [], 'Add these to gallery.html.');
  await settled(page);
}

export async function settled(page) {
  await page.waitForFunction(() =>
    [...document.querySelectorAll('*')].every((element) => element.matches(':defined') && !element.isUpdatePending),
  );
  await page.locator('img').evaluateAll((images) => Promise.all(images.map((image) => image.decode())));
  await page.evaluate(() => new Promise(requestAnimationFrame));
}

/** One line for each element, those in shadow roots too: its attributes, states, text, value and size. */
export async function describePage(page) {
  await settled(page);
  return page.evaluate(() => {
    // Slots decide where a child shows.
    const linesOf = (parent) =>
      [...parent.children]
        .sort((a, b) => a.slot.localeCompare(b.slot))
        .flatMap((element) => {
          const attributes = [...element.attributes].map(({ name, value }) => {
            // An id that the kit made up may differ, as long as it leads to the same place.
            const textAt = (id) => element.getRootNode().getElementById(id)?.textContent.trim() ?? 'NOWHERE';
            return `${name}=${value.replace(/\bmt-[a-z-]*\d+/g, textAt)}`;
          });
          const states = ['invalid', 'user-invalid', 'busy'].filter((state) => element.matches(`:state(${state})`));
          const text = element.childElementCount ? '' : element.textContent.trim();
          const { localName, value, checked, offsetWidth, offsetHeight } = element;
          const line = [localName, ...attributes.sort(), states, text, value, checked, offsetWidth, offsetHeight];
          const inside = [element.shadowRoot, element].flatMap((root) => (root ? linesOf(root) : []));
          return [line.join(' '), ...inside];
        });
    return linesOf(document.querySelector('main'));
  });
}

/** The lines that only one of two descriptions has, which is shorter to read than both. */
export function assertSamePage(actual, expected) {
  const only = (lines, others) => lines.filter((line) => !others.includes(line));
  assert.deepEqual(only(actual, expected), only(expected, actual));
  assert.deepEqual(actual, expected);
}

export const entriesOf = (page, selector) =>
  page
    .locator(selector)
    .evaluate((form) => [...new FormData(form)].map(([name, value]) => `${name}=${value.name ?? value}`));

/** Uses each interactive element as a person would, and checks what comes of it. */
export async function useEverything(page) {
  const press = (name, role = 'button') => page.getByRole(role, { name, exact: true }).click();
  const see = (text, state) => page.getByText(text, { exact: true }).waitFor({ state });

  await page.locator('#order').evaluate((form) => {
    form.addEventListener('mt-submit', ({ detail }) => (window.order = detail.output));
  });
  await press('Add a guest');
  await page.getByRole('textbox', { name: 'Guest' }).nth(2).fill('Edith');
  await page.getByRole('button', { name: 'Up', exact: true }).nth(2).click();
  await press('Add');
  await page.getByRole('textbox', { name: 'Tags 1' }).fill('oak');
  await page.getByRole('textbox', { name: 'Tags 2' }).fill('ash');
  await page.getByRole('textbox', { name: 'Email' }).fill('a@example.com');
  await page.getByRole('textbox', { name: 'City' }).fill('Ulm');
  await page.getByRole('spinbutton', { name: 'Seats' }).fill('3');
  await press('Order');
  const { email, city, seats, tags, guests } = await page.evaluate(() => window.order);
  assert.deepEqual(
    [email, city, seats, tags, guests],
    ['a@example.com', 'Ulm', 3, ['oak', 'ash'], ['Ada', 'Edith', 'Grace']],
  );

  const defaults = await entriesOf(page, '#plain');
  await page.getByRole('textbox', { name: 'Title' }).fill('Stool');
  await page.getByRole('textbox', { name: 'Notes' }).fill('Raw');
  await page.getByRole('spinbutton', { name: 'Legs' }).press('ArrowDown');
  await page.getByRole('slider', { name: 'Height' }).press('ArrowRight');
  for (const label of ['Glued', 'Waxed', 'Square', 'Dowel', 'Plane'])
    await page.getByText(label, { exact: true }).filter({ visible: true }).click();
  await press('Timber', 'combobox');
  await press('Ash', 'option');
  await page.getByRole('combobox', { name: 'Finish' }).fill('she');
  await press('Shellac', 'option');
  await page
    .locator('mt-file input')
    .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') });
  await page.getByRole('textbox', { name: 'Maker' }).fill('You');
  await page.getByText('Stamp', { exact: true }).click();
  await page.keyboard.type('M');
  assert.equal(
    (await entriesOf(page, '#plain')).join('&'),
    'title=Stool&notes=Raw&legs=3&height=46&waxed=on&edge=square&joint=dowel&tools=saw&tools=plane&timber=Ash&finish=Shellac&plan=a.txt&maker=You&year=&stamp=M',
  );
  await press('Reset');
  assert.deepEqual(await entriesOf(page, '#plain'), defaults);

  const overlays = { Rename: 'Elsewhere', Filters: 'Timber and price', Help: 'Ask the workshop', More: 'Duplicate' };
  for (const [trigger, content] of Object.entries(overlays)) {
    await press(trigger);
    await see(content);
    await page.keyboard.press('Escape');
    await page.waitForFunction(() => !document.querySelector('[for][open]'));
  }
  await page.getByRole('button', { name: 'Save' }).hover();
  await page.getByRole('tooltip').waitFor();
  await press('Save');
  await page.locator('mt-toast [part=panel]').waitFor();
  await page.locator('mt-toast').getByRole('button').click();

  await press('Bold');
  await page.getByRole('button', { name: 'Bold', pressed: true }).waitFor();
  await page.locator('mt-chip').getByRole('button').click();
  await see('Walnut', 'detached');
  await press('Large', 'option');
  await page.getByRole('option', { name: 'Large', selected: true }).waitFor();
  await press('Frame', 'tab');
  await see('Four rails');
  await press('Delivery');
  await see('Two weeks');
  await press('Search', 'link');
  await see('Nothing found');
  await page.getByLabel('Look for').waitFor({ state: 'detached' });
}
