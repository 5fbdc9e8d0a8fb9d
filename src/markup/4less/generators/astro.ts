import { astroValue, escapeBraces, escapeText } from '../../targets/helpers.ts';
import { attributesOf, type AstNode, type CondNode, type ElementNode, type LoopNode } from '../ast.ts';
import { access, fixedText, NodeGenerator, tag, templateLiteral, testOf } from './base.ts';

export interface AstroOptions {
  /** Goes between the `---` lines. */
  frontmatter?: string;
  /** Wraps several roots in `<>`. Default: true. */
  fragment?: boolean;
}

/** Writes an Astro template. */
export class AstroGenerator extends NodeGenerator {
  constructor(readonly options: AstroOptions = {}) {
    super();
  }

  override generate(nodes: AstNode[]): string {
    const { frontmatter, fragment = true } = this.options;
    const markup = this.nodes(nodes);
    return `${frontmatter ? `---\n${frontmatter}\n---\n` : ''}${fragment && nodes.length > 1 ? `<>${markup}</>` : markup}`;
  }

  protected element(node: ElementNode): string {
    const attributes = attributesOf(node).map(([name, value]) => {
      const fixed = fixedText(value);
      return ` ${name}=${fixed === undefined ? `{${templateLiteral(node.tag, name, value)}}` : astroValue(fixed)}`;
    });
    const text = (node.text ?? []).map((segment) =>
      segment.kind === 'var' ? `{${access(segment.name)}}` : escapeBraces(escapeText(segment.value)),
    );
    return tag(node.tag, attributes.join(''), text.join('') + this.nodes(node.children), ' />');
  }

  protected loop(node: LoopNode): string {
    return `{${this.#branch(node)}}`;
  }

  protected cond(node: CondNode): string {
    return `{${this.#choice(node)}}`;
  }

  #choice(node: CondNode): string {
    const body = this.#branch(node.body);
    return node.elseBody ? `${testOf(node)} ? ${body} : ${this.#branch(node.elseBody)}` : `${testOf(node)} && ${body}`;
  }

  #branch(node: AstNode): string {
    if (node.type === 'loop') return `${access(node.iterable)}.map((${node.variable}) => ${this.element(node.body)})`;
    return node.type === 'cond' ? `(${this.#choice(node)})` : this.node(node);
  }
}
