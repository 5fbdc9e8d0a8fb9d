import { existsSync, mkdirSync, readFileSync, realpathSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Output } from '../markup/compile.ts';
import { GO_HEADER } from '../markup/targets/go.ts';

/** Go builds a file whose name ends in one of these only for that system or processor, or only for its tests. */
const GO_CONSTRAINT = new RegExp(
  `_(${`test aix android darwin dragonfly freebsd hurd illumos ios js linux nacl netbsd openbsd plan9 solaris wasip1 windows
  zos 386 amd64 amd64p32 arm armbe arm64 arm64be loong64 mips mipsle mips64 mips64le mips64p32 mips64p32le ppc ppc64
  ppc64le riscv riscv64 s390 s390x sparc sparc64 wasm`.replace(/\s+/g, '|')})(?=\\.)`,
  'g',
);

export function outputPath(out: string, name: string, to: Output): string {
  return join(out, `${name.replace(/\.\w+$/, '')}.${to === 'react' || to === 'component' ? 'js' : to}`);
}

/** The same path, or the nearest one that Go compiles on every system. It passes over a name that starts with `_`. */
export const goPath = (path: string): string =>
  join(dirname(path), basename(path).replace(GO_CONSTRAINT, '$&_page').replace(/^[._]/, 'page$&'));

/** Removes a file that was written under a name that Go misreads, since it would declare its function twice. */
export function removeGenerated(path: string): void {
  if (existsSync(path) && readFileSync(path, 'utf8').startsWith(GO_HEADER)) rmSync(path);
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
