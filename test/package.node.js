import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { rollup } from 'rollup';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));

/** Every module that the package exports, with each `*` filled in. */
const entries = Object.entries(exports)
  .filter(([name, file]) => file.endsWith('.js') && !name.startsWith('./dist/'))
  .flatMap(([name, file]) => {
    if (!name.includes('*')) return [name];
    const files = readdirSync(file.split('*')[0]).filter((found) => found.endsWith('.js'));
    return files.map((found) => name.replace('*', found.slice(0, -3)));
  })
  .map((name) => `mortise${name.slice(1)}`);

describe('the package', () => {
  it('imports every entry point without a DOM', async () => {
    assert.ok(entries.includes('mortise/elements/input'));
    for (const entry of entries) assert.ok(Object.keys(await import(entry)).length, entry);
  });

  it('has no import cycle', async () => {
    const cycles = [];
    await rollup({
      input: entries.map((entry) => new URL(import.meta.resolve(entry)).pathname),
      external: /^[^./]/,
      onwarn: ({ code, message }) => code === 'CIRCULAR_DEPENDENCY' && cycles.push(message),
    });
    assert.deepEqual(cycles, []);
  });
});
