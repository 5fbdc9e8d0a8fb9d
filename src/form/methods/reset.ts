import { withDefaults } from '../../schema/defaults.ts';
import type { Path, Schema } from '../../schema/valibot/types.ts';
import { stateOf } from '../state.ts';
import { transact, validateInitially } from '../timing.ts';
import { setInitial } from '../tree/baseline.ts';
import { markStale } from '../tree/checking.ts';
import { clearErrors, reveal } from '../tree/errors.ts';
import { assertWithinLimits, edit } from '../tree/input.ts';
import { requireNode } from '../tree/locate.ts';
import { forget } from '../tree/validation.ts';
import type { At, FieldInput, FormStore, PathArgument } from '../types.ts';

export interface ResetConfig<S extends Schema, P extends Path> extends Partial<At<S, P>> {
  /** The new baseline, such as fresh data from a server. */
  initialInput?: NoInfer<FieldInput<S, P>>;
  keepInput?: boolean;
  keepTouched?: boolean;
  keepErrors?: boolean;
}

/** Returns a field, or the whole form, to its initial state. */
export function reset<S extends Schema, const P extends PathArgument = []>(
  form: FormStore<S>,
  config: ResetConfig<S, P> = {},
): void {
  const state = stateOf(form);
  const { path = [], initialInput, keepInput, keepTouched, keepErrors } = config;
  assertWithinLimits(initialInput, path.length);
  transact(() => {
    const node = requireNode(state.root, path);
    state.pull?.(node);
    if ('initialInput' in config) {
      setInitial(node, withDefaults(node.shape, initialInput));
      if (!node.parent) state.givenInput = initialInput;
    }
    if (!keepInput) edit(node, node.initial, false);
    if (!keepTouched)
      node.walk(
        (inner) => inner.set('touched', false),
        (inner) => inner.counts.touched,
      );
    if (!node.parent) state.isSubmitted.value = false;
    if (keepErrors) return;

    forget(node);
    markStale(node);
    node.walk(clearErrors);
    reveal(node, false);
    state.isAttempted &&= !!node.parent;
    validateInitially(state);
  });
}
