import { decode } from '../core/decode.ts';
import { MAX_SOURCE_SIZE, TOO_LARGE } from '../core/limits.ts';

/** Gives the text at a path under the base, such as `parts/header.html`. For a missing file it throws or gives nothing. */
export type Reader = (path: string) => string | undefined;

export interface Files {
  read: Reader;
  /** What errors call the file. */
  nameOf(path: string): string;
}

export const OUTSIDE = 'It is outside the base directory.';

export const filesIn = (base: string | Reader, onRead?: (file: string) => void): Files =>
  typeof base === 'function' ? { read: base, nameOf: (path) => path } : directory(base, onRead);

function directory(base: string, onRead?: (file: string) => void): Files {
  // Asked for at run time, so that a browser's bundle has no import of Node's to resolve.
  const node = globalThis.process as typeof process | undefined;
  if (!node?.getBuiltinModule)
    throw new TypeError('Reading a directory needs Node 20.19, or 22.3 or later. Pass a function that reads a path.');
  const [fs, paths] = [node.getBuiltinModule('node:fs'), node.getBuiltinModule('node:path')];
  const nameOf = (path: string) => paths.join(base, path);
  function read(path: string): string | undefined {
    const file = nameOf(path);
    onRead?.(file);
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    if (!stats?.isFile()) return undefined;
    const real = paths.relative(fs.realpathSync(base), fs.realpathSync(file));
    if (real.split(paths.sep)[0] === '..' || paths.isAbsolute(real)) throw new Error(OUTSIDE);
    if (stats.size > MAX_SOURCE_SIZE) throw new Error(TOO_LARGE);
    return decode(fs.readFileSync(file), file);
  }
  return { read, nameOf };
}
