import { readdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { renderFields, type RenderOptions } from '../server/index.ts';
import type { AnySchema } from '../schema/to-schema.ts';
import { readJson } from './inputs.ts';
import { asUsage, oneOf, UsageError } from './options.ts';

const HELP = `Usage: mortise fields <schema.json> [options]

Prints the fields of a JSON Schema as HTML that works with no script.
Put it inside a <form>, and there inside <mt-fields native> if the page has Mortise.

  --initial-input <file>  A JSON record to show
  --errors <file>         JSON messages by field name
  --hints <file>          JSON hints by field name
  --lang <tag>            The language of the kit's own words. Default: en
  --names <style>         dots or brackets. Default: dots
  --time-zone <zone>      Where instants are shown and typed. Default: UTC
  --id-prefix <text>      What the ids start with

Example: mortise fields contact.json --lang de > _includes/contact.html
`;

const text = { type: 'string' } as const;
const FLAGS = {
  'initial-input': text,
  errors: text,
  hints: text,
  lang: text,
  names: text,
  'time-zone': text,
  'id-prefix': text,
  help: { type: 'boolean', short: 'h' },
} as const;

export async function printFields(args: string[]): Promise<string> {
  const { values, positionals } = asUsage(() => parseArgs({ args, options: FLAGS, allowPositionals: true }));
  if (values.help) return HELP;
  if (positionals.length !== 1) throw new UsageError('Name one JSON Schema file, as in: mortise fields schema.json');
  const [schema, initialInput, errors, hints] = [
    positionals[0],
    values['initial-input'],
    values.errors,
    values.hints,
  ].map((file) => (file === undefined ? undefined : readJson(file)));
  const names = values.names === undefined ? undefined : oneOf('names', values.names, ['dots', 'brackets']);
  const { lang, 'time-zone': timeZone, 'id-prefix': idPrefix } = values;
  if (lang) await loadLocales();
  const options = { initialInput, errors, hints, lang, names, timeZone, idPrefix } as RenderOptions;
  return `${renderFields(schema as AnySchema, options)}\n`;
}

/** All of them, since a locale alone knows which tags it answers to. */
function loadLocales(): Promise<unknown> {
  const folder = new URL('../schema/locales/', import.meta.url);
  const files = readdirSync(folder).filter((file) => file.endsWith('.js'));
  return Promise.all(files.map((file) => import(new URL(file, folder).href)));
}
