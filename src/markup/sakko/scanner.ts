import { openSource } from '../core/limits.ts';
import { fail, type Place, type Source } from '../core/source.ts';
import { extentOf } from './code-extent.ts';

export interface Lexeme {
  type: string;
  value: string;
  offset: number;
}

const SYMBOLS: Partial<Record<string, string>> = {
  '<': 'LT',
  '>': 'GT',
  '{': 'LBRACE',
  '}': 'RBRACE',
  '(': 'LPAREN',
  ')': 'RPAREN',
  '[': 'LBRACKET',
  ']': 'RBRACKET',
  ':': 'COLON',
  ';': 'SEMI',
  ',': 'COMMA',
  '.': 'DOT',
  '+': 'PLUS',
  '-': 'MINUS',
  '*': 'STAR',
  '@': 'AT',
  '=': 'EQUALS',
};
const ESCAPES: Partial<Record<string, string>> = { n: '\n', t: '\t', r: '\r' };
const GAP = /\s+|\/\/.*/y;
const WORD = /\w[\w-]*/y;
const ONLY_OUR_TOKENS = /^(?:[\w<>{}()[\]:;,.+*@=-]*$|")/;

const unescape = (text: string) => text.replace(/\\([ntr"'`\\${}])/g, (_, mark: string) => ESCAPES[mark] ?? mark);

/** Reads tokens on demand, since the parser alone knows where JavaScript starts. */
export class Scanner {
  readonly source: Source;
  /** The start and end of each piece of JavaScript met so far that is not made of Sakko's tokens. */
  readonly foreign = new Map<number, number>();
  #offset = 0;
  #ahead: Lexeme[] = [];
  #taken = 0;

  constructor(text: string, fileName?: string) {
    this.source = openSource(typeof text === 'string' ? text.replace(/\r\n?/g, '\n') : text, fileName);
  }

  get place(): Place {
    return this.source.at(this.peek().offset);
  }

  peek(ahead = 0): Lexeme {
    while (this.#ahead.length <= this.#taken + ahead) this.#scan();
    return this.#ahead[this.#taken + ahead];
  }

  next(): Lexeme {
    const token = this.peek();
    if (++this.#taken === this.#ahead.length) this.seek(this.#offset);
    return token;
  }

  seek(offset: number): void {
    this.#offset = offset;
    this.#ahead = [];
    this.#taken = 0;
  }

  /** Takes what a sticky pattern matches at the next token, if it does. */
  match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.peek().offset;
    const found = pattern.exec(this.source.text)?.[0];
    if (found) this.seek(pattern.lastIndex);
    return found;
  }

  /** Takes the JavaScript that starts after a token. */
  codeAfter({ offset }: Lexeme, kind: 'block' | 'expression'): { code: string; place: Place } {
    const start = this.source.at(offset + 1);
    const { length, spans } = extentOf(start, kind);
    const code = this.source.text.slice(start.offset, start.offset + length);
    for (const [from, to] of spans)
      if (!ONLY_OUR_TOKENS.test(code.slice(from, to))) this.foreign.set(start.offset + from, start.offset + to);
    this.seek(start.offset + length);
    return { code: code.trim(), place: start.plus(code.length - code.trimStart().length) };
  }

  #scan(): void {
    const { text } = this.source;
    for (GAP.lastIndex = this.#offset; !this.foreign.has(this.#offset) && GAP.test(text);) this.#offset = GAP.lastIndex;
    const offset = this.#offset;
    if (text[offset] === '"' && !this.foreign.has(offset)) return this.#string();
    WORD.lastIndex = offset;
    let [type, end] = [SYMBOLS[text[offset]] ?? 'INVALID', offset + 1];
    if (offset >= text.length) [type, end] = ['END', offset];
    else if (this.foreign.has(offset)) [type, end] = ['CODE', this.foreign.get(offset)!];
    else if (WORD.test(text)) [type, end] = ['IDENT', WORD.lastIndex];
    this.#ahead.push({ type, value: text.slice(offset, end), offset });
    this.#offset = end;
  }

  #string(): void {
    const { text } = this.source;
    const quote = this.#offset;
    const open: number[] = [];
    /** The outermost pairs of braces. */
    const pairs: [number, number][] = [];
    let end = quote + 1;
    for (; text[end] !== '"'; end++) {
      if (end >= text.length) fail('This string is not closed.', this.source.at(quote));
      if (text[end] === '\\') end++;
      else if (text[end] === '{') open.push(end);
      else if (text[end] === '}' && open.length) {
        const start = open.pop()!;
        while (pairs.length && pairs.at(-1)![0] > start) pairs.pop();
        pairs.push([start, end]);
      }
    }
    this.#offset = end + 1;
    const add = (type: string, value: string, offset: number) => this.#ahead.push({ type, value, offset });
    let from = quote + 1;
    for (const [left, right] of pairs) {
      const code = text.slice(left + 1, right).trim();
      if (!code) continue;
      if (left > from) add('STRING', unescape(text.slice(from, left)), from);
      add('INTERP_START', '{', left);
      add(
        'EXPR',
        code.replace(/\\(.)/g, (escape, mark) => (mark === '"' ? '"' : escape)),
        left + 1,
      );
      add('INTERP_END', '}', right);
      from = right + 1;
    }
    if (from === quote + 1) add('STRING', unescape(text.slice(from, end)), quote);
    else if (from < end) add('STRING', unescape(text.slice(from, end)), from);
  }
}
