// Code is kept as it was written, less the white space around it.
export interface Token {
  /** `CODE` is a piece of embedded JavaScript that Sakko has no token for, such as `!` or a regular expression. */
  type: string;
  value: string;
  line: number;
  col: number;
}

export type Modifier =
  | { type: 'flag'; value: string }
  | { type: 'pair'; key: string; value: string }
  | { type: 'event'; event: string; handler: string }
  | { type: 'atcode'; name: string; body: string };

export type AtcodeDeclaration = { line: number; col: number } & (
  | { type: 'state'; declarations: { name: string; value: string }[] }
  | { type: 'derived'; declarations: { name: string; expr: string }[] }
  | { type: 'effect'; body: string }
);

export interface InterpolatedText {
  type: 'interpolated';
  parts: { type: 'text' | 'expr'; value: string }[];
}

export interface RootNode {
  type: 'root';
  name: string;
  modifiers?: Modifier[];
  declarations?: AtcodeDeclaration[];
  children: ASTNode[];
}

export interface ElementNode {
  type: 'element';
  name: string;
  modifiers?: Modifier[];
  children: ASTNode[];
}

export interface InlineNode {
  type: 'inline';
  name: string;
  modifiers?: Modifier[];
  value: string | InterpolatedText;
}

export interface ListNode {
  type: 'list';
  items: ASTNode[];
}

export type NamedNode = RootNode | ElementNode | InlineNode;
export type ASTNode = NamedNode | ListNode;

/** The name of the root around a source that has none. It is never rendered. */
export const WRAPPER = '__sakko_wrapper__';

/** The nodes whose value was in quotes. A bare word may name a variable, but a string is always text. */
export const quotedNodes = new WeakSet<InlineNode>();

/** The nodes with every list, and the wrapper, replaced by what it holds. */
export const flatten = (nodes: ASTNode[]): NamedNode[] =>
  nodes.flatMap((node) =>
    node.type === 'list'
      ? flatten(node.items)
      : node.type === 'root' && node.name === WRAPPER
        ? flatten(node.children)
        : node,
  );
