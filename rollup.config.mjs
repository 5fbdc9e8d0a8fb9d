// Works on what tsc has written to dist/.
import { readdirSync, readFileSync } from 'node:fs';
import minifyLiterals from '@lit-labs/rollup-plugin-minify-html-literals';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { tokenVar } from './dist/theme/tokens.js';
import { minifyCss } from './scripts/minify-css.mjs';

/** How a page's bundler would treat the kit; `npm run size` measures with the same. */
export const bundling = (preamble, format) => [
  nodeResolve({ browser: true }),
  terser({ ecma: 2022, compress: { passes: 2 }, format: { comments: false, preamble, ...format } }),
];

const templateFiles = () =>
  readdirSync('dist', { recursive: true })
    .map((file) => `dist/${file}`)
    .filter((file) => file.endsWith('.js') && /\b(html|css) `/.test(readFileSync(file, 'utf8')));

// Users' bundlers cannot minify templates, so the modules are published with that done. It also drops
// the spaces between tags, each of which would be a node: lay out with `gap`, never with a space.
const minifiedModule = (file) => ({
  input: file,
  external: (_, importer) => !!importer,
  treeshake: false,
  output: { file },
  plugins: [minifyLiterals({ failOnError: true, options: { shouldMinifyCSS: () => false } }), minifyCss(tokenVar)],
});

const scriptTag = () => ({
  input: 'dist/bundles/global.js',
  output: {
    file: 'dist/mortise.min.js',
    format: 'iife',
    name: 'Mortise',
    inlineDynamicImports: true,
    // A second copy must not replace the first one's registries, which the elements on the page use.
    banner: 'if (!globalThis.Mortise?.v) {',
    footer: '}',
  },
  plugins: bundling(
    '/*! Mortise, MIT. With Lit (BSD-3-Clause), Valibot and Preact Signals (MIT), Maskito (Apache-2.0), Lucide icons (ISC). */',
    // A classic script is read in its page's encoding, which may not be UTF-8.
    { ascii_only: true },
  ),
});

export default ({ configModules }) => [...templateFiles().map(minifiedModule), ...(configModules ? [] : [scriptTag()])];
