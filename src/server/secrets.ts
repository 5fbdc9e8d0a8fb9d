import { load } from '../form/load.ts';
import type { FormState } from '../form/state.ts';
import { edit } from '../form/tree/edit.ts';
import { placeOf } from '../form/tree/loaded.ts';
import type { FieldNode } from '../form/tree/node.ts';
import { hintsAt, isSecret, type HintContext } from '../plan/hints.ts';
import { isUnfilled } from '../schema/reading/raw.ts';
import { annotationsOf } from '../schema/valibot/annotations.ts';
import type { Path } from '../schema/valibot/types.ts';

/** Takes each password and `writeOnly` value out of the form, and gives the nodes that the record has one for. */
export function withholdSecrets(form: FormState, context: HintContext): Set<FieldNode> {
  const withheld = new Set<FieldNode>();
  const visit = (node: FieldNode, path: Path) => {
    if (!isSecret(hintsAt(node.shape, path, context)) && !isSecret(annotationsOf(node.branch).metadata)) {
      for (const child of node.children) visit(child, [...path, child.key]);
      return;
    }
    if (!isUnfilled(placeOf(node).loaded)) {
      withheld.add(node);
      load(form, node, undefined);
    }
    edit(node, undefined, 'form');
  };
  visit(form.root, []);
  return withheld;
}
