// Vue and Astro both write a script and then markup with expressions in it. They differ only in how they spell it.
import { VOID_TAGS } from '../core/html.ts';
import { readStatements } from '../core/javascript.ts';
import { fail } from '../core/source.ts';
import type { CodeNode, ElementNode, ExpressionNode, NoteNode, TreeNode } from '../core/tree.ts';
import {
  attributePieces,
  codePieces,
  fixedText,
  mayLoseNewline,
  rawContentOf,
  switchOf,
  textPieces,
} from './escaping.ts';
import { asProperty, childrenOf, holdsHtml, isIdleSpace, textOf, trimmed, untaken } from './frameworks.ts';
import { escapeBraces, escapeText } from './helpers.ts';
import type { JsWriter } from './js-writer.ts';

export interface Dialect {
  name: string;
  /** Matches the attribute names that it would take for its own syntax. */
  directives: RegExp;
  /** Whether it builds elements in a browser, rather than HTML for one to parse. */
  buildsElements?: boolean;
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

/** White space that both would trim or condense in markup, and leave alone in a string. */
const LOOSE_SPACE = /^ |[^\S ]| {2}/;

/** After a variable's name: an assignment to one of its members, or a call of a method that changes it. */
const CHANGE =
  /^(?:\.[\w$]+|\[[^\]]*\])*?(?:\s*(?:[-+*/%]|\?\?|&&|\|\|)?=(?![=>])|\+\+|--|\.(?:push|pop|shift|unshift|splice|sort|reverse|fill|set|add|delete|clear)\()/;

export function writeSingleFile(tree: TreeNode[], js: JsWriter, dialect: Dialect): { script: string; markup: string } {
  let script = '';
  let blocks = 0;

  function attributesOf(owner: ElementNode): string {
    const [written, spread]: string[][] = [[], []];
    for (const attribute of owner.attributes) {
      const name = dialect.buildsElements ? untaken(attribute.name) : attribute.name;
      const isOrdinary = /^[a-z][\w:-]*$/i.test(name) && !dialect.directives.test(name);
      const fit = dialect.buildsElements && asProperty(owner, name);
      const [fixed, test] = [fixedText(attribute.value), switchOf(owner, attribute)];
      const code = () => (test ? `${js.test(test)} ? true : null` : js.pieces(attributePieces(owner, attribute)));
      if (fit) spread.push(`...${js.attribute(name, code(), fit === 'partial')}`);
      else if (!isOrdinary) spread.push(`[${js.string(name)}]: ${code()}`);
      // Vue splits a fixed style at each `;`, and does not know a property in capitals.
      else if (name === 'style' && /["'A-Z]/.test(fixed ?? '')) written.push(dialect.bound(name, code()));
      else written.push(fixed === undefined ? dialect.bound(name, code()) : `${name}=${dialect.fixed(fixed)}`);
    }
    // Vue takes only one.
    if (spread.length) written.push(dialect.spread(`{ ${spread.join(', ')} }`));
    return written.map((each) => ` ${each}`).join('');
  }

  function element(node: ElementNode): string {
    const attributes = attributesOf(node);
    if (holdsHtml(node)) return dialect.element(node.tag, attributes, { html: js.html(node.children) });
    if (!dialect.buildsElements && mayLoseNewline(node))
      return dialect.element(node.tag, attributes, { html: js.call('lead', js.html(node.children)) });
    const raw = rawContentOf(node);
    const whole = codePieces(node) ?? (raw && textPieces([raw]));
    if (whole) return dialect.element(node.tag, attributes, { html: js.pieces(whole) });
    const isText = /^(textarea|title)$/.test(node.tag) && node.children.length;
    const children = isText ? dialect.value(js.pieces(textOf(node))) : nodes(childrenOf(node), node.tag);
    return dialect.element(node.tag, attributes, { children });
  }

  function block(children: TreeNode[], parent: string): string {
    blocks++;
    const markup = js.within(() => nodes(children, parent));
    blocks--;
    return markup;
  }

  /** All statements run before any markup does, so one cannot change what the markup above it shows. */
  function statements(node: CodeNode): void {
    const code = js.code(node);
    if (!code) return;
    if (blocks) fail(`${dialect.name} cannot run statements inside a loop or a condition.`, node.place);
    const changed = readStatements(code, node.place).free.find(
      ({ name, end, isWritten }) => js.shown.has(name) && (isWritten || CHANGE.test(code.slice(end))),
    );
    if (changed)
      fail(`${dialect.name} runs statements first, so this cannot change "${changed.name}" after its use.`, node.place);
    script += `${code}\n`;
  }

  function write(node: TreeNode, parent: string): string {
    switch (node.type) {
      case 'text':
        if (isIdleSpace(node, parent)) return '';
        return LOOSE_SPACE.test(node.value)
          ? dialect.value(js.string(node.value))
          : escapeBraces(escapeText(node.value));
      case 'expression': {
        const code = js.pieces(textPieces([node]));
        return node.raw ? dialect.raw(code, node) : dialect.value(code);
      }
      case 'element':
        return element(node);
      case 'condition':
        return dialect.condition([
          ...node.branches.map(({ test, children }) => ({ test: js.test(test), children: block(children, parent) })),
          ...(node.otherwise.length ? [{ children: block(node.otherwise, parent) }] : []),
        ]);
      case 'loop':
        return js.within(() => {
          const { binding, list } = js.loopAsList(node);
          return dialect.loop(binding, list, block(node.children, parent));
        });
      case 'code':
        statements(node);
        return '';
      default:
        return dialect.note(node);
    }
  }

  const nodes = (list: TreeNode[], parent: string) => list.map((node) => write(node, parent)).join('');
  const markup = nodes(trimmed(tree), '');
  return { script, markup };
}
