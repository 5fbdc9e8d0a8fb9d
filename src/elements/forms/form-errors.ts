import { untracked } from '@preact/signals-core';
import { invalidNodes } from '../../form/tree/errors.ts';
import type { FieldNode } from '../../form/tree/node.ts';
import { formatName } from '../../schema/names.ts';
import type { Bindings } from './bindings.ts';
import { labelOf } from './labels.ts';

/** The messages that no field shows: the form's own, and those of fields that are hidden or not there. */
export function formLevelErrors(bindings: Bindings): string[] {
  const { root, reports } = bindings.form;
  // The whole form is searched only when errors are raised at once, never for a keystroke.
  void reports.value;
  const isShown = (node: FieldNode | undefined): boolean =>
    !!node?.parent && (!!bindings.named(formatName(node.path))?.invalid.length || isShown(node.parent));
  const strays = untracked(() => invalidNodes(root).filter((node) => node.isRevealed && !isShown(node)));
  return strays.flatMap(
    (node) =>
      node.track().errors?.map((message) => (node.parent ? `${labelOf(node.shape, node.key)}: ${message}` : message)) ??
      [],
  );
}
