import { dirname } from 'node:path';
import { messageOf } from '../component/errors.ts';
import { compile, nameOf } from '../markup/compile.ts';
import { pascalCase } from '../markup/core/names.ts';
import { MarkupError } from '../markup/core/source.ts';
import { withWarnings } from '../markup/core/warnings.ts';
import { findInputs, readData, readSource, STANDARD_INPUT, type OnRead } from './inputs.ts';
import { UsageError, type Options } from './options.ts';
import { checkOverwrites, goPath, outputPath, removeGenerated, writeAll } from './outputs.ts';

export function describeError(error: unknown): string {
  if (error instanceof MarkupError) return `${error.message}\n${error.frame}`;
  return `mortise: ${messageOf(error)}${error instanceof UsageError ? ' See mortise --help.' : ''}`;
}

const MOST_NAMED = 20;

function describeSkipped(kind: string, paths: string[]): string {
  const rest = paths.length > MOST_NAMED ? ` and ${paths.length - MOST_NAMED} more` : '';
  return `Passed over ${kind}: ${paths.slice(0, MOST_NAMED).join(', ')}${rest}.`;
}

/** Compiles every input, and writes all the results or none. Gives whether it wrote them. */
export async function compileAll(options: Options, onRead: OnRead = () => {}): Promise<boolean> {
  const read = new Set<string>();
  const note = (path: string) => (read.add(path), onRead(path));
  const skipped = new Map<string, string[]>();
  const inputs = findInputs(options, note, (path, kind) => skipped.get(kind)?.push(path) ?? skipped.set(kind, [path]));
  const notices = new Set([...skipped].map(([kind, paths]) => describeSkipped(kind, paths)));
  const onWarning = ({ fileName, line, column, reason, frame }: MarkupError) =>
    notices.add(`${fileName}:${line}:${column}: Warning: ${reason}\n${frame}`);
  if (!options.out && inputs.length > 1) throw new UsageError('Several files need --out.');
  if (options.data) note(options.data);
  const data = options.data ? withWarnings(onWarning, () => readData(options.data!)) : undefined;

  const results = new Map<string, string>();
  const sources = new Map<string, string>();
  const claim = (what: string, file: string, clash: string) => {
    if ((sources.get(what) ?? file) !== file) throw new Error(`${sources.get(what)} and ${file} would both ${clash}.`);
    sources.set(what, file);
  };
  const misnamed: string[] = [];
  // A fault in a shared include is told once.
  const faults = new Set<string>();
  for (const { file, name, base } of inputs) {
    const plainPath = outputPath(options.out ?? '', name, options.to);
    const path = options.out && options.to === 'go' ? goPath(plainPath) : plainPath;
    claim(path, file, `be written to ${path}`);
    if (options.to === 'go') {
      const declared = pascalCase(nameOf(file));
      claim(`${dirname(path)}\0${declared}`, file, `declare the Go function ${declared}`);
    }
    if (path !== plainPath) {
      misnamed.push(plainPath);
      notices.add(`Go would not always build ${plainPath}, so it is written as ${path}.`);
    }
    if (file !== STANDARD_INPUT) note(file);
    try {
      // A copy of the data, since a template's code may change it.
      const own = { data: structuredClone(data), fileName: file, includes: base, onRead: note, onWarning };
      results.set(path, compile(await readSource(file), { ...options, ...own }));
    } catch (error) {
      if (!(error instanceof MarkupError)) throw error;
      faults.add(describeError(error));
    }
  }

  if (faults.size || notices.size) console.error([...(faults.size ? faults : notices)].join('\n'));
  if (faults.size) return false;
  if (!options.out) process.stdout.write([...results.values()].join('').replace(/(?<!\n)$/, '\n'));
  else {
    checkOverwrites(results.keys(), read);
    writeAll(results);
    misnamed.forEach(removeGenerated);
    console.error(`Compiled ${results.size} ${results.size === 1 ? 'file' : 'files'} to ${options.out}.`);
  }
  return true;
}
