import { checkDepth } from '../core/limits.ts';
import { fail, placeOf, type Place } from '../core/source.ts';
import { expression, loop, text, type Code, type Part, type TreeNode } from '../core/tree.ts';
import { splitInterpolations } from './interpolation.ts';
import { NodeType, type AnyNode, type Attribute, type AttrValueNode, type ElementNode, type Pos } from './nodes.ts';
import { codeIn } from './parse.ts';
import type { Root } from './root.ts';
import { fillSlots } from './slots.ts';

/** Finds in turn where pieces of code stand within a node. One with a character reference gets the node's place. */
function finder(pos: Pos): (code: string, after: string) => Place | undefined {
  const place = placeOf(pos);
  const written = place?.source.text.slice(pos.startOffset, pos.endOffset) ?? '';
  let from = 0;
  return (code, after) => {
    const mark = from < 0 ? -1 : written.indexOf(after, from);
    const found = mark < 0 ? -1 : written.indexOf(code, mark + after.length);
    from = found < 0 ? -1 : found + code.length;
    return place?.plus(Math.max(found, 0));
  };
}

function value(code: string, place: Place | undefined): Part & { type: 'expression' } {
  return code ? expression({ '*': code }, place) : fail('Expected an expression here.', place);
}

function parts(nodes: AttrValueNode[], pos: Pos): Part[] {
  const find = finder(pos);
  return nodes.map((node) => (node.type === 'text' ? text(node.value) : value(node.value, find(node.value, '{{'))));
}

const codeOf = (attributes: Attribute[]): Code =>
  Object.fromEntries(attributes.map(({ name, value }) => [name, value.trim()]));

/** Only JavaScript is checked here, so its place is the one that errors need exactly. */
function placeOfCode(attributes: Attribute[]): Place | undefined {
  const { pos, value } = attributes.find(({ name }) => name === 'js') ?? attributes[0];
  return finder(pos)(value.trim(), '=');
}

function element({ tag, attrs, children, pos }: ElementNode): TreeNode {
  const checked = (name: string, at: Pos) =>
    /["'<>={}`]/.test(name)
      ? fail(`${JSON.stringify(name)} is not a name. Values go in text or in an attribute's quotes.`, placeOf(at))
      : name;
  const attributes = attrs.map((each) => ({
    name: checked(each.name, each.pos),
    value: parts(each.valueNodes, each.pos),
  }));
  return { type: 'element', tag: checked(tag, pos), attributes, children: lowerNodes(children), place: placeOf(pos) };
}

function lowerNode(node: AnyNode): TreeNode | TreeNode[] {
  const inside = (code: string) => finder(node.pos)(code, '>');
  switch (node.type) {
    case NodeType.Text:
      return parts(splitInterpolations(node.data), node.pos);
    case NodeType.Comment:
      return { type: 'comment', html: `<!--${node.data}-->` };
    case NodeType.Doctype:
      return { type: 'doctype', html: node.data };
    case NodeType.Element:
      return element(node);
    case NodeType.Out:
      return { ...value(node.data.trim(), inside(node.data.trim())), ...(node.isRaw && { raw: true }) };
    case NodeType.Logic:
    case NodeType.Import: {
      const code = (node.type === NodeType.Logic ? node.data : codeIn(node.data)).trim();
      return {
        type: 'code',
        role: node.type === NodeType.Logic ? 'statement' : 'import',
        code: { [node.lang]: code },
        place: inside(code),
      };
    }
    case NodeType.For:
      return loop(codeOf(node.loops), lowerNodes(node.children), placeOfCode(node.loops));
    case NodeType.If: {
      // In generated code, each `else if` nests in the one before.
      node.elseIfNodes.forEach(({ pos }, index) => checkDepth(index + 1, placeOf(pos)));
      const branches = [node, ...node.elseIfNodes].map((branch) => ({
        test: expression(codeOf(branch.conditions), placeOfCode(branch.conditions)),
        children: lowerNodes(branch.getChildren()),
      }));
      return { type: 'condition', branches, otherwise: lowerNodes(node.elseNode?.children ?? []) };
    }
    default:
      return [];
  }
}

const lowerNodes = (nodes: AnyNode[]): TreeNode[] => nodes.flatMap(lowerNode);

/** The shared tree for a template whose includes are resolved. */
export const lower = (root: Root): TreeNode[] => lowerNodes(fillSlots(root.children));
