// Writes a module to dist/ for each source. Each is compiled alone, so only one that has changed costs any time.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { filesAt, fingerprint, hashOf, recall, remember, TOOLCHAIN } from './fingerprint.mjs';
import { minifyCss } from './minify-css.mjs';
import { fail, root } from './shell.mjs';

const read = (file) => readFileSync(join(root, file), 'utf8');

function write(file, text) {
  mkdirSync(dirname(join(root, file)), { recursive: true });
  writeFileSync(join(root, file), text);
}

function compile(file, source) {
  // `import` would first search its megabytes for exports.
  const ts = createRequire(import.meta.url)('typescript');
  // Left to itself it would take a lone file for CommonJS, and keep JSX, which changes how `import()` is written.
  const alone = { module: 'ESNext', jsx: 'react', rootDir: undefined };
  const { outputText, diagnostics } = ts.transpileModule(source, {
    fileName: file,
    compilerOptions: { ...JSON.parse(read('tsconfig.json')).compilerOptions, ...alone },
    reportDiagnostics: true,
  });
  if (diagnostics.length) fail(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  // TypeScript wraps `import(url)` in a helper that turns .ts into .js. A user's URL must stay as it is.
  return outputText
    .replace(/^var __rewriteRelativeImportExtension = .*?^\};\n/ms, '')
    .replaceAll('__rewriteRelativeImportExtension', '');
}

/**
 * Users' bundlers cannot minify templates, so the modules are published with that done. It also drops the spaces
 * between tags, each of which would be a node: lay out with `gap`, never with a space.
 */
async function minifyTemplates(file) {
  const { rollup } = await import('rollup');
  const { default: minifyLiterals } = await import('@lit-labs/rollup-plugin-minify-html-literals');
  const { tokenVar } = await import('../dist/theme/tokens.js');
  const bundle = await rollup({
    input: join(root, file),
    external: (_, importer) => !!importer,
    treeshake: false,
    logLevel: 'silent',
    plugins: [minifyLiterals({ failOnError: true, options: { shouldMinifyCSS: () => false } }), minifyCss(tokenVar)],
  });
  await bundle.write({ file: join(root, file) });
  return read(file);
}

/** `mortise/elements/input` leads to whichever folder holds `mt-input`. */
function writeTagEntry(file) {
  const [, path, name] = /^dist\/elements\/(.+\/mt-([a-z-]+)\.js)$/.exec(file) ?? [];
  for (const ending of name ? ['js', 'd.ts'] : [])
    write(`dist/elements/tags/${name}.${ending}`, `export * from '../${path}';\n`);
}

const [toolchain, theme] = [TOOLCHAIN, ['src/theme']].map(fingerprint);
const before = JSON.parse(recall('modules.json') ?? '{}');
const modules = {};
for (const sourceFile of filesAt('src').filter((file) => /(?<!\.d)\.ts$/.test(file))) {
  const file = sourceFile.replace(/^src(.*)ts$/, 'dist$1js');
  const source = read(sourceFile);
  // The theme's tokens are written out in the templates.
  const key = hashOf(toolchain, source, /\b(html|css)\s*`/.test(source) ? theme : '');
  modules[file] = before[file]?.key === key ? before[file] : { key, code: compile(sourceFile, source) };
}

for (const file of [...Object.keys(before), 'dist/elements/tags'].filter((file) => !modules[file]))
  rmSync(join(root, file), { recursive: true, force: true });
for (const [file, { code }] of Object.entries(modules)) {
  write(file, code);
  writeTagEntry(file);
}
for (const [file, module] of Object.entries(modules))
  if (module !== before[file] && /\b(html|css) `/.test(module.code)) module.code = await minifyTemplates(file);
remember('modules.json', JSON.stringify(modules));

await import('./locales.mjs');
write('dist/theme.css', (await import('../dist/theme/stylesheet.js')).generateThemeCSS());
