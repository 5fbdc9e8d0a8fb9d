import { VOID_TAGS, words } from '../core/html.ts';
import { checkDepth, openSource } from '../core/limits.ts';
import { fail, locate, type Place, type Source } from '../core/source.ts';
import { warn } from '../core/warnings.ts';
import { literal, withParseErrors } from './ast.ts';
import type { AstNode, ComponentCallNode, CondNode, ElementNode, LoopNode, TextSegment } from './ast.ts';
import { interpolate, tokenize, type Token } from './tokens.ts';

const KEYWORDS = words('for in if else else-if component');

const isValue = ({ type }: Token) => type === 'string' || type === 'variable' || type === 'number';
const isComponentName = ({ type, value }: Token) => type === 'word' && /^[A-Z]/.test(value);
const segmentOf = ({ type, value }: Token): TextSegment =>
  type === 'variable' ? { kind: 'var', name: value } : literal(value);

class Parser {
  readonly #source: Source;
  readonly #tokens: Iterator<Token, never>;
  readonly #ahead: Token[] = [];
  #previous?: Token;

  constructor(source: Source) {
    this.#source = source;
    this.#tokens = tokenize(source);
  }

  nodes(until: 'end' | '}', depth: number): AstNode[] {
    const nodes: AstNode[] = [];
    while (!this.#take(until)) nodes.push(this.#node(depth + 1, until === '}' ? 'an element or "}"' : undefined));
    return nodes.slice();
  }

  get #place(): Place {
    return this.#source.at(this.#peek().offset);
  }

  #peek(ahead = 0): Token {
    while (this.#ahead.length <= ahead) this.#ahead.push(this.#tokens.next().value);
    return this.#ahead[ahead];
  }

  /** Takes the token that was just looked at. */
  #next(): Token {
    return (this.#previous = this.#ahead.shift()!);
  }

  #take(type: Token['type'], value?: string): Token | undefined {
    const token = this.#peek();
    return token.type === type && (!value || token.value === value) ? this.#next() : undefined;
  }

  #expect(type: Token['type'], what = `"${type}"`, value?: string): string {
    return (this.#take(type, value) ?? this.#unexpected(what)).value;
  }

  #unexpected(what: string): never {
    const { type, value } = this.#peek();
    const found = { end: 'the end of the source', string: 'a string', variable: `$${value}` }[type as string];
    const isDotted = type === '.' && this.#previous?.type === 'variable';
    const hint = isDotted ? ' A dotted variable is written ${user.name}.' : '';
    fail(`Expected ${what}, but found ${found ?? `"${value}"`}.${hint}`, this.#place);
  }

  #node(depth: number, what = 'an element'): AstNode {
    const place = this.#place;
    checkDepth(depth, place);
    if (this.#take('word', 'for')) return locate(this.#loop(depth), place);
    if (this.#take('word', 'if')) return this.#cond(depth);
    if (this.#take('word', 'component')) {
      if (!isComponentName(this.#peek())) this.#unexpected('a name that starts with a capital');
      const name = this.#expect('word');
      this.#expect('{');
      return { type: 'component_def', name, body: this.nodes('}', depth) };
    }
    return isComponentName(this.#peek()) ? this.#call() : this.#element(depth, what);
  }

  #path(): string {
    const variable = this.#take('variable');
    if (variable) return variable.value;
    let path = this.#expect('word', 'the name of a variable');
    while (this.#take('.')) path += `.${this.#expect('word', 'a name after the dot')}`;
    return path;
  }

  #loop(depth: number): LoopNode {
    const variable = this.#expect('word', 'a name for each item');
    this.#expect('word', '"in"', 'in');
    const iterable = this.#path();
    this.#expect(':');
    return { type: 'loop', variable, iterable, body: this.#element(depth + 1, "an element as the loop's body") };
  }

  #cond(depth: number): CondNode {
    const place = this.#place;
    const negate = !!this.#take('!');
    const condition = this.#path();
    this.#expect(':');
    const body = this.#node(depth + 1);
    let elseBody: AstNode | null = null;
    if (this.#take('word', 'else-if')) elseBody = this.#cond(depth + 1);
    else if (this.#take('word', 'else') && this.#expect(':')) elseBody = this.#node(depth + 1);
    return locate({ type: 'cond', negate, condition, body, elseBody }, place);
  }

  #pairs<T>(read: (value: Token) => T): Record<string, T> {
    const pairs = new Map<string, T>();
    while (this.#peek().type === 'word' && this.#peek(1).type === ':') {
      if (this.#peek().value === 'else' && !isValue(this.#peek(2))) break;
      const key = this.#expect('word');
      this.#expect(':');
      if (!isValue(this.#peek())) this.#unexpected(`a string, a number or a variable for "${key}"`);
      pairs.set(key, read(this.#next()));
    }
    return Object.fromEntries(pairs);
  }

  #fixed({ value, offset }: Token): string {
    if (value.includes('$') && interpolate(value).some(({ kind }) => kind === 'var'))
      warn('Only an attribute reads variables in a string, so this is printed as it stands.', this.#source.at(offset));
    return value;
  }

  #call(): ComponentCallNode {
    const place = this.#place;
    const name = this.#expect('word');
    const props = this.#pairs((token) => (token.type === 'variable' ? segmentOf(token) : this.#fixed(token)));
    const { line, column } = place.toJSON();
    return locate({ type: 'component_call', name, props, line, col: column - 1 }, place);
  }

  #element(depth: number, what: string): ElementNode {
    const place = this.#place;
    if (KEYWORDS.has(this.#peek().value) || isComponentName(this.#peek())) this.#unexpected(what);
    const tag = this.#expect('word', what);
    let id: string | null = null;
    const classes: string[] = [];
    for (let mark; (mark = this.#take('.') ?? this.#take('#'));) {
      if (mark.type === '.') classes.push(this.#expect('word', 'a class name'));
      else id = this.#expect('word', 'an id');
    }
    const text: TextSegment[] = [];
    while (isValue(this.#peek()))
      text.push(this.#peek().type === 'variable' ? segmentOf(this.#next()) : literal(this.#fixed(this.#next())));
    const attributes = this.#pairs((token) =>
      token.type === 'string' ? interpolate(token.value) : [segmentOf(token)],
    );
    const children = this.#take('{') ? this.nodes('}', depth) : [];
    if (VOID_TAGS.has(tag) && (text.length || children.length)) fail(`<${tag}> cannot have content.`, place);
    return locate(
      {
        type: 'element',
        tag,
        id,
        classes: classes.slice(),
        attributes,
        text: text.length ? text.slice() : null,
        children,
      },
      place,
    );
  }
}

/** `fileName` is for error messages. */
export const parse = (source: string, fileName?: string): AstNode[] =>
  withParseErrors(() => new Parser(openSource(source, fileName)).nodes('end', 0));
