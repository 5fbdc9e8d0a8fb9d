import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { InferOutput } from 'valibot';
import type { SubmitDetail } from '../elements/forms/submit/events.ts';
import { isThenable } from '../router/loads.ts';
import type { Schema } from '../schema/valibot/types.ts';

type Listener = (event: CustomEvent<SubmitDetail>) => void;
type Handler<Output> = (output: Output, event: CustomEvent<SubmitDetail>) => unknown;

/**
 * A listener for `mt-submit` whose output has the type of the form's schema, which a template cannot
 * infer from the element. The form stays busy until a promise from `handler` settles.
 */
export function typedSubmit<S extends Schema>(schema: S, handler: Handler<InferOutput<S>>): Listener;
/** The same for a schema of Zod 4 or ArkType. */
export function typedSubmit<S extends StandardSchemaV1>(
  schema: S,
  handler: Handler<StandardSchemaV1.InferOutput<S>>,
): Listener;
export function typedSubmit(_schema: unknown, handler: Handler<unknown>): Listener {
  return (event) => {
    const result = handler(event.detail.output, event);
    if (isThenable(result)) event.detail.waitUntil(result);
  };
}
