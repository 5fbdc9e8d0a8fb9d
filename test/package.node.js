import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';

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

  it('has no import cycle, of types either', () => {
    const cycles = [];
    const done = new Set();
    const visit = (file, trail) => {
      if (trail.includes(file)) return cycles.push([...trail.slice(trail.indexOf(file)), file].join(' > '));
      if (done.has(file)) return;
      done.add(file);
      for (const [, path] of readFileSync(file, 'utf8').matchAll(/^(?:import|export)\b[^;'`]*'(\.[^']*\.ts)';$/gm))
        visit(join(dirname(file), path), [...trail, file]);
    };
    const sources = readdirSync('src', { recursive: true }).filter((file) => file.endsWith('.ts'));
    for (const file of sources) visit(join('src', file), []);
    assert.deepEqual(cycles, []);
  });
});
