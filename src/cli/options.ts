import { parseArgs } from 'node:util';
import { messageOf } from '../component/errors.ts';
import { languages, outputs, type Language, type Output } from '../markup/compile.ts';
import { isGoName } from '../markup/targets/go.ts';

export const HELP = `Usage: mortise compile <files or folder> --to <target> [options]

Compiles Sakko (.sakko, .sako), 4less (.4less) and Tempile (.tempile, .html).
With no file, or with -, it reads standard input. In a folder, names that start
with _ are only for including.

  --to <target>      html, js, react, vue, astro, json, php or go;
                     for Sakko also component
  --out <dir>        Where to write. Without it, one file goes to standard output
  --data <file>      A JSON object for the html target to render
  --watch            Compile again when a source, an include or the data changes
  --from <language>  sakko, 4less or tempile. Default: the file's ending
  --base <dir>       Where Tempile's includes are. Default: the folder given,
                     or the file's own
  --package <name>   The Go package. Default: templates
  --help, --version

Example: mortise compile pages --to html --data site.json --out public

To print a JSON Schema as form fields, see mortise fields --help.
`;

/** A fault in the command itself. */
export class UsageError extends Error {}

export interface Options {
  inputs: string[];
  to: Output;
  from?: Language;
  out?: string;
  data?: string;
  base?: string;
  package?: string;
  watch?: boolean;
}

const [text, flag] = [{ type: 'string' }, { type: 'boolean' }] as const;
const FLAGS = {
  to: text,
  out: text,
  data: text,
  from: text,
  base: text,
  package: text,
  watch: flag,
  help: { ...flag, short: 'h' },
  version: flag,
};

export function oneOf<T extends string>(name: string, value: string | undefined, choices: readonly T[]): T {
  const found = choices.find((choice) => choice === value);
  if (!found)
    throw new UsageError(`--${name} ${value ? `cannot be "${value}"` : 'is needed'}. Use ${choices.join(', ')}.`);
  return found;
}

export function asUsage<Parsed>(parse: () => Parsed): Parsed {
  try {
    return parse();
  } catch (error) {
    throw new UsageError(`${messageOf(error).split(/\.\s/)[0]}.`);
  }
}

export function readOptions(args: string[]): Options | 'help' | 'version' {
  const { values, positionals, tokens } = asUsage(() =>
    parseArgs({ args, options: FLAGS, allowPositionals: true, tokens: true }),
  );
  if (values.help || !args.length) return 'help';
  if (values.version) return 'version';
  const [command, ...paths] = positionals;
  if (command !== 'compile')
    throw new UsageError(`The command is "compile" or "fields"${command ? `, not "${command}"` : ''}.`);
  for (const token of tokens) {
    const last = token.kind === 'option' && values[token.name];
    if (typeof last === 'string' && token.kind === 'option' && token.value !== last)
      console.error(`Only the last --${token.name} counts, so "${token.value}" is passed over.`);
  }
  const inputs = paths.length ? paths : ['-'];
  const to = oneOf('to', values.to, outputs);
  if (values.data && to !== 'html')
    throw new UsageError('--data is for --to html. The other targets take their data when they run.');
  if (values.out?.endsWith(`.${to}`))
    throw new UsageError(`--out names a folder. For one file, leave it out and add > ${values.out}.`);
  if (values.watch && inputs.includes('-')) throw new UsageError('--watch needs files, not standard input.');
  if (values.package !== undefined && !isGoName(values.package))
    throw new UsageError(`"${values.package}" is not a name for a Go package.`);
  const from = values.from || inputs.includes('-') ? oneOf('from', values.from, languages) : undefined;
  return { ...values, inputs, to, from };
}
