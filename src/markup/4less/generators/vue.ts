import { escapeText, html } from '../../targets/helpers.ts';
import { attributesOf, type AstNode, type CondNode, type ElementNode, type LoopNode } from '../ast.ts';
import { access, fixedText, NodeGenerator, tag, templateLiteral, testOf } from './base.ts';

/** Writes a Vue template. */
export class VueGenerator extends NodeGenerator {
  protected element(node: ElementNode, directives = ''): string {
    const attributes = attributesOf(node).map(([name, value]) => {
      const fixed = fixedText(value);
      return ` ${fixed === undefined ? ':' : ''}${name}="${html(fixed ?? templateLiteral(node.tag, name, value))}"`;
    });
    // Two braces, even from two segments, would start an expression.
    const text = (node.text ?? []).map((segment) =>
      segment.kind === 'var'
        ? `{{ ${access(segment.name)} }}`
        : escapeText(segment.value).replace(/\{(?=\{|$)/g, '&#123;'),
    );
    return tag(node.tag, attributes.join('') + directives, text.join('') + this.nodes(node.children));
  }

  protected loop({ variable, iterable, body }: LoopNode): string {
    return this.element(body, ` v-for="${variable} in ${access(iterable)}" :key="${variable}"`);
  }

  protected cond(node: CondNode): string {
    if (!node.elseBody && node.body.type === 'element') return this.element(node.body, ` v-if="${testOf(node)}"`);
    return this.#branches(node, 'v-if');
  }

  #branches(node: AstNode | null, directive: string): string {
    if (node?.type !== 'cond') return node ? `<template v-else>${this.node(node)}</template>` : '';
    const branch = `<template ${directive}="${testOf(node)}">${this.node(node.body)}</template>`;
    return branch + this.#branches(node.elseBody, 'v-else-if');
  }
}
