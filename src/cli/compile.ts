import { messageOf } from '../component/errors.ts';
import { compile } from '../markup/compile.ts';
import { MarkupError } from '../markup/core/source.ts';
import { findInputs, readData, readSource, STANDARD_INPUT, type OnRead } from './inputs.ts';
import { UsageError, type Options } from './options.ts';
import { checkOverwrites, outputPath, writeAll } from './outputs.ts';

export function describeError(error: unknown): string {
  if (error instanceof MarkupError) return `${error.message}\n${error.frame}`;
  return `mortise: ${messageOf(error)}${error instanceof UsageError ? ' See mortise --help.' : ''}`;
}

/** Compiles every input, and writes all the results or none. Gives whether it wrote them. */
export async function compileAll(options: Options, onRead: OnRead = () => {}): Promise<boolean> {
  const read = new Set<string>();
  const note = (path: string) => (read.add(path), onRead(path));
  const inputs = findInputs(options, note);
  if (!options.out && inputs.length > 1) throw new UsageError('Several files need --out.');
  if (options.data) note(options.data);
  const data = options.data ? readData(options.data) : undefined;

  const results = new Map<string, string>();
  const sources = new Map<string, string>();
  // A fault in a shared include is told once.
  const faults = new Set<string>();
  for (const { file, name, base } of inputs) {
    const path = outputPath(options.out ?? '', name, options.to);
    if ((sources.get(path) ?? file) !== file)
      throw new Error(`${sources.get(path)} and ${file} would both be written to ${path}.`);
    sources.set(path, file);
    if (file !== STANDARD_INPUT) note(file);
    try {
      // A copy of the data, since a template's code may change it.
      const own = { data: structuredClone(data), fileName: file, includes: base, onRead: note };
      results.set(path, compile(await readSource(file), { ...options, ...own }));
    } catch (error) {
      if (!(error instanceof MarkupError)) throw error;
      faults.add(describeError(error));
    }
  }

  if (faults.size) console.error([...faults].join('\n'));
  else if (!options.out) process.stdout.write([...results.values()].join('').replace(/(?<!\n)$/, '\n'));
  else {
    checkOverwrites(results.keys(), read);
    writeAll(results);
    console.error(`Compiled ${results.size} ${results.size === 1 ? 'file' : 'files'} to ${options.out}.`);
  }
  return !faults.size;
}
