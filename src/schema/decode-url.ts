import { startsBlank } from './blank.ts';
import { branchOf, candidatesOf } from './branch.ts';
import { Budget, decodeConditional, decodeList, decodeObject, decodeUnion, toPlain } from './decode.ts';
import { decodeScalar, isEmpty, missingValue } from './scalar.ts';
import { isRequired, type Shape } from './valibot/shape.ts';
import { resolveLazy } from './valibot/structure.ts';
import { isBlank, pickEntry } from './values.ts';

/** Turns a URL's text into a schema's input. What is absent takes its default, where a form's is an unticked box. */
export function decodeUrl(outer: Shape, raw: unknown, budget = new Budget()): unknown {
  const shape = outer.written ?? outer;
  const { kind } = shape;
  const read = (branch: Shape) => decodeUrl(branch, raw, budget);
  const readChild = (inner: Shape, entry: unknown) => decodeUrl(inner, entry, budget);
  const isNothing =
    /object|variant|union|intersect|lazy/.test(kind) && isBlank(raw) && (raw !== false || kind === 'object');
  if (isRequired(shape) ? raw === undefined && !startsBlank(shape) : raw === undefined || isNothing)
    return missingValue(shape);
  switch (kind) {
    case 'object':
      return budget.nested(() => decodeObject(shape, raw, readChild));
    case 'list':
      return budget.nested(() => decodeList(shape, raw, budget, readChild));
    case 'lazy':
    case 'intersect': {
      const resolve = kind === 'lazy' ? resolveLazy : branchOf;
      return budget.once(shape, raw, () =>
        decodeConditional(shape, (value) => resolve(shape, value), raw, budget, read),
      );
    }
    case 'union':
    case 'variant': {
      const options = candidatesOf(shape, raw);
      if (options.length < 2) return read(options[0] ?? branchOf(shape, raw));
      return budget.once(shape, raw, () => decodeUnion(options, raw, budget, read));
    }
    case 'unknown':
      return isEmpty(raw) ? missingValue(shape) : toPlain(raw);
  }
  // A checkbox may send any text for true, but a URL is typed by hand.
  if (kind === 'boolean' && typeof raw === 'string' && !/^(true|false|on|off|yes|no|1|0|)$/i.test(raw)) return raw;
  return decodeScalar(shape, pickEntry(shape, raw));
}
