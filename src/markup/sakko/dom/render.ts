import { enableCurvomorphism } from '../../../theme/curvomorphism.ts';
import { injectThemeCSS, type Tokens } from '../../../theme/stylesheet.ts';
import { parseSakko } from '../parse.ts';
import { transformAST, type VNode } from '../transform.ts';
import { attributesOf } from '../vocabulary.ts';
import { registerComponents } from './kit.ts';

/** Appends elements to `parent`. Text stays text. */
export function render(vnode: VNode | string | (VNode | string)[], parent: ParentNode): void {
  if (Array.isArray(vnode)) return vnode.forEach((each) => render(each, parent));
  if (typeof vnode === 'string') return parent.append(vnode);
  const element = document.createElement(vnode.type);
  for (const [name, value] of attributesOf(vnode.props)) element.setAttribute(name, value);
  render(vnode.children, element);
  parent.append(element);
}

const stopShaping = new WeakMap<ParentNode, () => void>();

/** Replaces the content of `target` with a Sakko page. A source with a fault leaves it as it was. */
export function compileSakko(source: string, target: ParentNode, { tokens }: { tokens?: Tokens } = {}): void {
  if (!target?.replaceChildren) throw new TypeError('compileSakko needs an element to render into.');
  const page = new DocumentFragment();
  registerComponents();
  render(transformAST(parseSakko(source)), page);
  injectThemeCSS(tokens);
  stopShaping.get(target)?.();
  target.replaceChildren(page);
  stopShaping.set(target, enableCurvomorphism(target.querySelectorAll<HTMLElement>('[curved]')));
}
