import { lowerOnce as lower4less } from './4less/lower.ts';
import { parse as parse4less } from './4less/parse.ts';
import { decode } from './core/decode.ts';
import { fail, Source } from './core/source.ts';
import type { TreeNode } from './core/tree.ts';
import { withWarnings, type OnWarning } from './core/warnings.ts';
import { compileComponent } from './sakko/component.ts';
import { lowerOnce as lowerSakko } from './sakko/lower.ts';
import { parseSakko } from './sakko/parse.ts';
import { generate, targets, type Target } from './targets/index.ts';
import type { TargetOptions } from './targets/writer.ts';
import { filesIn, type Reader } from './tempile/directory.ts';
import { lowerOnce as lowerTempile } from './tempile/lower.ts';
import { parsePage } from './tempile/root.ts';

export const languages = ['sakko', '4less', 'tempile'] as const;
export type Language = (typeof languages)[number];

/** The targets of the shared tree, and the live component that only Sakko can be. */
export const outputs = [...targets, 'component'] as const;
export type Output = Target | 'component';

export interface SourceOptions {
  /** Default: what the ending of `fileName` says. */
  from?: Language;
  /** Names the source in errors. */
  fileName?: string;
  /** Where Tempile's includes come from: a directory, or a function that reads a path. */
  includes?: string | Reader;
  /** Hears of each file that is sought in that directory. */
  onRead?: (file: string) => void;
  /** Hears of what compiles but is left out, or printed as it stands. */
  onWarning?: OnWarning;
}

export interface CompileOptions extends SourceOptions, TargetOptions {
  to: Output;
}

const ENDINGS = new Map<string | undefined, Language>([
  ['sakko', 'sakko'],
  ['sako', 'sakko'],
  ['4less', '4less'],
  ['tempile', 'tempile'],
  ['html', 'tempile'],
]);

export const languageOf = (fileName: string): Language | undefined =>
  ENDINGS.get(/\.(\w+)$/.exec(fileName)?.[1].toLowerCase());

/** What names a file's function or component. */
export const nameOf = (fileName: string): string => fileName.replace(/^.*[\\/]|\.\w+$/g, '');

function read(
  source: string | Uint8Array,
  { fileName, from = languageOf(fileName ?? '') }: SourceOptions,
): [Language, string] {
  if (!from || !languages.includes(from))
    throw new TypeError(`Say which language this is: "from" takes ${languages.join(', ')}.`);
  return [from, source instanceof Uint8Array ? decode(source, fileName) : source];
}

function noIncludes(): never {
  throw new Error('Say where includes come from, with the option "includes".');
}

/** Parses any of the three languages to the shared tree. Bytes may be UTF-8 or UTF-16. */
export function toTree(source: string | Uint8Array, options: SourceOptions): TreeNode[] {
  const [language, text] = read(source, options);
  return withWarnings(options.onWarning, () => {
    if (language === 'sakko') return lowerSakko(parseSakko(text, options.fileName));
    if (language === '4less') return lower4less(parse4less(text, options.fileName));
    return lowerTempile(parsePage(text, filesIn(options.includes ?? noIncludes, options.onRead), options.fileName));
  });
}

/** From a source to a target's code. Only the target `html` evaluates any. */
export function compile(source: string | Uint8Array, options: CompileOptions): string {
  const { to, fileName, name = fileName && nameOf(fileName) } = options;
  if (to !== 'component') return generate(toTree(source, options), to, { ...options, name });
  const [language, text] = read(source, options);
  if (language !== 'sakko')
    fail('Only Sakko compiles to a component. Compile to js.', new Source(text, fileName).at(0));
  return compileComponent(parseSakko(text, fileName), { sairinImport: 'esm' });
}
