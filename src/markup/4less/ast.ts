import { MarkupError, placeOf } from '../core/source.ts';

/** A variable's `name` may be dotted, as may a loop's `iterable` and a `condition`. */
export type TextSegment = { kind: 'literal'; value: string } | { kind: 'var'; name: string };

export interface ElementNode {
  type: 'element';
  tag: string;
  id: string | null;
  classes: string[];
  attributes: Record<string, TextSegment[]>;
  text: TextSegment[] | null;
  children: AstNode[];
}

export interface LoopNode {
  type: 'loop';
  variable: string;
  iterable: string;
  body: ElementNode;
}

export interface CondNode {
  type: 'cond';
  negate: boolean;
  condition: string;
  body: AstNode;
  elseBody: AstNode | null;
}

export interface ComponentDefNode {
  type: 'component_def';
  name: string;
  body: AstNode[];
}

export interface ComponentCallNode {
  type: 'component_call';
  name: string;
  /** A string is fixed text. `label:$title` gives a segment. */
  props: Record<string, string | TextSegment>;
  line: number;
  col: number;
}

export type AstNode = ElementNode | LoopNode | CondNode | ComponentDefNode | ComponentCallNode;

export type VarsMap = Record<string, unknown>;

export interface ErrorLocation {
  line: number;
  /** Counts from 0. */
  col: number;
  message: string;
}

export class ParseError extends MarkupError {
  override readonly name = 'ParseError';
  readonly errors: ErrorLocation[] = [{ line: this.line, col: this.column - 1, message: this.reason }];
}

/** The code that the languages share throws `MarkupError`. */
export function withParseErrors<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof MarkupError ? new ParseError(error.reason, placeOf(error)) : error;
  }
}

export const literal = (value: string): TextSegment => ({ kind: 'literal', value });

/** An element's attributes in the order that they are written out, with `id` and `class` once each. */
export function attributesOf({ id, classes, attributes }: ElementNode): [string, TextSegment[]][] {
  const all = new Map<string, TextSegment[]>();
  if (id !== null) all.set('id', [literal(id)]);
  if (classes.length) all.set('class', [literal(classes.join(' '))]);
  for (const [name, value] of Object.entries(attributes))
    all.set(name, name === 'class' && classes.length ? [literal(`${classes.join(' ')} `), ...value] : value);
  return [...all];
}

/** Whether a value counts as true in a condition. */
export function isTruthy(value: unknown): boolean {
  if (Array.isArray(value)) return value.length > 0;
  return !!value && value !== '0' && value !== 'false';
}
