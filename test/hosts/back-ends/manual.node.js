import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { readPage, samplesOf } from '../manual/pages.mjs';
import { applications } from './processes.mjs';

const linesOf = (code) => `\n${code.trim().replace(/^ +/gm, '')}\n`;

it("each sample in the manual's page on back ends is whole lines of an application that is tested", () => {
  const files = readdirSync(applications, { recursive: true }).filter((name) => /\.(py|php|html)$/.test(name));
  const sources = files.map((file) => linesOf(readFileSync(join(applications, file), 'utf8')));
  const samples = samplesOf(readPage('docs/back-ends.md'));
  assert.ok(samples.length);
  assert.deepEqual(
    samples.filter(({ code }) => !sources.some((source) => source.includes(linesOf(code)))),
    [],
  );
});
