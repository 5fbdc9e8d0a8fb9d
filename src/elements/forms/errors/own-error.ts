import { computed, type ReadonlySignal } from '@preact/signals-core';
import type { FieldNode } from '../../../form/tree/node.ts';

const shown = new WeakMap<FieldNode, ReadonlySignal<string | undefined>>();

/** The error that a group or a list shows for itself, such as too few entries. */
export function ownErrorOf(node: FieldNode): string | undefined {
  // Computed, so that typing inside the group does not draw it again.
  if (!shown.has(node))
    shown.set(
      node,
      computed(() => (node.track().isRevealed ? node.errors?.[0] : undefined)),
    );
  return shown.get(node)!.value;
}
