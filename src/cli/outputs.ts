import { existsSync, mkdirSync, readFileSync, realpathSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Output } from '../markup/compile.ts';

export function outputPath(out: string, name: string, to: Output): string {
  return join(out, `${name.replace(/\.\w+$/, '')}.${to === 'react' || to === 'component' ? 'js' : to}`);
}

/** Refuses to write over a file that was read, by whatever link. */
export function checkOverwrites(paths: Iterable<string>, read: Iterable<string>): void {
  const sources = new Set([...read].filter((path) => existsSync(path)).map((path) => realpathSync(path)));
  for (const path of paths)
    if (existsSync(path) && sources.has(realpathSync(path)))
      throw new Error(`The output would replace its own source, ${path}. Choose another --out.`);
}

/** Writes all the files beside their places before it moves any in, so that a failure leaves the old ones whole. */
export function writeAll(files: Map<string, string>): void {
  const changed = [...files].filter(([path, text]) => !existsSync(path) || readFileSync(path, 'utf8') !== text);
  const drafts = new Map<string, string>();
  try {
    for (const [path, text] of changed) {
      const draft = join(dirname(path), `.${basename(path)}.${process.pid}.tmp`);
      mkdirSync(dirname(path), { recursive: true });
      drafts.set(draft, path);
      writeFileSync(draft, text);
    }
    for (const [draft, path] of drafts) renameSync(draft, path);
  } finally {
    for (const draft of drafts.keys()) rmSync(draft, { force: true });
  }
}
