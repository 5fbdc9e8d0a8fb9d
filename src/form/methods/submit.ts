import type { InferOutput } from 'valibot';
import type { Schema } from '../../schema/valibot/types.ts';
import { Attempt } from '../attempt.ts';
import { controlsNamed, focusFirst } from '../controls.ts';
import { stateOf } from '../state.ts';
import { validateNow } from '../timing.ts';
import { outputOf } from '../tree/steps.ts';
import type { FormStore } from '../types.ts';
import { invalidControls } from './validate.ts';

/** Submits the `<form>` that the store's controls are in, as a press of its button would. */
export function submit(form: FormStore): void {
  const state = stateOf(form);
  if (state.element) return HTMLFormElement.prototype.requestSubmit.call(state.element);
  for (const name of state.controls.keys()) {
    const element = controlsNamed(state, name).find((control) => control.form)?.form;
    if (element) return HTMLFormElement.prototype.requestSubmit.call(element);
  }
  throw new Error('submit() found no <form> around the fields of this store. Without one, use handleSubmit.');
}

/**
 * Makes a function that validates the form and gives its output to `handler`. It prevents the
 * default of an event that it is given, and does nothing while an earlier call is still running.
 */
export function handleSubmit<
  S extends Schema,
  E extends { preventDefault(): void } | undefined = SubmitEvent | undefined,
>(
  form: FormStore<S>,
  handler: (output: InferOutput<S>, event: E) => unknown,
): (event?: E | { preventDefault(): void }) => Promise<void> {
  const state = stateOf(form);
  return async (event) => {
    event?.preventDefault();
    if (state.isSubmitting.peek()) return;
    state.isSubmitting.value = true;
    state.isSubmitted.value = false;
    const attempt = (state.attempt = new Attempt());
    try {
      const verdict = validateNow(state, state.root, attempt);
      const isValid = verdict instanceof Promise ? await verdict : verdict;
      if (attempt.isCalledOff) return;
      if (!isValid) return void focusFirst(invalidControls(state));
      const output = outputOf(state.root);
      attempt.send(state.root, output);
      await handler(output, event as E);
      state.isSubmitted.value = !state.root.counts.invalid;
    } finally {
      state.attempt = undefined;
      state.isSubmitting.value = false;
    }
  };
}
