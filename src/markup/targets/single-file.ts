// Vue and Astro both write a script and then markup with expressions in it. They differ only in how they spell it.
import { VOID_TAGS } from '../core/html.ts';
import { fail } from '../core/source.ts';
import type { Attribute, ElementNode, ExpressionNode, NoteNode, TreeNode } from '../core/tree.ts';
import { attributePieces, codePieces, partsIn, rawContentOf, switchOf, textPieces } from './escaping.ts';
import { escapeBraces, escapeText } from './helpers.ts';
import type { JsWriter } from './js-writer.ts';

export interface Dialect {
  name: string;
  /** Matches the attribute names that it would take for its own syntax. */
  directives: RegExp;
  /** What follows the `=` of an attribute that has no data. */
  fixed(text: string): string;
  value(code: string): string;
  raw(code: string, node: ExpressionNode): string;
  note(node: NoteNode): string;
  bound(name: string, code: string): string;
  spread(code: string): string;
  /** `html` is the code for the element's whole content. */
  element(tag: string, attributes: string, content: { children: string } | { html: string }): string;
  condition(branches: { test?: string; children: string }[]): string;
  loop(binding: string, list: string, children: string): string;
}

export const plainElement = (tag: string, attributes: string, children: string): string =>
  VOID_TAGS.has(tag) && !children ? `<${tag}${attributes} />` : `<${tag}${attributes}>${children}</${tag}>`;

export function writeSingleFile(tree: TreeNode[], js: JsWriter, dialect: Dialect): { script: string; markup: string } {
  let script = '';
  let blocks = 0;

  function attribute(owner: ElementNode, attribute: Attribute): string {
    const { name, value } = attribute;
    const isOrdinary = /^[a-z][\w:-]*$/i.test(name) && !dialect.directives.test(name);
    if (isOrdinary && value.every((part) => part.type === 'text'))
      return `${name}=${dialect.fixed(value.map((part) => part.value).join(''))}`;
    const test = switchOf(owner, attribute);
    const code = test ? `${js.test(test)} ? true : null` : js.pieces(attributePieces(owner, attribute));
    return isOrdinary ? dialect.bound(name, code) : dialect.spread(`{ [${js.string(name)}]: ${code} }`);
  }

  function element(node: ElementNode): string {
    const attributes = node.attributes.map((each) => ` ${attribute(node, each)}`).join('');
    const raw = rawContentOf(node);
    const whole = codePieces(node) ?? (raw && textPieces([raw]));
    if (whole) return dialect.element(node.tag, attributes, { html: js.pieces(whole) });
    const isText = /^(textarea|title)$/.test(node.tag) && node.children.length;
    const children = isText ? dialect.value(js.pieces(textPieces(partsIn(node)))) : nodes(node.children);
    return dialect.element(node.tag, attributes, { children });
  }

  function block(children: TreeNode[]): string {
    blocks++;
    const markup = js.within(() => nodes(children));
    blocks--;
    return markup;
  }

  function write(node: TreeNode): string {
    switch (node.type) {
      case 'text':
        return escapeBraces(escapeText(node.value));
      case 'expression': {
        const code = js.pieces(textPieces([node]));
        return node.raw ? dialect.raw(code, node) : dialect.value(code);
      }
      case 'element':
        return element(node);
      case 'condition':
        return dialect.condition([
          ...node.branches.map(({ test, children }) => ({ test: js.test(test), children: block(children) })),
          ...(node.otherwise.length ? [{ children: block(node.otherwise) }] : []),
        ]);
      case 'loop':
        return js.within(() => {
          const { binding, list } = js.loopAsList(node);
          return dialect.loop(binding, list, block(node.children));
        });
      case 'code': {
        const code = js.code(node);
        if (code && blocks) fail(`${dialect.name} cannot run statements inside a loop or a condition.`, node.place);
        if (code) script += `${code}\n`;
        return '';
      }
      default:
        return dialect.note(node);
    }
  }

  const nodes = (list: TreeNode[]) => list.map(write).join('');
  const markup = nodes(tree);
  return { script, markup };
}
