// Runs the table through each target's own tools, and compares the pages in a browser that has the kit.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, it } from 'node:test';
import vue from '@vitejs/plugin-vue';
import { compile } from 'mortise/markup';
import { build, preview } from 'vite';
import { useSite } from '../../support/site.mjs';
import { LOOPBACK, run, runGo, scratch, siteOf } from './hosts.mjs';
import { TABLE } from './table.mjs';

const ROWS = Object.entries(TABLE).map(([name, [source, data = {}, refusers = []]], id) => ({
  id,
  name,
  source,
  data,
  refusers,
}));
const PAGE = '<!doctype html><html lang="en"><meta charset="utf-8"><title>Table</title><body>';
const DATA = JSON.stringify(ROWS.map(({ data }) => data));
const codeOf = ({ source, id }, to) => compile(source, { from: 'tempile', to, name: `page${id}`, package: 'main' });
const rowsFor = (to) => ROWS.filter(({ refusers }) => !refusers.includes(to));
const filesFor = (to, pathOf) => Object.fromEntries(rowsFor(to).map((row) => [pathOf(row.id), codeOf(row, to)]));
const listed = (to, write) =>
  rowsFor(to)
    .map(({ id }) => write(id))
    .join('\n');

/** A script that defines `show(id, element)`. */
async function bundle(to, ending, mount, plugins = []) {
  const root = scratch({
    ...filesFor(to, (id) => `page${id}.${ending}`),
    'main.js': `${listed(to, (id) => `import page${id} from './page${id}.${ending}';`)}
      ${mount}
      window.show = (id, element) => mount({ ${listed(to, (id) => `${id}: page${id},`)} }[id], ${DATA}[id], element);`,
  });
  const lib = { entry: 'main.js', formats: ['iife'], name: 'app' };
  const define = { 'process.env.NODE_ENV': '"production"' };
  const options = { root, plugins, define, configFile: false, logLevel: 'error' };
  const [{ output }] = await build({ ...options, build: { lib, write: false, minify: false } });
  return output[0].code;
}

const showing = (pages) => `window.show = (id, element) => (element.innerHTML = ${JSON.stringify(pages)}[id]);`;

const SCRIPTS = {
  php() {
    const main = `<?php set_error_handler(static fn ($_, $message) => throw new Exception($message));
      $data = json_decode(stream_get_contents(STDIN), true);
      ${listed('php', (id) => `$pages[${id}] = (require 'page${id}.php')($data[${id}]);`)}
      echo json_encode($pages);`;
    return showing(
      JSON.parse(run({ ...filesFor('php', (id) => `page${id}.php`), 'main.php': main }, 'php', ['main.php'], DATA)),
    );
  },
  go() {
    const main = `package main
      import ("encoding/json"; "os"; "strings")
      func main() {
        var data []map[string]any
        json.NewDecoder(os.Stdin).Decode(&data)
        pages := map[int]string{}
        ${listed('go', (id) => `{ var page strings.Builder; Page${id}(&page, data[${id}]); pages[${id}] = page.String() }`)}
        json.NewEncoder(os.Stdout).Encode(pages)
      }`;
    return showing(JSON.parse(runGo({ ...filesFor('go', (id) => `page${id}.go`), 'main.go': main }, DATA)));
  },
  react: () =>
    bundle(
      'react',
      'js',
      `import { createElement } from 'react';
      import { flushSync } from 'react-dom';
      import { createRoot } from 'react-dom/client';
      const mount = (page, data, element) => flushSync(() => createRoot(element).render(createElement(page, data)));`,
    ),
  vue: () =>
    bundle(
      'vue',
      'vue',
      `import { createApp } from 'vue'; const mount = (page, data, element) => void createApp(page, data).mount(element);`,
      [vue({ template: { compilerOptions: { isCustomElement: (tag) => tag.startsWith('mt-') } } })],
    ),
  astro() {
    const pages = rowsFor('astro').map(({ id, data }) => [
      `src/pages/${id}.astro`,
      `---\nimport Page from '../page${id}.astro';\nexport const partial = true;\nconst data = ${JSON.stringify(data)};\n---\n<Page {...data} />`,
    ]);
    const root = scratch({
      ...filesFor('astro', (id) => `src/page${id}.astro`),
      ...Object.fromEntries(pages),
      'package.json': '{"type":"module"}',
    });
    const program = join(import.meta.dirname, '../node_modules/astro/astro.js');
    const env = { ...process.env, ASTRO_TELEMETRY_DISABLED: '1', ASTRO_DISABLE_UPDATE_CHECK: 'true' };
    execFileSync(process.execPath, [program, 'build'], { cwd: root, env, encoding: 'utf8' });
    const read = (id) => readFileSync(join(root, `dist/${id}/index.html`), 'utf8');
    return showing(Object.fromEntries(rowsFor('astro').map(({ id }) => [id, read(id)])));
  },
};

/** In the page: what a row shows and posts, before and after a reset. Without `html`, the target shows it. */
async function observe([id, html]) {
  const element = document.body.appendChild(document.createElement('div'));
  if (html === undefined) window.show(id, element);
  else element.innerHTML = html;
  const settle = () => Promise.all([...element.querySelectorAll('*')].map(({ updateComplete }) => updateComplete));
  const attribute = (owner, { name, value }) => {
    if (name === 'style') return `style=${owner.style.cssText}`;
    // Ids that the kit makes up differ, and a switch is on whatever it says.
    return /^(checked|selected|pressed|download)$/.test(name)
      ? name
      : `${name}=${value.replace(/\bmt-[\w-]*\d+/g, 'id')}`;
  };
  function shapeOf(parent) {
    const shape = [''];
    for (const node of (parent.content instanceof Node ? parent.content : parent).childNodes) {
      if (node instanceof Text) shape.push(shape.pop() + node.data);
      else if (node instanceof Element) {
        const attributes = [...node.attributes].map((each) => attribute(node, each)).sort();
        shape.push([node.localName, ...attributes, node.localName === 'textarea' ? node.value : shapeOf(node)], '');
      }
    }
    return shape.filter(Boolean);
  }
  const form = element.querySelector('form');
  const entries = () => form && String(new URLSearchParams(new FormData(form)));
  await settle();
  const [shape, posted] = [shapeOf(element), entries()];
  form?.reset();
  await settle();
  const reset = entries();
  element.remove();
  return { shape, posted, reset };
}

describe('one table of templates', () => {
  const open = useSite(async () =>
    siteOf(
      await preview({
        root: scratch({ 'dist/index.html': PAGE }),
        configFile: false,
        logLevel: 'error',
        preview: LOOPBACK,
      }),
    ),
  );
  const kit = fileURLToPath(import.meta.resolve('mortise/dist/mortise.min.js'));

  for (const [to, scriptFor] of Object.entries(SCRIPTS)) {
    it(`means the same in ${to}`, async () => {
      const content = await scriptFor();
      const page = await open('/');
      await page.addScriptTag({ path: kit });
      await page.addScriptTag({ content });
      const [actual, expected] = [{}, {}];
      for (const { id, name, source, data } of rowsFor(to)) {
        actual[name] = await page.evaluate(observe, [id]);
        expected[name] = await page.evaluate(observe, [id, compile(source, { from: 'tempile', to: 'html', data })]);
      }
      assert.deepEqual(actual, expected);
      for (const row of ROWS.filter(({ refusers }) => refusers.includes(to)))
        assert.throws(
          () => codeOf(row, to),
          { name: 'MarkupError', fileName: '<input>', frame: /\S+\n *\^/ },
          row.name,
        );
    });
  }
});
