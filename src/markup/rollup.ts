/// <reference types="node" />
import { readFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { compile, languageOf } from './compile.ts';
import { MarkupError } from './core/source.ts';

const MODULE_TARGETS = ['js', 'react', 'component'] as const;

export interface MarkupPluginOptions {
  /** What an import gives, unless it ends in `?to=…`. Default: `component` for Sakko, and otherwise `js`. */
  to?: (typeof MODULE_TARGETS)[number];
  /** The directory of Tempile's includes. Default: that of the imported file. */
  base?: string;
  /** The templates to compile, by their whole paths. An `.html` file among them is Tempile, unless it is a page of Vite's. */
  include?: RegExp;
}

/** The little of Rollup's and Vite's types that is used, so that neither need be installed. */
interface Context {
  addWatchFile(file: string): void;
  error(error: Log): never;
  warn(warning: Log): void;
  resolve(source: string, importer?: string): Promise<{ id: string; external?: boolean | string } | null>;
}

interface Log {
  message: string;
  frame?: string;
  loc?: { file: string; line: number; column: number };
}

const logOf = ({ message, frame, fileName, line, column }: MarkupError): Log => ({
  message,
  frame,
  loc: { file: fileName, line, column: column - 1 },
});

/** Nothing unless it names a template. These queries ask Vite for the file itself, or for a script in a page. */
function read(id: string): { file: string; to: string | null } | undefined {
  const [file, search] = id.split('?');
  const query = new URLSearchParams(search);
  const isOthers = file.startsWith('\0') || ['raw', 'url', 'html-proxy'].some((key) => query.has(key));
  return isOthers || !languageOf(file) ? undefined : { file, to: query.get('to') };
}

const isHtml = (file: string) => /\.html$/i.test(file);

export interface MarkupPlugin {
  name: string;
  enforce: 'pre';
  configResolved?(): void;
  resolveId(this: Context, source: string, importer?: string, options?: object): Promise<string | null>;
  load(this: Context, id: string): Promise<{ code: string; map: { mappings: '' } } | null>;
}

/** Lets Rollup and Vite import templates. They are compiled in the build, so the page evaluates nothing. */
export function markup({
  to,
  base,
  include = /\.(sakko|sako|4less|tempile)$/i,
}: MarkupPluginOptions = {}): MarkupPlugin {
  let isVite = false;
  // On Windows, Vite's paths have slashes and Rollup's do not.
  const isIncluded = (file: string) => [file, file.replaceAll('\\', '/')].some((path) => path.search(include) >= 0);
  const targetFor = (file: string) => to ?? (languageOf(file) === 'sakko' ? 'component' : 'js');

  return {
    name: 'mortise-markup',
    enforce: 'pre',

    configResolved() {
      isVite = true;
    },

    async resolveId(source, importer, options) {
      const request = read(source);
      // Vite's search for dependencies reads an `.html` file itself, and fails on a query.
      if (request && isHtml(request.file) && (options as { scan?: boolean } | undefined)?.scan) return null;
      // Vite builds whatever ends in `.html` as a page, so an imported one gets a query.
      if (!request || (request.to === null && !(isVite && importer && isHtml(request.file)))) return null;
      // `include` is for the whole path, which the import need not spell.
      const found = await this.resolve(request.file, importer);
      const file = found && !found.external && read(found.id)?.file;
      return file && isIncluded(file) ? `${file}?to=${request.to ?? targetFor(file)}` : null;
    },

    async load(id) {
      const request = read(id);
      if (!request || !isIncluded(request.file)) return null;
      const { file } = request;
      if (isVite && request.to === null && isHtml(file)) return null;
      const asked = request.to ?? targetFor(file);
      const target = MODULE_TARGETS.find((each) => each === asked);
      if (!target)
        return this.error({ message: `An import compiles to ${MODULE_TARGETS.join(', ')}, not "${asked}".` });
      const onRead = (path: string) => this.addWatchFile(resolve(path));
      onRead(file);
      try {
        const code = compile(await readFile(file), {
          to: target,
          fileName: file,
          includes: base ?? dirname(file),
          onRead,
          onWarning: (warning) => this.warn(logOf(warning)),
        });
        return { code, map: { mappings: '' } };
      } catch (error) {
        if (!(error instanceof MarkupError)) throw error;
        return this.error(logOf(error));
      }
    },
  };
}

export default markup;
