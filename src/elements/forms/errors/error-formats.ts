// Fetched when a server's errors are not in the kit's own format.
import { readErrorMap } from '../../../form/error-map.ts';
import { findNode, mayHave } from '../../../form/tree/locate.ts';
import type { FieldNode } from '../../../form/tree/node.ts';
import type { ErrorMap } from '../../../schema/check.ts';
import type { Path } from '../../../schema/valibot/types.ts';

/** `toErrorMap`, with the form's schema to tell the names of branches from those of fields. */
export const errorMapFor = (reply: unknown, root: FieldNode): ErrorMap | undefined =>
  readErrorMap(reply, (path) => withoutBranches(path, root));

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
