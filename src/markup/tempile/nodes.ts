export enum NodeType {
  Import = 'import',
  Doctype = 'doctype',
  /** A `<tempile>` tag parses to a doctype or an element, so no node has this type. */
  Tempile = 'tempile',
  Comment = 'comment',
  Text = 'text',
  Element = 'element',
  If = 'if',
  ElseIf = 'elseif',
  Else = 'else',
  For = 'for',
  Include = 'include',
  Slot = 'slot',
  Content = 'content',
  Out = 'out',
  Logic = 'logic',
}

/** Lines and columns count from 1, and offsets from 0. An element that HTML implies has its parent's. */
export interface Pos {
  fileName: string;
  startLine: number;
  startCol: number;
  startOffset: number;
  endLine: number;
  endCol: number;
  endOffset: number;
}

export interface AttrValueNode {
  type: 'text' | 'expr';
  value: string;
}

export interface Attribute {
  name: string;
  value: string;
  valueNodes: AttrValueNode[];
  pos: Pos;
}

export abstract class Node {
  abstract readonly type: NodeType;

  constructor(public pos: Pos) {}

  getChildren(): AnyNode[] {
    return [];
  }
}

abstract class DataNode extends Node {
  constructor(
    pos: Pos,
    public data: string,
  ) {
    super(pos);
  }
}

abstract class ParentNode extends Node {
  constructor(
    pos: Pos,
    public children: AnyNode[],
  ) {
    super(pos);
  }

  override getChildren(): AnyNode[] {
    return this.children;
  }
}

abstract class NamedNode extends ParentNode {
  constructor(
    pos: Pos,
    public name: string,
    children: AnyNode[],
  ) {
    super(pos, children);
  }
}

export class TextNode extends DataNode {
  readonly type = NodeType.Text;
}

export class CommentNode extends DataNode {
  readonly type = NodeType.Comment;
}

export class DoctypeNode extends DataNode {
  readonly type = NodeType.Doctype;
}

export class OutNode extends DataNode {
  readonly type = NodeType.Out;

  constructor(
    pos: Pos,
    data: string,
    public isRaw: boolean,
  ) {
    super(pos, data);
  }
}

export class LogicNode extends DataNode {
  readonly type = NodeType.Logic;

  constructor(
    pos: Pos,
    public lang: string,
    data: string,
  ) {
    super(pos, data);
  }
}

export class ImportNode extends Node {
  readonly type = NodeType.Import;

  constructor(
    pos: Pos,
    public lang: string,
    public data: (TextNode | CommentNode)[],
  ) {
    super(pos);
  }

  override getChildren(): AnyNode[] {
    return this.data;
  }
}

export class ElementNode extends ParentNode {
  readonly type = NodeType.Element;

  constructor(
    pos: Pos,
    public tag: string,
    public attrs: Attribute[],
    children: AnyNode[],
  ) {
    super(pos, children);
  }
}

export class IfNode extends Node {
  readonly type = NodeType.If;
  ifContent: AnyNode[] = [];
  elseIfNodes: ElseIfNode[] = [];
  elseNode?: ElseNode;

  constructor(
    pos: Pos,
    public conditions: Attribute[],
  ) {
    super(pos);
  }

  override getChildren(): AnyNode[] {
    return this.ifContent;
  }
}

export class ElseIfNode extends ParentNode {
  readonly type = NodeType.ElseIf;

  constructor(
    pos: Pos,
    public conditions: Attribute[],
    children: AnyNode[],
  ) {
    super(pos, children);
  }
}

export class ElseNode extends ParentNode {
  readonly type = NodeType.Else;
}

export class ForNode extends ParentNode {
  readonly type = NodeType.For;

  constructor(
    pos: Pos,
    public loops: Attribute[],
    children: AnyNode[],
  ) {
    super(pos, children);
  }
}

let includeCount = 0;

export class IncludeNode extends ParentNode {
  readonly type = NodeType.Include;
  readonly ctxId = `include-${++includeCount}`;

  constructor(
    pos: Pos,
    public path: Attribute,
    children: AnyNode[],
  ) {
    super(pos, children);
  }
}

export class SlotNode extends NamedNode {
  readonly type = NodeType.Slot;
}

export class ContentNode extends NamedNode {
  readonly type = NodeType.Content;
}

export type AnyNode =
  | TextNode
  | CommentNode
  | DoctypeNode
  | OutNode
  | LogicNode
  | ImportNode
  | ElementNode
  | IfNode
  | ElseIfNode
  | ElseNode
  | ForNode
  | IncludeNode
  | SlotNode
  | ContentNode;

/** Everything directly under a node, with the other branches of an `if`. */
export const nodesUnder = (node: AnyNode): AnyNode[] =>
  node.type === NodeType.If
    ? [...node.ifContent, ...node.elseIfNodes, ...(node.elseNode ? [node.elseNode] : [])]
    : node.getChildren();

/** How much of the source a node stands for, apart from the nodes under it. */
export function sizeOf(node: AnyNode): number {
  if (node instanceof DataNode) return node.data.length;
  const attributes =
    'attrs' in node ? node.attrs : 'conditions' in node ? node.conditions : 'loops' in node ? node.loops : [];
  return attributes.reduce(
    (size, { name, value }) => size + name.length + value.length,
    'tag' in node ? node.tag.length : 0,
  );
}
