// Turns parsed HTML into Tempile's nodes, and checks the rules of its tags.
import type { DefaultTreeAdapterTypes as Html, Token } from 'parse5';
import { checkDepth, openSource } from '../core/limits.ts';
import { checkMemory, drain } from '../core/memory.ts';
import { fail, locate, placeOf, type Source } from '../core/source.ts';
import { warn } from '../core/warnings.ts';
import { childrenOf, parseHtml } from './html-parser.ts';
import { splitInterpolations } from './interpolation.ts';
import * as ast from './nodes.ts';
import { NodeType, type AnyNode, type Attribute, type Pos } from './nodes.ts';
import { CONTROL_TAGS } from './tokenizer.ts';

const DOCTYPE = '<!DOCTYPE html>';

/** The tags that belong directly in another. */
const PARENTS: Partial<Record<string, string>> = { elseif: 'if', else: 'if', content: 'include' };

/** One of Tempile's tags, read but not yet checked. */
interface Tag {
  name: string;
  pos: Pos;
  /** Those with an `@`, without it. */
  directives: Attribute[];
  attributes: Attribute[];
  children: AnyNode[];
}

/** A position knows its source, out of sight, so that later errors can show the line. */
function posOf(source: Source, location: Token.Location): Pos {
  const { startLine, startCol, startOffset, endLine, endCol, endOffset } = location;
  const pos = { fileName: source.fileName, startLine, startCol, startOffset, endLine, endCol, endOffset };
  return locate(pos, source.at(startOffset));
}

const refuse = ({ name, pos }: Pick<Tag, 'name' | 'pos'>, problem: string): never =>
  fail(`<${name}> ${problem}`, placeOf(pos));

function several(tag: Tag): Attribute[] {
  const empty = tag.directives.find(({ value }) => !value.trim());
  if (empty) refuse(tag, `has no code in @${empty.name}.`);
  return tag.directives.length ? tag.directives : refuse(tag, 'needs code for a language, as in @js="…".');
}

const single = (tag: Tag, example: string): Attribute =>
  tag.directives.length === 1
    ? tag.directives[0]
    : refuse(tag, `needs exactly one attribute with an @, as in ${example}.`);

function textNodesOf(tag: Tag): (ast.TextNode | ast.CommentNode)[] {
  return tag.children.map((child) =>
    child.type === NodeType.Text || child.type === NodeType.Comment
      ? child
      : refuse({ name: tag.name, pos: child.pos }, 'can hold only code. Write a "<" before a letter as "&lt;".'),
  );
}

export const codeIn = (nodes: (ast.TextNode | ast.CommentNode)[]): string =>
  nodes.map((node) => (node.type === NodeType.Text ? node.data : '')).join('');

function ifNode(tag: Tag): ast.IfNode | undefined {
  const node = new ast.IfNode(tag.pos, several(tag));
  const [otherwise, second] = tag.children.filter((child) => child.type === NodeType.Else);
  if (second) refuse({ name: 'if', pos: second.pos }, 'can have only one <else>.');
  node.ifContent = tag.children.filter(({ type }) => type !== NodeType.Else && type !== NodeType.ElseIf);
  node.elseIfNodes = tag.children.filter((child) => child.type === NodeType.ElseIf);
  if (otherwise?.children.length) node.elseNode = otherwise;
  // An empty branch matters as long as it can keep a later one from showing.
  while (!node.elseNode && node.elseIfNodes.at(-1)?.children.length === 0) node.elseIfNodes.pop();
  return ast.nodesUnder(node).length ? node : undefined;
}

function shell(tag: Tag): AnyNode[] {
  const { name } = single(tag, '@body');
  if (name === 'doctype') return [new ast.DoctypeNode(tag.pos, DOCTYPE), ...tag.children];
  if (!/^(html|head|body)$/.test(name)) refuse(tag, `takes @doctype, @html, @head or @body, not @${name}.`);
  return [new ast.ElementNode(tag.pos, name, tag.attributes, tag.children)];
}

function control(tag: Tag): AnyNode | AnyNode[] | undefined {
  const { pos, children } = tag;
  const unlessEmpty = (node: AnyNode) => (children.length ? node : undefined);
  switch (tag.name) {
    case 'if':
      return ifNode(tag);
    case 'elseif':
      return new ast.ElseIfNode(pos, several(tag), children);
    case 'else':
      return new ast.ElseNode(pos, children);
    case 'for':
      return unlessEmpty(new ast.ForNode(pos, several(tag), children));
    case 'out':
      if (tag.directives.length > 1) refuse(tag, 'takes only @raw.');
      return unlessEmpty(new ast.OutNode(pos, codeIn(textNodesOf(tag)), tag.directives[0]?.name === 'raw'));
    case 'logic':
      return unlessEmpty(new ast.LogicNode(pos, single(tag, '@js').name, codeIn(textNodesOf(tag))));
    case 'import':
      return new ast.ImportNode(pos, single(tag, '@js').name, textNodesOf(tag));
    case 'include':
      return new ast.IncludeNode(pos, single(tag, '@path="header.html"'), children);
    case 'slot':
      return new ast.SlotNode(pos, single(tag, '@name="main"').value, children);
    case 'content':
      return new ast.ContentNode(pos, single(tag, '@name="main"').value, children);
    default:
      return shell(tag);
  }
}

export function parseNodes(text: string, fileName: string, keepsDocument = false): AnyNode[] {
  const source = openSource(text, fileName);

  function element(
    node: Html.Element,
    pos: Pos,
    parent: string | undefined,
    depth: number,
  ): ReturnType<typeof control> {
    const name = node.tagName;
    checkDepth(depth, placeOf(pos));
    const tag: Tag = { name, pos, directives: [], attributes: [], children: [] };
    const isControl = CONTROL_TAGS.has(name);
    if (isControl && PARENTS[name] && PARENTS[name] !== parent)
      refuse(tag, `must stand directly in <${PARENTS[name]}>.`);
    if (name === 'import' && parent) refuse(tag, 'must stand at the top level.');
    for (const { name: local, prefix, value } of node.attrs) {
      const name = prefix ? `${prefix}:${local}` : local;
      const location = node.sourceCodeLocation?.attrs?.[name.toLowerCase()];
      const at = location ? posOf(source, location) : pos;
      if (name.startsWith('@')) tag.directives.push({ name: name.slice(1), value, valueNodes: [], pos: at });
      else tag.attributes.push({ name, value, valueNodes: splitInterpolations(value), pos: at });
    }
    tag.children = nodes(childrenOf(node), pos, name, depth + 1);
    const ignored = isControl ? (name === 'tempile' ? [] : tag.attributes) : tag.directives;
    for (const each of ignored)
      warn(`<${name}> takes no ${isControl ? '' : '@'}${each.name}, so it is left out.`, placeOf(each.pos));
    return isControl ? control(tag) : new ast.ElementNode(pos, name, tag.attributes.slice(), tag.children);
  }

  function nodes(list: Html.ChildNode[], around: Pos, parent: string | undefined, depth: number): AnyNode[] {
    return drain(list, (node) => {
      const pos = node.sourceCodeLocation ? posOf(source, node.sourceCodeLocation) : around;
      checkMemory(placeOf(pos));
      if ('tagName' in node) return element(node, pos, parent, depth) ?? [];
      if ('value' in node) return new ast.TextNode(pos, node.value);
      return 'data' in node ? new ast.CommentNode(pos, node.data) : new ast.DoctypeNode(pos, DOCTYPE);
    });
  }

  const start = { startLine: 1, startCol: 1, startOffset: 0, endLine: 1, endCol: 1, endOffset: 0 };
  return nodes(parseHtml(source, keepsDocument), posOf(source, start), undefined, 1);
}
