// Bundles each entry of dist/ with its dependencies, and fails if one is over its budget.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { rollup } from 'rollup';
import { bundling } from '../rollup.config.mjs';
import { measureFirstPage, sizeOf } from './loader-size.mjs';

let visit;
const firstPage = () => (visit ??= measureFirstPage());

/** Bytes after gzip -9 that are fetched up front, unless the name has another unit. */
const BUDGETS = [
  { name: 'mortise/elements/input', entries: ['mortise/elements/input'], limit: 15_000 },
  {
    name: 'input + checkbox + select + button',
    entries: ['input', 'checkbox', 'select', 'button'].map((tag) => `mortise/elements/${tag}`),
    limit: 30_700,
  },
  { name: 'mortise/router', entries: ['mortise/router'], external: ['valibot'], limit: 17_400 },
  {
    name: 'mortise/router without the codec and signals',
    entries: ['mortise/router'],
    external: ['valibot', '@preact/signals-core', /[\\/]schema[\\/]/],
    limit: 10_550,
  },
  { name: 'mortise.min.js', measure: () => sizeOf('dist/mortise.min.js'), limit: 232_000 },
  { name: 'loader.js', measure: () => sizeOf('dist/loader.js'), limit: 2_000 },
  { name: 'the first page through loader.js', measure: async () => (await firstPage()).bytes, limit: 102_000 },
  { name: 'the first page, in round trips for scripts', measure: async () => (await firstPage()).depth, limit: 3 },
];

async function measure({ entries, external }) {
  const source = entries
    .map((entry) => `export * from ${JSON.stringify(fileURLToPath(import.meta.resolve(entry)))};`)
    .join('\n');
  const virtual = { resolveId: (id) => (id === 'entry' ? id : null), load: (id) => (id === 'entry' ? source : null) };
  const bundle = await rollup({
    input: 'entry',
    external,
    plugins: [virtual, ...bundling()],
    preserveEntrySignatures: 'allow-extension',
    onwarn(warning) {
      if (warning.code === 'UNRESOLVED_IMPORT') throw new Error(`${warning.message} Run npm run build first.`);
    },
  });
  const { output } = await bundle.generate({ format: 'es' });
  const upFront = new Set(output.filter((chunk) => chunk.isEntry));
  for (const { imports } of upFront)
    for (const chunk of output) if (imports.includes(chunk.fileName)) upFront.add(chunk);
  return [...upFront].reduce((total, { code }) => total + gzipSync(code, { level: 9 }).length, 0);
}

for (const budget of BUDGETS.filter(({ name }) => name.includes(process.argv[2] ?? ''))) {
  const figure = await (budget.measure ?? measure)(budget);
  const isOver = figure > budget.limit;
  console.log(
    `${isOver ? 'OVER' : 'ok  '} ${String(figure).padStart(7)} of ${String(budget.limit).padStart(7)}  ${budget.name}`,
  );
  if (isOver) process.exitCode = 1;
}
