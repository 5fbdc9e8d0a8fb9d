// Bytes after gzip -9 beside the other kits, all through esbuild. `npm run size` holds the budgets.
import { gzipSync } from 'node:zlib';
import { bundle } from './bundle.mjs';

const imports = (toPath, ...names) => names.map((name) => `import '${toPath(name)}';`).join('');
const webAwesome = (name) => `@awesome.me/webawesome/dist/components/${name}/${name}.js`;
const shoelace = (name) => `@shoelace-style/shoelace/dist/components/${name}/${name}.js`;
const material = (name) => `@material/web/${name}.js`;
const mortise = (name) => `mortise/elements/${name}`;
const SIGN_UP = ['input', 'checkbox', 'select', 'option', 'button'];

/** The themes that two of the kits cannot do without count too. */
const SOURCES = {
  Mortise: [imports(mortise, 'input'), imports(mortise, ...SIGN_UP.filter((name) => name !== 'option'))],
  'Web Awesome': [['input'], SIGN_UP].map(
    (names) => `${imports(webAwesome, ...names)} import '@awesome.me/webawesome/dist/styles/themes/default.css'`,
  ),
  Shoelace: [['input'], SIGN_UP].map(
    (names) => `${imports(shoelace, ...names)} import '@shoelace-style/shoelace/dist/themes/light.css'`,
  ),
  'Material Web': [
    [],
    ['checkbox/checkbox', 'select/outlined-select', 'select/select-option', 'button/filled-button'],
  ].map((names) => imports(material, 'textfield/outlined-text-field', ...names)),
};

/** What is reached only by `import()` is left out. */
const upFront = {
  name: 'up-front',
  setup: (bundler) =>
    bundler.onResolve({ filter: /./ }, ({ kind }) => (kind === 'dynamic-import' ? { external: true } : undefined)),
};

async function weigh(source) {
  const { script, style = '' } = await bundle(source, upFront);
  return [script, style].filter(Boolean).reduce((total, text) => total + gzipSync(text, { level: 9 }).length, 0);
}

const rows = {};
for (const [name, [input, signUp]] of Object.entries(SOURCES))
  rows[name] = { input: await weigh(input), 'sign-up set': await weigh(signUp) };
console.log('Bytes after gzip, up front');
console.table(rows);
