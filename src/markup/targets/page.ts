// Turns a tree into statements that write HTML. JavaScript, PHP and Go differ only in how they spell them.
import { RAW_TEXT_TAGS, VOID_TAGS } from '../core/html.ts';
import { checkMemory } from '../core/memory.ts';
import type { ConditionNode, ElementNode, LoopNode, TreeNode } from '../core/tree.ts';
import { attributePieces, codePieces, mayLoseNewline, partsIn, switchOf, textPieces, type Piece } from './escaping.ts';
import { escapeText, html } from './helpers.ts';
import type { Writer } from './writer.ts';

/** The lines before and after a loop's body, and those that start it. */
export interface LoopLines {
  before: string[];
  inside?: string[];
  after?: string[];
}

export interface PageWriter extends Writer {
  readonly indent: string;
  /** A statement that adds to the page. */
  write(pieces: Piece[]): string;
  if(test: string): string;
  loop(node: LoopNode): LoopLines;
  /** The statements around some writes, by which all that they write passes through `lead`. */
  lead(): [before: string, after: string];
}

/** A longer chain of `+` would strain the stack of whatever parses it. */
const MOST_PIECES = 24;
const MOST_FIXED = 512;

const escaped = (piece: Piece): Piece =>
  typeof piece === 'string' ? html(piece) : { ...piece, through: [...piece.through, 'html'] };

export function writePage(tree: TreeNode[], writer: PageWriter): string {
  const lines: string[] = [];
  let pending: Piece[] = [];
  /** The fixed text since the last value. Joined by `+`, it would keep a link for each piece. */
  const fixed: string[] = [];
  let depth = 1;

  function endFixed(): void {
    const text = fixed.splice(0).join('');
    if (text && typeof pending.at(-1) === 'string') pending.push((pending.pop() as string) + text);
    else if (text) pending.push(text);
  }

  function add(piece: Piece): void {
    if (typeof piece !== 'string' || fixed.push(piece) > MOST_FIXED) endFixed();
    if (typeof piece !== 'string' && pending.push(piece) >= MOST_PIECES) flush();
  }

  function flush(): void {
    endFixed();
    if (pending.length) line(writer.write(pending));
    pending = [];
  }

  function line(code: string | undefined): void {
    if (code) lines.push([writer.indent.repeat(depth), code, '\n'].join(''));
  }

  function statement(code: string): void {
    flush();
    line(code);
  }

  function block(write: () => void): void {
    depth++;
    writer.within(() => (write(), flush()));
    depth--;
  }

  function condition({ branches, otherwise }: ConditionNode, isForeign: boolean): void {
    for (const [index, { test, children }] of branches.entries()) {
      line(`${index ? '} else ' : ''}${writer.if(writer.test(test))}`);
      block(() => nodes(children, isForeign));
    }
    if (otherwise.length) {
      line('} else {');
      block(() => nodes(otherwise, isForeign));
    }
    line('}');
  }

  function loop(node: LoopNode, isForeign: boolean): void {
    const { before, inside = [], after = [] } = writer.loop(node);
    before.forEach(line);
    block(() => (inside.forEach(line), nodes(node.children, isForeign)));
    ['}', ...after].forEach(line);
  }

  function startTag(node: ElementNode): void {
    add(`<${node.tag}`);
    for (const attribute of node.attributes) {
      const test = switchOf(node, attribute);
      if (test) {
        flush();
        line(writer.if(writer.test(test)));
        block(() => add(` ${attribute.name}=""`));
        line('}');
      } else [` ${attribute.name}="`, ...attributePieces(node, attribute).map(escaped), '"'].forEach(add);
    }
    add('>');
  }

  /** Inside SVG and MathML, which are foreign to HTML, even a script's text has character references. */
  function element(node: ElementNode, isForeign: boolean): void {
    const tag = node.tag.toLowerCase();
    checkMemory(node.place);
    startTag(node);
    if (VOID_TAGS.has(tag) && !node.children.length) return;
    const [first] = node.children;
    const isAtRisk = !isForeign && mayLoseNewline(node);
    const isFixed = first?.type === 'text' && first.value;
    if (isAtRisk && isFixed) add('\n');
    const [before, after] = isAtRisk && !isFixed ? writer.lead() : [];
    if (before) statement(before);
    const code = codePieces(node);
    if (code) (isForeign ? code.map(escaped) : code).forEach(add);
    else if (RAW_TEXT_TAGS.has(tag) && !isForeign)
      for (const piece of textPieces(partsIn(node))) add(typeof piece === 'string' ? piece : escaped(piece));
    else nodes(node.children, tag === 'svg' || tag === 'math' || (isForeign && tag !== 'foreignobject'));
    if (after) statement(after);
    add(`</${node.tag}>`);
  }

  function nodes(list: TreeNode[], isForeign: boolean): void {
    for (const node of list) {
      if (node.type === 'text') add(escapeText(node.value));
      else if (node.type === 'expression') add({ from: node, through: node.raw ? ['text'] : ['text', 'html'] });
      else if (node.type === 'element') element(node, isForeign);
      else if ('html' in node) add(node.html);
      else {
        flush();
        if (node.type === 'condition') condition(node, isForeign);
        else if (node.type === 'loop') writer.within(() => loop(node, isForeign));
        else line(writer.code(node));
      }
    }
  }

  nodes(tree, false);
  flush();
  return lines.join('');
}
