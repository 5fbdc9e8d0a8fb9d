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
  /** The files to compile. An `.html` file among them is Tempile. */
  include?: RegExp;
}

/** The little of Rollup's and Vite's types that is used, so that neither need be installed. */
interface Context {
  addWatchFile(file: string): void;
  error(error: { message: string; frame?: string; loc?: { file: string; line: number; column: number } }): never;
  resolve(source: string, importer?: string): Promise<{ id: string } | null>;
}

export interface MarkupPlugin {
  name: string;
  enforce: 'pre';
  resolveId(this: Context, source: string, importer?: string): Promise<string | null>;
  load(this: Context, id: string): Promise<{ code: string; map: { mappings: '' } } | null>;
}

/** Lets Rollup and Vite import templates. They are compiled in the build, so the page evaluates nothing. */
export function markup({
  to,
  base,
  include = /\.(sakko|sako|4less|tempile)$/i,
}: MarkupPluginOptions = {}): MarkupPlugin {
  function read(id: string): { file: string; query: URLSearchParams } | undefined {
    const [file, search] = id.split('?');
    const query = new URLSearchParams(search);
    // These two ask Vite for the file itself.
    return file.search(include) < 0 || query.has('raw') || query.has('url') ? undefined : { file, query };
  }

  return {
    name: 'mortise-markup',
    enforce: 'pre',

    async resolveId(source, importer) {
      const request = read(source);
      if (!request?.query.has('to')) return null;
      const found = await this.resolve(request.file, importer);
      return found && `${found.id}?to=${request.query.get('to')}`;
    },

    async load(id) {
      const request = read(id);
      if (!request) return null;
      const { file, query } = request;
      const asked = query.get('to') ?? to ?? (languageOf(file) === 'sakko' ? 'component' : 'js');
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
        });
        return { code, map: { mappings: '' } };
      } catch (error) {
        if (!(error instanceof MarkupError)) throw error;
        const { message, frame, fileName, line, column } = error;
        return this.error({ message, frame, loc: { file: fileName, line, column: column - 1 } });
      }
    },
  };
}

export default markup;
