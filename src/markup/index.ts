export { compile, languages, toTree, type CompileOptions, type Language, type SourceOptions } from './compile.ts';
export { MarkupError } from './core/source.ts';
export type {
  Attribute,
  Code,
  CodeNode,
  ConditionNode,
  ElementNode,
  Expression,
  ExpressionNode,
  LoopNode,
  NoteNode,
  TextNode,
  TreeNode,
} from './core/tree.ts';
export { generate, targets, type Target } from './targets/index.ts';
export { createRenderer, type Renderer } from './targets/js.ts';
export type { TargetOptions } from './targets/writer.ts';
