import type { FieldNode } from '../form/tree/node.ts';
import type { Choice } from '../schema/choices.ts';
import { isReadOnly } from '../schema/traits.ts';
import { isRequired, type Shape } from '../schema/valibot/shape.ts';
import type { Part, Path } from '../schema/valibot/types.ts';
import { hintsAt, noteOf, textOf, type GivenHints, type HintContext } from './hints.ts';
import type { Claims } from './layout.ts';
import type { Plan } from './types.ts';

/** Something that a hint names, and that is not there or not allowed. */
export interface Mistake {
  about: 'widget' | 'attribute' | 'order' | 'timeZone';
  name: string;
  path: Path;
}

export interface PlanContext extends HintContext {
  claims?: Claims;
  /** The tags that were waited for in vain. */
  missingTags?: ReadonlySet<string>;
  report?: (mistake: Mistake) => void;
  /** The names that the author has written fields or lists for. */
  written: ReadonlySet<string>;
  /** What the select of a choice says while nothing is chosen. */
  prompt: string;
  /** For a form of native controls: after how many fields it is long, and the hints that it can follow. */
  native?: { longForm: number; hintsFor(hints: GivenHints, branch: Shape): GivenHints };
}

/** One value of a form, with all that decides how it is shown. */
export interface Spot {
  context: PlanContext & { isLong: boolean; claimed: Map<string, Plan | undefined> };
  node: FieldNode;
  path: Path;
  /** Its schema; under a chooser, the chosen branch. */
  shape: Shape;
  /** The concrete shape for its input. */
  branch: Shape;
  hints: GivenHints;
  /** The kit's widget that the hints ask for. */
  asked?: string;
  label: string;
  hint?: string;
  /** It is inside an optional value that started absent, and that may stay so. */
  isInAbsent: boolean;
  /** Something around it may be missing, and is blank now. */
  isSpare: boolean;
  isReadOnly: boolean;
  /** It is another part's to draw, and is looked at only for what is claimed inside it. */
  isOthers?: boolean;
  /** The objects around it, which show where a schema starts to repeat itself. */
  around: Part[];
  /** For a tag: its values in all the branches. */
  tags?: Choice[];
  /** A chooser stands above it. */
  isChosen?: boolean;
}

type Outside = Pick<Spot, 'context' | 'path' | 'around' | 'isInAbsent' | 'isSpare' | 'isReadOnly' | 'isOthers'>;

export function spotFor(outside: Outside, node: FieldNode, label: string): Spot {
  const { shape } = node;
  const { context, path } = outside;
  const given = hintsAt(shape, path, context);
  const hints = context.native?.hintsFor(given, node.branch) ?? given;
  // Every key is written out, since V8 is ten times slower at adding one to a copy that starts with a spread.
  return {
    context,
    path,
    around: outside.around,
    isInAbsent: outside.isInAbsent,
    isSpare: outside.isSpare,
    isOthers: outside.isOthers,
    asked: undefined,
    node,
    shape,
    branch: node.branch,
    hints,
    label: (!node.parent?.rows && textOf(hints.label, context.locale)) || label,
    hint: noteOf(shape, hints, context.locale),
    isReadOnly: outside.isReadOnly || isReadOnly(shape) || hints.readOnly === true,
  };
}

export function spotBelow(spot: Spot, child: FieldNode, label: string): Spot {
  const { context, node, path, around, branch } = spot;
  const mayBeMissing = !isRequired(node.shape) && !node.rows?.length;
  const isInAbsent = spot.isInAbsent || (mayBeMissing && node.initial == null);
  const isSpare = (spot.isSpare && !node.rows) || (!isRequired(node.shape) && !node.counts.filled);
  return spotFor(
    {
      context,
      path: [...path, child.key],
      around: [...around, branch.core],
      isInAbsent,
      isSpare,
      isReadOnly: spot.isReadOnly,
      isOthers: spot.isOthers,
    },
    child,
    label,
  );
}
