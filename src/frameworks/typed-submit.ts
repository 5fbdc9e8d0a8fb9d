import type { InferOutput } from 'valibot';
import type { SubmitDetail } from '../elements/forms/submit/events.ts';
import { isThenable } from '../router/loads.ts';
import type { Schema } from '../schema/valibot/types.ts';

/**
 * A listener for `mt-submit` whose output has the type of the form's schema, which a template cannot
 * infer from the element. The form stays busy until a promise from `handler` settles.
 */
export const typedSubmit =
  <S extends Schema>(_schema: S, handler: (output: InferOutput<S>, event: CustomEvent<SubmitDetail>) => unknown) =>
  (event: CustomEvent<SubmitDetail>): void => {
    const result = handler(event.detail.output, event);
    if (isThenable(result)) event.detail.waitUntil(result);
  };
