import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import * as fc from 'fast-check';
import { createLinks, createRoute, createRouter, URLParseError } from 'mortise/router';
import * as v from 'valibot';

const nameAt = (config, url) => createRouter(config).match(url)?.name;
const SEEDED = { seed: 7, numRuns: 1000 };

describe('a route', () => {
  const user = createRoute('/users/:id/:tab?', {
    params: v.object({ id: v.pipe(v.number(), v.minValue(1)) }),
    searchParams: v.object({ q: v.optional(v.string()) }),
  });

  it('writes and reads typed params', () => {
    assert.equal(user.path({ id: 7, tab: 'posts' }, { q: 'a b' }, 'top'), '/users/7/posts?q=a+b#top');
    assert.deepEqual(user.match('/users/7/posts?q=a+b#top'), {
      params: { id: 7, tab: 'posts' },
      searchParams: { q: 'a b' },
    });
    assert.deepEqual(user.parse(new URL('https://example.com/users/7/')), { params: { id: 7 }, searchParams: {} });
  });

  it('is strict about path params', () => {
    for (const url of ['/users/abc', '/users/0', '/users', '/users/7/a/b', '/Users/7', '/users/9007199254740993'])
      assert.equal(user.match(url), null, url);
    const flag = createRoute(['/', v.boolean()]);
    assert.deepEqual(
      ['/true', '/false', '/banana'].map((url) => flag.match(url)?.params),
      [[true], [false], undefined],
    );
  });

  it('throws a URLParseError with its context', () => {
    assert.throws(
      () => user.parse('/users/abc'),
      (error) => {
        assert.ok(error instanceof URLParseError);
        const { pattern, url, issues } = error.context;
        assert.deepEqual([pattern, url, issues[0].path[0].key], ['/users/:id/:tab?', '/users/abc', 'id']);
        return true;
      },
    );
    assert.throws(() => user.parse('nonsense'), URLParseError);
  });

  it('takes the input of a transform, and gives its output', () => {
    const route = createRoute('/:n', {
      params: v.object({
        n: v.pipe(
          v.string(),
          v.transform((text) => text.length),
        ),
      }),
    });
    assert.deepEqual(route.parse(route.path({ n: '007' })).params, { n: 3 });
  });

  it('decodes a percent sign, slash or space exactly once', () => {
    const route = createRoute('/tags/:tag');
    for (const tag of ['100%', 'a/b', 'a b', '%2F', '%252e', 'a\r\nb', '?#'])
      assert.equal(route.parse(new URL(route.path({ tag }), 'http://a.test')).params.tag, tag);
  });

  it('gives the rest of the path to *', () => {
    const files = createRoute('/files/*');
    assert.equal(files.path({ '*': 'a b/c' }), '/files/a%20b/c');
    assert.deepEqual(
      ['/files/a%20b/c', '/files'].map((url) => files.parse(url).params),
      [{ '*': 'a b/c' }, {}],
    );
  });

  it('never lets a param lead a link out of its route or origin', () => {
    const [one, rest] = [createRoute('/:a'), createRoute('/*')];
    for (const a of ['', '.', '..', undefined]) assert.throws(() => one.path({ a }), /"a" cannot be/);
    for (const text of ['', '../x', 'a/../..', '/evil.test', '//evil.test'])
      assert.throws(() => rest.path({ '*': text }), /cannot be/);
    for (const a of ['//evil.test', '\\evil.test', 'javascript:alert(1)', '../x', '%2e%2e', '\t/x']) {
      const { origin, pathname } = new URL(one.path({ a }), 'http://a.test');
      assert.deepEqual([origin, pathname.split('/').length, one.parse(pathname).params.a], ['http://a.test', 2, a]);
    }
  });

  it('refuses to write a link that would not read back', () => {
    assert.throws(() => user.path({ id: 0 }), /a param is invalid/);
    assert.throws(() => user.path({ id: Infinity }), /a param is invalid/);
    assert.throws(() => createRoute('/:a?/:b?').path({ b: 'x' }), /needs those before it/);
  });

  it('names the mistake in a pattern', () => {
    for (const [pattern, message, options] of [
      ['/:file.json', /whole segment/],
      [['/user-', v.number()], /whole segment/],
      [['/', v.string(), '.json'], /whole segment/],
      ['/*/edit', /must come last/],
      ['/:a/:a', /one name/],
      [['/:a/', v.string()], /not both/],
      ['/:a', /no async part/, { params: v.objectAsync({}) }],
    ])
      assert.throws(() => createRoute(pattern, options), message);
  });

  it('gives back any params that path accepts', () => {
    const route = createRoute('/x/:text/:number/:big/:flag/:day/:maybe?/*', {
      params: v.object({ text: v.string(), number: v.number(), big: v.bigint(), flag: v.boolean(), day: v.date() }),
    });
    const text = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: fc.constantFrom(...'./%\\?# \r\n2eEf') }));
    const number = fc.oneof(fc.integer(), fc.double()).map((value) => value + 0);
    const params = fc.record(
      { text, number, big: fc.bigInt(), flag: fc.boolean(), day: fc.date(), maybe: text, '*': text },
      { requiredKeys: ['text', 'number', 'big', 'flag', 'day'], noNullPrototype: true },
    );
    let accepted = 0;
    const survives = (given) => {
      let url;
      try {
        url = route.path(given);
      } catch (error) {
        return assert.match(error.message, /^Route "/);
      }
      accepted++;
      assert.deepEqual(route.parse(new URL(url, 'http://a.test')).params, given);
    };
    fc.assert(fc.property(params, survives), SEEDED);
    assert.ok(accepted > 300, `${accepted} accepted`);
  });
});

describe('matching a config', () => {
  it('takes the most specific route, whatever the order', () => {
    const routes = Object.entries({
      any: '*',
      below: '/users/*',
      maybe: '/users/:name?',
      named: '/users/:name',
      numbered: ['/users/', v.number()],
      fresh: '/users/new',
      list: '/users',
      edit: '/:section/:id/edit/now',
      deeper: '/users/new/:step',
    });
    const expected = {
      '/x': 'any',
      '/users/a/b': 'below',
      '/users/ada': 'named',
      '/users/7': 'numbered',
      '/users/new': 'fresh',
      '/users/': 'list',
      '/users/new/2': 'deeper',
      '/posts/1/edit/now': 'edit',
    };
    const holds = (order) => {
      const router = createRouter(Object.fromEntries(order));
      for (const url in expected) assert.equal(router.match(url).name, expected[url], url);
    };
    fc.assert(fc.property(fc.shuffledSubarray(routes, { minLength: routes.length }), holds), { seed: 7, numRuns: 100 });
  });

  it('backs out of fixed text that leads nowhere', () => {
    assert.equal(nameAt({ a: '/users/new/help', b: '/users/:id/posts' }, '/users/new/posts'), 'b');
  });

  it('has nested, index and pathless routes', () => {
    const config = {
      shell: { children: { team: { path: '/teams/:team', children: { home: { index: true }, member: ':member' } } } },
      bare: { path: '/bare', children: { a: 'a' } },
    };
    assert.deepEqual(
      ['/', '/teams/a', '/bare'].map((url) => nameAt(config, url)),
      [undefined, 'shell.team.home', 'bare'],
    );
    const { name, params, parentParams, pattern, parent } = createRouter(config).match('/teams/a/b');
    assert.deepEqual(
      [name, pattern, params, parentParams, parent.name],
      ['shell.team.member', '/teams/:team/:member', { team: 'a', member: 'b' }, { team: 'a' }, 'shell.team'],
    );
  });

  it('gives a malformed escape to the catch-all alone', () => {
    for (const url of ['/tags/%', '/tags/%E0%A4%A', '/files/%zz', '/tags/..', '/tags/%2e%2e']) {
      assert.equal(nameAt({ tag: '/tags/:tag', files: '/files/*' }, url), undefined);
      assert.equal(nameAt({ tag: '/tags/:tag', files: '/files/*', missing: '*' }, url), 'missing');
    }
  });

  it('throws for no text at all', () => {
    const searchParams = v.object({ a: v.optional(v.array(v.object({ b: v.number() }))) });
    const router = createRouter({ a: { path: '/:a/*', searchParams } });
    const url = fc.string({ unit: fc.constantFrom(...'/?#&=.[]%ab019', '__proto__', '99999999') });
    fc.assert(
      fc.property(url, (text) => [undefined, 'a'].includes(router.match(text)?.name)),
      SEEDED,
    );
  });
});

describe('links', () => {
  const config = {
    user: createRoute('/users/:id'),
    search: { path: ['/search'], searchParams: v.object({ q: v.string(), page: v.number() }) },
    settings: { path: ['/settings'], children: { profile: ['/profile'], name: ['/name'] } },
    shop: { path: ['/shops/', v.string()], children: { item: ['/items/', v.number()] } },
  };
  const links = createLinks(config);

  it('follow the shape of the config', () => {
    assert.equal(links.user({ params: { id: 'a' }, hash: 'top' }), '/users/a#top');
    assert.equal(links.search({ searchParams: { q: 'lit', page: 1 } }), '/search?q=lit&page=1');
    assert.deepEqual(
      [links.settings(), links.settings.profile(), links.settings.name()],
      ['/settings', '/settings/profile', '/settings/name'],
    );
  });

  it('take a match back to its URL', () => {
    const match = createRouter(config).match('/shops/north/items/7');
    assert.deepEqual([match.params, match.parentParams], [[7], ['north']]);
    assert.equal(links.shop.item(match), '/shops/north/items/7');
  });
});
