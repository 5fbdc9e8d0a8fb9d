// The tree that all three languages lower to, and that all targets read.
import type { Place } from './source.ts';

/** Source code by language: `js`, `php`, `go`, or `*` for whichever the target speaks. */
export type Code = Partial<Record<string, string>>;

/** A target takes the code for its own language, else the path. */
export interface Expression {
  path?: string[];
  /** The path had a `!` before it. */
  negate?: boolean;
  code?: Code;
  place?: Place;
}

export interface TextNode {
  type: 'text';
  value: string;
}

export interface ExpressionNode extends Expression {
  type: 'expression';
  /** It is HTML, and is not escaped. */
  raw?: boolean;
}

export type Part = TextNode | ExpressionNode;

export interface Attribute {
  name: string;
  value: Part[];
}

export interface ElementNode {
  type: 'element';
  tag: string;
  attributes: Attribute[];
  children: TreeNode[];
  place?: Place;
}

export interface ConditionNode {
  type: 'condition';
  branches: { test: Expression; children: TreeNode[] }[];
  otherwise: TreeNode[];
}

/** `item` and `path` say it for every target. `code` holds what stands in the head of each language's loop. */
export interface LoopNode {
  type: 'loop';
  item?: string;
  path?: string[];
  code?: Code;
  children: TreeNode[];
  place?: Place;
}

export interface CodeNode {
  type: 'code';
  code: Code;
  /** A target of another language passes over a `statement` or an `import`, and refuses a `declaration`. */
  role: 'statement' | 'import' | 'declaration';
  place?: Place;
}

/** A comment or a doctype, as it is written in HTML. */
export interface NoteNode {
  type: 'comment' | 'doctype';
  html: string;
}

export type TreeNode = ElementNode | Part | ConditionNode | LoopNode | CodeNode | NoteNode;

export const text = (value: string): TextNode => ({ type: 'text', value });

export const isPart = (node: TreeNode): node is Part => node.type === 'text' || node.type === 'expression';

const NAME = String.raw`[\p{L}_][\p{L}\p{M}\p{Nd}_\u200c\u200d]*`;
const PATH = String.raw`${NAME}(?:\.(?:${NAME}|\d+))*`;
const LITERAL = /^!?\s*(true|false|null|nil|undefined|NaN|Infinity)$/;
const [PLAIN, PLAIN_PHP] = [`^(!?)\\s*(${PATH})$`, `^(!?)\\s*\\$(${NAME})$`].map((form) => new RegExp(form, 'u'));
const PLAIN_LOOPS = [
  String.raw`(?:(?:const|let)\s+)?(?<item>${NAME})\s+of\s+(?<list>${PATH})`,
  String.raw`_\s*,\s*(?<item>${NAME})\s*:=\s*range\s+(?<list>${PATH})`,
  String.raw`\$(?<list>${NAME})\s+as\s+\$(?<item>${NAME})`,
].map((form) => new RegExp(`^${form}$`, 'u'));

/** No real path is longer, and the patterns above need stack in proportion. */
const LONGEST_PATH = 1000;

/** Reads code that is only a dotted path, or its negation. */
export function plainPath(code: string, language: string): Pick<Expression, 'path' | 'negate'> | undefined {
  if (code.length > LONGEST_PATH || LITERAL.test(code)) return undefined;
  const match = PLAIN.exec(code) ?? (language === 'php' ? PLAIN_PHP.exec(code) : null);
  return match ? { path: match[2].split('.'), ...(match[1] && { negate: true }) } : undefined;
}

/** Reads a loop's head that only takes each item of a dotted path. */
export function plainLoop(code: string): { item: string; path: string[] } | undefined {
  if (code.length > LONGEST_PATH) return undefined;
  const groups = PLAIN_LOOPS.map((form) => form.exec(code)).find(Boolean)?.groups;
  return groups && { item: groups.item, path: groups.list.split('.') };
}

export function expression(code: Code, place: Place | undefined): ExpressionNode {
  const plain = Object.entries(code).map(([language, source]) => plainPath(source!, language));
  return { type: 'expression', ...plain.find(Boolean), code, place };
}

export function loop(code: Code, children: TreeNode[], place: Place | undefined): LoopNode {
  const plain = Object.values(code).map((source) => plainLoop(source!));
  return { type: 'loop', ...plain.find(Boolean), code, children, place };
}
