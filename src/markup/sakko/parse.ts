import { readExpression } from '../core/javascript.ts';
import { checkDepth } from '../core/limits.ts';
import { isJsName } from '../core/names.ts';
import { fail, locate, MarkupError } from '../core/source.ts';
import { quotedNodes, WRAPPER } from './ast.ts';
import type { ASTNode, AtcodeDeclaration, InlineNode, InterpolatedText, RootNode, Token } from './ast.ts';
import { readModifiers, startsDeclaration } from './parse-modifiers.ts';
import { TokenReader } from './token-reader.ts';

const ASSIGNED_NAME = /[\p{ID_Start}_$][\p{ID_Continue}$]*(?=\s*=)/uy;

class Parser extends TokenReader {
  root(): RootNode {
    const { place } = this;
    if (this.is('END')) fail('The source is empty.', place);
    const isWrapped = !this.take('LT');
    const name = isWrapped ? WRAPPER : this.expect('IDENT', "the root's name").value;
    const modifiers = isWrapped ? [] : readModifiers(this);
    if (!isWrapped) this.expect('LBRACE', '"{"');
    const declarations: AtcodeDeclaration[] = [];
    const children: ASTNode[] = [];
    while (!this.take(isWrapped ? 'END' : 'RBRACE')) {
      if (startsDeclaration(this)) declarations.push(this.#declaration());
      else children.push(this.#node(2, isWrapped ? 'an element' : 'an element or "}"'));
      this.#separators();
    }
    if (isWrapped) this.#countAsWrapped(declarations);
    else if (this.expect('GT', '">"')) this.expect('END', 'nothing after the root');
    return locate({ type: 'root', name, modifiers, declarations, children }, place);
  }

  /** A source with no root counts as if it were trimmed, and stood on the second line of one. */
  #countAsWrapped(declarations: AtcodeDeclaration[]): void {
    const [line, col] = this.source.lineAndColumn(this.source.text.search(/\S/));
    for (const declaration of declarations) {
      if (declaration.line === line) declaration.col -= col - 1;
      declaration.line += 2 - line;
    }
  }

  #separators(): void {
    this.take('SEMI');
    this.take('COMMA');
  }

  #declaration(): AtcodeDeclaration {
    const [line, col] = this.source.lineAndColumn(this.next().offset);
    const type = this.next().value;
    if (type === 'effect') {
      const { code, place } = this.block();
      return locate({ type, body: code, line, col }, place);
    }
    const all = this.#assignments();
    if (type === 'state')
      return {
        type,
        declarations: all.map(({ name, code, place }) => locate({ name, value: code }, place)),
        line,
        col,
      };
    return {
      type: 'derived',
      declarations: all.map(({ name, code, place }) => locate({ name, expr: code }, place)),
      line,
      col,
    };
  }

  #assignments() {
    const hasBraces = this.take('LBRACE');
    const all = [];
    while (!(hasBraces && this.take('RBRACE'))) {
      const isConst = this.is('IDENT') && this.peek().value === 'const' && this.next();
      const at = this.place;
      const name = this.match(ASSIGNED_NAME);
      if (!name && !hasBraces && !isConst && all.length) break;
      if (!name) this.unexpected('an assignment, as in count = 0');
      if (!isJsName(name)) fail(`"${name}" is reserved. Choose another name.`, at);
      const { code, place } = this.codeAfter(this.expect('EQUALS', '"="'), 'expression');
      readExpression(code, place);
      all.push({ name, code, place });
      this.#separators();
    }
    return all;
  }

  #node(depth: number, what: string): ASTNode {
    const { place } = this;
    checkDepth(depth, place);
    if (startsDeclaration(this)) fail(`@${this.peek(1).value} must stand directly in the root.`, place);
    const name = this.expect('IDENT', what).value;
    const modifiers = readModifiers(this).slice();
    const hasColon = this.take('COLON');
    const children = this.take('LBRACKET') ? [this.#list(depth)] : this.take('LBRACE') && this.#children(depth);
    if (children) return locate({ type: 'element', name, modifiers, children }, place);
    const node: InlineNode = { type: 'inline', name, modifiers, value: '' };
    if (hasColon) node.value = this.word() ?? (quotedNodes.add(node) && this.#strings());
    return locate(node, place);
  }

  #children(depth: number): ASTNode[] {
    const children: ASTNode[] = [];
    for (; !this.take('RBRACE'); this.#separators()) children.push(this.#node(depth + 1, 'an element or "}"'));
    return children.slice();
  }

  #list(depth: number): ASTNode {
    const items: ASTNode[] = [];
    while (!this.take('RBRACKET')) {
      items.push(this.#node(depth + 1, 'an element or "]"'));
      if (!this.is('RBRACKET')) this.expect('COMMA', '"," or "]"');
    }
    return { type: 'list', items };
  }

  #strings(): InlineNode['value'] {
    const parts: InterpolatedText['parts'] = [];
    for (;;) {
      if (this.is('STRING')) parts.push({ type: 'text', value: this.next().value });
      else if (this.take('INTERP_START')) {
        const { offset, value } = this.next();
        const spaces = this.source.text.slice(offset, this.next().offset).search(/\S/);
        parts.push(locate({ type: 'expr', value }, this.source.at(offset + spaces)));
      } else break;
    }
    if (!parts.length) this.unexpected('a word or a string');
    return parts.length === 1 && parts[0].type === 'text'
      ? parts[0].value
      : { type: 'interpolated', parts: parts.slice() };
  }
}

/** `fileName` is for error messages. */
export const parseSakko = (source: string, fileName?: string): RootNode => new Parser(source, fileName).root();

export function tokenize(source: string): Token[] {
  const parser = new Parser(source);
  try {
    // Parsing finds the embedded JavaScript. A source that does not parse may still have tokens.
    parser.root();
  } catch (error) {
    if (!(error instanceof MarkupError)) throw error;
  }
  const tokens: Token[] = [];
  for (parser.seek(0); !parser.is('END');) {
    if (parser.is('INVALID')) parser.unexpected('a word, a string or a symbol');
    const { type, value, offset } = parser.next();
    const [line, col] = parser.source.lineAndColumn(offset);
    tokens.push({ type, value, line, col });
  }
  return tokens;
}
