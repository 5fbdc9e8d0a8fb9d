import type { ErrorMap } from '../schema/check.ts';
import type { Path } from '../schema/valibot/types.ts';
import { readErrorMap } from './error-map.ts';
import { findNode, mayHave } from './tree/locate.ts';
import type { FieldNode } from './tree/node.ts';

/** `toErrorMap` for one form, whose schema tells a field from a name that a server uses for something else. */
export const errorMapFor = (reply: unknown, root: FieldNode): ErrorMap | undefined =>
  readErrorMap(reply, {
    has: (path) => !!findNode(root, path),
    withoutBranches: (path) => withoutBranches(path, root),
  });

function withoutBranches(path: Path, root: FieldNode): Path {
  const kept: (string | number)[] = [];
  for (const key of path) {
    const node = findNode(root, kept);
    const mayBeBranch = !node || node.isLeaf || node.shape !== node.branch;
    const isField = node?.child(key) ?? (!node?.isLeaf && mayHave(root.shape, [...kept, key]));
    if (isField || !mayBeBranch) kept.push(key);
  }
  return kept;
}
