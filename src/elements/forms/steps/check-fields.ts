import { revealElement } from '../../../controls/reveal.ts';
import { focusFirst, inDocumentOrder } from '../../../form/controls.ts';
import { announceErrors, transact, validateNow } from '../../../form/timing.ts';
import { findNode } from '../../../form/tree/locate.ts';
import type { FieldNode } from '../../../form/tree/node.ts';
import { pathOfName } from '../../../schema/names.ts';
import type { Binding } from '../binding/binding.ts';
import type { Bindings } from '../binding/bindings.ts';
import { failingGroups, isInSight } from '../errors/form-errors.ts';

const isIn = (step: Element, { controls }: Binding) => controls.some((control) => step.contains(control));

/** The outermost fields, lists and groups that lie wholly in `step`. The form's own rules are left to the submit. */
function nodesIn(step: Element, { all, form, host }: Bindings): FieldNode[] {
  const [inside, shared] = [new Set<FieldNode>(), new Set<FieldNode>()];
  const note = (node: FieldNode | undefined, isInside: boolean) => {
    for (; node; node = node.parent) (isInside ? inside : shared).add(node);
  };
  for (const binding of all) note(binding.node, isIn(step, binding));
  for (const list of host.querySelectorAll('mt-field-array[name]'))
    note(findNode(form.root, pathOfName(list.getAttribute('name')!)), step.contains(list));
  shared.add(form.root);
  return [...inside].filter((node) => !shared.has(node) && shared.has(node.parent!));
}

/** Waits until the generated fields inside `container` are as the form's input calls for. */
export const fieldsDrawn = (container: Element): Promise<unknown> =>
  Promise.all([...container.querySelectorAll('mt-fields')].map((fields) => fields.updateComplete));

/** Checks the fields of one step of an `mt-form`, and focuses its first error unless the user has left the step. */
export async function checkFields(step: Element, bindings: Bindings, isCurrent: () => boolean): Promise<boolean> {
  const { form } = bindings;
  bindings.pull();
  await Promise.all(transact(() => nodesIn(step, bindings).map(async (node) => validateNow(form, node))));
  // A group's own error has no element until it is drawn.
  await fieldsDrawn(step);
  if (!isCurrent()) return false;
  const own = bindings.all.filter((binding) => isIn(step, binding));
  transact(() => {
    for (const binding of own) {
      binding.errors.serverMessage.value = '';
      binding.checkConstraints();
    }
  });
  announceErrors(form);
  const targets = [...own.flatMap(({ errors }) => errors.invalid), ...failingGroups(bindings).values()]
    .filter((target) => step.contains(target))
    .sort(inDocumentOrder);
  // An error that cannot be shown would stop the user without a word. The submit names it above the form.
  const canShow = (target: Element) => isInSight(target) || (revealElement(target), isInSight(target));
  if (!targets.some(canShow)) return true;
  focusFirst(targets);
  return false;
}
