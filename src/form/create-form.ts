import { computed } from '@preact/signals-core';
import type { Schema } from '../schema/valibot/types.ts';
import { createState, STATE, type FormState } from './state.ts';
import { statusOf } from './status.ts';
import { transact, validateInitially } from './timing.ts';
import type { FormConfig, FormStore } from './types.ts';

/** Creates the store of a form. Read it by its signals, and change it with the form methods. */
export function createForm<S extends Schema>(config: FormConfig<S>): FormStore<S> {
  return transact(() => {
    const state = createState(config);
    validateInitially(state);
    return storeFor(state, config.schema);
  });
}

export const storeFor = <S extends Schema>(state: FormState, schema: S): FormStore<S> =>
  ({
    [STATE]: state,
    schema,
    isSubmitting: computed(() => state.isSubmitting.value),
    isSubmitted: computed(() => state.isSubmitted.value),
    ...statusOf(() => state.root),
  }) as FormStore<S>;
