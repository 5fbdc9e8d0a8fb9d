import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { messageOf } from '../component/errors.ts';
import { languageOf } from '../markup/compile.ts';
import { decode } from '../markup/core/decode.ts';
import { MAX_SOURCE_SIZE, TOO_LARGE } from '../markup/core/limits.ts';
import { fail, Source } from '../markup/core/source.ts';
import { UsageError, type Options } from './options.ts';

export const STANDARD_INPUT = '<stdin>';

export interface Input {
  file: string;
  /** Its path under the output folder, still with its own ending. */
  name: string;
  /** The directory of its includes. */
  base: string;
}

/** Hears of each path that the result depends on. */
export type OnRead = (path: string) => void;

function templatesIn(folder: string, options: Options, onRead: OnRead): string[] {
  onRead(folder);
  const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  return entries.flatMap((entry) => {
    const path = join(folder, entry.name);
    if (/^[._]|^node_modules$/.test(entry.name) || (options.out && resolve(path) === resolve(options.out))) return [];
    return entry.isDirectory() ? templatesIn(path, options, onRead) : languageOf(path) ? [path] : [];
  });
}

export function findInputs(options: Options, onRead: OnRead): Input[] {
  return options.inputs.flatMap((path) => {
    if (path === '-') return { file: STANDARD_INPUT, name: 'stdin', base: options.base ?? '.' };
    onRead(path);
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) throw new Error(`There is no file or folder ${path}.`);
    if (!stats.isDirectory()) {
      if (!options.from && !languageOf(path))
        throw new UsageError(`The ending of ${path} does not say its language. Add --from.`);
      return { file: path, name: basename(path), base: options.base ?? dirname(path) };
    }
    const files = templatesIn(path, options, onRead);
    if (!files.length) throw new Error(`${path} has no .sakko, .4less, .tempile or .html file.`);
    return files.map((file) => ({ file, name: relative(path, file), base: options.base ?? path }));
  });
}

export async function readSource(file: string): Promise<Uint8Array> {
  const tooLarge = () => fail(TOO_LARGE, new Source('', file).at(0));
  if (file !== STANDARD_INPUT) return statSync(file).size > MAX_SOURCE_SIZE ? tooLarge() : readFileSync(file);
  if (process.stdin.isTTY) throw new UsageError('Name a file or a folder, or pipe a template in.');
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > MAX_SOURCE_SIZE) tooLarge();
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export function readData(file: string): object {
  if (!statSync(file, { throwIfNoEntry: false })) throw new Error(`There is no data file ${file}.`);
  const source = new Source(decode(readFileSync(file), file), file);
  let data: unknown;
  try {
    data = JSON.parse(source.text);
  } catch (error) {
    const reason = messageOf(error);
    const problem = reason.replace(/ in JSON at position.*|, (\.\.\.)?".*/s, '');
    fail(`This is not valid JSON: ${problem}.`, source.at(faultIn(source.text)));
  }
  if (!data || typeof data !== 'object' || Array.isArray(data))
    fail('The data must be a JSON object, whose keys the template reads.', source.at(0));
  return data;
}

/** `JSON.parse` often gives no position, so this finds the longest start of the text that lacks only its end. */
function faultIn(text: string): number {
  function isSound(length: number): boolean {
    try {
      return (JSON.parse(text.slice(0, length)), true);
    } catch (error) {
      const position = /at position (\d+)/.exec(messageOf(error))?.[1];
      return position ? Number(position) >= length : messageOf(error).startsWith('Unexpected end');
    }
  }
  let [low, high] = [0, text.length];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (isSound(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}
