// Writes dist/loader.js, the files that it fetches, and beside them the modules that such a page's scripts import.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { rollup } from 'rollup';
import { cloakStyles } from '../dist/bundles/cloak.js';
import { nativeStyles } from '../dist/bundles/native-styles.js';
import { bundling } from '../rollup.config.mjs';
import { tagsOf } from './locale-tags.mjs';
import { SHARED, sharedFilesOf } from './shared-files.mjs';
import { fail, root } from './shell.mjs';

const inDist = (path) => join(root, 'dist', path);
const scriptsIn = (folder) =>
  readdirSync(inDist(folder), { recursive: true })
    .filter((file) => file.endsWith('.js'))
    .map((file) => inDist(join(folder, file)));
const byName = (files) => Object.fromEntries(files.map((file) => [basename(file, '.js'), file]));

const ELEMENTS = byName(scriptsIn('elements').filter(isElement));
const LOCALES = Object.fromEntries(
  scriptsIn('schema/locales').flatMap((file) => tagsOf(file).map((tag) => [tag, file])),
);
const CATALOG = inDist('schema/messages/catalog.js');
const LANGUAGE_WATCH = inDist('elements/language-watch.js');
/** The elements whose modules have functions too, such as `toast`. */
const WITH_FUNCTIONS = Object.fromEntries(
  ['dialog', 'fields', 'toast'].map((name) => [name, `export * from ${JSON.stringify(ELEMENTS[`mt-${name}`])};`]),
);
const MODULES = {
  ...Object.fromEntries(
    ['component', 'controls', 'form', 'router', 'schema', 'theme'].map((name) => [name, inDist(`${name}/index.js`)]),
  ),
  ...Object.fromEntries(Object.keys(WITH_FUNCTIONS).map((name) => [name, name])),
};

function isElement(file) {
  return basename(file).startsWith('mt-') && basename(dirname(file)) !== 'tags';
}

const virtual = (sources) => ({
  resolveId: (id) => (id in sources ? id : null),
  load: (id) => sources[id],
});

/** Gives each importer of the icons its own copy, which is then cut down to those that it draws. */
const iconsApart = {
  resolveId: (id, importer) => (id.endsWith('/icons.js') ? `\0icons ${importer}` : null),
  load: (id) => (id.startsWith('\0icons') ? readFileSync(inDist('theme/icons.js'), 'utf8') : null),
};

/** The chunks, in a folder that is named for their content, so that a cache never mixes two versions. */
async function bundleChunks() {
  const hash = createHash('sha256').update(JSON.stringify(SHARED));
  // A locale may arrive after the fields that speak it, which must then hear of it.
  const retell = `import { watchLocale } from ${JSON.stringify(LANGUAGE_WATCH)}; watchLocale(document.documentElement);`;
  const entries = {
    buildStart() {
      for (const id of new Set(Object.values({ ...ELEMENTS, ...LOCALES })))
        this.emitFile({ type: 'chunk', id, preserveSignature: false });
    },
    transform: (code, id) => (Object.values(LOCALES).includes(id) ? retell + code : null),
  };
  const bundle = await rollup({
    input: MODULES,
    preserveEntrySignatures: 'strict',
    plugins: [entries, virtual(WITH_FUNCTIONS), iconsApart, ...bundling()],
  });
  for (const file of bundle.watchFiles.toSorted()) hash.update(readFileSync(file));
  const folder = hash.digest('hex').slice(0, 8);
  let count = 0;
  let homes;
  const { output } = await bundle.generate({
    chunkFileNames: () => `${folder}/${count++}.js`,
    manualChunks: (id, graph) => (homes ??= sharedFilesOf(graph)).get(id),
  });
  return { folder, chunks: output };
}

/** The chunk that holds a module, and then all that it imports. */
function closureOf(chunks, module) {
  const found = new Set(chunks.filter(({ moduleIds }) => moduleIds.includes(module)));
  for (const chunk of found) for (const other of chunks) if (chunk.imports.includes(other.fileName)) found.add(other);
  return [...found];
}

async function bundleAlone(source, preamble) {
  const bundle = await rollup({ input: 'entry', plugins: [virtual({ entry: source }), ...bundling(preamble)] });
  return (await bundle.generate({})).output[0].code;
}

function write(path, text) {
  mkdirSync(dirname(inDist(path)), { recursive: true });
  writeFileSync(inDist(path), text);
}

const { folder, chunks } = await bundleChunks();
function numberOf({ fileName }) {
  if (!fileName.startsWith(folder))
    fail(`An element needs code that is in browser/${fileName}. Add that to shared-files.mjs.`);
  return Number(basename(fileName, '.js'));
}
const needsOf = (modules) =>
  Object.fromEntries(
    Object.entries(modules).map(([name, id]) => [
      name,
      closureOf(chunks, id)
        .map(numberOf)
        .sort((a, b) => a - b),
    ]),
  );
const catalogue = {
  elements: needsOf(ELEMENTS),
  locales: needsOf(LOCALES),
  messages: numberOf(closureOf(chunks, CATALOG)[0]),
};

// Rollup also writes a file for each entry that only points to another, which nothing asks for.
for (const { fileName, code, moduleIds } of chunks)
  if (moduleIds.length || !fileName.startsWith(folder)) write(`browser/${fileName}`, code);
// A copy of its own: the elements use a small part of Valibot, and a schema from any copy is plain data.
write('browser/valibot.js', await bundleAlone("export * from 'valibot';", '/*! Valibot, MIT. */'));
write(
  'loader.js',
  await bundleAlone(
    `import { startLoader } from ${JSON.stringify(inDist('bundles/loader.js'))};
    if (globalThis.document) startLoader(${JSON.stringify(catalogue)}, (file) => import(\`./browser/${folder}/\${file}.js\`));`,
    '/*! Mortise, MIT. With Lit (BSD-3-Clause), Valibot and Preact Signals (MIT), Maskito (Apache-2.0), Lucide icons (ISC). */',
  ),
);
write('cloak.css', cloakStyles.cssText);
write('native.css', nativeStyles.cssText);
