import { isBooleanAttribute, words } from '../core/html.ts';
import { objectKey, pascalCase, REACT_PROPS } from '../core/names.ts';
import { fail } from '../core/source.ts';
import { isPart, type Attribute, type ElementNode, type Part, type TreeNode } from '../core/tree.ts';
import { attributePieces, codePieces, partsIn, rawContentOf, refuseRaw, switchOf, textPieces } from './escaping.ts';
import { JsWriter } from './js-writer.ts';
import type { TargetOptions } from './writer.ts';

/** React refuses white space directly inside these. */
const TIGHT_TAGS = words('html head table thead tbody tfoot tr colgroup');

function propName(tag: string, name: string): string {
  if (tag.includes('-')) return name === 'class' ? 'className' : name;
  // React would hold these two to their first values.
  if (tag === 'input' && /^(value|checked)$/.test(name)) return `default${pascalCase(name)}`;
  if (/^(data|aria)-/.test(name)) return name;
  return REACT_PROPS.get(name) ?? name.replace(/[-:]([a-z])/g, (_, letter: string) => letter.toUpperCase());
}

/** Whether it can be written as one expression. */
const isSimple = (node: TreeNode): boolean =>
  isPart(node) || 'html' in node || (node.type === 'element' && node.children.every(isSimple));

const isShown = (node: TreeNode, parent: string) =>
  !('html' in node) && !(node.type === 'text' && TIGHT_TAGS.has(parent) && !node.value.trim());

/** A module whose default export is a component, with the data as its props. It needs no JSX. */
export function toReact(tree: TreeNode[], { name = 'template' }: TargetOptions = {}): string {
  const js = new JsWriter();
  const lines: string[] = [];
  let depth = 1;
  const line = (code?: string) => void (code && lines.push('  '.repeat(depth) + code));

  function prop(element: ElementNode, attribute: Attribute): string {
    const { name } = attribute;
    if (/^on[a-z]{3,}$/i.test(name)) fail(`React cannot take "${name}" as text.`, element.place);
    const key = objectKey(propName(element.tag, name));
    const test = switchOf(element, attribute);
    if (test) return `${key}: !!${js.test(test)}`;
    if (isBooleanAttribute(element.tag, name)) return `${key}: true`;
    const value = js.pieces(attributePieces(element, attribute));
    return `${key}: ${name === 'style' ? js.call('styleObject', value) : value}`;
  }

  /** The prop that holds an element's content, where React takes no children for it. */
  function contentProp(element: ElementNode): string | undefined {
    const raw = rawContentOf(element);
    const html = codePieces(element) ?? (raw && textPieces([raw]));
    if (html?.length) return `dangerouslySetInnerHTML: { __html: ${js.pieces(html)} }`;
    const key = element.tag === 'textarea' ? 'defaultValue' : element.tag === 'title' && 'children';
    return key ? `${key}: ${js.pieces(textPieces(partsIn(element)))}` : undefined;
  }

  function element(node: ElementNode): string {
    const props = node.attributes.map((attribute) => prop(node, attribute));
    const content = contentProp(node);
    if (content) props.push(content);
    const object = props.length ? `{ ${props.join(', ')} }` : 'null';
    return `mt$h(${[js.string(node.tag), object, ...(content ? [] : children(node.children, node.tag))].join(', ')})`;
  }

  const simple = (node: ElementNode | Part): string =>
    node.type === 'element'
      ? element(node)
      : node.type === 'expression' && node.raw
        ? refuseRaw('React', node)
        : js.pieces(textPieces([node]));

  function keep(value: string): string {
    const variable = js.temporary();
    line(`let ${variable} = ${value};`);
    return variable;
  }

  function block(nodes: TreeNode[], parent: string, props: string, store: (fragment: string) => string): void {
    depth++;
    js.within(() => line(store(`mt$h(${['mt$Fragment', props, ...children(nodes, parent)].join(', ')})`)));
    depth--;
  }

  /** Writes the statements that a node needs, and gives the variable that then holds it. */
  function computed(node: TreeNode, parent: string): string | void {
    if (node.type === 'element' || isPart(node)) return node.type === 'text' ? simple(node) : keep(simple(node));
    if (node.type === 'code') return line(js.code(node));
    const result = keep(node.type === 'loop' ? '[]' : 'null');
    if (node.type === 'loop') {
      js.within(() => {
        js.openLoop(node).forEach(line);
        block(node.children, parent, `{ key: ${result}.length }`, (row) => `${result}.push(${row});`);
      });
    } else if (node.type === 'condition') {
      for (const [index, { test, children }] of [
        ...node.branches,
        { children: node.otherwise, test: null },
      ].entries()) {
        if (!test && !children.length) break;
        line(`${index ? '} else ' : ''}${test ? `if (${js.test(test)}) ` : ''}{`);
        block(children, parent, `{ key: ${index} }`, (branch) => `${result} = ${branch};`);
      }
    }
    line('}');
    return result;
  }

  function children(nodes: TreeNode[], parent: string): string[] {
    const shown = nodes.filter((node) => isShown(node, parent));
    if (shown.every(isSimple)) return (shown as (ElementNode | Part)[]).map(simple);
    return shown.flatMap((node) => computed(node, parent) ?? []);
  }

  const roots = children(tree, '');
  const body = [...(js.unpacking ? [`  ${js.unpacking}`] : []), ...lines].map((code) => `${code}\n`).join('');
  return `import { createElement as mt$h, Fragment as mt$Fragment } from "react";
${js.preamble}
function mt$render(mt$data) {
${body}  return mt$h(${['mt$Fragment', 'null', ...roots].join(', ')});
}
mt$render.displayName = "${pascalCase(name)}";

export default mt$render;
`;
}
