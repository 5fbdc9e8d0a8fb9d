// Lets the build skip what it has done before. Only contents count, never the files' times.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './shell.mjs';

/** Whatever decides how a source is built. */
export const TOOLCHAIN = ['scripts', 'rollup.config.mjs', 'tsconfig.json', 'package.json', 'package-lock.json'];

export const hashOf = (...texts) => texts.reduce((hash, text) => hash.update(text), createHash('sha1')).digest('hex');

/** The files at or below a path of the project, in a fixed order. */
export function filesAt(path) {
  const found = statSync(join(root, path), { throwIfNoEntry: false });
  if (!found?.isDirectory()) return found ? [path] : [];
  return readdirSync(join(root, path))
    .sort()
    .flatMap((name) => filesAt(`${path}/${name}`));
}

/** Changes when a file at or below one of these paths comes, goes or is edited. */
export const fingerprint = (paths) =>
  hashOf(...paths.flatMap(filesAt).map((file) => file + hashOf(readFileSync(join(root, file)))));

const cacheFile = (name) => join(root, '.cache', name);

export const recall = (name) => (existsSync(cacheFile(name)) ? readFileSync(cacheFile(name), 'utf8') : undefined);

export function remember(name, text) {
  mkdirSync(cacheFile(''), { recursive: true });
  writeFileSync(cacheFile(name), text);
}

/** Runs `work`, unless all that it `reads` and all that it `writes` are as they were when it last ran. */
export async function unlessCurrent(name, { reads, writes }, work) {
  // Taken first, so that a file which is saved meanwhile counts as new next time.
  const inputs = fingerprint(reads);
  if (recall(name) === inputs + fingerprint(writes)) return;
  await work();
  remember(name, inputs + fingerprint(writes));
}
