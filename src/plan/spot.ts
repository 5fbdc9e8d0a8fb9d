import type { FieldNode } from '../form/tree/node.ts';
import type { Choice } from '../schema/choices.ts';
import type { Shape } from '../schema/valibot/shape.ts';
import type { Part, Path } from '../schema/valibot/types.ts';

export interface PlanContext {
  locale?: string;
  /** The names that the author has written fields or lists for. */
  written: ReadonlySet<string>;
  /** What the select of a choice says while nothing is chosen. */
  prompt: string;
}

/** One value of a form, with all that decides how it is shown. */
export interface Spot {
  context: PlanContext & { isLong: boolean };
  node: FieldNode;
  path: Path;
  /** Its schema; under a chooser, the chosen branch. */
  shape: Shape;
  /** The concrete shape for its input. */
  branch: Shape;
  hints: Record<string, unknown>;
  label: string;
  hint?: string;
  /** It is inside an optional value that started absent, and that may stay so. */
  isInAbsent: boolean;
  /** Something around it may be missing, and is blank now. */
  isSpare: boolean;
  isReadOnly: boolean;
  /** The objects around it, which show where a schema starts to repeat itself. */
  around: Part[];
  /** For a tag: its values in all the branches. */
  tags?: Choice[];
  /** A chooser stands above it. */
  isChosen?: boolean;
}
