import { words } from '../core/html.ts';
import { readExpression, readLoopHead, readStatements, splitStatements, type Script } from '../core/javascript.ts';
import { isJsName } from '../core/names.ts';
import { fail, type Place } from '../core/source.ts';
import type { LoopNode, TreeNode } from '../core/tree.ts';
import type { Piece } from './escaping.ts';
import { JS_HELPERS, type Helper } from './helpers.ts';
import { writePage, type LoopLines, type PageWriter } from './page.ts';
import { Writer } from './writer.ts';

/** Any other name that a template does not declare is read from its data. */
const GLOBALS = words(`
  Array BigInt Boolean Date Error Infinity Intl JSON Map Math NaN Number Object RegExp Set String Symbol URL
  URLSearchParams console decodeURI decodeURIComponent encodeURI encodeURIComponent globalThis isFinite isNaN
  parseFloat parseInt structuredClone undefined`);

const member = (key: string) => (/^[A-Za-z_]\w*$/.test(key) ? `?.${key}` : `?.[${JSON.stringify(key)}]`);

/** Serves the targets that speak JavaScript. Their own variables start with `mt$`. */
export class JsWriter extends Writer implements PageWriter {
  readonly language = 'js';
  readonly indent = '  ';
  /** The language's own globals that the author's code uses. */
  readonly globals = new Set<string>();
  /** The outermost variables that values, tests and loops have read so far. */
  readonly shown = new Set<string>();
  /** The names that are not declared, and where each is first read. */
  readonly #read = new Map<string, Place | undefined>();

  /** `data` is the expression that holds the template's data. */
  constructor(readonly data = 'mt$data') {
    super();
  }

  /** The names to take from the data. */
  get names(): string[] {
    return [...this.#read.keys()].filter((name) => !this.scopes[0].has(name));
  }

  /** A statement that takes them. It is a `var`, which the template's own code may repeat. */
  get unpacking(): string {
    return this.names.length ? `var { ${this.names.join(', ')} } = ${this.data};` : '';
  }

  /** The imports and helpers that the code written so far needs. */
  get preamble(): string {
    const helpers = Object.entries(JS_HELPERS).filter(([name]) => this.helpers.has(name));
    const definitions = helpers.map(([name, helper]) => `const mt$${name} = ${String(helper)};`);
    return [...this.imports, ...definitions].map((line) => `${line}\n`).join('');
  }

  string(text: string): string {
    return JSON.stringify(text);
  }

  temporary(): string {
    return `mt$${this.nextNumber()}`;
  }

  write(pieces: Piece[]): string {
    return `mt$out += ${this.pieces(pieces)};`;
  }

  if(test: string): string {
    return `if (${test}) {`;
  }

  loop(node: LoopNode): LoopLines {
    return { before: this.openLoop(node) };
  }

  lead(): [string, string] {
    const page = this.temporary();
    return [`const ${page} = mt$out; mt$out = "";`, `mt$out = ${page} + ${this.call('lead', 'mt$out')};`];
  }

  /** An expression for some nodes' HTML. */
  html(nodes: TreeNode[]): string {
    return `(() => {\n  let mt$out = "";\n${this.within(() => writePage(nodes, this))}  return mt$out;\n})()`;
  }

  /** Props to spread, which set an attribute even where the element has a property of its name. */
  attribute(name: string, value: string, isAlsoProperty: boolean): string {
    return this.call('attribute', this.string(name), value, ...(isAlsoProperty ? ['true'] : []));
  }

  /** Refuses to read from the data a name that a framework never passes on as a prop. */
  refuseProps(framework: string, taken: RegExp): void {
    const name = this.names.find((each) => taken.test(each));
    if (name)
      fail(`${framework} passes no prop called "${name}". Give it another name in the data.`, this.#read.get(name));
  }

  /** The lines that open a `for` statement. */
  openLoop(node: LoopNode): string[] {
    const plan = this.plan(node);
    if (typeof plan === 'string') return [`for (${this.#head(plan, node.place).code}) {`];
    const { binding, list } = this.#items(plan, node.place);
    // In `for (const item of item.parts)`, the list would be read from the new variable.
    if (plan.item !== plan.path[0]) return [`for (const ${binding} of ${list}) {`];
    const outer = this.temporary();
    return [`const ${outer} = ${list};`, `for (const ${binding} of ${outer}) {`];
  }

  /** Any loop as an array and a pattern for its items, for the targets that have no statements. */
  loopAsList(node: LoopNode): { binding: string; list: string } {
    const plan = this.plan(node);
    if (typeof plan !== 'string') return this.#items(plan, node.place);
    const { code, declared } = this.#head(plan, node.place);
    const binding = `[${[...declared.keys()].join(', ')}]`;
    return { binding, list: `((mt$rows) => { for (${code}) mt$rows.push(${binding}); return mt$rows; })([])` };
  }

  protected override pipe(value: string, helpers: Helper[]): string {
    return super.pipe(value, helpers[0] === 'text' && helpers[1] === 'html' ? helpers.slice(1) : helpers);
  }

  protected join(strings: string[]): string {
    return strings.length > 50 ? `[${strings.join(', ')}].join("")` : strings.join(' + ');
  }

  protected helperName(helper: string): string {
    return `mt$${helper}`;
  }

  protected path([root, ...keys]: string[], place?: Place): string {
    this.#show(root);
    const variable = this.variableOf(root) ?? (root === 'Math' ? root : undefined);
    if (variable) return variable + keys.map(member).join('');
    if (!isJsName(root) || GLOBALS.has(root)) return this.data + [root, ...keys].map(member).join('');
    this.#readData(root, place);
    return root + keys.map(member).join('');
  }

  protected native(code: string, place?: Place): string {
    const script = this.#note(readExpression(code, place), place);
    for (const { name } of script.free) this.#show(name);
    return `(${script.code})`;
  }

  protected statements(code: string, place?: Place): string {
    const written = this.#note(readStatements(code, place), place).code.trim();
    return written.endsWith(';') ? written : `${written}\n;`;
  }

  protected addImports(code: string, place?: Place): void {
    for (const statement of splitStatements(code, place).map((each) => each.replace(/;?$/, ';'))) {
      if (!this.imports.has(statement)) this.#note(readStatements(statement, place, 'imports'), place, this.scopes[0]);
      this.imports.add(statement);
    }
  }

  #show(name: string): void {
    if (this.scopes.findLastIndex((scope) => scope.has(name)) < 1) this.shown.add(name);
  }

  #readData(name: string, place?: Place): void {
    if (!this.#read.has(name)) this.#read.set(name, place);
  }

  #items({ item, path }: { item: string; path: string[] }, place?: Place): { binding: string; list: string } {
    const list = this.call('list', this.path(path, place));
    return { list, binding: this.declare(item, isJsName(item) ? item : this.temporary()) };
  }

  #head(code: string, place?: Place): Script {
    const script = readLoopHead(code, place);
    for (const { name } of script.free) this.#show(name);
    return this.#note(script, place);
  }

  #note(script: Script, place?: Place, scope = this.scopes.at(-1)!): Script {
    for (const { name } of script.free) {
      if (!isJsName(name)) fail(`"${name}" cannot be used in a template.`, place);
      if (this.variableOf(name)) continue;
      if (GLOBALS.has(name)) this.globals.add(name);
      else this.#readData(name, place);
    }
    for (const [name, mayRepeat] of script.declared) {
      if (scope.has(name) && !mayRepeat) fail(`"${name}" is already declared.`, place);
      scope.set(name, name);
    }
    return script;
  }
}
