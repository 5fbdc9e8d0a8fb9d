import { escapeText, html } from '../../targets/helpers.ts';
import {
  attributesOf,
  isTruthy,
  type CondNode,
  type ElementNode,
  type LoopNode,
  type TextSegment,
  type VarsMap,
} from '../ast.ts';
import { HARMLESS_URL, needsGuard, NodeGenerator, SCRIPT_URL, tag } from './base.ts';

const memberOf = (holder: unknown, key: string): unknown =>
  holder != null && (!(key in Object.prototype) || Object.hasOwn(holder, key)) ? (holder as VarsMap)[key] : undefined;

/** Renders HTML from `vars`. It evaluates no code. */
export class HtmlGenerator extends NodeGenerator {
  readonly #vars: VarsMap;
  readonly #items: { name: string; value: unknown }[] = [];

  constructor({ vars = {} }: { vars?: VarsMap } = {}) {
    super();
    this.#vars = vars;
  }

  protected element(node: ElementNode): string {
    const attributes = attributesOf(node).map(([name, segments]) => {
      const value = this.#text(segments);
      return ` ${name}="${html(needsGuard(node.tag, name, segments) ? value.replace(SCRIPT_URL, HARMLESS_URL) : value)}"`;
    });
    return tag(node.tag, attributes.join(''), escapeText(this.#text(node.text ?? [])) + this.nodes(node.children));
  }

  protected loop({ variable, iterable, body }: LoopNode): string {
    const list = this.#read(iterable);
    if (!Array.isArray(list)) return `{{for ${variable} in ${iterable}}}`;
    let rows = '';
    for (const value of list as unknown[]) {
      this.#items.push({ name: variable, value });
      rows += this.element(body);
      this.#items.pop();
    }
    return rows;
  }

  protected cond({ negate, condition, body, elseBody }: CondNode): string {
    const chosen = isTruthy(this.#read(condition)) === negate ? elseBody : body;
    return chosen ? this.node(chosen) : '';
  }

  #read(path: string): unknown {
    const [root, ...keys] = path.split('.');
    const item = this.#items.findLast(({ name }) => name === root);
    return keys.reduce(memberOf, item ? item.value : memberOf(this.#vars, root));
  }

  #text(segments: TextSegment[]): string {
    const texts = segments.map((segment) => {
      if (segment.kind === 'literal') return segment.value;
      const value = this.#read(segment.name);
      return /^(string|number|bigint)$/.test(typeof value) ? String(value) : `{{${segment.name}}}`;
    });
    return texts.join('');
  }
}
