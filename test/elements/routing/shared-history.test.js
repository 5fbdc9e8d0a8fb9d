import 'mortise';
import { click, expect, fill, focused, settled, tick, until } from '../../support/page.js';
import { address, mountRouter, route, useAddress } from './support.js';

const APP = 'base="/app"';
const TALL = '<p style="height:4000px"></p>';
const PAGES = route('/', `<h1>Home</h1>${TALL}`) + route('/a', `<h1>A</h1>${TALL}`) + route('/n/:n', '<h1>N</h1>');
const at = (expected) => until(() => address() === expected, `the address ${expected}`);
const isNear = (a, b) => Math.abs(a - b) < 2;

describe('a history that others touch', () => {
  useAddress('/app/?campaign=1');

  /** Goes Back against a blocker, and gives how often that was asked. */
  async function refuseBack(router, delta = -1) {
    const [stay, moves] = [address(), []];
    let questions = 0;
    const unblock = router.block(() => !!++questions);
    const count = () => moves.push(address());
    addEventListener('popstate', count);
    history.go(delta);
    await until(() => moves.length === 2 && address() === stay, 'the way back');
    await tick(50);
    removeEventListener('popstate', count);
    unblock();
    expect(address()).to.equal(stay);
    return questions;
  }

  for (const [what, state] of [
    ['wiped', () => ({})],
    ['kept', () => history.state],
  ]) {
    it(`undoes a refused Back to and from an entry that was tidied, its state ${what}`, async () => {
      const { router, go, text } = await mountRouter(PAGES, APP);
      history.replaceState(state(), '', '/app/');
      await go('/a?campaign=2');
      expect([await refuseBack(router), router.location.value.state.prevPath]).to.eql([1, '/']);
      history.replaceState(state(), '', '/app/a');
      expect([await refuseBack(router), text()]).to.eql([1, 'A']);
    });

    it(`restores the scroll of an entry that was tidied, its state ${what}`, async () => {
      const { go } = await mountRouter(PAGES, APP);
      history.replaceState(state(), '', '/app/');
      scrollTo(0, 1500);
      await go('/a');
      history.back();
      await until(() => isNear(scrollY, 1500));
    });
  }

  it('undoes a refused Back across an entry that a script pushed', async () => {
    const { router, go } = await mountRouter(PAGES, APP);
    await go('/n/1');
    history.pushState({ theirs: 1 }, '', '/app/n/1?photo=2');
    await go('/a');
    expect(await refuseBack(router, -2)).to.equal(1);
  });

  it('does not bring back what a script took out of the query', async () => {
    const { router, $ } = await mountRouter(`<a href="#x">X</a>${PAGES}`, APP);
    history.replaceState(null, '', '/app/');
    const unblock = router.block(() => true);
    await click($('a'));
    unblock();
    expect(address()).to.equal('/app/#x');
    history.replaceState(history.state, '', '/app/?zoom=3');
    await router.setSearchParams({ q: 'a' });
    await at('/app/?zoom=3&q=a');
  });

  it('knows a path however it is escaped', async () => {
    history.replaceState(null, '', '/%61pp/n/@team');
    const { $, text, router } = await mountRouter(`<a href="/app/n/%40team">Team</a>${PAGES}`, APP);
    const { index } = router.page.value;
    expect([text(), $('a').ariaCurrent]).to.eql(['N', 'page']);
    const unblock = router.block(() => true);
    await click($('a'));
    unblock();
    expect([router.location.value.url, router.page.value.index]).to.eql(['/n/%40team', index]);
  });

  it('keeps the route of a hash router through a plain fragment from outside it', async () => {
    const { host, go, text } = await mountRouter(PAGES, 'history="hash"');
    host.insertAdjacentHTML('beforebegin', '<a href="#main">Skip</a>');
    host.id = 'main';
    await go('/a');
    await click(host.previousSibling);
    await until(() => location.hash === '#/a#main');
    expect(text()).to.equal('A');
  });

  describe('and scrolling', () => {
    it('starts at the top of a box that scrolls in place of the window, and comes back to where it was', async () => {
      const { host, go, $ } = await mountRouter(
        route('/', `<div id="list" style="height:50px;overflow:auto">${TALL}</div>${TALL}`) + route('/a', TALL),
        APP,
      );
      host.style.cssText = 'height:200px;overflow:auto';
      host.scrollTop = 900;
      $('#list').scrollTop = 300;
      await go('/a');
      expect(host.scrollTop).to.equal(0);
      host.scrollTop = 70;
      history.back();
      await until(() => isNear(host.scrollTop, 900) && isNear($('#list').scrollTop, 300));
      history.forward();
      await until(() => isNear(host.scrollTop, 70));
    });

    for (const href of ['#', '#TOP']) {
      it(`goes to the top for ${href}`, async () => {
        const { $ } = await mountRouter(route('/', `${TALL}<a href="${href}">Up</a>`), APP);
        await click($('a'));
        await until(() => scrollY === 0);
      });
    }

    it("unfolds a fragment's target, whatever hides it", async () => {
      const { go, $ } = await mountRouter(
        PAGES +
          route(
            '/help',
            `${TALL}<details><summary>Q</summary><div hidden="until-found"><mt-tabs>
              <button slot="tab">1</button><p slot="panel"></p><button slot="tab">2</button>
              <mt-accordion-item slot="panel" heading="More"><p id="é">Yes</p></mt-accordion-item>
            </mt-tabs></div></details>${TALL}`,
          ),
        APP,
      );
      await go('/help#é');
      await until(() => focused().id === 'é');
      expect(isNear($('#é').getBoundingClientRect().top, 0)).to.equal(true);
    });

    it('shows an autofocus field low on a new page', async () => {
      const { go, $ } = await mountRouter(PAGES + route('/form', `${TALL}<input autofocus>`), APP);
      await go('/form');
      expect([focused().localName, $('input').getBoundingClientRect().bottom <= innerHeight + 1]).to.eql([
        'input',
        true,
      ]);
    });
  });

  it('gives focus to a page that was reached from a drawer, once that closes', async () => {
    const { host, $ } = await mountRouter(
      `<mt-drawer open label="Go to"><a href="/app/a">A</a></mt-drawer>${PAGES}`,
      APP,
    );
    host.addEventListener('mt-navigate', () => $('mt-drawer').close());
    $('a').click();
    await until(() => focused() === $('h1') && focused().textContent === 'A');
  });

  it('routes a form whose controls are named as its members', async () => {
    const names = ['matches', 'closest', 'parentElement', 'id', 'querySelector'];
    const { $ } = await mountRouter(
      `<form action="/app/a">${names.map((name) => `<input type="hidden" name="${name}">`).join('')}<button>Go</button></form>${PAGES}`,
      APP,
    );
    await click($('button'));
    expect(address()).to.equal(`/app/a?${names.join('=&')}=`);
  });
});

describe('mt-leave-guard in a form with no schema', () => {
  it('asks while a control differs from how the user found it', async () => {
    const { $, router } = await mountRouter(
      route(
        '/',
        `<mt-form><form><mt-input name="a" label="A"></mt-input><input type="checkbox" name="b"><button>Save</button></form>
        <mt-leave-guard></mt-leave-guard></mt-form>`,
      ),
    );
    await settled();
    $('mt-leave-guard').confirm = () => false;
    $('mt-input').value = 'loaded';
    let count = 0;
    const mayLeave = () => router.navigate(`?try=${++count}`);
    const answers = [await mayLeave()];
    for (const edit of [
      () => fill($('mt-input'), 'draft'),
      () => fill($('mt-input'), 'loaded'),
      () => click($('[name=b]')),
      () => click($('button')),
      () => click($('[name=b]')).then(() => fill($('mt-input'), 'more')),
      () => $('form').reset(),
    ]) {
      await edit();
      answers.push(await mayLeave());
    }
    expect(answers).to.eql([true, false, true, false, true, false, true]);
  });
});
