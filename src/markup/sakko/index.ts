export { MarkupError } from '../core/source.ts';
export type {
  ASTNode,
  AtcodeDeclaration,
  ElementNode,
  InlineNode,
  InterpolatedText,
  ListNode,
  Modifier,
  RootNode,
  Token,
} from './ast.ts';
export { compileComponent, type CompileOptions } from './component.ts';
export { COMPONENT_REGISTRY, registerComponents } from './dom/kit.ts';
export {
  getAllComponents,
  getComponent,
  getComponentSource,
  registerSakkoComponent,
  type RegisteredComponent,
  type RegisterOptions,
} from './dom/registry.ts';
export { compileSakko, render } from './dom/render.ts';
export { lower } from './lower.ts';
export { MODIFIER_MAP, parseModifiers, type Props } from './modifiers.ts';
export { parseSakko, tokenize } from './parse.ts';
export { transformAST, type VNode } from './transform.ts';
