import { sendKeys, sendMouse } from '@web/test-runner-commands';
import 'mortise/elements/router';
import { createRoute, createRouter } from 'mortise/router';
import { centreOf, click, expect, focused, press, settled, tick, until } from '../../support/page.js';
import { address, mountRouter, route, useAddress } from './support.js';

const APP = 'base="/app"';
const PAGES =
  route('/', 'Home') + route('/a', 'A', 'page-title="Page A"') + route('/b/:id?', 'B', 'page-title="B {params.id}"');
const at = (expected) => until(() => address() === expected, `the address ${expected}`);

/** A view that is tall, with a target in its shadow root, only some time after it appears. */
customElements.define(
  'late-page',
  class extends HTMLElement {
    async connectedCallback() {
      await tick(80);
      this.attachShadow({ mode: 'open' }).innerHTML =
        '<p style="height:3000px"></p><h2 id="end">End</h2><p style="height:3000px"></p>';
    }
  },
);

describe('the browser history', () => {
  useAddress('/app');

  it('follows links, Back and Forward, with the title and the current link', async () => {
    document.title = 'Site';
    const { $, shows } = await mountRouter(
      `<a id="home" href="/app/">Home</a> <a id="b" href="/app/b/7">B</a>${PAGES}`,
      APP,
    );
    const state = () => [address(), document.title, $('[aria-current=page]').id];
    await click($('#b'));
    expect(state()).to.eql(['/app/b/7', 'B 7', 'b']);
    history.back();
    await shows('Home');
    expect(state()).to.eql(['/app', 'Site', 'home']);
    history.forward();
    await shows('B');
  });

  it('keeps its own under one key of the state, and leaves the rest', async () => {
    history.replaceState({ theirs: 1 }, '');
    const { router, go } = await mountRouter(PAGES, APP);
    router.replaceState({ n: 1 });
    await until(() => history.state.mortise.state.n);
    const { index } = history.state.mortise;
    expect(history.state).to.eql({ theirs: 1, mortise: { index, state: { n: 1 } } });
    await go('/a');
    expect(history.state).to.eql({ mortise: { index: index + 1, state: { prevPath: '/' } } });
  });

  it('stays where it is if a state cannot be stored', async () => {
    const { router, text } = await mountRouter(PAGES, APP);
    const error = await router.navigate('/a', { state: { run() {} } }).catch((error) => error);
    expect([error.name, address(), text(), router.isNavigating.value]).to.eql([
      'DataCloneError',
      '/app',
      'Home',
      false,
    ]);
  });

  it('adds no entry for a link to the current URL, or for a redirect', async () => {
    const { $, shows } = await mountRouter(
      `<a id="old" href="/app/old">Old</a> <a id="a" href="/app/a">A</a><mt-route path="/old" redirect="/a"></mt-route>${PAGES}`,
      APP,
    );
    await click($('#old'));
    await click($('#a'));
    expect(address()).to.equal('/app/a');
    history.back();
    await shows('Home');
  });

  it('undoes a refused Back whole, and then moves exactly one entry', async () => {
    let loads = 0;
    const { router, go, $, shows } = await mountRouter(PAGES + route('/edit', 'Edit<input>'), APP, (host) => {
      host.querySelector('[path="/a"]').preload = () => loads++;
    });
    await go('/a');
    await go('/edit');
    $('input').value = 'draft';
    const [length, answers] = [history.length, [true, Promise.resolve(true), false]];
    const unblock = router.block(() => answers.shift());
    for (const left of [2, 1]) {
      history.back();
      await until(() => answers.length === left);
      await at('/app/edit');
      await settled();
      expect([$('input').value, history.length, loads]).to.eql(['draft', length, 1]);
    }
    history.back();
    await shows('A');
    unblock();
    history.forward();
    await shows('Edit');
  });

  it('keeps a param with a percent sign, slash or space through a link, a navigation and a fresh start', async () => {
    const routes = route('/', 'Home') + route('/tags/:tag', '<b data-text="params.tag"></b>');
    for (const tag of ['100%', 'a/b', 'a b', '%2F']) {
      const url = createRoute('/tags/:tag').path({ tag });
      const { host, $, go, shows } = await mountRouter(`<a href="/app${url}">Tag</a>${routes}`, APP);
      for (const arrive of [() => click($('a')), () => go(url)]) {
        await go('/');
        await arrive();
        await shows(tag);
      }
      host.remove();
      const fresh = await mountRouter(routes, APP);
      expect([fresh.text(), address()]).to.eql([tag, `/app${url}`]);
      fresh.host.remove();
    }
  });

  it('shows not-found for a malformed escape, and nothing outside its base', async () => {
    history.replaceState(null, '', '/app/b/%E0%A4%A');
    expect((await mountRouter(PAGES, APP)).text()).to.equal('Page not found');
    history.replaceState(null, '', '/apple');
    expect((await mountRouter(PAGES + route('*', 'Any'), APP)).text()).to.equal('');
  });

  it('is shared by two routers', async () => {
    const main = await mountRouter(PAGES, APP);
    const side = await mountRouter(route('/a', 'Side A') + route('*', 'Side'), APP);
    await main.go('/a');
    await side.shows('Side A');
    const unblock = main.router.block(() => true);
    expect(await side.router.navigate('/')).to.equal(false);
    unblock();
    history.back();
    await Promise.all([main.shows('Home'), side.shows('Side')]);
  });

  it('can live in the fragment, beside a router that has the path', async () => {
    const main = await mountRouter(PAGES, APP);
    const { $, shows, router } = await mountRouter(`<a href="#/b/1?x=2">B</a>${PAGES}`, 'history="hash"');
    await click($('a'));
    expect([address(), router.href('/a'), router.current.value.params.id, main.text()]).to.eql([
      '/app#/b/1?x=2',
      '#/a',
      '1',
      'Home',
    ]);
    location.hash = '/a';
    await shows('A');
    history.back();
    await shows('B');
  });

  it('takes a GET form with no reload, also from a shadow root', async () => {
    const form =
      '<form action="/app/a"><input name="q" value="x y"><input type="hidden" name="action"><button name="by" value="1">Go</button></form>';
    const { $, go } = await mountRouter(`${form}<div></div>${PAGES}`, APP);
    await click($('button'));
    expect(address()).to.equal('/app/a?q=x+y&action=&by=1');
    await go('/');
    const shadow = $('div').attachShadow({ mode: 'open' });
    shadow.innerHTML = form;
    shadow.querySelector('input').focus();
    await press('Enter');
    expect(address()).to.equal('/app/a?q=x+y&action=&by=1');
  });

  describe('and links', () => {
    /** Clicks, and tells whether the browser was left to act. It is then kept from doing so. */
    async function isLeft(link, init) {
      let isNative;
      const stop = (event) => ((isNative = !event.defaultPrevented), event.preventDefault());
      addEventListener('click', stop, { once: true });
      if (init) link.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, ...init }));
      else await click(link);
      return isNative;
    }

    it('routes those in shadow roots', async () => {
      const { $ } = await mountRouter(`<div></div>${PAGES}`, APP);
      const shadow = $('div').attachShadow({ mode: 'open' });
      shadow.innerHTML = '<a href="/app/a"><b>A</b></a>';
      expect(await isLeft(shadow.querySelector('b'))).to.equal(false);
      expect([address(), shadow.firstChild.ariaCurrent]).to.eql(['/app/a', 'page']);
    });

    it("leaves to the browser what is not the router's", async () => {
      const kinds = [
        '/app/a" download="',
        '/app/a" target="_blank',
        '/app/a" rel="external',
        'http://127.0.0.1:1/app/a',
        '/apple',
        '/app/unknown',
        '/app/b/7',
        'mailto:a@example.com',
      ];
      const { host, $ } = await mountRouter(
        `${kinds.map((href) => `<a href="${href}">link</a>`).join(' ')} <p><a id="a" href="/app/a">A</a></p>${PAGES}`,
        `${APP} external="/b"`,
      );
      for (const link of host.querySelectorAll(':scope>a')) expect(await isLeft(link), link.outerHTML).to.equal(true);
      for (const init of [{ metaKey: true }, { shiftKey: true }, { altKey: true }, { button: 1 }])
        expect(await isLeft($('#a'), init)).to.equal(true);
      await sendKeys({ down: 'Control' });
      const isNative = await isLeft($('#a'));
      await sendKeys({ up: 'Control' });
      host.parentNode.addEventListener('click', (event) => event.preventDefault());
      await click($('#a'));
      expect([isNative, address()]).to.eql([true, '/app']);
    });

    it('preloads on hover and on focus, once for the visit that follows', async () => {
      const ids = [];
      const { $, shows } = await mountRouter(
        `<p>Gap</p><a id="one" href="/app/b/1">One</a> <a id="two" href="/app/b/2">Two</a>${PAGES}`,
        APP,
        (host) => {
          host.querySelector('[path^="/b"]').preload = ({ params }) => ids.push(params.id);
        },
      );
      await sendMouse({ type: 'move', position: centreOf($('#one')) });
      await until(() => ids.includes('1'));
      $('#two').focus();
      await until(() => ids.includes('2'));
      await press('Enter');
      await shows('B');
      expect(ids.filter((id) => id === '2')).to.have.length(1);
    });
  });

  describe('and scrolling', () => {
    const TALL = `<mt-route path="/late" element="late-page"></mt-route>${route('*', '<p style="height:4000px">Tall</p>')}`;

    it('starts a page at the top, stays for a query, and returns after late content', async () => {
      const { go, router, $ } = await mountRouter(TALL, APP);
      await go('/late');
      await until(() => $('late-page').shadowRoot);
      scrollTo(0, 5000);
      await router.setSearchParams({ q: 'a' });
      await settled();
      expect(Math.round(scrollY)).to.equal(5000);
      await go('/tall');
      expect(scrollY).to.equal(0);
      router.go(-1);
      await until(() => Math.round(scrollY) === 5000);
    });

    it('starts a page at the top even if it updates its query and state on arrival', async () => {
      const { router } = await mountRouter(TALL, APP);
      scrollTo(0, 1000);
      void router.navigate('/tall');
      void router.setSearchParams({ q: 'a' }, { replace: true });
      router.replaceState({ seen: true });
      await until(() => scrollY === 0);
    });

    it("goes to a fragment in a late view's shadow root, without rebuilding the view", async () => {
      const { go, $ } = await mountRouter(`<a href="#end">End</a>${TALL}`, APP);
      const isAtEnd = () => Math.abs($('late-page').shadowRoot?.getElementById('end').getBoundingClientRect().top) < 2;
      await go('/late#end');
      await until(isAtEnd);
      const view = $('late-page');
      await click($('a'));
      await until(isAtEnd);
      expect([$('late-page') === view, address(), focused().id]).to.eql([true, '/app/late#end', 'end']);
    });
  });

  it('ends hundreds of rapid query updates at the last, and lets none land on the next page', async () => {
    const router = createRouter({ any: '*' }, {}, { base: '/app' });
    const flood = async (from, replace) => {
      for (let n = from; n <= from + 400; n++) await router.setSearchParams({ n }, { replace });
    };
    await flood(0, true);
    await at('/app/?n=400');
    await flood(500, false);
    await router.navigate('/next');
    await tick(300);
    expect(address()).to.equal('/app/next');
    history.back();
    await until(() => router.location.value.url === '/?n=900');
    router.stop();
  });
});
