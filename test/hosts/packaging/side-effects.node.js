import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { build } from 'vite';
import { packages, TAGS } from '../static/server.mjs';

/** The other elements that one renders, or cannot work without. */
const BRINGS = {
  'mt-accordion': 'mt-accordion-item',
  'mt-draft': 'mt-button mt-form',
  'mt-error-summary': 'mt-form',
  'mt-field-array': 'mt-form',
  'mt-fields': 'mt-form mt-input',
  'mt-leave-guard': 'mt-form',
  'mt-menu': 'mt-menu-item',
  'mt-outlet': 'mt-button',
  'mt-query-sync': 'mt-form',
  'mt-router': 'mt-button mt-outlet mt-route',
  'mt-steps': 'mt-button mt-step',
};

/** Bundles each source with Vite, and gives the code that it loads up front. */
async function bundle(sources) {
  const nameOf = (id) => /^\0?source:(.*)/.exec(id)?.[1];
  const input = Object.keys(sources).map((name) => `source:${name}`);
  const { output } = await build({
    root: join(packages, '..'),
    configFile: false,
    logLevel: 'error',
    plugins: [{ name: 'sources', resolveId: (id) => nameOf(id) && `\0${id}`, load: (id) => sources[nameOf(id)] }],
    build: { write: false, minify: false, modulePreload: false, rollupOptions: { input } },
  });
  const codeOf = (entry) => {
    const chunks = new Set([entry]);
    for (const { imports } of chunks)
      for (const chunk of output) if (imports.includes(chunk.fileName)) chunks.add(chunk);
    return [...chunks].map(({ code }) => code).join('');
  };
  return Object.fromEntries(
    output.filter(({ isEntry }) => isEntry).map((entry) => [nameOf(entry.facadeModuleId), codeOf(entry)]),
  );
}

const definedBy = (code) => [...code.matchAll(/define\(["'](mt-[a-z-]+)/g)].map(([, tag]) => tag).sort();

describe('in a bundle', () => {
  it('an element that is imported is defined, and brings no other but those that it needs', async () => {
    const bundles = await bundle(
      Object.fromEntries(TAGS.map((tag) => [tag, `import 'mortise/elements/${tag.slice(3)}';`])),
    );
    assert.deepEqual(
      TAGS.filter((tag) => !definedBy(bundles[tag]).includes(tag)),
      [],
    );
    const others = TAGS.map((tag) => [
      tag,
      definedBy(bundles[tag])
        .filter((other) => other !== tag)
        .join(' '),
    ]);
    assert.deepEqual(Object.fromEntries(others.filter(([, brought]) => brought)), BRINGS);
  });

  it('the whole kit defines every element, and a locale registers itself', async () => {
    const { all } = await bundle({ all: "import 'mortise'; import 'mortise/locales/de';" });
    assert.deepEqual(definedBy(all), TAGS.toSorted());
    assert.match(all, /registerMessages\(["']de/);
  });

  it('a library module that is not used leaves nothing', async () => {
    const names = ['chain', 'component', 'controls', 'form', 'router', 'schema', 'testing', 'theme'];
    const { unused } = await bundle({ unused: names.map((name) => `import 'mortise/${name}';`).join('') });
    assert.equal(unused.trim(), '');
  });
});
