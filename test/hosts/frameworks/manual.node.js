import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { it } from 'node:test';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
/** Without what a formatter may add or take away. */
const bare = (code) => code.replace(/[\s;,]/g, '');

it("each sample in the manual's page on frameworks is part of an app that is tested", () => {
  const files = readdirSync(new URL('.', import.meta.url), { recursive: true }).filter((name) => name.includes('.'));
  const sources = files.map((file) => bare(read(file)));
  const samples = [...read('../../../docs/frameworks.md').matchAll(/^```\w+\n([^]*?)^```/gm)].map(([, code]) => code);
  assert.ok(samples.length);
  assert.deepEqual(
    samples.filter((sample) => !sources.some((source) => source.includes(bare(sample)))),
    [],
  );
});
