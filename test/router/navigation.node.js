import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { setTimeout as tick } from 'node:timers/promises';
import { signal } from '@preact/signals-core';
import { createRouter, optionalSearchParams, setGlobalErrorRedirect } from 'mortise/router';
import * as v from 'valibot';

const CONFIG = {
  home: '/',
  a: '/a',
  b: '/b',
  login: '/login',
  item: { path: '/items/:id', params: v.object({ id: v.number() }) },
  list: {
    path: '/list',
    searchParams: optionalSearchParams({ q: v.string(), page: v.optional(v.number(), 1), ids: v.array(v.number()) }),
  },
  team: { path: '/teams/:team', children: { member: ':member' } },
};

/** A started router, with the status and URL of every page that it has shown. */
function start(views, options, config = CONFIG) {
  const router = createRouter(config, views, { history: 'memory', ...options });
  const pages = [];
  router.page.subscribe(({ status, location }) => pages.push(`${status} ${location.url}`));
  return { router, pages, url: () => router.location.value.url, last: () => router.page.value.views.at(-1) };
}

function gate() {
  const handle = {};
  handle.promise = new Promise((resolve, reject) => Object.assign(handle, { resolve, reject }));
  return handle;
}

describe('navigating', () => {
  it('pushes, replaces, and goes back and forward', async () => {
    const { router, url } = start();
    assert.equal(await router.navigate('/a'), true);
    await router.navigate('/b', { replace: true });
    await router.navigate('/b');
    router.go(-1);
    assert.equal(router.current.value.name, 'home');
    router.go(1);
    assert.equal(url(), '/b');
    await router.navigate('/nowhere');
    assert.deepEqual([router.current.value, router.page.value.status], [null, 'not-found']);
  });

  it('keeps state with each entry, and the path that led there', async () => {
    const { router } = start({}, { initialUrl: '/list?q=a' });
    await router.navigate('/a', { state: { n: 1 } });
    assert.deepEqual(router.current.value.state, { n: 1, prevPath: '/list?q=a' });
    router.replaceState({ n: 2 });
    await router.navigate('/b');
    router.go(-1);
    assert.deepEqual(router.current.value.state, { n: 2, prevPath: '/list?q=a' });
  });

  it('owns its base with or without a slash, and nothing that only starts like it', () => {
    for (const base of ['/app', '/app/', 'app']) {
      const { router } = start({}, { base });
      assert.deepEqual(
        ['/app', '/app/', '/app?x', '/app/a/', '/apple', '/a'].map((address) => router.urlOf(address)),
        ['/', '/', '/?x', '/a/', undefined, undefined],
      );
      assert.deepEqual([router.href('/a'), router.href('../../a')], ['/app/a', '/app/a']);
    }
    assert.equal(start({}, { base: '/' }).router.href('/a'), '/a');
  });

  it('refuses to leave the origin', async () => {
    const { router, url } = start();
    for (const target of [
      '//evil.test',
      '/\\evil.test',
      'https://evil.test/a',
      'javascript:alert(1)',
      ' \t//evil.test',
    ]) {
      await assert.rejects(router.navigate(target), /outside the app/);
      assert.throws(() => router.href(target), /outside the app/);
    }
    assert.deepEqual([url(), router.href('/.//evil.test')], ['/', '/evil.test']);
  });

  it('lets views refer to the router that is being made', async () => {
    const router = createRouter({ home: '/' }, { home: { guard: () => !!router } });
    assert.equal(await router.ready, true);
  });

  it('merges meta down the routes', () => {
    const { router } = start({
      team: { meta: { title: 'Team', icon: 'x' }, children: { member: { meta: { title: 'Member' } } } },
    });
    assert.deepEqual(router.match('/teams/a/b').meta, { title: 'Member', icon: 'x' });
  });
});

describe('an invalid URL', () => {
  const landing = async (options, item) => {
    const { router, url } = start({}, options, { ...CONFIG, item: { ...CONFIG.item, ...item } });
    await router.navigate('/items/x');
    return url();
  };

  it('redirects as the route says, else the router, else the global setting, else to /', async (context) => {
    context.after(() => setGlobalErrorRedirect('/'));
    assert.equal(await landing({ initialUrl: '/a' }), '/');
    setGlobalErrorRedirect('/login');
    assert.equal(await landing(), '/login');
    assert.equal(await landing({ errorRedirect: '/b' }), '/b');
    assert.equal(await landing({ errorRedirect: '/b' }, { errorRedirect: '/a' }), '/a');
  });

  it('reaches the view as issues if the route asks, and is not preloaded', async () => {
    const { router, last } = start(
      { item: { preload: assert.fail } },
      {},
      { item: { ...CONFIG.item, showIssues: true } },
    );
    assert.equal(await router.navigate('/items/x'), true);
    assert.deepEqual([last().props.issues[0].type, last().props.params], ['number', {}]);
  });

  it('shows an error for a huge query', async () => {
    const { router, last } = start();
    assert.equal(await router.navigate('/list?ids.99999999=1'), false);
    assert.match(last().props.error.message, /over the limit/);
  });
});

describe('search params', () => {
  it('update in four modes', async () => {
    for (const [options, after, back] of [
      [{}, '/list?q=a&utm=1&page=2#x', '/list?q=a&utm=1#x'],
      [{ merge: false }, '/list?page=2#x', '/list?q=a&utm=1#x'],
      [{ replace: true }, '/list?q=a&utm=1&page=2#x', '/'],
      [{ replace: true, merge: false }, '/list?page=2#x', '/'],
    ]) {
      const { router, url } = start();
      await router.navigate('/list?q=a&utm=1#x');
      await router.setSearchParams({ page: 2 }, options);
      assert.equal(url(), after);
      router.go(-1);
      assert.equal(url(), back);
    }
  });

  it('take a function of the typed values, and drop undefined and defaults', async () => {
    const { router, url } = start({}, { initialUrl: '/list?q=a&ids=1&ids=2' });
    await router.setSearchParams(({ page, ids }) => ({ page: page + 1, ids: ids.slice(1) }));
    assert.equal(url(), '/list?q=a&ids=2&page=2');
    await router.setSearchParams({ page: 1, q: undefined, ids: undefined });
    assert.equal(url(), '/list');
  });

  it('add up while a preload is under way', async () => {
    const { router, url } = start({ list: { preload: () => tick() } }, { initialUrl: '/list' });
    await router.ready;
    for (let count = 0; count < 3; count++) void router.setSearchParams(({ page }) => ({ page: page + 1 }));
    await router.ready;
    assert.equal(url(), '/list?page=4');
  });

  it('neither land on nor hold up the next page', async () => {
    const { router, url } = start({ a: { preload: () => tick() } }, { initialUrl: '/list' });
    const arrival = router.navigate('/a');
    assert.equal(await router.setSearchParams({ q: 'late' }), false);
    assert.deepEqual([await arrival, url()], [true, '/a']);
  });
});

describe('guards and redirects', () => {
  it('run nothing of a guarded route before the guard allows', async () => {
    const [answer, calls] = [gate(), []];
    const view = (name) => ({ component: () => void calls.push(name), preload: () => void calls.push(`${name} data`) });
    const { router, pages } = start({
      team: { ...view('team'), guard: () => answer.promise, loading: 'x-wait', children: { member: view('member') } },
    });
    const arrival = router.navigate('/teams/a/b');
    await tick();
    assert.deepEqual([calls, pages.at(-1), router.isNavigating.value], [[], 'loading /teams/a/b', true]);
    answer.resolve(true);
    assert.deepEqual([await arrival, calls.length, router.isNavigating.value], [true, 4, false]);
  });

  it('allow only on true', async () => {
    for (const result of [false, undefined, null, 1, {}, { allowed: 'yes' }, Promise.resolve()]) {
      const { router, url } = start({ a: { guard: () => result } }, { initialUrl: '/b' });
      assert.deepEqual([await router.navigate('/a'), url(), router.isNavigating.value], [false, '/b', false]);
    }
    assert.equal(start({ a: { guard: () => false } }, { initialUrl: '/a' }).url(), '/');
  });

  it('leave an error page as it is when they refuse', async () => {
    const { router, pages } = start({ a: { guard: () => false } }, { initialUrl: '/list?ids.99999999=1' });
    await router.navigate('/a');
    assert.deepEqual(pages, ['error /list?ids.99999999=1']);
  });

  it('follow the signals that they read', async () => {
    const user = signal(undefined);
    const guard = () => ({ isLoading: user.value === undefined, allowed: !!user.value, redirectTo: '/login' });
    const { router, pages } = start({ a: { guard } });
    const arrival = router.navigate('/a');
    user.value = 'ada';
    await arrival;
    user.value = 'bob';
    user.value = null;
    assert.deepEqual(pages, ['ready /', 'ready /a', 'ready /login']);
    router.go(-1);
    assert.equal(pages.at(-1), 'ready /');
  });

  it('may read the router without looping', async () => {
    const { router, url } = start({ a: { guard: async () => !!router.location.value } });
    await router.navigate('/a');
    await tick();
    assert.equal(url(), '/a');
  });

  it('leave Back at the page that held the link', async () => {
    for (const a of [
      { redirect: '/b' },
      { guard: () => tick(0, '/b') },
      { guard: () => tick(0, '/b'), loading: 'x-wait' },
    ]) {
      const { router, url } = start({ a }, { initialUrl: '/login' });
      await router.navigate('/a');
      assert.equal(url(), '/b');
      router.go(-1);
      assert.equal(url(), '/login');
    }
  });

  it('redirect a parent only where the URL ends at it', async () => {
    const { router, url } = start({
      team: { redirect: ({ params }) => params.team !== 'solo' && `/teams/${params.team}/lead` },
    });
    await router.navigate('/teams/a');
    assert.equal(url(), '/teams/a/lead');
    await router.navigate('/teams/solo');
    assert.equal(url(), '/teams/solo');
  });

  it('stop a cycle, or a way off the origin, with an error', async () => {
    for (const [redirect, message] of [
      ['/a', /redirects is over the limit of 20/],
      ['//evil.test', /outside the app/],
    ]) {
      const { router, last } = start({ a: { guard: async () => '/b' }, b: { redirect } });
      assert.equal(await router.navigate('/a'), false);
      assert.match(last().props.error.message, message);
    }
  });

  it('redirect once each time that a condition turns true', async () => {
    const isOut = signal(0);
    const { router, url } = start({}, { initialUrl: '/a' });
    const stop = router.redirectWhen('/login', () => isOut.value);
    isOut.value = 1;
    assert.equal(url(), '/login');
    await router.navigate('/b');
    isOut.value = 2;
    assert.equal(url(), '/b');
    isOut.value = 0;
    stop();
    isOut.value = 1;
    assert.equal(url(), '/b');
  });

  it('stop conditions that chase each other', async () => {
    const chase = async (preload) => {
      const started = start({ a: { preload }, b: { preload } });
      const { router } = started;
      router.redirectWhen('/b', () => router.current.value?.name === 'a');
      router.redirectWhen('/a', () => router.current.value?.name === 'b');
      await router.navigate('/a');
      await tick();
      return started;
    };
    assert.equal((await chase()).url(), '/a');
    assert.match((await chase(() => Promise.resolve())).last().props.error.message, /redirects/);
  });
});

describe('loading', () => {
  it('runs preloads side by side, with params, parent params and context', async () => {
    const [data, calls] = [gate(), []];
    const preload = ({ params, parentParams, context }) => (calls.push([params, parentParams, context]), data.promise);
    const { router, last } = start({ team: { preload, children: { member: { preload } } } }, { context: 'db' });
    const arrival = router.navigate('/teams/a/b');
    assert.deepEqual(calls, [
      [{ team: 'a' }, {}, 'db'],
      [{ team: 'a', member: 'b' }, { team: 'a' }, 'db'],
    ]);
    data.resolve(42);
    await arrival;
    assert.equal(last().props.data, 42);
    await router.navigate('/teams/a/c?x=1#y');
    await router.navigate('/teams/a/c');
    assert.equal(calls.length, 3);
    await router.reload();
    assert.equal(calls.length, 5);
  });

  it('shows only the fast route after a slow one, whatever that does later', async () => {
    for (const hook of ['guard', 'preload']) {
      for (const end of [
        (slow) => slow.resolve(true),
        (slow) => slow.resolve('/login'),
        (slow) => slow.reject(new Error('late')),
      ]) {
        const slow = gate();
        let given;
        const { router, pages } = start({
          a: { preload: assert.fail, [hook]: (props) => ((given = props), slow.promise) },
        });
        const first = router.navigate('/a');
        await router.navigate('/b');
        end(slow);
        await tick();
        assert.deepEqual([await first, given.signal.aborted, pages], [false, true, ['ready /', 'ready /b']]);
      }
    }
  });

  it('uses what was preloaded for a link, and preloads nothing behind a guard', async () => {
    const signals = [];
    const preload = ({ signal }) => void signals.push(signal);
    const { router } = start({ item: { preload }, a: { guard: assert.fail, preload } });
    for (const url of ['/a', '/items/x', '/items/1', '/items/2', '/items/2']) await router.preload(url);
    await router.navigate('/items/2');
    assert.deepEqual(
      signals.map(({ aborted }) => aborted),
      [true, false],
    );
  });

  it('shows the nearest loading and error views of a lazy view, and tries again', async () => {
    const imports = [gate(), gate()];
    let count = 0;
    const member = { component: () => imports[count++].promise };
    const { router } = start({
      team: { component: 'x-team', loading: 'x-wait', error: 'x-oops', children: { member } },
    });
    const components = () => router.page.value.views.map(({ component }) => component);
    const arrival = router.navigate('/teams/a/b');
    assert.deepEqual(components(), ['x-team', 'x-wait']);
    imports[0].reject(new Error('offline'));
    assert.deepEqual([await arrival, components()], [false, ['x-team', 'x-oops']]);
    imports[1].resolve({ default: 'x-member' });
    await router.reload();
    await router.navigate('/teams/a/c');
    assert.deepEqual([components(), count], [['x-team', 'x-member'], 2]);
  });

  it('says so when a module has no view', async () => {
    const { router, last } = start({ a: { component: async () => ({}) } });
    await router.navigate('/a');
    assert.match(last().props.error.message, /needs a default export/);
  });
});

describe('blocking', () => {
  it('holds links and Back until it is lifted, but not a fragment or a query update', async () => {
    const { router, url } = start();
    await router.navigate('/list');
    const asked = [];
    const unblock = router.block(({ from, to }) => asked.push(`${from.url} ${to.url}`));
    assert.equal(await router.navigate('/a'), false);
    router.go(-1);
    await router.navigate('#x', { replace: true });
    await router.setSearchParams({ q: 'a' }, { replace: true });
    assert.deepEqual([asked, url()], [['/list /a', '/list /'], '/list?q=a#x']);
    unblock();
    router.go(-1);
    assert.equal(url(), '/');
  });

  it('waits for an answer', async () => {
    const { router, url } = start();
    await router.navigate('/a');
    let isBlocked = true;
    router.block(async () => isBlocked);
    router.go(-1);
    await tick();
    assert.equal(url(), '/a');
    isBlocked = false;
    router.go(-1);
    await tick();
    assert.equal(url(), '/');
    assert.deepEqual(await Promise.all([router.navigate('/a'), router.navigate('/b')]), [false, true]);
  });
});
