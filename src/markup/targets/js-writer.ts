import { words } from '../core/html.ts';
import { readExpression, readLoopHead, readStatements, splitStatements, type Script } from '../core/javascript.ts';
import { isJsName } from '../core/names.ts';
import { fail, type Place } from '../core/source.ts';
import type { LoopNode } from '../core/tree.ts';
import { JS_HELPERS, type Helper } from './helpers.ts';
import { Writer } from './writer.ts';

/** Any other name that a template does not declare is read from its data. */
const GLOBALS = words(`
  Array BigInt Boolean Date Error Infinity Intl JSON Map Math NaN Number Object RegExp Set String Symbol URL
  URLSearchParams console decodeURI decodeURIComponent encodeURI encodeURIComponent globalThis isFinite isNaN
  parseFloat parseInt structuredClone undefined`);

const member = (key: string) => (/^[A-Za-z_]\w*$/.test(key) ? `?.${key}` : `?.[${JSON.stringify(key)}]`);

/** Serves the targets that speak JavaScript. Their own variables start with `mt$`. */
export class JsWriter extends Writer {
  readonly language = 'js';
  readonly #read = new Set<string>();

  /** `data` is the expression that holds the template's data. */
  constructor(readonly data = 'mt$data') {
    super();
  }

  /** The names to take from the data. */
  get names(): string[] {
    return [...this.#read].filter((name) => !this.scopes[0].has(name));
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

  /** The lines that open a `for` statement. */
  openLoop(node: LoopNode): string[] {
    const plan = this.plan(node);
    if (typeof plan === 'string') return [`for (${this.#head(plan, node.place).code}) {`];
    const { binding, list } = this.#items(plan);
    // In `for (const item of item.parts)`, the list would be read from the new variable.
    if (plan.item !== plan.path[0]) return [`for (const ${binding} of ${list}) {`];
    const outer = this.temporary();
    return [`const ${outer} = ${list};`, `for (const ${binding} of ${outer}) {`];
  }

  /** Any loop as an array and a pattern for its items, for the targets that have no statements. */
  loopAsList(node: LoopNode): { binding: string; list: string } {
    const plan = this.plan(node);
    if (typeof plan !== 'string') return this.#items(plan);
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

  protected path([root, ...keys]: string[]): string {
    const variable = this.variableOf(root) ?? (root === 'Math' ? root : undefined);
    if (variable) return variable + keys.map(member).join('');
    if (!isJsName(root) || GLOBALS.has(root)) return this.data + [root, ...keys].map(member).join('');
    this.#read.add(root);
    return root + keys.map(member).join('');
  }

  protected native(code: string, place?: Place): string {
    return `(${this.#note(readExpression(code, place), place).code})`;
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

  #items({ item, path }: { item: string; path: string[] }): { binding: string; list: string } {
    const list = this.call('list', this.path(path));
    return { list, binding: this.declare(item, isJsName(item) ? item : this.temporary()) };
  }

  #head(code: string, place?: Place): Script {
    return this.#note(readLoopHead(code, place), place);
  }

  #note(script: Script, place?: Place, scope = this.scopes.at(-1)!): Script {
    for (const { name } of script.free) {
      if (!isJsName(name)) fail(`"${name}" cannot be used in a template.`, place);
      if (!GLOBALS.has(name) && !this.variableOf(name)) this.#read.add(name);
    }
    for (const [name, mayRepeat] of script.declared) {
      if (scope.has(name) && !mayRepeat) fail(`"${name}" is already declared.`, place);
      scope.set(name, name);
    }
    return script;
  }
}
