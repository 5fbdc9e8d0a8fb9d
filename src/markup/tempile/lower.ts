import { characterAt, INVISIBLE } from '../core/characters.ts';
import { RAW_TEXT_TAGS } from '../core/html.ts';
import { checkDepth } from '../core/limits.ts';
import { checkMemory, drain } from '../core/memory.ts';
import { fail, placeOf, type Place } from '../core/source.ts';
import { expression, loop, text, type Code, type Part, type TreeNode } from '../core/tree.ts';
import { warn } from '../core/warnings.ts';
import { splitInterpolations } from './interpolation.ts';
import { NodeType, type AnyNode, type Attribute, type AttrValueNode, type ElementNode, type Pos } from './nodes.ts';
import { codeIn } from './parse.ts';
import type { Root } from './root.ts';
import { fillSlots } from './slots.ts';
import { CONTROL_START } from './tokenizer.ts';

const CONTROL = new RegExp(CONTROL_START, 'i');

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
  checkMemory(place);
  if (!code) fail('Expected an expression here.', place);
  // A formatter may wrap a path at its dots.
  const isWrappedPath = code.includes('\n') && /^[^\s"'`/]+(\s+\.[^\s"'`/]+)+$/.test(code);
  return expression({ '*': isWrappedPath ? code.replace(/\s/g, '') : code }, place);
}

/** In a script or a style, two braces are ordinary and need no warning. */
function parts(nodes: AttrValueNode[], pos: Pos, isRawText = false): Part[] {
  const find = finder(pos);
  return drain(nodes, (node): Part => {
    if (node.type === 'expr') return value(node.value, find(node.value, '{{'));
    if (!isRawText && node.value.includes('{{'))
      warn(
        'This "{{" starts no value, so it is printed as it stands. If that is meant, write {{ "{{" }}.',
        find('{{', ''),
      );
    const tag = isRawText && CONTROL.exec(node.value)?.[0];
    if (tag) warn('A tag is only text here, so it is printed as it stands. Write a value as {{ … }}.', find(tag, ''));
    return text(node.value);
  });
}

function checkName(name: string, pos: Pos): string {
  const hidden = name.search(INVISIBLE);
  const place = placeOf(pos);
  const holds = hidden < 0 ? '' : `It holds ${characterAt(name, hidden)}, which HTML does not take for a space.`;
  if (/["'<>={}`]/.test(name))
    fail(`${JSON.stringify(name)} is not a name. ${holds || "Values go in text or in an attribute's quotes."}`, place);
  if (holds) warn(`${JSON.stringify(name)} is printed as one name. ${holds}`, place);
  return name;
}

function attribute({ name, value, valueNodes, pos }: Attribute) {
  const place = placeOf(pos);
  if (/^[‘-‟]/.test(value) && place && !/["']/.test(place.source.text[pos.endOffset - 1]))
    warn(`${characterAt(value, 0)} is printed as a part of the value. Use straight quotes.`, place);
  const unwrapped = valueNodes.flatMap((node) =>
    node.type === 'text' ? splitInterpolations(node.value, name.startsWith('on') ? 'script' : 'markup') : node,
  );
  return { name: checkName(name, pos), value: parts(unwrapped, pos) };
}

const codeOf = (attributes: Attribute[]): Code =>
  Object.fromEntries(attributes.map(({ name, value }) => [name, value.trim()]));

/** Only JavaScript is checked here, so its place is the one that errors need exactly. */
function placeOfCode(attributes: Attribute[]): Place | undefined {
  const { pos, value } = attributes.find(({ name }) => name === 'js') ?? attributes[0];
  return finder(pos)(value.trim(), '=');
}

function element({ tag, attrs, children, pos }: ElementNode): TreeNode {
  const attributes = attrs.map(attribute);
  const name = checkName(tag, pos);
  return {
    type: 'element',
    tag: name,
    attributes,
    children: lowerNodes(children, RAW_TEXT_TAGS.has(tag)),
    place: placeOf(pos),
  };
}

function lowerNode(node: AnyNode, isRawText: boolean): TreeNode | TreeNode[] {
  checkMemory(placeOf(node.pos));
  const inside = (code: string) => finder(node.pos)(code, '>');
  switch (node.type) {
    case NodeType.Text:
      return parts(splitInterpolations(node.data, isRawText ? 'script' : 'markup'), node.pos, isRawText);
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

/** It uses the nodes up, which are copies. */
const lowerNodes = (nodes: AnyNode[], isRawText = false): TreeNode[] =>
  drain(nodes, (node) => lowerNode(node, isRawText));

/** The shared tree for a template whose includes are resolved. */
export const lower = (root: Root): TreeNode[] => lowerNodes(fillSlots(root.children));

/** The same for a root that nothing else holds, whose nodes can go before the tree is built. */
export const lowerOnce = (root: Root): TreeNode[] => lowerNodes(fillSlots(root.children.splice(0)));
