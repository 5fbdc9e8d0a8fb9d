import type { Place } from '../core/source.ts';
import type { LoopNode, TreeNode } from '../core/tree.ts';
import type { Piece } from './escaping.ts';
import { checkPhp } from './foreign-code.ts';
import { writePage, type LoopLines, type PageWriter } from './page.ts';
import { PHP_HELPERS } from './php-helpers.ts';
import { Writer } from './writer.ts';

/** A name that can be an ordinary variable: not `$this`, a superglobal or one of ours. */
const isVariable = (name: string) => /^(?!this$|GLOBALS$|_[A-Z]+$|__)[\p{L}_][\p{L}\p{M}\p{Nd}_]*$/u.test(name);

/** The data is unpacked into variables, so the author's code reads `$user`. Ours start with `$__`. */
class PhpWriter extends Writer implements PageWriter {
  readonly language = 'php';
  readonly indent = '    ';
  /** Each word of the author's statements that is not a variable. */
  readonly #words = new Set<string>();

  string(text: string): string {
    return `'${text.replace(/['\\]/g, '\\$&')}'`;
  }

  write(pieces: Piece[]): string {
    return `$__out .= ${this.pieces(pieces)};`;
  }

  if(test: string): string {
    return `if (${test}) {`;
  }

  loop(node: LoopNode): LoopLines {
    const plan = this.plan(node);
    if (typeof plan === 'string') return { before: [`${plan.includes(';') ? 'for' : 'foreach'} (${plan}) {`] };
    const list = this.call('list', this.path(plan.path));
    const spare = `$__${this.nextNumber()}`;
    if (!isVariable(plan.item)) return { before: [`foreach (${list} as ${this.declare(plan.item, spare)}) {`] };
    // PHP has no block scope, so the name gets its old value back.
    const item = `$${plan.item}`;
    return {
      before: [`${spare} = ${item} ?? null;`, `foreach (${list} as ${item}) {`],
      after: [`${item} = ${spare};`],
    };
  }

  lead(): [string, string] {
    const page = `$__${this.nextNumber()}`;
    return [`${page} = $__out; $__out = '';`, `$__out = ${page} . ${this.call('lead', '$__out')};`];
  }

  protected override checkShared(code: string, place?: Place): void {
    checkPhp(code, place, (name) => this.#words.has(name));
  }

  protected join(strings: string[]): string {
    return strings.join(' . ');
  }

  protected helperName(helper: string): string {
    return `$__${helper}`;
  }

  protected path([root, ...keys]: string[]): string {
    const start = `${this.variableOf(root) ?? (isVariable(root) ? `$${root}` : `$__data[${this.string(root)}]`)} ?? null`;
    return keys.length ? this.call('get', start, ...keys.map((key) => this.string(key))) : start;
  }

  protected native(code: string): string {
    return `(${code})`;
  }

  protected statements(code: string): string {
    this.#noteWords(code);
    return code.trim();
  }

  protected addImports(code: string): void {
    this.#noteWords(code);
    const lines = code.split('\n').map((line) => line.trim());
    const statements = lines.every((line) => !line || line.endsWith(';')) ? lines : [code.trim()];
    for (const statement of statements) if (statement) this.imports.add(statement);
  }

  #noteWords(code: string): void {
    for (const [word] of code.matchAll(/\$?[\p{L}\w]+/gu)) this.#words.add(word);
  }
}

/** A file that returns a function from the data to HTML: `(require 'page.php')($data)`. */
export function toPhp(tree: TreeNode[]): string {
  const writer = new PhpWriter();
  const body = writePage(tree, writer);
  const helpers = Object.entries(PHP_HELPERS).filter(([name]) => writer.helpers.has(name));
  return `<?php
${[...writer.imports].map((line) => `${line}\n`).join('')}
return static function (array $__data = []): string {
${helpers.map(([name, code]) => `    $__${name} = ${code};\n`).join('')}    $__out = '';
    extract($__data, EXTR_SKIP);
${body}    return $__out;
};
`;
}
