import { Budget, checkDepth } from '../core/limits.ts';
import { taking } from '../core/memory.ts';
import { fail, locate, placeOf } from '../core/source.ts';
import { isTruthy, literal, withParseErrors } from './ast.ts';
import type { AstNode, ComponentCallNode, CondNode, ElementNode, LoopNode, TextSegment } from './ast.ts';

/** What names stand for: the props of the calls around a node, and the variables of its loops. */
interface Scope {
  names: Map<string, TextSegment>;
  /** The variables that props stand for under other names, which a loop's variable must not capture. */
  passed?: Set<string>;
  outer?: Scope;
}

const rootOf = (path: string) => path.split('.', 1)[0];

function resolve(path: string, scope: Scope | undefined): TextSegment {
  const root = rootOf(path);
  for (; scope; scope = scope.outer) {
    const found = scope.names.get(root);
    if (found?.kind === 'var') return { kind: 'var', name: found.name + path.slice(root.length) };
    // Fixed text has no members.
    if (found) return root === path ? { ...found } : literal('');
  }
  return { kind: 'var', name: path };
}

const isPassed = (name: string, scope: Scope | undefined): boolean =>
  !!scope && (scope.passed?.has(name) || isPassed(name, scope.outer));

class Expansion {
  readonly #definitions = new Map<string, AstNode[]>();
  readonly #calls: ComponentCallNode[] = [];
  readonly #budget = new Budget();

  constructor(
    ast: AstNode[],
    readonly isSpent = false,
  ) {
    for (const node of ast) if (node.type === 'component_def') this.#definitions.set(node.name, node.body);
  }

  nodes(nodes: AstNode[], scope: Scope | undefined, depth: number, into: AstNode[] = []): AstNode[] {
    // A component's body may be called again.
    for (const node of this.isSpent && !this.#calls.length ? taking(nodes) : nodes) {
      checkDepth(depth, placeOf(node));
      this.#spend(node);
      if (node.type === 'element') into.push(this.#element(node, scope, depth));
      else if (node.type === 'loop') into.push(this.#loop(node, scope, depth));
      else if (node.type === 'cond') this.#cond(node, scope, depth, into);
      else if (node.type === 'component_call') this.#call(node, scope, depth, into);
    }
    return into;
  }

  /** The outermost call is the one to blame for the size. */
  #spend(node: AstNode, characters = 0, count = 1): void {
    this.#budget.spend(placeOf(this.#calls[0] ?? node), characters, count);
  }

  #element(node: ElementNode, scope: Scope | undefined, depth: number): ElementNode {
    const fill = (segments: TextSegment[]) =>
      segments.map((segment, index) => {
        const filled = segment.kind === 'var' ? resolve(segment.name, scope) : { ...segment };
        this.#spend(node, 8 + (filled.kind === 'var' ? filled.name : filled.value).length, index && 1);
        return filled;
      });
    const keys = Object.keys(node.attributes);
    this.#spend(node, [node.tag, node.id, node.classes, keys].join().length, 0);
    const attributes = Object.fromEntries(keys.map((key) => [key, fill(node.attributes[key])]));
    const children = this.nodes(node.children, scope, depth + 1).slice();
    return locate({ ...node, attributes, text: node.text && fill(node.text), children }, placeOf(node));
  }

  #loop(node: LoopNode, scope: Scope | undefined, depth: number): LoopNode {
    const list = resolve(node.iterable, scope);
    if (list.kind !== 'var') fail(`"${node.iterable}" is fixed text here. Pass a list as a $variable.`, placeOf(node));
    const variable = isPassed(node.variable, scope) ? `${node.variable}_${depth}` : node.variable;
    const names = new Map<string, TextSegment>([[node.variable, { kind: 'var', name: variable }]]);
    const body = this.#element(node.body, { names, outer: scope }, depth + 1);
    return locate({ type: 'loop', variable, iterable: list.name, body }, placeOf(node));
  }

  #cond(node: CondNode, scope: Scope | undefined, depth: number, into: AstNode[]): void {
    const test = resolve(node.condition, scope);
    if (test.kind === 'literal') {
      const chosen = isTruthy(test.value) === node.negate ? node.elseBody : node.body;
      if (chosen) this.nodes([chosen], scope, depth + 1, into);
      return;
    }
    const branch = (body: AstNode | null) => {
      const roots = body ? this.nodes([body], scope, depth + 1) : [];
      if (roots.length > 1) fail('A branch must expand to one element. Wrap these in one.', placeOf(body!));
      return roots.at(0) ?? null;
    };
    const [body, elseBody] = [branch(node.body), branch(node.elseBody)];
    if (body) into.push(locate({ ...node, condition: test.name, body, elseBody }, placeOf(node)));
  }

  #call(node: ComponentCallNode, scope: Scope | undefined, depth: number, into: AstNode[]): void {
    const body = this.#definitions.get(node.name) ?? fail(`There is no component "${node.name}".`, placeOf(node));
    if (this.#calls.some(({ name }) => name === node.name)) {
      const chain = [...this.#calls, node].map(({ name }) => name).join(' → ');
      fail(`The components are circular: ${chain}.`, placeOf(node));
    }
    const names = new Map<string, TextSegment>();
    const passed = new Set<string>();
    for (const [key, prop] of Object.entries(node.props)) {
      const value = typeof prop === 'string' ? literal(prop) : prop.kind === 'var' ? resolve(prop.name, scope) : prop;
      names.set(key, value);
      if (value.kind === 'var' && rootOf(value.name) !== key) passed.add(rootOf(value.name));
    }
    this.#spend(node, 0, names.size >> 2);
    this.#calls.push(node);
    this.nodes(body, names.size ? { names, passed, outer: scope } : scope, depth + 1, into);
    this.#calls.pop();
  }
}

/** Replaces each call by its component's elements, and drops the definitions. `ast` is not changed. */
export const expandComponents = (ast: AstNode[]): AstNode[] =>
  withParseErrors(() => new Expansion(ast).nodes(ast, undefined, 1));

/** The same for an AST that nothing else needs, whose nodes can go as they are expanded. */
export const expandOnce = (ast: AstNode[]): AstNode[] =>
  withParseErrors(() => new Expansion(ast, true).nodes(ast, undefined, 1));
