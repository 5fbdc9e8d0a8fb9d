import { objectKey, REACT_PROPS } from '../../core/names.ts';
import { attributesOf, type AstNode, type CondNode, type ElementNode, type LoopNode } from '../ast.ts';
import { access, NodeGenerator, templateLiteral, testOf } from './base.ts';

const create = (...values: string[][]) => `React.createElement(${values.flat().join(', ')})`;

/** Writes one expression of `React.createElement()` calls. */
export class ReactGenerator extends NodeGenerator {
  override generate(nodes: AstNode[]): string {
    const roots = nodes.map((node) => this.node(node));
    return roots.length === 1 ? roots[0] : create(['React.Fragment', 'null'], roots);
  }

  protected element(node: ElementNode): string {
    const props = attributesOf(node).map(([name, value]) => {
      const [first] = value;
      const code =
        value.length === 1 && first.kind === 'literal'
          ? JSON.stringify(first.value)
          : templateLiteral(node.tag, name, value);
      return `${objectKey(REACT_PROPS.get(name) ?? name)}: ${code}`;
    });
    return create(
      [`'${node.tag}'`, props.length ? `{ ${props.join(', ')} }` : 'null'],
      (node.text ?? []).map((segment) =>
        segment.kind === 'var' ? access(segment.name) : JSON.stringify(segment.value),
      ),
      node.children.map((child) => this.node(child)),
    );
  }

  protected loop({ variable, iterable, body }: LoopNode): string {
    return `${access(iterable)}.map((${variable}) => ${this.element(body)})`;
  }

  protected cond(node: CondNode): string {
    return `${testOf(node)} ? ${this.node(node.body)} : ${node.elseBody ? this.node(node.elseBody) : 'null'}`;
  }
}
