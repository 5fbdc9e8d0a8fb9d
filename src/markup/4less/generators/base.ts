import { hasOpenScheme, VOID_TAGS } from '../../core/html.ts';
import type { AstNode, CondNode, ElementNode, LoopNode, TextSegment } from '../ast.ts';

/** Extend it to write a format of your own. */
export abstract class BaseGenerator {
  /** `nodes` hold no components: `generate()` has expanded them. */
  abstract generate(nodes: AstNode[]): string;
}

/** A generator that writes node by node. */
export abstract class NodeGenerator extends BaseGenerator {
  protected abstract element(node: ElementNode): string;
  protected abstract loop(node: LoopNode): string;
  protected abstract cond(node: CondNode): string;

  generate(nodes: AstNode[]): string {
    return this.nodes(nodes);
  }

  protected nodes(nodes: AstNode[]): string {
    return nodes.map((node) => this.node(node)).join('');
  }

  protected node(node: AstNode): string {
    if (node.type === 'element') return this.element(node);
    if (node.type === 'loop') return this.loop(node);
    if (node.type === 'cond') return this.cond(node);
    throw new TypeError(`The component "${node.name}" is not expanded. Call generate(ast, generator).`);
  }
}

export class JsonGenerator extends BaseGenerator {
  constructor(readonly indent = 2) {
    super();
  }

  generate(nodes: AstNode[]): string {
    return JSON.stringify(nodes, null, this.indent);
  }
}

export const tag = (name: string, attributes: string, content: string, voidEnd = '/>'): string =>
  VOID_TAGS.has(name) && !content ? `<${name}${attributes}${voidEnd}` : `<${name}${attributes}>${content}</${name}>`;

/** A dotted name as JavaScript. */
export const access = (name: string): string => name.replace(/\.(\d\w*|\w*-[\w-]*)/g, "['$1']");

export const testOf = ({ negate, condition }: CondNode): string => `${negate ? '!' : ''}${access(condition)}`;

/** The text of an attribute that has no variable. */
export const fixedText = (segments: TextSegment[]): string | undefined =>
  segments.every((segment) => segment.kind === 'literal') ? segments.map(({ value }) => value).join('') : undefined;

/** Whether a variable could give this attribute a scheme. */
export const needsGuard = (tag: string, name: string, segments: TextSegment[]): boolean =>
  fixedText(segments) === undefined &&
  hasOpenScheme(tag, name, segments[0].kind === 'literal' ? segments[0].value : '');

/** Browsers ignore tabs and newlines anywhere in a URL, and control characters before it. */
export const SCRIPT_URL = new RegExp(`^[\\0- ]*${[...'javascript:'].join('[\\t\\n\\r]*')}[^]*`, 'i');
export const HARMLESS_URL = 'about:invalid';

/** An attribute's value as a JavaScript template literal. */
export function templateLiteral(tag: string, name: string, segments: TextSegment[]): string {
  const pieces = segments.map((segment) =>
    segment.kind === 'var' ? `\${${access(segment.name)}}` : segment.value.replace(/[`\\]|\$(?=\{|$)/g, '\\$&'),
  );
  return `\`${pieces.join('')}\`${needsGuard(tag, name, segments) ? `.replace(${SCRIPT_URL}, '${HARMLESS_URL}')` : ''}`;
}
