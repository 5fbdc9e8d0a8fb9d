import type { MarkList } from '../../schema/reading/marks.ts';
import { valueAt } from '../../schema/values.ts';
import { assign } from './assign.ts';
import { expire } from './checking.ts';
import { edit } from './edit.ts';
import { findNode } from './locate.ts';
import type { FieldNode } from './node.ts';

/** Gives a form its whole input, with the branches that were chosen and the loaded row that each row is. */
export function setMarkedInput(root: FieldNode, input: unknown, marks: MarkList): void {
  edit(root, input, 'script');
  for (const [path, { rows, branch }] of marks) {
    const node = findNode(root, path);
    if (node && branch) assign(Object.assign(node, { picks: branch }), valueAt(input, path), 'form');
    if (rows) node?.rows?.forEach((row, index) => (row.origin = rows[index] ?? null));
  }
  expire(root);
}
