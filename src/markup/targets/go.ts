import { words } from '../core/html.ts';
import { pascalCase } from '../core/names.ts';
import type { LoopNode, TreeNode } from '../core/tree.ts';
import type { Piece } from './escaping.ts';
import { GO_HELPERS } from './go-helpers.ts';
import { writePage, type LoopLines, type PageWriter } from './page.ts';
import { Writer, type TargetOptions } from './writer.ts';

const KEYWORDS = words(`
  _ break case chan const continue default defer else fallthrough for func go goto if import interface map package
  range return select struct switch type var`);
const PACKAGES = {
  fmt: 'fmt',
  json: 'encoding/json',
  reflect: 'reflect',
  regexp: 'regexp',
  strconv: 'strconv',
  strings: 'strings',
};

export const isGoName = (name: string): boolean => /^[\p{L}_][\p{L}\p{Nd}_]*$/u.test(name) && !KEYWORDS.has(name);

/** The variables that statements declare outside any block of their own. */
function declaredIn(code: string): string[] {
  let depth = 0;
  let outer = '';
  for (const [token] of code.matchAll(/"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?|`[^`]*`?|\/\/.*|[^]/g)) {
    if (token === '{') depth++;
    else if (token === '}') depth--;
    else if (!depth && token.length === 1) outer += token;
  }
  const grouped = outer.replace(/^[ \t]*(?:var|const) \(([^)]*)\)/gm, (_, lines: string) =>
    lines.replace(/^/gm, 'var '),
  );
  return grouped.split(/[;\n]/).flatMap((statement) => {
    const [, keyword, names] = /^(var |const )?(.*?)(?::=|$)/s.exec(statement.trim())!;
    const list = names
      .split('=')[0]
      .split(',')
      .map((name) => name.trim());
    if (keyword) return list.map((name) => name.split(/\s/)[0]).filter(isGoName);
    return statement.includes(':=') && list.every((name) => name === '_' || isGoName(name))
      ? list.filter(isGoName)
      : [];
  });
}

class GoWriter extends Writer implements PageWriter {
  readonly language = 'go';
  readonly indent = '\t';
  /** The variables that the author's own code declares, which keep their types. */
  readonly #typed = new Set<string>();

  constructor(readonly name: string) {
    super();
  }

  string(text: string): string {
    // Go refuses a byte-order mark in its source, and half a surrogate pair anywhere.
    return JSON.stringify(text.replace(/\p{Cs}/gu, '\uFFFD')).replaceAll('\uFEFF', '\\ufeff');
  }

  write(pieces: Piece[]): string {
    return `mtOut.WriteString(${this.pieces(pieces)})`;
  }

  if(test: string): string {
    return `if ${test} {`;
  }

  loop(node: LoopNode): LoopLines {
    const plan = this.plan(node);
    if (typeof plan === 'string' || (node.code?.go && this.#typed.has(plan.path[0]))) {
      const head = node.code!.go!;
      return { before: [`for ${head} {`], inside: this.#declareAll(head).map((name) => `_ = ${name}`) };
    }
    const list = this.call('list', this.path(plan.path));
    const isFree = isGoName(plan.item) && !/^(data|mtOut)$/.test(plan.item);
    const item = this.declare(plan.item, isFree ? plan.item : `mtItem${this.nextNumber()}`);
    this.#typed.delete(item);
    return { before: [`for _, ${item} := range ${list} {`], inside: [`_ = ${item}`] };
  }

  helperName(helper: string): string {
    return `mt${this.name}_${helper}`;
  }

  protected join(strings: string[]): string {
    return this.call('join', strings.join(', '));
  }

  protected path([root, ...keys]: string[]): string {
    const start = this.variableOf(root) ?? `data[${this.string(root)}]`;
    return keys.length ? this.call('get', start, ...keys.map((key) => this.string(key))) : start;
  }

  protected native(code: string): string {
    return code;
  }

  protected statements(code: string): string {
    this.#declareAll(code);
    return code.trim();
  }

  protected addImports(code: string): void {
    const lines = code.split(/[\n;]/).map((line) =>
      line
        .trim()
        .replace(/^import\b\s*\(?|\)$/g, '')
        .trim(),
    );
    for (const line of lines) if (line) this.imports.add(line);
  }

  #declareAll(code: string): string[] {
    const names = declaredIn(code);
    for (const name of names) this.#typed.add(this.declare(name));
    return names;
  }
}

/** A file with `func Name(w io.Writer, data map[string]any) error`, which needs only the standard library. */
export function toGo(
  tree: TreeNode[],
  { name = 'render', package: packageName = 'templates' }: TargetOptions = {},
): string {
  if (!isGoName(packageName)) throw new TypeError(`"${packageName}" is not a name for a Go package.`);
  const writer = new GoWriter(pascalCase(name));
  const body = writePage(tree, writer);
  const used = Object.entries(GO_HELPERS).flatMap(([helper, code]) => (writer.helpers.has(helper) ? [code] : []));
  if (used.some((code) => code.includes('$unwrap'))) used.push(GO_HELPERS.unwrap);
  const helpers = used.map((code) => `\n${code}\n`).join('');
  const packages = Object.entries(PACKAGES).flatMap(([short, path]) => (helpers.includes(`${short}.`) ? [path] : []));
  const imports = new Set([...['bufio', 'io', ...packages].map((path) => `"${path}"`), ...writer.imports]);
  return `// Code generated by mortise. DO NOT EDIT.

package ${packageName}

import (
${[...imports]
  .sort()
  .map((line) => `\t${line}\n`)
  .join('')})

// ${writer.name} writes the page to w.
func ${writer.name}(w io.Writer, data map[string]any) error {
	mtOut := bufio.NewWriter(w)
	w = mtOut
${body}	return mtOut.Flush()
}
${helpers.replace(/\$(\w+)/g, (_, helper: string) => writer.helperName(helper))}`;
}
