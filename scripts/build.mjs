// Writes dist/. With --modules it leaves out the script-tag builds and the manifest, which take most of the time.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './shell.mjs';

rmSync(join(root, 'dist'), { recursive: true, force: true });
await import('./icons.mjs');
run('npx', ['tsc']);
unwrapDynamicImports();
writeTagEntries();
await import('./locales.mjs');
const { generateThemeCSS } = await import('../dist/theme/stylesheet.js');
writeFileSync(join(root, 'dist/theme.css'), generateThemeCSS());
const isWhole = !process.argv.includes('--modules');
run('npx', ['rollup', '--config', '--silent', ...(isWhole ? [] : ['--configModules'])]);
if (isWhole) {
  run('node', ['scripts/loader.mjs']);
  await import('./manifest/build.mjs');
  await import('./markup-editor.mjs');
}

/** `mortise/elements/input` leads to whichever folder holds `mt-input`. */
function writeTagEntries() {
  const elements = join(root, 'dist/elements');
  const files = readdirSync(elements, { recursive: true }).map((file) => file.replaceAll('\\', '/'));
  mkdirSync(join(elements, 'tags'));
  for (const file of files) {
    const name = /\/mt-([a-z-]+)\.js$/.exec(file)?.[1];
    if (!name) continue;
    for (const ending of ['js', 'd.ts'])
      writeFileSync(join(elements, `tags/${name}.${ending}`), `export * from '../${file}';\n`);
  }
}

/** tsc wraps `import(url)` in a helper that turns .ts into .js. A user's URL must stay as it is. */
function unwrapDynamicImports() {
  const dist = join(root, 'dist');
  for (const file of readdirSync(dist, { recursive: true }).filter((name) => name.endsWith('.js'))) {
    const code = readFileSync(join(dist, file), 'utf8');
    const unwrapped = code
      .replace(/^var __rewriteRelativeImportExtension = .*?^\};\n/ms, '')
      .replaceAll('__rewriteRelativeImportExtension', '');
    if (unwrapped !== code) writeFileSync(join(dist, file), unwrapped);
  }
}
