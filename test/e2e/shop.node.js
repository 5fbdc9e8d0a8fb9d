import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { rollup } from 'rollup';
import { useDemo } from '../support/demo.mjs';

const heading = (page, name) => page.getByRole('heading', { name, exact: true }).waitFor();
const follow = (page, name) => page.getByRole('link', { name, exact: true }).click();
const addressOf = (page) => page.url().replace(/^http:\/\/[^/]+/, '');
const scrolledTo = (page, top) => page.waitForFunction((top) => Math.abs(scrollY - top) < 2, top);

async function signIn(page) {
  await heading(page, 'Sign in');
  await page.getByRole('textbox', { name: 'Name' }).fill('Ada');
  await page.keyboard.press('Enter');
}

describe('the shop', () => {
  const open = useDemo();

  it('keeps its filters in the address, through Back, Forward and reload', async () => {
    const page = await open('/shop');
    const [search, inStock] = [page.getByRole('textbox', { name: 'Search' }), page.getByRole('checkbox')];
    await search.pressSequentially('saw');
    await page.getByText('8 of 32 tools').waitFor();
    await page.getByText('In stock only').click();
    await page.getByText('6 of 32 tools').waitFor();
    assert.equal(addressOf(page), '/shop/?q=saw&inStock=true');

    await page.reload();
    await page.getByText('6 of 32 tools').waitFor();
    assert.deepEqual([await search.inputValue(), await inStock.isChecked()], ['saw', true]);
    await page.goBack();
    await page.getByText('8 of 32 tools').waitFor();
    assert.equal(await inStock.isChecked(), false);
    await page.goForward();
    await page.getByText('6 of 32 tools').waitFor();
  });

  it('opens a tool with no page load, and comes back to the same place, also after a reload', async () => {
    const page = await open('/shop/');
    const link = page.getByRole('link', { name: 'Plane, 560 mm' });
    await link.scrollIntoViewIfNeeded();
    const top = await page.evaluate(() => (window.mark = scrollY));
    assert.ok(top > 500);
    assert.equal(await page.evaluate(() => document.activeElement.localName), 'body');
    await link.click();
    await page.locator('h1:focus', { hasText: 'Plane, 560 mm' }).waitFor();
    assert.deepEqual([await page.title(), await page.evaluate(() => window.mark)], ['Plane, 560 mm · Shop', top]);
    await page.reload();
    await heading(page, 'Plane, 560 mm');
    await page.goBack();
    await scrolledTo(page, top);
    await page.reload();
    await scrolledTo(page, top);
  });

  it('answers bad addresses with not-found or an error view', async () => {
    for (const [path, name] of [
      ['/shop/nowhere/at/all', 'Not found'],
      ['/shop/tools/abc', 'Not found'],
      ['/shop/tools/%E0%A4%A', 'Not found'],
      ['/shop/tools/99', 'No such tool'],
      ['/shop/?max=cheap', 'Tools'],
    ]) {
      await heading(await open(path), name);
    }
  });

  it('guards the account, returns to the deep link, and leaves it on signing out', async () => {
    const page = await open('/shop/account/settings/delivery');
    await signIn(page);
    await heading(page, 'Delivery');
    const layout = await page.getByRole('navigation', { name: 'Account' }).elementHandle();
    await follow(page, 'Orders');
    await page.locator('h2:focus', { hasText: 'Orders' }).waitFor();
    assert.ok(await layout.evaluate((element) => element.isConnected));
    await page.getByRole('button', { name: 'Sign out' }).click();
    await heading(page, 'Sign in');
    await page.goBack();
    await page.waitForURL(/next=.*delivery/);
  });

  it('is not led off the origin after signing in', async () => {
    const page = await open('/shop/sign-in?next=//127.0.0.1:1/');
    await signIn(page);
    await heading(page, 'Profile');
  });

  it('asks before Back drops an unsaved profile', async () => {
    const page = await open('/shop/about');
    await follow(page, 'Account');
    await signIn(page);
    await heading(page, 'Profile');
    const name = page.getByRole('textbox', { name: 'Name' });
    await name.fill('Grace');
    const goBack = (answer) =>
      Promise.all([
        page.waitForEvent('dialog').then((dialog) => dialog[answer]()),
        page.evaluate(() => history.back()),
      ]);
    await goBack('dismiss');
    await page.waitForFunction(() => location.pathname.endsWith('/profile'));
    assert.equal(await name.inputValue(), 'Grace');
    await goBack('accept');
    await heading(page, 'About');
  });

  it('loads the care guide on demand, and recovers if that fails', async () => {
    const page = await open('/shop/', { allowedErrors: /care-guide/ });
    await heading(page, 'Tools');
    assert.equal(await page.evaluate(() => !!customElements.get('care-guide')), false);
    await page.route('**/care-guide.js*', (route) => route.abort());
    await follow(page, 'Care guide');
    await heading(page, 'This page could not be loaded');
    await page.unrouteAll();
    await page.getByRole('button', { name: 'Try again' }).click();
    await heading(page, 'Sharpening');
  });

  it('loads the document again only when asked to retry an import a second time', async () => {
    const page = await open('/shop/', { allowedErrors: /care-guide/ });
    const retry = () => page.getByRole('button', { name: 'Try again' }).click();
    await page.route('**/care-guide.js*', (route) => route.abort());
    await follow(page, 'Care guide');
    await heading(page, 'This page could not be loaded');
    await Promise.all([page.waitForEvent('console', (message) => /module.*retry=/.test(message.text())), retry()]);
    await page.unrouteAll();
    await Promise.all([page.waitForEvent('load'), retry()]);
    await heading(page, 'Sharpening');
  });

  it("has a router that waits for the page's scripts, and takes a router set before its upgrade", async () => {
    const page = await open('/shop/early', {
      html: `<!doctype html><p id="early"></p>
        <script type="module">
          document.querySelector('mt-route').guard = () => '/shop/allowed';
        </script>
        <script src="/dist/mortise.min.js"></script>
        <mt-router><mt-outlet></mt-outlet>
          <mt-route path="/shop/early" element="x-secret"></mt-route>
          <mt-route path="/shop/allowed"><template><h1>Allowed</h1></template></mt-route>
        </mt-router>
        <script>
          customElements.define('x-secret', class extends HTMLElement { static { window.made = 0 } made = window.made++ });
          const inert = document.implementation.createHTMLDocument().createElement('mt-router');
          inert.innerHTML = '<mt-outlet></mt-outlet>';
          inert.router = Mortise.createRouter({ a: '*' }, { a: { component: () => 'Given' } }, { history: 'memory' });
          document.querySelector('#early').replaceWith(inert);
        </script>`,
    });
    await heading(page, 'Allowed');
    await page.getByText('Given').waitFor();
    assert.equal(await page.evaluate(() => window.made), 0);
  });

  it('has a router that works under a strict content security policy', async () => {
    const page = await open('/shop/strict', {
      headers: { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" },
      html: `<!doctype html><script src="/dist/mortise.min.js"></script><mt-router base="/shop">
        <mt-outlet></mt-outlet><mt-route path="/strict" src="about.html"></mt-route></mt-router>`,
    });
    await heading(page, 'About');
  });
});

describe('a form with no tie to the router', () => {
  it('does not bundle it', async () => {
    const routerFilesOf = async (entry) => {
      const { watchFiles } = await rollup({ input: new URL(import.meta.resolve(entry)).pathname, external: /^[^./]/ });
      return watchFiles.filter((file) => /dist[\\/](router|elements[\\/]routing)/.test(file));
    };
    assert.deepEqual(await routerFilesOf('mortise/elements/form'), []);
    assert.ok((await routerFilesOf('mortise/elements/query-sync')).length);
  });
});
