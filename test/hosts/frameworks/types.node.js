import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { stripVTControlCharacters } from 'node:util';
import { folder, TOOLCHAINS } from './toolchains.mjs';

/** `file(line,`, `file:line:` or `"file" line:`, on a line that reports an error. */
const PLACE = /([\w.-]+\.\w+)(?:\(|:|" )(\d+)[,:]/;

for (const [framework, { check }] of Object.entries(TOOLCHAINS)) {
  it(`the type check of ${framework} refuses each wrong line, and nothing else`, async () => {
    const file = readdirSync(join(folder, framework)).find((name) => /^wrong\./i.test(name));
    const marked = readFileSync(join(folder, framework, file), 'utf8')
      .split('\n')
      .flatMap((line, index) => (/wrong( -->)?$/.test(line) ? `${file}:${index + 1}` : []));
    assert.ok(marked.length);
    const { stdout, stderr } = await check().catch((failure) => failure);
    const report = stripVTControlCharacters(stdout + stderr);
    const refused = report
      .split('\n')
      .filter((line) => /\berror\b/i.test(line))
      .map((line) => PLACE.exec(line)?.slice(1).join(':') ?? line);
    assert.deepEqual([...new Set(refused)], marked, report);
  });
}
