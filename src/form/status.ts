import { computed } from '@preact/signals-core';
import type { FieldNode } from './tree/node.ts';

/** The signals that forms, fields and lists all have, for whichever node `find` gives. */
export function statusOf(find: () => FieldNode | undefined) {
  const count = (flag: keyof FieldNode['counts']) => find()?.track().counts[flag] ?? 0;
  return {
    errors: computed(() => find()?.track().errors ?? null),
    isTouched: computed(() => count('touched') > 0),
    isDirty: computed(() => count('dirty') > 0),
    isValid: computed(() => count('invalid') === 0),
    isValidating: computed(() => count('pending') > 0),
  };
}
