import { Budget, checkDepth } from '../core/limits.ts';
import { fail, placeOf } from '../core/source.ts';
import { warn } from '../core/warnings.ts';
import { includedCounts } from './includes.ts';
import { NodeType, sizeOf, type AnyNode, type ContentNode, type IncludeNode } from './nodes.ts';

/** An include's contents by name, and those of the include around it, which fill the slots inside them. */
interface Contents {
  byName: Map<string, ContentNode[]>;
  /** The names that a slot has asked for. */
  asked: Set<string>;
  outer?: Contents;
}

const copyOf = <T extends AnyNode>(node: T): T =>
  Object.assign(Object.create(Object.getPrototypeOf(node) as object) as T, node);

/** Copies the nodes, with each include and slot replaced by what it stands for. */
export function fillSlots(root: AnyNode[]): AnyNode[] {
  const budget = new Budget();

  function include(node: IncludeNode, outer: Contents | undefined, depth: number, into: AnyNode[]): void {
    const count =
      includedCounts.get(node) ??
      fail('This include is not resolved. Call resolveIncludes() first.', placeOf(node.pos));
    const own = node.children.slice(count);
    const byName: Contents['byName'] = new Map();
    for (const child of own) {
      if (child.type !== NodeType.Content) continue;
      if (!byName.has(child.name)) byName.set(child.name, []);
      byName.get(child.name)!.push(child);
    }
    const asked = new Set<string>();
    fill(node.children.slice(0, count), { byName, asked, outer }, depth, into);
    for (const [name, [{ pos }]] of byName)
      if (!asked.has(name)) warn(`${node.path.value} has no slot "${name}", so this is left out.`, placeOf(pos));
    fill(own, outer, depth, into);
  }

  function copy<T extends AnyNode>(original: T, contents: Contents | undefined, depth: number): T {
    const node: AnyNode = copyOf(original);
    if ('children' in node) node.children = fill(node.children, contents, depth).slice();
    else if (node.type === NodeType.If) {
      node.ifContent = fill(node.ifContent, contents, depth);
      node.elseIfNodes = node.elseIfNodes.map((branch) => copy(branch, contents, depth));
      if (node.elseNode) node.elseNode = copy(node.elseNode, contents, depth);
    }
    return node as T;
  }

  function fill(nodes: AnyNode[], contents: Contents | undefined, depth: number, into: AnyNode[] = []): AnyNode[] {
    for (const node of nodes) {
      if ('children' in node || node.type === NodeType.If) checkDepth(depth + 1, placeOf(node.pos));
      budget.spend(placeOf(node.pos), sizeOf(node));
      if (node.type === NodeType.Include) include(node, contents, depth + 1, into);
      else if (node.type === NodeType.Slot) {
        const given = contents?.byName.get(node.name);
        contents?.asked.add(node.name);
        budget.spend(placeOf(node.pos), 0, given?.length ?? 0);
        for (const { children } of given ?? [node]) fill(children, given ? contents?.outer : contents, depth + 1, into);
      } else if (node.type !== NodeType.Content) into.push(copy(node, contents, depth + 1));
    }
    return into;
  }

  return fill(root, undefined, 0);
}
