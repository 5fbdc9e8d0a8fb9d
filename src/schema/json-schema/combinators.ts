import * as v from 'valibot';
import { accepts, piped, withVerdict } from '../valibot/build.ts';
import { childValue, isFields } from '../values.ts';

/** Each part judges the input as it came, so one part's defaults cannot sway another's verdict. */
export function allOf(parts: v.GenericSchema[]): v.GenericSchema {
  if (parts.length < 2) return parts[0] ?? v.unknown();
  return withVerdict(v.intersect(parts), (input, { run }) => {
    const results = parts.map((part) => run(part, input));
    const issues = results.flatMap((result) => result.issues ?? []);
    const value = results.map((result) => result.value).reduce(mergeOutputs);
    return { value, typed: results.every((result) => result.typed), ...(issues.length > 0 && { issues }) };
  });
}

/** Outputs of one input differ only in the defaults that they gained. */
function mergeOutputs(a: unknown, b: unknown): unknown {
  if (a === b) return a;
  if (Array.isArray(a) && Array.isArray(b)) return a.map((item, index) => mergeOutputs(item, b[index]));
  if (!isFields(a) || !isFields(b)) return a === undefined ? b : a;
  return Object.fromEntries(
    Object.keys({ ...a, ...b }).map((key) => [key, mergeOutputs(childValue(a, key), childValue(b, key))]),
  );
}

export function oneOf(options: v.GenericSchema[]): v.GenericSchema {
  const union = v.union(options);
  return withVerdict(union, (input, { run, refuse }) => {
    const passed = options.map((option) => run(option, input)).filter((result) => !result.issues);
    return passed.length > 1 ? refuse(input) : (passed[0] ?? run(union, input));
  });
}

export const not = (schema: v.GenericSchema): v.GenericSchema => v.custom((input) => !accepts(schema, input));

export const conditional = (
  test: v.GenericSchema,
  then: v.GenericSchema,
  otherwise: v.GenericSchema,
): v.GenericSchema => v.lazy((input) => (accepts(test, input) ? then : otherwise));

export function oneOfValues(values: unknown[]): v.GenericSchema {
  if (values.some((value) => value && typeof value === 'object')) {
    const allowed = new Set(values.map(fingerprint));
    return v.custom((input) => allowed.has(fingerprint(input)));
  }
  const present = values.filter((value) => value !== null) as string[];
  if (present.length === values.length) return v.picklist(present);
  return present.length ? v.nullable(v.picklist(present)) : v.null();
}

export function uniqueItems(): v.GenericSchema {
  const isUnique = (input: unknown) => !Array.isArray(input) || new Set(input.map(fingerprint)).size === input.length;
  return piped(v.unknown(), [{ ...v.check(isUnique), type: 'unique_items' }]);
}

/** The same text for values that JSON holds equal, whatever the order of their keys. */
const fingerprint = (value: unknown) =>
  JSON.stringify(value, (_, inner: unknown) =>
    isFields(inner) ? Object.fromEntries(Object.entries(inner).sort(([a], [b]) => (a < b ? -1 : 1))) : inner,
  );
