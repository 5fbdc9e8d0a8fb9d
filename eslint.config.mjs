import { dirname, relative, resolve, sep } from 'node:path';
import js from '@eslint/js';
import { configs as lit } from 'eslint-plugin-lit';
import { configs as wc } from 'eslint-plugin-wc';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const NODE_ONLY = ['process', 'Buffer', 'require'];
const GROUND = ['schema', 'controls', 'theme'];
const MIDDLE = [...GROUND, 'form', 'router', 'component', 'plan'];

/** What each folder of src/ may import. The others may import any of these. */
const FLOORS = {
  schema: [],
  controls: [],
  theme: [],
  form: ['schema'],
  router: ['schema'],
  plan: ['schema', 'form'],
  component: GROUND,
  elements: MIDDLE,
  markup: ['component', 'theme'],
  // It has no DOM.
  server: ['schema', 'form', 'plan'],
};

const folderOf = (file) => relative(resolve(import.meta.dirname, 'src'), file).split(sep)[0];

function refusal(file, source) {
  const from = folderOf(file);
  if (!FLOORS[from]) return undefined;
  if (!source.startsWith('.'))
    return (
      /^@?lit/.test(source) && /schema|controls|form|plan|router|server/.test(from) && `${from}/ must work without Lit.`
    );
  const to = folderOf(resolve(dirname(file), source));
  const isDomTarget = from === 'markup' && to === 'elements' && file.includes(`${sep}dom${sep}`);
  return to !== from && !FLOORS[from].includes(to) && !isDomTarget && `${from}/ may not import ${to}.`;
}

const floors = {
  create: (context) => ({
    'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration'({ source }) {
      const message = typeof source?.value === 'string' && refusal(context.filename, source.value);
      if (message) context.report({ node: source, message });
    },
  }),
};

export default defineConfig(
  { ignores: ['**/dist/', 'site/', 'demo/markup/compiler.js'] },
  js.configs.recommended,
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked, lit['flat/recommended'], wc['flat/recommended']],
    languageOptions: { parserOptions: { projectService: true } },
    settings: { wc: { elementBaseClasses: ['LitElement', 'MtElement'] } },
    plugins: { house: { rules: { floors } } },
    rules: { 'house/floors': 'error', 'no-eval': 'error', 'no-new-func': 'error' },
  },
  {
    // The command line's types make Node's globals compile everywhere.
    files: ['src/**/*.ts'],
    ignores: ['src/cli/**'],
    rules: { 'no-restricted-globals': ['error', ...NODE_ONLY] },
  },
  {
    files: ['src/{schema,form,plan}/**/*.ts'],
    rules: {
      'no-restricted-globals': ['error', ...NODE_ONLY, 'window', 'document', 'navigator', 'location', 'customElements'],
    },
  },
  {
    files: ['src/elements/**/*.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'Identifier[name=/^(innerHTML|outerHTML|insertAdjacentHTML|unsafeHTML|unsafeSVG)$/]',
          message: 'Text stays text.',
        },
        { selector: 'TemplateElement[value.raw=/\\sstyle=/]', message: 'A strict CSP refuses style attributes.' },
      ],
    },
  },
  { files: ['test/**/*.ts'], extends: [tseslint.configs.recommended] },
  { files: ['**/*.mjs', '**/*.node.js'], languageOptions: { globals: globals.node } },
  {
    files: ['{demo,test}/**/*.js', 'test/bench/*.mjs'],
    languageOptions: { globals: { ...globals.browser, Mortise: 'readonly' } },
  },
  { files: ['test/**/*.js'], ignores: ['**/*.node.js'], languageOptions: { globals: globals.mocha } },
);
