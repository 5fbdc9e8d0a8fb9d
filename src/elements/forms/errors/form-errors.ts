import { untracked } from '@preact/signals-core';
import { invalidNodes } from '../../../form/tree/errors.ts';
import { findNode } from '../../../form/tree/locate.ts';
import type { FieldNode } from '../../../form/tree/node.ts';
import { formatName, parseName } from '../../../schema/names.ts';
import type { Bindings } from '../binding/bindings.ts';
import { labelOf } from './labels.ts';

/** The lists in a form whose own errors, such as a wrong length, show now. */
export function failingLists({ element, form }: Bindings): Map<FieldNode, HTMLElement> {
  const lists = new Map<FieldNode, HTMLElement>();
  for (const list of element.querySelectorAll<HTMLElement>('mt-field-array[name]')) {
    const node = findNode(form.root, parseName(list.getAttribute('name')!));
    if (node?.errors && node.isRevealed) lists.set(node, list);
  }
  return lists;
}

/** The messages that no field shows: the form's own, and those of fields that are hidden or not there. */
export function formLevelErrors(bindings: Bindings): string[] {
  const { root, reports } = bindings.form;
  // The whole form is searched only when errors are raised at once, never for a keystroke.
  void reports.value;
  const hasField = (node: FieldNode | undefined): boolean =>
    !!node?.parent &&
    (!!bindings.named(formatName(node.path))?.controls.some(({ type }) => type !== 'hidden') || hasField(node.parent));
  const strays = untracked(() => {
    const lists = failingLists(bindings);
    return invalidNodes(root).filter((node) => node.parent && node.isRevealed && !hasField(node) && !lists.has(node));
  });
  const labelled = (node: FieldNode) =>
    node.track().errors?.map((message) => `${labelOf(node.shape, node.key)}: ${message}`) ?? [];
  return [...((root.track().isRevealed && root.errors) || []), ...strays.flatMap(labelled)];
}
