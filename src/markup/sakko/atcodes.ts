// What the compiler and the lowering both read from a node.
import { isJsName } from '../core/names.ts';
import { fail, locate, placeOf, type Place } from '../core/source.ts';
import { quotedNodes, type InlineNode, type InterpolatedText, type NamedNode, type RootNode } from './ast.ts';

export interface Snippet {
  code: string;
  place?: Place;
}

export const atcodes = ({ modifiers = [] }: NamedNode, name: string): Snippet[] =>
  modifiers.flatMap((each) =>
    each.type === 'atcode' && each.name === name ? { code: each.body.trim(), place: placeOf(each) } : [],
  );

export function single(node: NamedNode, name: string): Snippet | undefined {
  const [first, second] = atcodes(node, name);
  return second ? fail(`A node can have only one @${name}.`, second.place) : first;
}

export function eachOf(node: NamedNode): { item: string; list: Snippet } | undefined {
  const each = single(node, 'each');
  if (!each) return undefined;
  const [head, item] = /^(\S+)\s+in\s+/.exec(each.code) ?? [];
  if (!head || !isJsName(item)) fail('Expected a name and a list, as in @each item in items.', each.place);
  return { item: item, list: { code: each.code.slice(head.length), place: each.place?.plus(head.length) } };
}

export interface Variable extends Snippet {
  name: string;
  isState: boolean;
}

/** The state, and then the derived values. */
export function variablesOf({ declarations = [] }: RootNode): Variable[] {
  const variables = new Map<string, Variable>();
  for (const declaration of declarations) {
    for (const each of declaration.type === 'effect' ? [] : declaration.declarations) {
      const place = placeOf(each);
      if (variables.has(each.name)) fail(`"${each.name}" is already declared.`, place);
      variables.set(each.name, {
        name: each.name,
        code: 'expr' in each ? each.expr : each.value,
        isState: 'value' in each,
        place,
      });
    }
  }
  return [...variables.values()].sort((a, b) => +b.isState - +a.isState);
}

/** A value's text and expressions. A bare word that names a variable is that variable. */
export function partsOf(
  node: NamedNode,
  value: InlineNode['value'],
  isVariable: (name: string) => boolean,
): InterpolatedText['parts'] {
  if (typeof value !== 'string') return value.parts;
  const isBare = node.type === 'inline' && node.value === value && !quotedNodes.has(node);
  return value ? [locate({ type: isBare && isVariable(value) ? 'expr' : 'text', value }, placeOf(node))] : [];
}
