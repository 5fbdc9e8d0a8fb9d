import { unknownComponentError } from '../../component/errors.ts';
import { words } from '../core/html.ts';
import { flatten, WRAPPER, type ASTNode, type NamedNode } from './ast.ts';
import { parseModifiers, type Props } from './modifiers.ts';
import { describe } from './vocabulary.ts';

export interface VNode {
  type: string;
  props: Props;
  children: (VNode | string)[];
}

const CONTENT_TAGS = words('mt-text mt-heading mt-label mt-badge mt-tag');

function transform(node: NamedNode, parentTag?: string): VNode {
  parseModifiers(node.modifiers);
  const { tag, isKnown, props, value, children } = describe(node, parentTag);
  // A root's name is the author's own.
  if (!isKnown && node.type !== 'root') unknownComponentError(tag, 'Check the name, or define the element');
  const text = typeof value === 'string' ? value : value.parts.map((part) => part.value).join('');
  if (text && CONTENT_TAGS.has(tag)) return { type: tag, props: { ...props, content: text }, children: [] };
  return { type: tag, props, children: [...(text ? [text] : []), ...children.map((child) => transform(child, tag))] };
}

/** Describes the elements that a node stands for. A list gives several. No code is evaluated. */
export function transformAST(node: ASTNode): VNode | VNode[] {
  return node.type === 'list' || node.name === WRAPPER
    ? flatten([node]).map((each) => transform(each))
    : transform(node);
}
