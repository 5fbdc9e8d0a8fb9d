// The time to match one URL. Half the routes are fixed; the others have one or two params, which Mortise
// alone also checks and types by a schema, unless its name says not.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { addRoute, createRouter as createRou3, findRoute } from 'rou3';
import * as v from 'valibot';
import { createRouter } from '../../dist/router/index.js';
import { cpuMicroseconds, interleave, rounded } from './measure.mjs';
import {
  findRouteMatch,
  processRouteTree,
} from './node_modules/@tanstack/router-core/dist/esm/new-process-route-tree.js';

/** The public `matchRoutes` ranks on every call. React Router's own data router uses these two, which it does not export. */
async function importReactRouter() {
  const folder = fileURLToPath(new URL('node_modules/react-router/dist/production/', import.meta.url));
  const source = readdirSync(folder)
    .filter((name) => name.endsWith('.mjs'))
    .map((name) => readFileSync(folder + name, 'utf8'))
    .find((text) => text.includes('function flattenAndRankRoutes'));
  const contents = source.replace(/^export \{[^}]*\};/m, 'export { flattenAndRankRoutes, matchRoutesImpl };');
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    format: 'esm',
    write: false,
  });
  return import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`);
}

const { flattenAndRankRoutes, matchRoutesImpl } = await importReactRouter();
const SHAPES = ['list', ':id', 'about/team', ':id/posts/:slug'];
const URL_COUNT = 4096;

/** Each gives a function from a URL to its route's pattern and its params. */
const CONTESTANTS = {
  Mortise(patterns) {
    const id = () => v.pipe(v.number(), v.integer());
    const schemaOf = (path) =>
      path.includes(':id')
        ? v.object(path.includes(':slug') ? { id: id(), slug: v.string() } : { id: id() })
        : undefined;
    const router = createRouter(Object.fromEntries(patterns.map((path) => [path, { path, params: schemaOf(path) }])));
    return [(url) => router.match(url), ({ name, params }) => [name, params]];
  },
  'Mortise, no schemas'(patterns) {
    const router = createRouter(Object.fromEntries(patterns.map((path) => [path, path])));
    return [(url) => router.match(url), ({ name, params }) => [name, params]];
  },
  'React Router'(patterns) {
    const routes = patterns.map((path) => ({ path }));
    const branches = flattenAndRankRoutes(routes);
    return [(url) => matchRoutesImpl(routes, url, '/', false, branches), ([{ route, params }]) => [route.path, params]];
  },
  TanStack(patterns) {
    const children = patterns.map((id) => ({
      id,
      fullPath: id.replaceAll(':', '$'),
      path: id.replaceAll(':', '$'),
      options: {},
      init() {},
    }));
    const { processedTree } = processRouteTree({
      id: '__root__',
      isRoot: true,
      fullPath: '/',
      path: '/',
      options: {},
      children,
      init() {},
    });
    return [(url) => findRouteMatch(url, processedTree), ({ route, rawParams }) => [route.id, rawParams]];
  },
  rou3(patterns) {
    const router = createRou3();
    for (const pattern of patterns) addRoute(router, 'GET', pattern, pattern);
    return [(url) => findRoute(router, 'GET', url), ({ data, params }) => [data, params]];
  },
};

const samplers = {};
for (const count of [10, 100, 1000]) {
  const patterns = Array.from({ length: count }, (_, index) => `/section${index}/${SHAPES[index % SHAPES.length]}`);
  // A stride with no factor in common with the count visits all routes alike.
  const patternAt = (index) => patterns[(index * 7919) % count];
  const urls = Array.from(
    { length: URL_COUNT },
    (_, index) =>
      new URL(
        patternAt(index)
          .replace(':id', index + 1)
          .replace(':slug', `post-${index}`),
        'http://a.test',
      ).pathname,
  );
  for (const [name, prepare] of Object.entries(CONTESTANTS)) {
    const [match, read] = prepare(patterns);
    for (const [index, url] of urls.entries()) {
      const [pattern, params = {}] = read(match(url));
      assert.equal(pattern, patternAt(index), name);
      assert.equal(
        pattern.replace(/:(\w+)/g, (_, key) => params[key]),
        url,
        name,
      );
    }
    samplers[`${name} ${count}`] = () => cpuMicroseconds((call) => match(urls[call % URL_COUNT]));
  }
}

const times = await interleave(samplers);
const row = (name) =>
  Object.fromEntries([10, 100, 1000].map((count) => [`${count} routes`, rounded(times[`${name} ${count}`])]));
console.log('Microseconds of processor time to match one URL');
console.table(Object.fromEntries(Object.keys(CONTESTANTS).map((name) => [name, row(name)])));
const ratio = (a, b) => rounded(times[`${a} 1000`] / times[`${b} 1000`]);
console.log(
  `At 1,000 routes: ${ratio('React Router', 'Mortise')}× as fast as React Router;`,
  `without schemas, ${ratio('Mortise, no schemas', 'TanStack')}× TanStack's time.`,
);
