// Writes the demo as files that any web server can serve, under any path.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse, parseFragment, serialize } from 'parse5';
import { manualPage, manualPages } from './manual.mjs';
import { tools } from './shop/catalog.js';

const demo = fileURLToPath(new URL('.', import.meta.url));
const root = join(demo, '..');

const FROM_DEMO = ['icon.svg', 'markup', 'pages', 'shop', 'site'];
const FROM_ROOT = ['LICENSE', 'dist/custom-elements.json', 'dist/locales', 'dist/mortise.min.js', 'dist/theme.css'];
const APPS = ['', '/shop'];
const NEEDS_SERVER = `<template><div class="narrow"><h1>This page needs a server</h1>
  <p class="lead">To try it, run <code>npm start</code> in a clone of the repository.</p></div></template>`;

/** The values of each route's param, by its name. */
const PARAMS = {
  name: () => readdirSync(join(root, 'dist/elements/tags')).flatMap((file) => /^(.+)\.js$/.exec(file)?.[1] ?? []),
  page: () => ['', ...manualPages().slice(1)],
  id: () => tools.map(({ id }) => id),
};

const attributeOf = (node, name) => node.attrs?.find((attribute) => attribute.name === name)?.value;

/** Each `mt-route` under a parsed node, with its whole pattern. */
const routesIn = (node, parent) =>
  (node.childNodes ?? []).flatMap((child) => {
    if (child.tagName !== 'mt-route') return routesIn(child, parent);
    const pattern = `${parent}/${attributeOf(child, 'path') ?? ''}`.replace(/\/+/g, '/').replace(/\/$/, '');
    return [{ node: child, pattern }, ...routesIn(child, pattern)];
  });

function pathsOf({ pattern }) {
  const [param, name] = /\/:(\w+)\??/.exec(pattern) ?? [];
  if (param) return PARAMS[name]().map((value) => pattern.replace(param, value && `/${value}`));
  return pattern.endsWith('*') ? [] : [pattern];
}

/** An app's page, without the views that need a server, and the paths that it answers. */
function readApp(base) {
  const page = parse(readFileSync(join(demo, base, 'index.html'), 'utf8'));
  const routes = routesIn(page, base);
  for (const { node } of routes.filter(({ node }) => attributeOf(node, 'data-needs-server') === '')) {
    node.attrs = node.attrs.filter(({ name }) => !/^(src|module|preload)$/.test(name));
    node.childNodes = parseFragment(NEEDS_SERVER).childNodes;
  }
  const html = serialize(page).replace('</head>', '<script type="module" src="/site/serverless.js"></script></head>');
  return { html, paths: routes.flatMap(pathsOf) };
}

export function writeSite(folder) {
  const write = (file, text) => {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  };
  const pictures = readdirSync(join(root, 'docs')).flatMap((file) => (file.endsWith('.md') ? [] : `docs/${file}`));
  for (const path of FROM_DEMO) cpSync(join(demo, path), join(folder, path), { recursive: true });
  for (const path of [...FROM_ROOT, ...pictures]) cpSync(join(root, path), join(folder, path), { recursive: true });

  // The site's own addresses become relative to a <base>. Those that an example makes up stay as they are.
  const apps = APPS.map(readApp);
  const isOwn = (path) => apps.some(({ paths }) => paths.includes(path)) || existsSync(join(folder, path));
  const relocate = (html) =>
    html.replace(/(?<= (?:href|src)=")\/[^"#?]*/g, (path) => (isOwn(path) ? `.${path}` : path));

  for (const file of readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.html')))
    write(file, relocate(readFileSync(join(folder, file), 'utf8')));
  for (const name of manualPages()) {
    const page = manualPage(name);
    const blocks = page.blocks.map((block) => (typeof block === 'string' ? relocate(block) : block));
    write(`manual/${name}.json`, JSON.stringify({ ...page, blocks }));
  }
  // A file for each path, since a plain server has no fallback.
  for (const { html, paths } of apps) {
    for (const path of paths) {
      const base = `./${path.replace(/\/[^/]+/g, '../')}`;
      write(`${path}/index.html`, relocate(html).replace('<head>', `<head><base href="${base}">`));
    }
  }
}
