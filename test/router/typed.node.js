import assert from 'node:assert/strict';
import { describe, it, mock } from 'node:test';
import {
  BooleanParam,
  createRoute,
  createRouter,
  DateParam,
  jsonEncoding,
  optionalSearchParams,
  URLParseError,
} from 'mortise/router';
import * as v from 'valibot';

const text = (transform) => v.pipe(v.string(), v.transform(transform));
const searchParams = optionalSearchParams({
  page: v.optional(text(Number), '1'),
  tags: text((list) => list.split(',')),
  since: text((day) => new Date(day)),
  on: text((flag) => flag === '1'),
  range: text(JSON.parse),
  size: text((word) => word.length),
});

function start(initialUrl, views = {}) {
  const router = createRouter({ list: { path: '/list', searchParams }, other: '/other' }, views, { initialUrl });
  return { router, url: () => decodeURIComponent(router.location.value.url) };
}

describe('setSearchParams', () => {
  it("gives an updater the schema's output, and leaves the text of what is unchanged", async () => {
    const { router, url } = start('/list?tags=a,b&size=large&on=1');
    await router.setSearchParams((old) => ({ ...old, page: old.page + 1 }), { merge: false });
    assert.deepEqual(url().split(/[?&]/).sort(), ['/list', 'on=1', 'page=2', 'size=large', 'tags=a,b']);
  });

  it('writes an output so that it reads back', async () => {
    const { router } = start('/list');
    const values = { page: 3, tags: ['x', 'y'], since: new Date('2031-06-09'), on: true, range: { min: 1 } };
    await router.setSearchParams(values);
    assert.deepEqual(router.current.value.searchParams, values);
    await router.setSearchParams((old) => (old.tags.push('z'), old));
    assert.deepEqual(router.current.value.searchParams.tags, ['x', 'y', 'z']);
  });

  it('still takes an input, and leaves a default out', async () => {
    const { router, url } = start('/list?page=4');
    await router.setSearchParams({ page: 1, range: '{"min":1}', size: 'big' });
    assert.equal(url(), '/list?range={"min":1}&size=big');
  });

  it('takes an update type in place of options', async () => {
    for (const [type, after, index] of [
      ['push', '/list?page=2', 1],
      ['pushIn', '/list?on=1&page=2', 1],
      ['replace', '/list?page=2', 0],
      ['replaceIn', '/list?on=1&page=2', 0],
    ]) {
      const { router, url } = start('/list?on=1');
      await router.setSearchParams({ page: 2 }, type);
      assert.deepEqual([url(), router.page.value.index], [after, index]);
    }
  });

  it('is handed to a view, for as long as its route shows', async () => {
    const { router, url } = start('/list');
    const { setSearchParams } = router.page.value.views[0].props;
    assert.deepEqual([await setSearchParams({ page: 2 }), url()], [true, '/list?page=2']);
    await router.navigate('/other');
    assert.deepEqual([await setSearchParams({ page: 3 }), url()], [false, '/other']);
  });
});

describe('a route', () => {
  const shop = createRoute('/shops/:id', {
    params: v.object({ id: v.number() }),
    searchParams: v.object({ q: v.string() }),
  });

  it('reads a path without its required query', () => {
    assert.deepEqual(shop.parseURLParams('https://app.test/shops/7'), { id: 7 });
    assert.throws(() => shop.parseURLParams('/shops/x'), URLParseError);
    assert.deepEqual(shop.matchPath('/shops/7?x#y'), {
      params: { id: 7 },
      pathname: '/shops/7',
      pattern: '/shops/:id',
    });
    assert.deepEqual([shop.matchPath('/shops'), shop.match('/shops/7')], [null, null]);
  });

  it('matches fixed text however either side escapes it', () => {
    const route = createRoute('/%40team/a%2Fb');
    assert.ok(['/@team/a%2fb', '/%40team/a%2Fb', route.path()].every((url) => route.match(url)));
  });

  it('takes 16 optional params, and refuses more', () => {
    const pattern = (count) => Array.from({ length: count }, (_, index) => `/:p${index}?`).join('');
    assert.deepEqual(createRoute(pattern(16)).parse('/a/b').params, { p0: 'a', p1: 'b' });
    assert.throws(() => createRoute(pattern(17)), /more than 16 optional params/);
  });

  it('takes the Component of a lazy module', async () => {
    const Component = (props) => props.name;
    const { router } = start('/list', { list: { component: async () => ({ Component }) } });
    await router.ready;
    assert.equal(router.page.value.views[0].component, Component);
  });

  it('says where a replaced entry was reached from', async () => {
    const { router } = start('/other');
    await router.navigate('/list', { replace: true });
    await router.navigate('?page=2', { replace: true });
    assert.equal(router.location.value.state.prevPath, '/other');
  });
});

describe('an encoding', () => {
  const routeOf = (schema, encoding) =>
    createRoute('/', { searchParams: optionalSearchParams({ x: schema }), encodings: { x: encoding } });

  it('writes a local day, in zones on both sides of UTC', (t) => {
    const { TZ } = process.env;
    t.after(() => (TZ ? (process.env.TZ = TZ) : delete process.env.TZ));
    const route = routeOf(v.date(), DateParam);
    for (const zone of ['America/Chicago', 'Pacific/Auckland']) {
      process.env.TZ = zone;
      assert.equal(route.path({}, { x: new Date(2031, 5, 9, 23) }), '/?x=2031-06-09');
      assert.deepEqual(route.parse('/?x=2031-06-09').searchParams, { x: new Date(2031, 5, 9) });
      assert.deepEqual(route.parse('/?x=2031-02-30').searchParams, {});
    }
  });

  it('writes a flag as a digit', () => {
    const route = routeOf(v.boolean(), BooleanParam);
    for (const x of [true, false]) {
      assert.equal(route.path({}, { x }), `/?x=${Number(x)}`);
      assert.equal(route.parse(route.path({}, { x })).searchParams.x, x);
    }
  });

  it('gives JSON back as it was written, blanks and all', () => {
    const filter = v.object({
      owner: v.nullish(v.string()),
      on: v.optional(v.boolean()),
      ids: v.optional(v.array(v.number())),
    });
    for (const [schema, values] of [
      [v.any(), [{ owner: null }, { range: {} }, [], {}, '', null, false, 0, '5', [null], 'a\r\nb']],
      [filter, [{ owner: null }, { owner: '' }, { on: false }, { ids: [] }, {}]],
    ]) {
      const route = routeOf(schema, jsonEncoding());
      for (const x of values) assert.deepEqual(route.parse(route.path({}, { x })).searchParams, { x });
    }
  });
});

describe('a preload', () => {
  it('expires 30 seconds after it began, however often its link is hovered', async (t) => {
    let now = 0;
    t.mock.method(Date, 'now', () => now);
    const preload = mock.fn(() => now);
    const { router } = start('/list', { other: { preload } });
    for (now of [0, 20_000]) await router.preload('/other');
    assert.equal(preload.mock.callCount(), 1);
    now = 40_000;
    await router.navigate('/other');
    assert.equal(router.page.value.views[0].props.data, 40_000);
  });
});
