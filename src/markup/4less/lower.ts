import { checkMemory, drain } from '../core/memory.ts';
import { placeOf, type Place } from '../core/source.ts';
import { text, type Part, type TreeNode } from '../core/tree.ts';
import { attributesOf, type AstNode, type TextSegment } from './ast.ts';
import { expandComponents, expandOnce } from './expand.ts';

const parts = (segments: TextSegment[], place?: Place): Part[] =>
  segments.map((segment) =>
    segment.kind === 'var' ? { type: 'expression', path: segment.name.split('.'), place } : text(segment.value),
  );

function lowerNode(node: AstNode | null): TreeNode[] {
  const place = node ? placeOf(node) : undefined;
  checkMemory(place);
  switch (node?.type) {
    case 'element': {
      const attributes = attributesOf(node).map(([name, value]) => ({ name, value: parts(value, place) }));
      const children = [...parts(node.text ?? [], place), ...drain(node.children, lowerNode)].slice();
      return [{ type: 'element', tag: node.tag, attributes, children, place }];
    }
    case 'loop':
      return [
        { type: 'loop', item: node.variable, path: node.iterable.split('.'), children: lowerNode(node.body), place },
      ];
    case 'cond': {
      const test = { path: node.condition.split('.'), ...(node.negate && { negate: true }), place };
      return [
        {
          type: 'condition',
          branches: [{ test, children: lowerNode(node.body) }],
          otherwise: lowerNode(node.elseBody),
        },
      ];
    }
    default:
      return [];
  }
}

/** The shared tree for a 4less AST. */
export const lower = (ast: AstNode[]): TreeNode[] => drain(expandComponents(ast), lowerNode);

/** The same for an AST that nothing else needs. */
export const lowerOnce = (ast: AstNode[]): TreeNode[] => drain(expandOnce(ast), lowerNode);
