import { pascalCase } from '../core/names.ts';
import { fail } from '../core/source.ts';
import { isPart, type ElementNode, type Part, type TreeNode } from '../core/tree.ts';
import { codePieces, rawContentOf, refuseRaw, textPieces } from './escaping.ts';
import { childrenOf, holdsHtml, isIdleSpace, textOf } from './frameworks.ts';
import { JsWriter } from './js-writer.ts';
import { reactProp } from './react-props.ts';
import type { TargetOptions } from './writer.ts';

/** Whether it can be written as one expression. */
const isSimple = (node: TreeNode): boolean =>
  isPart(node) || 'html' in node || (node.type === 'element' && node.children.every(isSimple));

const isShown = (node: TreeNode, parent: string) => !('html' in node) && !isIdleSpace(node, parent);

/** A module whose default export is a component, with the data as its props. It needs no JSX. */
export function toReact(tree: TreeNode[], { name = 'template' }: TargetOptions = {}): string {
  const js = new JsWriter();
  const lines: string[] = [];
  let depth = 1;
  const line = (code?: string) => void (code && lines.push('  '.repeat(depth) + code));

  /** The prop that holds an element's content, where React takes no children for it. */
  function contentProp(element: ElementNode): string | undefined {
    if (holdsHtml(element)) return `dangerouslySetInnerHTML: { __html: ${js.html(element.children)} }`;
    const raw = rawContentOf(element);
    if (raw && element.tag === 'textarea') fail('React cannot write raw HTML in a <textarea>.', raw.place);
    const html = codePieces(element) ?? (raw && textPieces([raw]));
    if (html?.length) return `dangerouslySetInnerHTML: { __html: ${js.pieces(html)} }`;
    const key = element.tag === 'textarea' ? 'defaultValue' : element.tag === 'title' && 'children';
    return key ? `${key}: ${js.pieces(textOf(element))}` : undefined;
  }

  function element(node: ElementNode): string {
    const props = node.attributes.map((attribute) => reactProp(js, node, attribute));
    const content = contentProp(node);
    if (content) props.push(content);
    const object = props.length ? `{ ${props.join(', ')} }` : 'null';
    return `mt$h(${[js.string(node.tag), object, ...(content ? [] : children(childrenOf(node), node.tag))].join(', ')})`;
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
  js.refuseProps('React', /^key$/);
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
