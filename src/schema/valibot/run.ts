import { messageForAny } from '../messages/file-message.ts';
import type { Shape } from './shape.ts';
import type { Dataset, MaybePromise, Part, RunConfig } from './types.ts';

/** Valibot asks the config's `message` only where the schema has none of its own, so the author's wins. */
export const runUnder = (part: Part, dataset: Dataset, config: RunConfig): MaybePromise<Dataset> =>
  part['~run'](dataset, config);

export const run = (part: Part, dataset: Dataset, lang?: string): MaybePromise<Dataset> =>
  runUnder(part, dataset, { lang, message: messageForAny });

/** Runs a schema where no message is shown to a person, which keeps the catalog out of the bundle. */
export const probe = (part: Part, value: unknown, isTrial?: boolean): MaybePromise<Dataset> =>
  runUnder(part, { value }, { isTrial });

/** The first message that the author wrote for the empty string, if there is one. */
export function blankMessageOf({ kind, steps }: Shape, lang?: string): string | undefined {
  let dataset: Dataset = { typed: true, value: '' };
  try {
    for (const step of kind === 'string' ? steps.slice(0, steps.findLastIndex((step) => step.message) + 1) : []) {
      if (step.async || (dataset.issues && step.kind === 'transformation')) break;
      if (step.kind !== 'metadata') dataset = step['~run'](dataset, { lang, message: () => '' }) as Dataset;
      if (dataset.issues?.at(-1)!.message) break;
    }
  } catch {
    // Valibot would never have given it a missing value.
  }
  return dataset.issues?.at(-1)!.message || undefined;
}

/** Continues at once with a plain value, and later with a promise, so sync schemas stay sync. */
export const andThen = <T, U>(value: MaybePromise<T>, next: (value: T) => MaybePromise<U>): MaybePromise<U> =>
  value instanceof Promise ? value.then(next) : next(value);
