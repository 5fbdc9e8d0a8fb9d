import { findNode } from '../form/tree/locate.ts';
import type { FieldNode } from '../form/tree/node.ts';
import { isAroundOneValue } from '../plan/entries.ts';
import { labelOf } from '../plan/labels.ts';
import type { Plan } from '../plan/types.ts';
import type { ErrorMap } from '../schema/check.ts';
import { pathOfName } from '../schema/names.ts';

export interface PlacedErrors {
  /** The first message of each field, group or list that shows one. */
  byNode: Map<FieldNode, string>;
  /** The form's own, and those of what is not drawn. */
  others: string[];
}

export function placeErrors(root: FieldNode, plan: Plan | undefined, errors: ErrorMap, locale?: string): PlacedErrors {
  const placed: PlacedErrors = { byNode: new Map(), others: [] };
  const [fields, groups] = [new Set<FieldNode>(), new Set<FieldNode>()];
  const visit = (inner: Plan) => {
    const node = findNode(root, inner.path)!;
    if (inner.kind === 'field' && inner.widget !== 'hidden') fields.add(node);
    if (/list|fold/.test(inner.kind) || (inner.kind === 'group' && node.parent && !isAroundOneValue(inner)))
      groups.add(node);
    if ('entries' in inner) for (const entry of inner.entries) visit(entry.plan);
  };
  if (plan && Object.keys(errors).length) visit(plan);
  for (const [name, messages] of Object.entries(errors)) {
    const path = pathOfName(name);
    const exact = findNode(root, path);
    let shower: FieldNode | undefined = root;
    for (const key of path) if (shower && !fields.has(shower)) shower = shower.child(key);
    if (shower && (fields.has(shower) || groups.has(shower))) {
      if (messages.length && !placed.byNode.has(shower)) placed.byNode.set(shower, messages[0]);
    } else {
      const label = exact?.parent ? `${labelOf(exact.shape, exact.key, locale)}: ` : '';
      placed.others.push(...messages.map((message) => label + message));
    }
  }
  return placed;
}
