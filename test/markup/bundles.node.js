import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import markup from 'mortise/markup/rollup';
import { rollup } from 'rollup';
import { folderWith } from './support.mjs';

const load = (code) => import(`data:text/javascript,${encodeURIComponent(code)}`);

async function bundle(files, plugins) {
  const folder = folderWith(files);
  const onwarn = ({ code, message }) => assert.notEqual(code, 'UNRESOLVED_IMPORT', message);
  const build = await rollup({
    input: join(folder, 'main.js'),
    external: ['react', 'mortise/component'],
    plugins,
    onwarn,
  });
  const { output } = await build.generate({ format: 'es', inlineDynamicImports: true });
  return { ...output[0], watched: build.watchFiles.map((file) => file.slice(folder.length + 1)) };
}

const forBrowser = (names, entry, ...plugins) =>
  bundle({ 'main.js': `export ${names} from ${JSON.stringify(fileURLToPath(import.meta.resolve(entry)))};` }, [
    nodeResolve({ browser: true }),
    ...plugins,
  ]);

describe('a browser bundle', () => {
  for (const [names, language, expected] of [
    ['*', '4less', []],
    ['*', 'tempile', ['parse5']],
    ['{ parseSakko, compileComponent }', 'sakko', ['acorn']],
  ]) {
    it(`of ${language} holds only what it uses`, async () => {
      const { moduleIds, imports } = await forBrowser(names, `mortise/markup/${language}`);
      assert.deepEqual(
        ['parse5', 'acorn', 'lit-html'].filter((name) => moduleIds.some((id) => id.includes(`/${name}/`))),
        expected,
      );
      assert.deepEqual(imports, []);
    });
  }

  it('still writes working helpers once it is minified', async () => {
    const { compile } = await load((await forBrowser('{ compile }', 'mortise/markup', terser())).code);
    const source =
      '<for @js="const a of b"><if @js="a"><a href="{{a}}" style="{{a}}" onclick="{{a}},\'{{a}}\'"></a></if></for>';
    assert.equal(
      compile(source, { from: 'tempile', to: 'html', data: { b: [';'] } }),
      '<a href=";" style="\\3b " onclick="&quot;;&quot;,\'\\u003b\'"></a>',
    );
  });
});

describe('the Rollup plugin', () => {
  it('compiles imports, and watches includes', async () => {
    const files = {
      'main.js': "export { default as a } from './a.4less'; export { default as b } from './b.tempile';",
      'a.4less': 'p $x',
      'b.tempile': '<include @path="_c.html">',
      '_c.html': '<b>{{x}}</b>',
    };
    const { code, watched } = await bundle(files, [markup()]);
    const { a, b } = await load(code);
    assert.equal(a({ x: '<' }) + b({ x: 1 }), '<p>&lt;</p><b>1</b>');
    assert.ok(watched.includes('_c.html'));
  });

  it('takes a target from the import', async () => {
    const { imports } = await bundle(
      {
        'main.js': "export { default } from './a.4less?to=react'; export * from './b.sakko';",
        'a.4less': 'p',
        'b.sakko': 'text: a',
      },
      [markup()],
    );
    assert.deepEqual(imports, ['react', 'mortise/component']);
  });

  it('picks files by their whole paths, and only templates', async () => {
    const files = {
      'main.js': "export * from './views/index.js';",
      'views/index.js': "export { default as a } from './a.4less?to=js'; export { default as b } from './b.html';",
      'views/a.4less': 'p $x',
      'views/b.html': '<b>{{x}}</b>',
    };
    const { a, b } = await load((await bundle(files, [markup({ include: /views\// })])).code);
    assert.equal(a({ x: 1 }) + b({ x: 2 }), '<p>1</p><b>2</b>');
  });

  it('passes on a warning', async () => {
    const warnings = [];
    const input = join(folderWith({ 'a.tempile': '{{ a }' }), 'a.tempile');
    await rollup({ input, plugins: [markup()], onwarn: ({ message }) => warnings.push(message) });
    assert.match(warnings.join(), /a\.tempile:1:1: This "\{\{" starts no value/);
  });

  it('fails with the place', async () => {
    await assert.rejects(
      bundle({ 'main.js': "import './a.4less';", 'a.4less': 'p\n  }' }, [markup()]),
      ({ message, frame }) => /a\.4less:2:3: Expected/.test(message) && frame === '  }\n  ^',
    );
  });
});
