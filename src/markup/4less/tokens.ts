import { characterAt } from '../core/characters.ts';
import { fail, type Source } from '../core/source.ts';
import { literal, type TextSegment } from './ast.ts';

export interface Token {
  /** A symbol is its own type. */
  type: 'word' | 'variable' | 'string' | 'number' | 'end' | '.' | '#' | '!' | ':' | '{' | '}';
  value: string;
  offset: number;
}

const PATH = String.raw`\{([\p{L}_][\p{L}\p{M}\w.]*)\}`;
const VARIABLE = String.raw`\$(?:([\p{L}_][\p{L}\p{M}\w]*)|${PATH})`;
const TOKEN = new RegExp(
  String.raw`\s+|${VARIABLE}|([A-Za-z_][\w-]*)|"([^"\r\n]*)"|(-?\d+(?:\.\d+)?(?![\w.]))|([.#!:{}])`,
  'uy',
);
/** Inside a string, a name with no braces ends with its ASCII, since text may follow it with no space. */
const INTERPOLATION = new RegExp(String.raw`\$(?:([A-Za-z_]\w*)|${PATH})`, 'gu');

const isPath = (name: string) => !/\.(\.|$)/.test(name);

/** After the last token, it gives `end` for ever. */
export function* tokenize(source: Source): Generator<Token, never> {
  const { text } = source;
  for (let offset = 0, end; offset < text.length; offset = end) {
    TOKEN.lastIndex = offset;
    const [, name, path, word, string, number, symbol] = TOKEN.exec(text) ?? refuse(source, offset);
    end = TOKEN.lastIndex;
    if (path && !isPath(path)) refuse(source, offset);
    if (name ?? path) yield { type: 'variable', value: name ?? path, offset };
    else if (word) yield { type: 'word', value: word, offset };
    else if (number) yield { type: 'number', value: number, offset };
    else if (symbol) yield { type: symbol as Token['type'], value: symbol, offset };
    else if (string !== undefined) yield { type: 'string', value: string, offset };
  }
  for (;;) yield { type: 'end', value: '', offset: text.length };
}

function refuse(source: Source, offset: number): never {
  const character = source.text[offset];
  if (character === '"') fail('This string is not closed on its line.', source.at(offset));
  if (character === '$') fail('Expected a variable, as in $name or ${user.name}.', source.at(offset));
  fail(`Unexpected ${characterAt(source.text, offset)}. Text goes in double quotes.`, source.at(offset));
}

/** Splits an attribute's string at its variables. */
export function interpolate(value: string): TextSegment[] {
  const segments: TextSegment[] = [];
  let from = 0;
  for (const { 0: whole, 1: name, 2: path, index } of value.matchAll(INTERPOLATION)) {
    if (path && !isPath(path)) continue;
    if (index > from) segments.push(literal(value.slice(from, index)));
    segments.push({ kind: 'var', name: name ?? path });
    from = index + whole.length;
  }
  if (from < value.length || !segments.length) segments.push(literal(value.slice(from)));
  return segments.slice();
}
