import { checkMemory } from '../core/memory.ts';
import { fail, type Place } from '../core/source.ts';
import { plainLoop, plainPath, type Code, type CodeNode, type Expression, type LoopNode } from '../core/tree.ts';
import type { Piece } from './escaping.ts';
import type { Helper } from './helpers.ts';

export interface TargetOptions {
  /** Names the function or component. */
  name?: string;
  /** The Go package. Default: `templates`. */
  package?: string;
  /** What the `html` target renders. */
  data?: object;
}

/** A loop over the items at a path, or the head of a loop in the writer's language. */
export type LoopPlan = { item: string; path: string[] } | string;

/** Writes a tree's expressions in one programming language, and notes the names, helpers and imports they need. */
export abstract class Writer {
  abstract readonly language: string;
  readonly helpers = new Set<string>();
  readonly imports = new Set<string>();
  /** For each open block, the template's names and their variables. */
  protected readonly scopes = [new Map<string, string>()];
  #count = 0;

  abstract string(text: string): string;
  protected abstract join(strings: string[]): string;
  protected abstract helperName(helper: string): string;
  protected abstract path(path: string[], place?: Place): string;
  /** An expression that the author wrote in this language. */
  protected abstract native(code: string, place?: Place): string;
  protected abstract statements(code: string, place?: Place): string;
  protected abstract addImports(code: string, place?: Place): void;
  /** Refuses code that was written for whichever language, and cannot be this one. */
  protected checkShared?(code: string, place?: Place): void;

  call(helper: Helper | 'get' | 'join' | 'attribute' | 'styleObject', ...values: string[]): string {
    this.helpers.add(helper);
    return `${this.helperName(helper)}(${values.join(', ')})`;
  }

  value(expression: Expression, isTest = false): string {
    checkMemory(expression.place);
    const own = expression.code?.[this.language] ?? expression.code?.['*'];
    const { path, negate } = own === undefined ? expression : (plainPath(own, this.language) ?? {});
    if (!path && own && !expression.code?.[this.language]) this.checkShared?.(own, expression.place);
    if (!path) return this.native(own ?? this.#lacking(expression), expression.place);
    const value = this.path(path, expression.place);
    return isTest || negate ? `${negate ? '!' : ''}${this.call('truthy', value)}` : value;
  }

  test(expression: Expression): string {
    return this.value(expression, true);
  }

  pieces(pieces: Piece[]): string {
    const strings = pieces.map((piece) => {
      if (typeof piece === 'string') return this.string(piece);
      const value = Array.isArray(piece.from) ? this.pieces(piece.from) : this.value(piece.from);
      return this.pipe(value, piece.through);
    });
    return strings.length > 1 ? this.join(strings) : (strings[0] ?? this.string(''));
  }

  /** Gives the statements to write in its place, if there are any. */
  code(node: CodeNode): string | undefined {
    const own = node.code[this.language];
    if (own === undefined) return node.role === 'declaration' ? this.#lacking(node) : undefined;
    if (node.role !== 'import') return this.statements(own, node.place);
    this.addImports(own, node.place);
    return undefined;
  }

  within<T>(write: () => T): T {
    this.scopes.push(new Map());
    const result = write();
    this.scopes.pop();
    return result;
  }

  protected pipe(value: string, helpers: Helper[]): string {
    return helpers.reduce((inner, helper) => this.call(helper, inner), value);
  }

  protected plan(node: LoopNode): LoopPlan {
    const own = node.code?.[this.language];
    if (own !== undefined) return plainLoop(own) ?? own;
    return node.item && node.path ? { item: node.item, path: node.path } : this.#lacking(node);
  }

  protected declare(name: string, variable = name): string {
    this.scopes.at(-1)!.set(name, variable);
    return variable;
  }

  protected variableOf(name: string): string | undefined {
    return this.scopes.findLast((scope) => scope.has(name))?.get(name);
  }

  protected nextNumber(): number {
    return ++this.#count;
  }

  #lacking({ code = {}, place }: { code?: Code; place?: Place }): never {
    const written = Object.keys(code).join(' and ');
    fail(`This has code for ${written} but none for ${this.language}. Only a plain dotted path serves all.`, place);
  }
}
