// Compiles a Sakko AST to JavaScript that builds elements and keeps them current with signals.
import { readExpression, readStatements, type Script } from '../core/javascript.ts';
import { isJsName, pascalCase } from '../core/names.ts';
import { fail, placeOf, type Place } from '../core/source.ts';
import { plainPath } from '../core/tree.ts';
import { JS_HELPERS } from '../targets/helpers.ts';
import { flatten, type NamedNode, type RootNode } from './ast.ts';
import { atcodes, eachOf, partsOf, single, variablesOf, type Snippet, type Variable } from './atcodes.ts';
import { propsOf } from './modifiers.ts';
import { classNames, createRuntime } from './runtime.ts';
import { attributesOf, describe, type Description } from './vocabulary.ts';

export interface CompileOptions {
  /** The id of the first instance that is not given one. Later ones add a number. Default: the root's name. */
  id?: string;
  /** How the module gets `signal`, `computed` and `effect`. Default: `global`. */
  sairinImport?: 'global' | 'esm' | 'cjs';
  /** Default: `Mortise`. */
  sairinGlobal?: string;
  /** Default: `mortise/component`. */
  sairinModule?: string;
}

const BOUND_PROPERTIES: Partial<Record<string, string>> = {
  'mt-checkbox': 'checked',
  'mt-switch': 'checked',
  'mt-toggle': 'pressed',
  'mt-chip': 'pressed',
  'mt-dialog': 'open',
  'mt-drawer': 'open',
  'mt-popover': 'open',
  'mt-toast': 'open',
};

const quote = (value: unknown) => JSON.stringify(value);

class Compiler {
  readonly lines: string[] = [];
  readonly #signals: Map<string, Variable>;
  /** The items of the loops around the current node. */
  readonly #items: string[] = [];
  #count = 0;
  #depth = 2;

  constructor(root: RootNode) {
    this.#signals = new Map(variablesOf(root).map((variable) => [variable.name, variable]));
    for (const variable of this.#signals.values()) {
      const { name, isState } = variable;
      const value = this.#value(variable);
      this.#line(
        `const ${name} = (mt$signals.${name} = ${isState ? `mt$signal(${value})` : `mt$computed(() => ${value})`});`,
      );
    }
    for (const effect of root.declarations ?? []) {
      if (effect.type !== 'effect') continue;
      this.#line(`mt$stops.push(mt$effect(${this.#function('', { code: effect.body, place: placeOf(effect) })}));`);
    }
    const stray = single(root, 'each') ?? single(root, 'if');
    if (stray) fail('The root cannot have @if or @each. Put it on a node inside.', stray.place);
    const props = { ...propsOf(root.modifiers), class: root.name };
    this.#line(
      `return ${this.#element(root, { tag: 'div', isKnown: true, props, value: '', children: flatten(root.children) })};`,
    );
  }

  #line(code: string): void {
    this.lines.push('  '.repeat(this.#depth) + code);
  }

  /** Adds `.value` to each use of a signal, and changes nothing else. */
  #rewrite({ code, free }: Script, place: Place | undefined, parameter?: string): string {
    let [rewritten, from] = ['', 0];
    for (const { name, end, isShorthand, isWritten } of free) {
      const signal = name === parameter || this.#items.includes(name) ? undefined : this.#signals.get(name);
      if (!signal) continue;
      if (isWritten && !signal.isState)
        fail(`"${name}" is derived, so it cannot be assigned.`, place?.plus(end - name.length));
      rewritten += `${code.slice(from, end)}${isShorthand ? `: ${name}` : ''}.value`;
      from = end;
    }
    return rewritten + code.slice(from);
  }

  #value({ code, place }: Snippet): string {
    return `(${this.#rewrite(readExpression(code, place), place)})`;
  }

  #function(parameter: string, { code, place }: Snippet): string {
    const script = readStatements(code, place, 'body');
    const body = this.#rewrite(script, place, parameter);
    // The inner block lets the code declare the parameter's name again.
    const block = script.declared.has(parameter) ? `{{ ${body}\n}}` : `{ ${body}\n${'  '.repeat(this.#depth)}}`;
    return `${script.awaits ? 'async ' : ''}(${parameter}) => ${block}`;
  }

  #bind(element: string, tag: string, { code, place }: Snippet): void {
    const { path: [root, ...keys] = [''], negate } = plainPath(code, 'js') ?? {};
    const isWritable = this.#items.includes(root) ? keys.length : this.#signals.get(root)?.isState;
    if (!isWritable || negate) fail(`@bind needs a name from @state, not "${code}".`, place);
    const target = this.#value({ code, place });
    const property = quote(BOUND_PROPERTIES[tag] ?? 'value');
    this.#line(`mt$.bind(mt$stops, ${element}, ${property}, () => ${target}, (mt$value) => (${target} = mt$value));`);
  }

  #element(node: NamedNode, { tag, props, value, children }: Description): string {
    const element = `mt$${++this.#count}`;
    this.#line(`const ${element} = mt$.element(${quote(tag)}, ${quote(attributesOf(props))});`);
    const parts = partsOf(node, value, (name) => this.#signals.has(name) || this.#items.includes(name));
    const pieces = parts.map((part) =>
      part.type === 'text' ? quote(part.value) : this.#value({ code: part.value, place: placeOf(part) }),
    );
    if (parts.some(({ type }) => type === 'expr'))
      this.#line(`mt$.text(mt$stops, ${element}, () => [${pieces.join(', ')}]);`);
    else if (parts.length) this.#line(`${element}.append(${quote(parts.map((part) => part.value).join(''))});`);
    for (const child of children) this.#child(child, element, tag);

    for (const { code } of atcodes(node, 'style')) this.#line(`${element}.style.cssText += ${quote(code)};`);
    const classes = atcodes(node, 'class').map((snippet) => this.#value(snippet));
    if (classes.length) {
      const read = `() => mt$classNames([${[quote(props.class ?? ''), ...classes].join(', ')}])`;
      this.#line(`mt$.watch(mt$stops, ${read}, (mt$names) => (${element}.className = mt$names));`);
    }
    // Before the listeners, so that they see the new state.
    const bound = single(node, 'bind');
    if (bound) this.#bind(element, tag, bound);
    for (const modifier of node.modifiers ?? []) {
      if (modifier.type !== 'event') continue;
      const { event, handler } = modifier;
      const isName = plainPath(handler, 'js')?.path && !handler.startsWith('!');
      const listener = this.#function('e', { code: isName ? `${handler}(e)` : handler, place: placeOf(modifier) });
      this.#line(`${element}.addEventListener(${quote(event)}, ${listener});`);
    }
    return element;
  }

  #child(node: NamedNode, parent: string, parentTag: string): void {
    const description = describe(node, parentTag, 'sakko-');
    const [each, test] = [eachOf(node), single(node, 'if')];
    if (!each && !test) return this.#line(`${parent}.append(${this.#element(node, description)});`);
    // A condition is a list of one item or none.
    const item = each?.item ?? 'mt$item';
    const list = each ? `mt$list(${this.#value(each.list)})` : '[0]';
    this.#items.push(item);
    const condition =
      test && (plainPath(test.code, 'js') ? test.code.replace(/^(!?)(.*)/s, '$1mt$$truthy($2)') : test.code);
    const filter = condition === undefined ? '' : `.filter((${item}) => ${this.#value({ ...test, code: condition })})`;
    this.#line(`mt$.repeat(mt$stops, ${parent}, () => ${list}${filter}, (${item}, mt$stops) => {`);
    this.#depth++;
    this.#line(`return ${this.#element(node, description)};`);
    this.#depth--;
    this.#line('});');
    this.#items.pop();
  }
}

export const SIGNAL_BINDINGS = '{ signal: mt$signal, computed: mt$computed, effect: mt$effect }';

/** Declares `mt$create`, `mt$getSignal` and `mt$dispose`, given the bindings above. */
export function componentBody(root: RootNode, id = root.name): string {
  if (root?.type !== 'root') throw new TypeError('Expected the AST that parseSakko() returns.');
  return `const mt$ = (${String(createRuntime)})(mt$computed);
const mt$classNames = ${String(classNames)};
const mt$list = ${String(JS_HELPERS.list)};
const mt$truthy = ${String(JS_HELPERS.truthy)};

const mt$create = (mt$id) =>
  mt$.start(${quote(id)}, mt$id, (mt$signals, mt$stops) => {
${new Compiler(root).lines.join('\n')}
  });
const mt$getSignal = (id, name) => mt$.instances.get(id)?.signals[name];
const mt$dispose = (id) => mt$.dispose(id);
`;
}

/** A module that exports `PascalName(id)`, which is also its default, `getSignal(id, name)` and `dispose(id)`. */
export function compileComponent(root: RootNode, options: CompileOptions = {}): string {
  const { id, sairinImport = 'global', sairinGlobal = 'Mortise', sairinModule = 'mortise/component' } = options;
  if (!sairinGlobal.split('.').every(isJsName))
    throw new TypeError(`sairinGlobal must be a name, not "${sairinGlobal}".`);
  const imports = {
    global: `const ${SIGNAL_BINDINGS} = ${sairinGlobal};`,
    esm: `import ${SIGNAL_BINDINGS.replaceAll(':', ' as')} from ${quote(sairinModule)};`,
    cjs: `"use strict";\nconst ${SIGNAL_BINDINGS} = require(${quote(sairinModule)});`,
  };
  if (!Object.hasOwn(imports, sairinImport))
    throw new TypeError(`sairinImport must be global, esm or cjs, not "${sairinImport}".`);
  const body = componentBody(root, id);
  const exported = Object.entries({
    [pascalCase(root.name)]: 'create',
    default: 'create',
    getSignal: 'getSignal',
    dispose: 'dispose',
  });
  const exports =
    sairinImport === 'cjs'
      ? exported.map(([name, own]) => `exports.${name} = mt$${own};`).join('\n')
      : `export { ${exported.map(([name, own]) => `mt$${own} as ${name}`).join(', ')} };`;
  return `${imports[sairinImport]}\n${body}\n${exports}\n`;
}
