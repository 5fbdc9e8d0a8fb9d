import { html, LitElement } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { signal } from 'mortise/component';
import 'mortise/elements/router';
import { createRouter } from 'mortise/router';
import { registerSchema } from 'mortise/schema';
import * as v from 'valibot';
import { deferred, jsonScript } from '../../support/forms.js';
import {
  click,
  consoleErrors,
  expect,
  expectAccessible,
  focused,
  mount,
  record,
  settled,
  until,
} from '../../support/page.js';
import { mountRouter, route } from './support.js';

const FILES = `history="memory" base="${new URL('files', import.meta.url).pathname}"`;
const HOME = route('/', 'Home');
const ID_SCHEMA = jsonScript({ type: 'object', properties: { id: { type: 'integer' } } }, 'id="user"');
const withRouter = (config, views, content = '') =>
  mountRouter(content, '', (host) => (host.router = createRouter(config, views, { history: 'memory' })));

describe('routes in HTML', () => {
  it('show params as text, and keep the view through a change of query', async () => {
    const { go, $, text } = await mountRouter(
      HOME + route('/hello/:name', '<b data-text="params.name"></b> <i data-text="searchParams.q"></i><input>'),
    );
    await go(`/hello/${encodeURIComponent('<img src=x>')}?q=1`);
    const input = $('input');
    await go('?q=2');
    expect([text(), $('img'), $('input') === input]).to.eql(['<img src=x> 2', null, true]);
    await go('/hello/other');
    expect($('input') === input).to.equal(false);
  });

  it('give an element typed params, by schemas from an id and from a name that comes late', async () => {
    const { router, $, arrived } = await mountRouter(
      `${HOME}${ID_SCHEMA}<mt-route path="/users/:id" params="#user" search-params="paging" encodings="ids:list" element="user-page"></mt-route>`,
    );
    void router.navigate('/users/7?ids=1_2');
    registerSchema('paging', v.object({ page: v.optional(v.number(), 1), ids: v.array(v.number()) }));
    await arrived();
    expect([$('user-page').params, $('user-page').searchParams]).to.eql([{ id: 7 }, { page: 1, ids: [1, 2] }]);
  });

  it('redirect for invalid params, or show the issues', async () => {
    const { go, text } = await mountRouter(
      ID_SCHEMA +
        HOME +
        route('/oops', 'Oops') +
        route('/a/:id', 'A', 'params="#user"') +
        route('/b/:id', '<p data-text="issues.0.type"></p>', 'params="#user" show-issues'),
      'history="memory" error-redirect="/oops"',
    );
    await go('/a/x');
    expect(text()).to.equal('Oops');
    await go('/b/x');
    expect(text()).to.equal('number');
  });

  it('redirect with their params, query and fragment', async () => {
    const { go, router } = await mountRouter(
      `${route('*', '')}<mt-route path="/u/:id/:tab?" redirect="/users/:id/:tab?"></mt-route>`,
    );
    await go('/u/a%2Fb?x=1#y');
    expect(router.location.value.url).to.equal('/users/a%2Fb?x=1#y');
  });

  it('keep a layout while its child changes', async () => {
    const { go, $, text } = await mountRouter(`${HOME}
      <mt-route><template>Shell <input><mt-outlet></mt-outlet></template>
        <mt-route path="/team"><mt-route index><template>All</template></mt-route>${route(':name', 'One')}</mt-route>
      </mt-route>`);
    await go('/team');
    const input = $('input');
    expect(text()).to.equal('Shell All');
    await go('/team/ada');
    expect([text(), $('input') === input]).to.eql(['Shell One', true]);
  });

  it('can be added, changed and removed later, which leaves the view that shows alone', async () => {
    const { host, $, shows } = await mountRouter('', 'history="memory" initial-url="/late"');
    await shows('Page not found');
    host.insertAdjacentHTML('beforeend', route('/late', 'Late<input>', 'id="late"'));
    await shows('Late');
    const input = $('input');
    host.insertAdjacentHTML('beforeend', route('*', 'Other'));
    await settled();
    expect($('input') === input).to.equal(true);
    $('#late').path = '/later';
    await shows('Other');
    host.lastChild.remove();
    await shows('Page not found');
  });

  it('load a fragment relative to the base, and run none of its scripts', async () => {
    const { go, text } = await mountRouter(
      `${HOME}<mt-route path="/deep/er/:topic" src="about.html"></mt-route>`,
      FILES,
    );
    await go('/deep/er/us');
    expect([text().startsWith('Über us'), window.fragmentRan]).to.eql([true, undefined]);
  });

  it('take views, preloads and guards from modules', async () => {
    const { go, text, shows } = await mountRouter(
      `${HOME}${route('/login', 'Sign in')}<mt-route path="/a/:n" module="./page.js" guard="./page.js#signedIn"></mt-route>
      <mt-route path="/b/:n" module="./page.js" element="file-page" preload="./page.js#double"></mt-route>`,
      FILES,
    );
    await go('/b/2');
    expect(text()).to.equal('File 4');
    await go('/a/1');
    expect(text()).to.equal('Sign in');
    const { isSignedIn } = await import('./files/page.js');
    isSignedIn.value = true;
    await go('/a/1');
    expect(text()).to.equal('Default 1');
    isSignedIn.value = false;
    await shows('Sign in');
  });

  it('refuse a fragment from another origin', async () => {
    const { go, text } = await mountRouter(`${HOME}<mt-route path="/a" src="data:text/html,Hi">
      <template slot="error"><p data-text="error.message"></p></template></mt-route>`);
    await go('/a');
    expect(text()).to.contain('is on another origin');
  });

  it('show a loading view, and never the guarded one, until the guard allows', async () => {
    const answer = deferred();
    const { host, router, shows } = await mountRouter(
      `${HOME}<mt-route id="a" path="/a"><template>Secret</template><template slot="loading">Wait</template></mt-route>`,
      'history="memory"',
      (host) => (host.querySelector('#a').guard = () => answer.promise),
    );
    void router.navigate('/a');
    await shows('Wait');
    expect(host.matches(':state(navigating)')).to.equal(true);
    answer.resolve(true);
    await shows('Secret');
  });

  it('report a mistake once, and the other routes still work', async () => {
    const errors = await consoleErrors(async () => {
      const { host, text } = await mountRouter(
        HOME + route('/*/x', '') + route('/y', '', 'redirect="//elsewhere.test"'),
      );
      host.insertAdjacentHTML('beforeend', route('/z', ''));
      await settled();
      expect(text()).to.equal('Home');
      await mount('<mt-outlet></mt-outlet>');
    });
    expect(errors).to.have.length(3);
    expect(errors.join()).to.match(/<mt-route>.*must come last.*outside the app.*<mt-outlet>.*has no router/);
  });
});

describe('views from createRouter', () => {
  it('may be templates that follow signals, nodes, tags, or imports of them', async () => {
    const count = signal(1);
    const { go, shows, $ } = await withRouter(
      { home: '/', layout: { path: '/in', children: { a: 'a', b: 'b' } } },
      {
        home: { component: () => html`Count ${count.value}` },
        layout: {
          component: () => Object.assign(document.createElement('section'), { innerHTML: '<mt-outlet></mt-outlet>' }),
          children: {
            a: { component: async () => ({ default: 'x-a' }) },
            b: {
              component:
                async () =>
                ({ name }) =>
                  html`${name}`,
            },
          },
        },
      },
    );
    count.value = 2;
    await shows('Count 2');
    await go('/in/a');
    const section = $('x-a').closest('section');
    await go('/in/b');
    await shows('layout.b');
    expect($('section') === section).to.equal(true);
  });

  it('show an error with a way to recover when an import fails', async () => {
    let tries = 0;
    const component = () =>
      ++tries < 3 ? Promise.reject(new Error('offline')) : Promise.resolve(() => html`<h1>Here</h1>`);
    const { go, $, shows, host } = await withRouter({ home: '/', a: '/a' }, { a: { component } });
    const errors = await consoleErrors(async () => {
      await go('/a');
      await shows('This page could not be loadedTry again');
      await expectAccessible(host);
      await click($('[data-action=retry]'));
      await until(() => tries === 2);
      await click($('[data-action=retry]'));
      await shows('Here');
    });
    expect([tries, errors[0], focused().textContent]).to.eql([3, 'Error: offline', 'Here']);
  });

  it('show an error for a view that throws', async () => {
    const errors = await consoleErrors(async () => {
      const { text } = await withRouter({ home: '/' }, { home: { component: ({ params }) => params.a.b } });
      expect(text()).to.contain('could not be loaded');
    });
    expect(errors).to.have.length(1);
  });
});

describe('a view that throws', () => {
  const isBroken = signal(false);
  const fail = () => {
    if (isBroken.value) throw new Error('broken');
    return 'Fine';
  };
  const sorry = (who) => (props) => html`${who}: ${props.error.message}`;
  customElements.define(
    'fragile-page',
    class extends LitElement {
      static properties = { searchParams: {} };
      createRenderRoot = () => this;
      render = fail;
    },
  );
  const mountBroken = (inner) =>
    withRouter(
      { layout: { children: { page: '/' } } },
      {
        layout: {
          component: ({ children }) => html`Shell ${children}`,
          error: sorry('Outer'),
          children: { page: inner },
        },
      },
    );
  beforeEach(() => (isBroken.value = false));

  for (const [where, component] of [
    ['its function', fail],
    ['a directive', () => html`${repeat([1], fail)}`],
    ["an element's render", 'fragile-page'],
  ]) {
    for (const isFirst of [true, false]) {
      it(`in ${where}, at ${isFirst ? 'the first' : 'a later'} render, shows its error view until it is tried again`, async () => {
        const errors = await consoleErrors(async () => {
          isBroken.value = isFirst;
          const { router, shows } = await mountBroken({ component, error: sorry('Inner') });
          if (!isFirst) {
            await shows('Shell Fine');
            isBroken.value = true;
            await router.reload();
          }
          await shows('Shell Inner: broken');
          isBroken.value = false;
          await router.reload();
          await shows('Shell Fine');
        });
        expect(errors).to.include('Error: broken');
      });
    }
  }

  it('goes on outwards if the error view throws too', async () => {
    await consoleErrors(async () => {
      isBroken.value = true;
      const { shows } = await mountBroken({ component: fail, error: ({ error }) => error.missing.text && fail() });
      await until(() => document.querySelector('mt-outlet').textContent.includes('Outer: '));
      isBroken.value = false;
      await shows('Shell Fine');
    });
  });
});

describe('a view element', () => {
  it('gets a setter for the query', async () => {
    const { $, router } = await withRouter({ home: '/' }, { home: { component: 'x-list' } });
    await $('x-list').setSearchParams({ page: 2 });
    expect(router.location.value.url).to.equal('/?page=2');
  });
});

describe('a new page', () => {
  const PAGES = `<a href="/a">A</a>${route('/', '<h1>Home</h1>')}${route('/a', '<h1>A</h1><input>')}${route('/b', 'B', 'page-title="Bee"')}`;
  const announced = (host) => host.shadowRoot.querySelector('[role=status]').textContent;

  it('takes focus to its heading, but not on the first load or for a new query', async () => {
    const { $, go } = await mountRouter(PAGES);
    expect(focused().localName).to.equal('body');
    await click($('a'));
    expect(focused().textContent).to.equal('A');
    $('input').focus();
    await go('?q=1');
    expect(focused().localName).to.equal('input');
  });

  it('is announced if it has no heading, or focus is to stay', async () => {
    const { host, go, $ } = await mountRouter(PAGES);
    await go('/b');
    expect([focused().localName, announced(host)]).to.eql(['mt-outlet', 'Bee']);
    host.noFocus = true;
    $('a').focus();
    await go('/a');
    expect([focused().localName, announced(host)]).to.eql(['a', '/a']);
  });

  it('comes in a view transition only if asked to', async () => {
    const { host, go, shows } = await mountRouter(PAGES);
    const transitions = [];
    document.startViewTransition = (update) => {
      transitions.push(Document.prototype.startViewTransition.call(document, update));
      return transitions.at(-1);
    };
    await go('/b');
    host.viewTransitions = true;
    await go('/a');
    await shows('A');
    await go('?q=1');
    delete document.startViewTransition;
    expect(transitions).to.have.length(1);
    await transitions[0].finished;
  });
});

describe('a router element', () => {
  it('keeps its view when it is moved, rests when removed, and works when it is back', async () => {
    const { host, go, $, shows } = await mountRouter(`<a href="/">Home</a>${HOME}${route('/a', 'A<input>')}`);
    await go('/a');
    const [input, parent, events] = [$('input'), host.parentNode, record(host, 'mt-navigate')];
    parent.append(host);
    await settled();
    expect([$('input') === input, events.length]).to.eql([true, 0]);
    host.remove();
    await settled();
    parent.append(host);
    await settled();
    await click($('a'));
    await shows('Home');
  });

  it('leaves the links of a router inside it to that one, unless it has no such route', async () => {
    const inner = `<mt-router history="memory"><a id="in" href="/a">in</a> <a id="out" href="/b">out</a><mt-outlet></mt-outlet>${route('/', '')}${route('/a', ' Inner')}</mt-router>`;
    const { $, shows, router } = await mountRouter(route('/', inner) + route('/a', 'Outer') + route('/b', 'B'));
    await settled();
    await click($('#in'));
    await shows('in out Inner');
    expect(router.location.value.url).to.equal('/');
    await click($('#out'));
    await shows('B');
  });
});
