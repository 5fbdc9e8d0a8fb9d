import 'mortise/elements/leave-guard';
import 'mortise/elements/query-sync';
import 'mortise/elements/router';
import { registerSchema } from 'mortise/schema';
import * as v from 'valibot';
import { deferred } from '../../support/forms.js';
import { click, expect, fill, mount, press, settled, tick, type, until } from '../../support/page.js';
import { address, mountRouter, route, useAddress } from './support.js';

registerSchema(
  'filters',
  v.object({
    q: v.optional(v.string()),
    max: v.optional(v.pipe(v.number(), v.minValue(10))),
    sale: v.optional(v.boolean()),
    stocked: v.optional(v.boolean(), true),
    tags: v.optional(v.array(v.string())),
  }),
);

const formWith = (tie) => `<mt-form schema="filters">${tie}<form>
  <input name="q"><input name="max"><input type="checkbox" name="sale"><input type="checkbox" name="stocked">
  <input type="checkbox" name="tags" value="a"><input type="checkbox" name="tags" value="b"><button>Go</button>
</form></mt-form>`;

async function mountTie(tie, url = '/', routeAttributes = '') {
  const mounted = await mountRouter(
    `<a href="/away">Away</a>${route('/', formWith(tie), routeAttributes)}${route('/away', 'Away')}`,
    `history="memory" initial-url="${url}"`,
  );
  await settled();
  const current = () => mounted.router.location.value.url;
  return {
    ...mounted,
    url: current,
    at: (expected) => until(() => current() === expected, `the URL ${expected}`),
    field: (name) => mounted.$(`[name=${name}]`),
  };
}

describe('mt-query-sync', () => {
  const SYNC = '<mt-query-sync debounce="20"></mt-query-sync>';

  it('fills the form from the URL, and leaves the URL as it is', async () => {
    const { field, $, url } = await mountTie(SYNC, '/?q=lamp&max=oops&tags=b&utm=1');
    expect([field('q').value, field('max').value, field('stocked').checked, $('[value=b]').checked]).to.eql([
      'lamp',
      '',
      true,
      true,
    ]);
    await tick(60);
    expect(url()).to.equal('/?q=lamp&max=oops&tags=b&utm=1');
  });

  it('writes what differs from the defaults, keeps extras, and follows Back and Forward', async () => {
    const { field, at, router } = await mountTie('<mt-query-sync resets="page"></mt-query-sync>', '/?utm=1&page=3');
    await click(field('sale'));
    await at('/?utm=1&sale=true');
    await click(field('stocked'));
    await click(field('sale'));
    await at('/?utm=1&stocked=false');
    router.go(-2);
    await until(() => field('sale').checked && field('stocked').checked);
    router.go(1);
    await until(() => !field('stocked').checked);
  });

  it('makes one entry of what is typed into a field, and keeps its focus and text', async () => {
    const { field, at, router } = await mountTie(SYNC);
    await fill(field('q'), 'a ');
    await at('/?q=a+');
    await type('b');
    await at('/?q=a+b');
    router.go(-1);
    await until(() => field('q').value === '');
  });

  it('keeps an invalid value in its field and out of the URL', async () => {
    const { field, at } = await mountTie(SYNC, '/?max=50');
    await fill(field('max'), '5');
    await at('/');
    await type('5');
    await at('/?max=55');
  });

  it('does not lose what is typed while the last update is loading', async () => {
    const { field, at, $ } = await mountTie(SYNC);
    const loads = [];
    $('mt-route').preload = ({ searchParams }) => searchParams.q === 'a' && loads[loads.push(deferred()) - 1].promise;
    await fill(field('q'), 'a');
    await until(() => loads.length);
    $('mt-query-sync').debounce = 60_000;
    await type('b');
    loads[0].resolve();
    await at('/?q=a');
    await settled();
    expect(field('q').value).to.equal('ab');
  });

  it('can wait for a submit, and uses the encodings of its route', async () => {
    const { $, url, at } = await mountTie(
      '<mt-query-sync on="submit"></mt-query-sync>',
      '/?tags=a',
      'encodings="tags:list"',
    );
    await click($('[value=b]'));
    expect(url()).to.equal('/?tags=a');
    await click($('button'));
    await at('/?tags=a_b');
  });

  it('writes nothing onto the next page', async () => {
    const { field, go, url } = await mountTie('<mt-query-sync debounce="300"></mt-query-sync>');
    await fill(field('q'), 'late');
    await go('/away');
    await tick(400);
    expect(url()).to.equal('/away');
  });

  describe('with no router', () => {
    useAddress('/search?q=lamp');

    it('uses the address bar', async () => {
      const input = (await mount(formWith(SYNC))).querySelector('input');
      expect(input.value).to.equal('lamp');
      await fill(input, 'desk');
      await press('Enter');
      await until(() => address() === '/search?q=desk');
      history.back();
      await until(() => input.value === 'lamp');
    });
  });
});

describe('mt-leave-guard', () => {
  async function mountGuard() {
    const mounted = await mountTie('<mt-leave-guard></mt-leave-guard>');
    const [questions, answers] = [[], []];
    mounted.$('mt-leave-guard').confirm = (message) => (questions.push(message), answers.shift() ?? false);
    return { ...mounted, questions, answers };
  }

  it('asks only while the form is dirty, and obeys the answer', async () => {
    const { field, $, url, questions, answers, shows, go } = await mountGuard();
    await fill(field('q'), 'draft');
    await click($('a'));
    expect([url(), field('q').value, questions]).to.eql(['/', 'draft', ['You have unsaved changes. Leave this page?']]);
    answers.push(Promise.resolve(true));
    await click($('a'));
    await shows('Away');
    await go('/');
    await go('/away');
    expect([url(), questions.length]).to.eql(['/away', 2]);
  });

  it('lets a submit navigate', async () => {
    const { field, $, router, shows } = await mountGuard();
    $('mt-form').addEventListener('mt-submit', () => router.navigate('/away'));
    await fill(field('q'), 'draft');
    await press('Enter');
    await shows('Away');
  });

  it('asks again after a submit that failed, or an edit since', async () => {
    const { field, $, router } = await mountGuard();
    const form = $('mt-form');
    await fill(field('q'), 'saved');
    await press('Enter');
    await type('!');
    expect(await router.navigate('/away')).to.equal(false);
    form.addEventListener('mt-submit', ({ detail }) => detail.waitUntil(Promise.reject()));
    await press('Enter');
    await until(() => !form.store.isSubmitting.value);
    expect(await router.navigate('/away')).to.equal(false);
  });

  it('has the browser ask before an unload, with no router too', async () => {
    const form = await mount(formWith('<mt-leave-guard></mt-leave-guard>'));
    const isHeld = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }));
    expect(isHeld()).to.equal(false);
    await fill(form.querySelector('input'), 'draft');
    expect(isHeld()).to.equal(true);
    form.remove();
    expect(isHeld()).to.equal(false);
  });
});
