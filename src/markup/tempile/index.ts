export { MarkupError } from '../core/source.ts';
export type { Reader } from './directory.ts';
export { lower } from './lower.ts';
export {
  CommentNode,
  ContentNode,
  DoctypeNode,
  ElementNode,
  ElseIfNode,
  ElseNode,
  ForNode,
  IfNode,
  ImportNode,
  IncludeNode,
  LogicNode,
  Node,
  NodeType,
  OutNode,
  SlotNode,
  TextNode,
} from './nodes.ts';
export type { AnyNode, Attribute, AttrValueNode, Pos } from './nodes.ts';
export { parse, Root } from './root.ts';
