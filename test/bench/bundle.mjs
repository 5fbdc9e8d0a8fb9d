import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

/** Benchmarks have a package of their own, in which `mortise` would name nothing. */
const ownPackage = {
  name: 'own-package',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^mortise(\/|$)/ }, ({ path, pluginData }) =>
      pluginData
        ? undefined
        : bundler.resolve(path, {
            kind: 'import-statement',
            resolveDir: fileURLToPath(new URL('../..', import.meta.url)),
            pluginData: true,
          }),
    ),
};

const buildFor = (source, plugins, options) =>
  build({
    stdin: { contents: source, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    bundle: true,
    minify: !process.env.PROFILE,
    write: false,
    outdir: 'out',
    target: 'es2022',
    legalComments: 'none',
    define: { 'process.env.NODE_ENV': '"production"' },
    external: ['https://*'],
    plugins: [...plugins, ownPackage],
    ...options,
  });

/** A production build of some source text: its script and its stylesheet. */
export async function bundle(source, ...plugins) {
  const { outputFiles } = await buildFor(source, plugins);
  const textOf = (ending) => outputFiles.find(({ path }) => path.endsWith(ending))?.text;
  return { script: textOf('.js'), style: textOf('.css') };
}

/** The same as modules, by their names, split at each `import()`. The first to load is `stdin.js`. */
export async function bundleSplit(source) {
  const { outputFiles } = await buildFor(source, [], { format: 'esm', splitting: true });
  return Object.fromEntries(outputFiles.map(({ path, text }) => [basename(path), text]));
}
