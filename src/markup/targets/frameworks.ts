// React, Vue and Astro build elements where the other targets write HTML. This is what they need to mean the same.
import { words } from '../core/html.ts';
import { checkMemory } from '../core/memory.ts';
import { fail } from '../core/source.ts';
import type { ElementNode, TreeNode } from '../core/tree.ts';
import { partsIn, textPieces, type Piece } from './escaping.ts';

/** White space directly inside these shows nowhere, and React refuses it. */
const TIGHT_TAGS = words('html head table thead tbody tfoot tr colgroup');

const isBlank = (node: TreeNode) => node.type === 'text' && !/[^ \t\n\f\r]/.test(node.value);

function holds(node: TreeNode, tag: string): boolean {
  if (node.type === 'element') return node.tag === tag;
  if (node.type === 'loop') return node.children.some((child) => holds(child, tag));
  if (node.type !== 'condition') return false;
  return [...node.branches.flatMap(({ children }) => children), ...node.otherwise].some((child) => holds(child, tag));
}

/** HTML's parser gives a table's bare rows a `<tbody>`. Nothing parses those that a framework makes. */
function withBodies(children: TreeNode[]): TreeNode[] {
  const grouped: TreeNode[] = [];
  let body: ElementNode | undefined;
  for (const child of children) {
    if (['caption', 'colgroup', 'thead', 'tbody', 'tfoot'].some((tag) => holds(child, tag))) body = undefined;
    else if (!body && holds(child, 'tr'))
      grouped.push((body = { type: 'element', tag: 'tbody', attributes: [], children: [] }));
    (body?.children ?? grouped).push(child);
  }
  return grouped;
}

export function childrenOf({ tag, children, place }: ElementNode): TreeNode[] {
  checkMemory(place);
  return tag === 'table' ? withBodies(children) : children;
}

export const isIdleSpace = (node: TreeNode, parent: string): boolean => TIGHT_TAGS.has(parent) && isBlank(node);

/** Without the white space before and after it all, which would give a component several roots. */
export function trimmed(tree: TreeNode[]): TreeNode[] {
  const isShown = (node: TreeNode) => !isBlank(node) && node.type !== 'code' && node.type !== 'comment';
  const [first, last] = [tree.findIndex(isShown), tree.findLastIndex(isShown)];
  return tree.filter((node, index) => !isBlank(node) || (index > first && index < last));
}

/** What is inside these is inert only if it is parsed there. A framework would make live children of it. */
export const holdsHtml = ({ tag }: ElementNode): boolean => tag === 'template' || tag === 'noscript';

/** The text of a `<title>` or a `<textarea>`, which a framework takes as one string. */
export function textOf(element: ElementNode): Piece[] {
  const parts = partsIn(element);
  const raw = parts.find((part) => part.type === 'expression' && part.raw);
  if (raw?.type === 'expression') fail(`In <${element.tag}>, a raw value must be the whole content.`, raw.place);
  return textPieces(parts);
}

/** React and Vue keep these names for themselves. In capitals they do not know them, and HTML does not mind. */
export const untaken = (name: string): string => (/^(children|key|ref)$/.test(name) ? name.toUpperCase() : name);

/** A property of one of these names means something else than the attribute: to it, `"false"` is true. */
const MISREAD = words('autocorrect draggable spellcheck translate');

/**
 * React and Vue set a property where an element has one. That is `wrong` for some names. For others it is `partial`:
 * it sets the state, and leaves out the default that a reset returns to.
 */
export function asProperty({ tag }: ElementNode, name: string): 'wrong' | 'partial' | undefined {
  if (name === 'value' && /^(select|textarea)$/.test(tag)) return 'wrong';
  if (!tag.includes('-')) return undefined;
  return MISREAD.has(name)
    ? 'wrong'
    : /^(value|checked|pressed|selected|indeterminate)$/.test(name)
      ? 'partial'
      : undefined;
}
