import { isTransforming } from '../../schema/valibot/annotations.ts';
import { isRequired } from '../../schema/valibot/shape.ts';
import type { Path } from '../../schema/valibot/types.ts';
import type { FieldNode } from './node.ts';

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
    const verdicts = checking?.sum?.verdicts;
    if (verdicts?.size)
      for (const step of verdicts.keys())
        if (step.paths!.some((path) => overlaps(path, changed))) verdicts.delete(step);
    parent?.checking?.sum?.stale.add(current);
    if (parent) changed = keepsPaths(current) ? [key, ...changed] : [key];
  }
}

/** Has all at and below `node` checked anew, but for what is being checked now. The errors stay until then. */
export function expire(node: FieldNode): void {
  node.walk(
    ({ checking }) => Object.assign(checking!, { isStale: true, sum: undefined }),
    ({ checking }) => checking && !checking.pending,
  );
  for (let child = node; child.parent?.checking && !child.checking?.pending; child = child.parent) {
    cancelCheck(child.parent);
    child.parent.checking.isStale = true;
    child.parent.checking.sum?.stale.add(child);
    child.parent.checking.sum?.verdicts.clear();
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
