import type { Path, Schema } from '../../schema/valibot/types.ts';
import { load } from '../load.ts';
import { stateOf } from '../state.ts';
import { transact, validateInitially } from '../timing.ts';
import { rebase } from '../tree/baseline.ts';
import { expire, markStale } from '../tree/checking.ts';
import { edit } from '../tree/edit.ts';
import { clearErrors, reveal } from '../tree/errors.ts';
import { assertWithinLimits, inputOf } from '../tree/input.ts';
import { originsOf, placeOf } from '../tree/loaded.ts';
import { requireNode } from '../tree/locate.ts';
import type { FieldNode } from '../tree/node.ts';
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
    const isLoad = 'initialInput' in config;
    state.attempt?.noteChange(node);
    if (!node.parent) state.attempt?.noteReset(isLoad ? { value: initialInput } : undefined);
    if (isLoad) load(state, node, initialInput);
    if (keepInput) {
      if (isLoad) node.walk(findOrigins);
    } else {
      node.walk((inner) => (inner.unreadable = undefined));
      edit(node, node.initial, 'loaded');
      state.loads.value++;
    }
    rebase(node, node.initial);
    expire(node);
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

/** Rows that are kept beside a new record are its rows: in order if there are as many, as after a save. */
function findOrigins(list: FieldNode): void {
  const { loaded } = placeOf(list);
  const isWhole = Array.isArray(loaded) && loaded.length === list.rows?.length;
  const origins = list.rows && !isWhole ? originsOf(list, list.branch, list.rows.map(inputOf)) : undefined;
  list.rows?.forEach((row, index) => (row.origin = origins ? origins[index] : index));
  list.snapshot = undefined;
}
