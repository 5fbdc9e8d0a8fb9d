import { revealElement } from '../../../controls/reveal.ts';
import { focusFirst, inDocumentOrder } from '../../../form/controls.ts';
import { announceErrors, transact, validateNow } from '../../../form/timing.ts';
import { findNode } from '../../../form/tree/locate.ts';
import type { FieldNode } from '../../../form/tree/node.ts';
import { pathOfName } from '../../../schema/names.ts';
import type { Binding } from '../binding/binding.ts';
import type { Bindings } from '../binding/bindings.ts';
import { failingGroups, isInSight } from '../errors/form-errors.ts';

const nodesAround = ({ parent }: FieldNode): FieldNode[] => (parent ? [parent, ...nodesAround(parent)] : []);

const isIn = (step: Element, { controls }: Binding) => controls.some((control) => step.contains(control));

/** The outermost fields, lists and groups that lie wholly in `step`. */
function nodesIn(step: Element, { all, form }: Bindings): FieldNode[] {
  const shared = new Set(
    all.flatMap((binding) => (binding.node && !isIn(step, binding) ? nodesAround(binding.node) : [])),
  );
  const groups = [...step.querySelectorAll<HTMLElement>('mt-field-array[name],[data-errors-of]')].map((group) =>
    findNode(form.root, pathOfName(group.getAttribute('name') ?? group.dataset.errorsOf!)),
  );
  const fields = all.filter((binding) => isIn(step, binding)).map(({ node }) => node);
  const nodes = new Set([...groups, ...fields].filter((node): node is FieldNode => !!node && !shared.has(node)));
  return [...nodes].filter((node) => !nodesAround(node).some((above) => nodes.has(above)));
}

/** Checks the fields of one step of an `mt-form`, and focuses its first error unless the user has left the step. */
export async function checkFields(step: Element, bindings: Bindings, isCurrent: () => boolean): Promise<boolean> {
  const { form } = bindings;
  bindings.pull();
  await Promise.all(transact(() => nodesIn(step, bindings).map(async (node) => validateNow(form, node))));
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
