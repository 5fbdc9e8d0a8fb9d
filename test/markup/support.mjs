import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const casesOf = (language) => JSON.parse(readFileSync(new URL(`cases/${language}.json`, import.meta.url)));

/** Writes files into a new folder, which goes when the process ends. */
export function folderWith(files, parent = tmpdir()) {
  const folder = mkdtempSync(join(parent, 'mortise-markup-'));
  process.setMaxListeners(0).once('exit', () => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** `place` is `line:column`, perhaps after a file's name. */
export function assertFault(work, place, reason) {
  assert.throws(work, (error) => {
    assert.match(error.reason ?? error.stack, reason);
    assert.ok(`:${error.fileName}:${error.line}:${error.column}`.endsWith(`:${place}`), error.message);
    return true;
  });
}

/** Processor time, which the machine's other work does not stretch. */
export function cpuMilliseconds(work) {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}
