// Writes demo/markup/compiler.js: the compiler as one module, for the live editor's worker.
import { join } from 'node:path';
import { rollup } from 'rollup';
import { bundling } from '../rollup.config.mjs';
import { root } from './shell.mjs';

const from = (file) => `from ${JSON.stringify(join(root, 'dist/markup', file))};`;
const entry = `export { compile } ${from('index.js')}
export { compileComponent } ${from('sakko/component.js')}
export { parseSakko } ${from('sakko/parse.js')}`;
const virtual = { resolveId: (id) => (id === 'entry' ? id : null), load: (id) => (id === 'entry' ? entry : null) };

// Not minified, since the editor shows generated code, which holds copies of the compiler's helpers.
const [resolve] = bundling();
const bundle = await rollup({ input: 'entry', plugins: [virtual, resolve] });
await bundle.write({
  file: join(root, 'demo/markup/compiler.js'),
  banner: '/*! Mortise, MIT. With Acorn and parse5 (MIT), and entities (BSD-2-Clause). */',
});
