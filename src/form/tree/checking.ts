import type { Dataset, Issue, MaybePromise, Part, Path } from '../../schema/valibot/types.ts';
import { isTransforming } from '../../schema/valibot/annotations.ts';
import { isRequired } from '../../schema/valibot/shape.ts';
import type { FieldNode } from './node.ts';
import type { Pending } from './schedule.ts';

/** What validation remembers about one node. A node without it has never been checked. */
export interface Checking {
  isStale: boolean;
  /** The last verdict. Its issues are the node's own, with paths that start at the node. */
  result: Dataset;
  /** Whether the parent's output lacks this node's key. */
  isAbsent?: boolean;
  /** Whether this node or one below it has issues. */
  isFailing?: boolean;
  /** The nodes that hold letters from this one. */
  addressees?: FieldNode[];
  /** An async check in flight. */
  pending?: Pending;
  /** Present while the children are checked one by one. */
  sum?: Sum;
}

/** The children's verdicts, kept current one child at a time. */
export interface Sum {
  steps: Part[];
  output: Record<string | number, unknown>;
  stale: Set<FieldNode>;
  untyped: Set<FieldNode>;
  failing: Set<FieldNode>;
  /** Each partial check's issues, kept until one of its paths changes. */
  verdicts: Map<Part, MaybePromise<Issue[]>>;
}

export function cancelCheck(node: FieldNode): void {
  if (!node.checking?.pending) return;
  node.checking.pending.cancel();
  node.checking.pending = undefined;
  node.set('pending', false);
}

/** Notes that the input of `node` changed, for it and for each node above it. */
export function markStale(node: FieldNode): void {
  let changed: Path = [];
  for (let current: FieldNode | undefined = node; current; current = current.parent) {
    const { checking, parent, key } = current;
    current.snapshot = undefined;
    current.notify();
    cancelCheck(current);
    if (checking) checking.isStale = true;
    for (const step of checking?.sum?.verdicts.keys() ?? []) {
      if (step.paths!.some((path) => overlaps(path, changed))) checking!.sum!.verdicts.delete(step);
    }
    parent?.checking?.sum?.stale.add(current);
    changed = keepsPaths(current) ? [key, ...changed] : [key];
  }
}

/** Whether a change below `node` shows in its output at the same path, and nowhere else. */
function keepsPaths({ checking, shape, branch }: FieldNode): boolean {
  return !!checking?.sum && shape === branch && isRequired(shape) && !checking.sum.steps.some(isTransforming);
}

/** Whether one path leads into the other. In a partial check's path, `$` is any index. */
export const overlaps = (checked: Path, other: Path): boolean =>
  checked.every((key, index) => {
    const otherKey = other[index] as string | number | undefined;
    return otherKey === undefined || String(key) === String(otherKey) || (key === '$' && typeof otherKey === 'number');
  });
