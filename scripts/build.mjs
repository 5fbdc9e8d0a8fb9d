// Writes dist/, unless it is current. Flags choose parts to bring up to date in place, which takes far less time:
// --modules, --types, and --draft for what the demo loads, with mortise.min.js left unminified.
import { cpSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { filesAt, TOOLCHAIN, unlessCurrent } from './fingerprint.mjs';
import { root, start, tool } from './shell.mjs';

const EDITOR = 'demo/markup/compiler.js';
const flag = { type: 'boolean' };
const { values: parts } = parseArgs({ options: { modules: flag, types: flag, draft: flag } });

/** A step that fails lets the others end, so that none is left writing. */
async function together(...steps) {
  const failure = (await Promise.allSettled(steps)).find(({ status }) => status === 'rejected');
  if (failure) throw failure.reason;
}

async function node(...args) {
  if (!(await start(process.execPath, args))) throw new Error(`The build failed at: node ${args.join(' ')}`);
}

const writeModules = () => node('scripts/modules.mjs');
const writeScript = () => node(tool('rollup'), '--config', '--silent');
const writeEditor = () =>
  unlessCurrent('editor', { reads: [...TOOLCHAIN, 'src/markup', 'src/component', 'src/theme'], writes: [EDITOR] }, () =>
    node('scripts/markup-editor.mjs'),
  );

/** What Rollup's config describes, by a bundler that makes a larger file in a fiftieth of the time. */
async function writeDraftScript() {
  const [{ build }, { default: config }] = await Promise.all([import('esbuild'), import('../rollup.config.mjs')]);
  const { file, format, name, banner, footer } = config.output;
  await build({
    absWorkingDir: root,
    entryPoints: [config.input],
    bundle: true,
    outfile: file,
    format,
    globalName: name,
    banner: { js: banner },
    footer: { js: footer },
    logLevel: 'error',
  });
}

/** Checks the types too. tsc writes only what has changed since its last run, so it has a folder of its own. */
async function writeTypes() {
  const folder = '.cache/types';
  const incremental = ['--incremental', '--tsBuildInfoFile', `${folder}/state`];
  await node(tool('typescript', 'tsc'), '--emitDeclarationOnly', '--outDir', folder, ...incremental);
  for (const file of filesAt(folder).map((path) => path.slice(folder.length)))
    if (file.endsWith('.d.ts') && existsSync(join(root, 'src', file.replace(/d\.ts$/, 'ts'))))
      cpSync(join(root, folder, file), join(root, 'dist', file));
}

async function writeAll() {
  rmSync(join(root, 'dist'), { recursive: true, force: true });
  console.error('Building Mortise: the modules and their types…');
  const modules = writeModules();
  await together(
    together(modules, writeTypes()).then(() => {
      console.error('Building Mortise: the manifest…');
      return node('scripts/manifest/build.mjs');
    }),
    modules.then(() => {
      console.error('Building Mortise: mortise.min.js and the loader…');
      return together(writeScript(), node('scripts/loader.mjs'), writeEditor());
    }),
  );
}

async function writeParts() {
  await together(writeModules(), parts.types && writeTypes());
  if (parts.draft) await together(writeDraftScript(), writeEditor());
}

try {
  await import('./icons.mjs');
  if (Object.keys(parts).length) await writeParts();
  else await unlessCurrent('build', { reads: [...TOOLCHAIN, 'src'], writes: ['dist', EDITOR] }, writeAll);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
