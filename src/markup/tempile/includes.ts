import { messageOf } from '../../component/errors.ts';
import { Budget, checkDepth } from '../core/limits.ts';
import { fail, MarkupError, placeOf } from '../core/source.ts';
import { OUTSIDE, type Files } from './directory.ts';
import { nodesUnder, NodeType, sizeOf, type AnyNode, type IncludeNode } from './nodes.ts';
import { parseNodes } from './parse.ts';

/** For each resolved include, how many of its children came from the file. */
export const includedCounts = new WeakMap<IncludeNode, number>();

/** Gives nothing for a path that climbs out of the base. */
function normalize(path: string): string | undefined {
  const kept: string[] = [];
  for (const segment of path.split(/[\\/]/)) {
    if (segment === '..' && !kept.pop()) return undefined;
    if (!/^\.{0,2}$/.test(segment)) kept.push(segment);
  }
  return kept.join('/');
}

function read(files: Files, path: string | undefined, node: IncludeNode): string {
  let cause: unknown;
  try {
    const text: unknown = path === undefined ? undefined : files.read(path);
    if (typeof text === 'string') return text;
    cause =
      path === undefined
        ? OUTSIDE
        : text == null
          ? `There is no file ${files.nameOf(path)}.`
          : 'The reader must return a string.';
  } catch (error) {
    if (error instanceof MarkupError) throw error;
    cause = error;
  }
  throw new MarkupError(`Cannot include "${node.path.value}". ${messageOf(cause)}`, placeOf(node.pos), { cause });
}

/** Each file is parsed once and its nodes are shared, so a template that multiplies is refused before it is built. */
export function resolveIncludes(root: AnyNode[], fileName: string, files: Files, keepsDocument = false): void {
  const budget = new Budget();
  const done = new Map<string | undefined, { children: AnyNode[]; nodes: number; characters: number }>();
  const open = [normalize(fileName) ?? fileName];
  const found = new Map<IncludeNode, AnyNode[]>();

  function load(node: IncludeNode, depth: number): AnyNode[] {
    const path = normalize(node.path.value);
    const known = done.get(path);
    if (known) return (budget.spend(placeOf(node.pos), known.characters, known.nodes), known.children);
    if (open.includes(path!)) fail(`The includes are circular: ${[...open, path].join(' → ')}.`, placeOf(node.pos));
    const children = parseNodes(read(files, path, node), files.nameOf(path!), keepsDocument);
    const { nodes, characters } = budget;
    open.push(path!);
    visit(children, depth);
    open.pop();
    done.set(path, { children, nodes: budget.nodes - nodes, characters: budget.characters - characters });
    return children;
  }

  function visit(nodes: AnyNode[], depth: number): void {
    for (const node of nodes) {
      if ('children' in node) checkDepth(depth, placeOf(node.pos));
      budget.spend(placeOf(node.pos), sizeOf(node));
      if (node.type === NodeType.Include && !includedCounts.has(node)) found.set(node, load(node, depth + 1));
      visit(nodesUnder(node), depth + 1);
    }
  }

  visit(root, 1);
  // Only now, so that a failure leaves the tree as it was.
  for (const [node, children] of found) {
    node.children = [...children, ...node.children];
    includedCounts.set(node, children.length);
  }
}
