import { statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { compileAll, describeError } from './compile.ts';
import { UsageError, type Options } from './options.ts';

const INTERVAL = 150;

function stampOf(path: string): string {
  try {
    const { ino, size, mtimeMs } = statSync(path);
    return `${ino} ${size} ${mtimeMs}`;
  } catch {
    return 'missing';
  }
}

/**
 * Polls what the last compile read. Unlike `fs.watch`, that holds for a file that is not there yet, for an editor that
 * saves by renaming, and on a mounted volume.
 */
export async function watch(options: Options): Promise<never> {
  for (;;) {
    const stamps = new Map<string, string>();
    try {
      // Stamped before it is read, so that a change during the compile is not missed.
      await compileAll(options, (path) => stamps.has(path) || stamps.set(path, stampOf(path)));
    } catch (error) {
      if (error instanceof UsageError) throw error;
      console.error(describeError(error));
    }
    do await sleep(INTERVAL);
    while ([...stamps].every(([path, stamp]) => stampOf(path) === stamp));
  }
}
