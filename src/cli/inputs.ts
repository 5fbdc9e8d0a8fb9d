import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { messageOf } from '../component/errors.ts';
import { languageOf } from '../markup/compile.ts';
import { namingCharacter } from '../markup/core/characters.ts';
import { decode } from '../markup/core/decode.ts';
import { MAX_SOURCE_SIZE, TOO_LARGE } from '../markup/core/limits.ts';
import { fail, Source } from '../markup/core/source.ts';
import { warn } from '../markup/core/warnings.ts';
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

/** Hears of a path in a folder that gives no output, with words that say what it is. */
export type OnSkip = (path: string, kind: string) => void;

/** Nothing for a link that leads nowhere. */
const realPathOf = (path: string) => (existsSync(path) ? realpathSync(path) : undefined);

export function findInputs(options: Options, onRead: OnRead, onSkip: OnSkip): Input[] {
  const out = options.out && realPathOf(options.out);

  function templatesIn(folder: string, above: string[]): string[] {
    onRead(folder);
    const names = readdirSync(folder).filter((name) => !/^_|^(node_modules|\.git|\.DS_Store)$/.test(name));
    return names.sort().flatMap((name) => {
      const path = join(folder, name);
      const real = realPathOf(path);
      const skip = (kind: string) => (onSkip(path, kind), []);
      if (name.startsWith('.')) return skip('names that start with a dot');
      if (!real) return (onRead(path), skip('links that lead nowhere'));
      if (real === out) return [];
      if (above.includes(real)) return skip('links to a folder that holds them');
      const stats = statSync(real);
      if (stats.isDirectory()) return templatesIn(path, [...above, real]);
      return stats.isFile() && languageOf(path) ? [path] : skip('files that are not templates');
    });
  }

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
    const files = templatesIn(path, [realpathSync(path)]);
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
  const data = readJson(file);
  if (!data || typeof data !== 'object' || Array.isArray(data))
    fail('The data must be a JSON object, whose keys the template reads.', new Source(textIn(file), file).at(0));
  return data;
}

const textIn = (file: string) => decode(readFileSync(file), file);

export function readJson(file: string): unknown {
  if (!statSync(file, { throwIfNoEntry: false })) throw new Error(`There is no data file ${file}.`);
  const source = new Source(textIn(file), file);
  let data: unknown;
  try {
    data = JSON.parse(source.text);
  } catch (error) {
    const reason = messageOf(error);
    const problem = reason.replace(/ in JSON at position.*|, (\.\.\.)?".*/s, '');
    const offset = faultIn(source.text);
    fail(`This is not valid JSON: ${namingCharacter(problem, source.text, offset)}.`, source.at(offset));
  }
  for (const { 0: token, index } of source.text.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|[\d.eE+-]+/g))
    if (/^-?\d{16,}$/.test(token) && String(Number(token)) !== token)
      warn(`This number is read as ${Number(token)}. To keep its digits, put it in quotes.`, source.at(index));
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
