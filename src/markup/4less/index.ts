import type { AstNode, VarsMap } from './ast.ts';
import { expandComponents } from './expand.ts';
import type { BaseGenerator } from './generators/base.ts';
import { HtmlGenerator } from './generators/html.ts';
import { parse } from './parse.ts';

export { ParseError } from './ast.ts';
export type {
  AstNode,
  ComponentCallNode,
  ComponentDefNode,
  CondNode,
  ElementNode,
  ErrorLocation,
  LoopNode,
  TextSegment,
  VarsMap,
} from './ast.ts';
export { AstroGenerator, type AstroOptions } from './generators/astro.ts';
export { BaseGenerator, JsonGenerator } from './generators/base.ts';
export { ReactGenerator } from './generators/react.ts';
export { VueGenerator } from './generators/vue.ts';
export { lower } from './lower.ts';
export { expandComponents, HtmlGenerator, parse };

/** Expands the components, and hands the result to a generator. */
export const generate = (ast: AstNode[], generator: BaseGenerator): string => generator.generate(expandComponents(ast));

/** 4less to HTML in one call. */
export const compile = (source: string, vars?: VarsMap): string => generate(parse(source), new HtmlGenerator({ vars }));
