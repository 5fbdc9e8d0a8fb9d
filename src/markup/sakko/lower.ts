import { checkMemory, drain } from '../core/memory.ts';
import { fail, placeOf } from '../core/source.ts';
import { expression, plainPath, text, type Part, type TreeNode } from '../core/tree.ts';
import { flatten, type NamedNode, type RootNode } from './ast.ts';
import { atcodes, eachOf, partsOf, single, variablesOf, type Snippet } from './atcodes.ts';
import { spelling } from './modifiers.ts';
import { classNames } from './runtime.ts';
import { attributesOf, describe } from './vocabulary.ts';

const NEEDS_COMPONENT = 'needs a live component, and this target renders once. Compile to "component".';

const valueOf = ({ code, place }: Snippet) => expression({ js: code }, place);

function lowerNode(
  node: NamedNode,
  parentTag: string | undefined,
  isOuter: (name: string) => boolean,
  isSpent: boolean,
): TreeNode {
  checkMemory(placeOf(node));
  for (const modifier of node.modifiers ?? [])
    if (modifier.type === 'event' || (modifier.type === 'atcode' && modifier.name === 'bind'))
      fail(`${spelling(modifier)} ${NEEDS_COMPONENT}`, placeOf(modifier));

  const each = eachOf(node);
  const isVariable = each ? (name: string) => name === each.item || isOuter(name) : isOuter;
  const { tag, props, value, children } = describe(node, parentTag);
  if (isSpent && 'children' in node) node.children = [];
  const attributes = attributesOf(props).map(([name, value]) => ({ name, value: [text(value)] as Part[] }));
  const styles = atcodes(node, 'style').map(({ code }) => code);
  if (styles.length) attributes.push({ name: 'style', value: [text(styles.join('; '))] });
  const classes = atcodes(node, 'class');
  if (classes.length) {
    const code = `(${String(classNames)})([${classes.map(({ code }) => code).join(', ')}])`;
    attributes.push({ name: 'class', value: [valueOf({ code, place: classes[0].place })] });
  }
  const content = partsOf(node, value, isVariable).map((part) =>
    part.type === 'text' ? text(part.value) : valueOf({ code: part.value, place: placeOf(part) }),
  );
  const inner = (content as TreeNode[]).concat(drain(children, (child) => lowerNode(child, tag, isVariable, isSpent)));

  let lowered: TreeNode = { type: 'element', tag, attributes, children: inner, place: placeOf(node) };
  const test = single(node, 'if');
  if (test) lowered = { type: 'condition', branches: [{ test: valueOf(test), children: [lowered] }], otherwise: [] };
  if (!each) return lowered;
  const { item, list } = each;
  const plain = plainPath(list.code, 'js');
  const head =
    plain?.path && !plain.negate
      ? { item, path: plain.path }
      : { code: { js: `const ${item} of (${list.code}) ?? []` } };
  return { type: 'loop', ...head, children: [lowered], place: list.place };
}

function lowerRoot(root: RootNode, isSpent: boolean): TreeNode[] {
  const effect = root.declarations?.find(({ type }) => type === 'effect');
  if (effect) fail(`@effect ${NEEDS_COMPONENT}`, placeOf(effect));
  const variables = variablesOf(root);
  const names = new Set(variables.map(({ name }) => name));
  const declarations = variables.map(({ name, code, place }): TreeNode => ({
    type: 'code',
    role: 'declaration',
    code: { js: `const ${name} = ${code};` },
    place,
  }));
  const nodes = flatten([root]);
  if (isSpent && nodes[0] !== root) root.children = [];
  return declarations.concat(drain(nodes, (node) => lowerNode(node, undefined, (name) => names.has(name), isSpent)));
}

/** The shared tree for a component as it first renders. Names that it does not declare are read from the data. */
export const lower = (root: RootNode): TreeNode[] => lowerRoot(root, false);

/** The same for a root that nothing else needs, whose nodes can go as the tree is built. */
export const lowerOnce = (root: RootNode): TreeNode[] => lowerRoot(root, true);
