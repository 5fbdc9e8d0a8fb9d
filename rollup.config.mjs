// Bundles the modules in dist/ into mortise.min.js.
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';

/** How a page's bundler would treat the kit; `npm run size` measures with the same. */
export const bundling = (preamble, format) => [
  nodeResolve({ browser: true }),
  terser({ ecma: 2022, compress: { passes: 2 }, format: { comments: false, preamble, ...format } }),
];

export default {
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
};
