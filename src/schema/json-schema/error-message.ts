// The `errorMessage` keyword, as ajv-errors has it.
import { childValue } from '../values.ts';
import type { Failure } from './rule.ts';

/** The keyword behind each kind of failure. Any other check of a text is its format's. */
const KEYWORDS: Record<string, string | undefined> = {
  min_code_points: 'minLength',
  max_code_points: 'maxLength',
  regex: 'pattern',
  integer: 'type',
  min_value: 'minimum',
  max_value: 'maximum',
  gt_value: 'exclusiveMinimum',
  lt_value: 'exclusiveMaximum',
  multiple_of: 'multipleOf',
  min_length: 'minItems',
  max_length: 'maxItems',
  unique_items: 'uniqueItems',
  min_entries: 'minProperties',
  max_entries: 'maxProperties',
  min_contains: 'contains',
  picklist: 'enum',
  literal: 'const',
  one_of: 'oneOf',
  not: 'not',
};

const saying = (failure: Failure, message: string): Failure =>
  'key' in failure
    ? { ...failure, inner: failure.inner.map((inner) => saying(inner, message)) }
    : { ...failure, step: { ...failure.step, message: failure.step.message ?? message } };

/** Gives failures the author's words. One that has some already, from further in, keeps them. */
export function reword(failures: Failure[], given: unknown): Failure[] {
  const at = (...keys: (string | number)[]) => {
    const found = keys.reduce(childValue, given);
    return typeof found === 'string' ? found : undefined;
  };
  const messageFor = (failure: Failure) => {
    if ('step' in failure) {
      const { type, kind } = failure.step;
      return at(KEYWORDS[type] ?? (kind === 'schema' ? 'type' : 'format'));
    }
    const { key, parent } = failure;
    if (childValue(parent, key) === undefined) return at('required', key) ?? at('required');
    return at('properties', key) ?? at('items', key);
  };
  return failures.map((failure) => {
    const message = at() ?? messageFor(failure) ?? at('_');
    return message ? saying(failure, message) : failure;
  });
}
