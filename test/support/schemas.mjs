// Generates schemas together with inputs for them, for the property tests.
import * as fc from 'fast-check';
import * as v from 'valibot';

const KEYS = ['a', 'b', 'c', 'd.e'];
const word = fc.constantFrom('x', 'abc', 'Zoë & co', 'two\nlines', '12', 'true');
const day = fc.date({ min: new Date(0), max: new Date('2100-01-01'), noInvalidDate: true });

/** A spec is a schema with `valid`, the values that it accepts, and `any`, whatever a user might enter. */
const leaf = (schema, valid, wrong = []) => ({
  schema,
  valid,
  any: fc.oneof(valid, valid, fc.constantFrom('', undefined, ...wrong)),
});

const leaves = fc.constantFrom(
  leaf(v.string(), word),
  leaf(v.pipe(v.string(), v.nonEmpty('Own message'), v.minLength(2)), fc.constantFrom('ab', 'abc'), ['x']),
  leaf(
    v.pipe(v.number(), v.minValue(-1e30)),
    fc.double({ min: -1e30, noNaN: true, noDefaultInfinity: true }).map((number) => number + 0),
    ['ten', '7', -1e31],
  ),
  leaf(v.bigint(), fc.bigInt(), ['1.5']),
  leaf(v.boolean(), fc.boolean()),
  leaf(v.date(), day, ['2030-02-30', '2030-02-03']),
  leaf(v.picklist(['on', 2, 'a b']), fc.constantFrom('on', 2, 'a b'), ['other']),
  leaf(v.union([v.number(), v.literal('none')]), fc.constantFrom(1, 'none'), ['some']),
  leaf(
    v.pipe(
      v.string(),
      v.transform((text) => text.length),
    ),
    word,
  ),
  leaf(v.optional(v.string(), 'default'), word),
  leaf(v.fallback(v.number(), 0), fc.integer(), ['bad']),
);

const recordOf = (specs, side) =>
  fc.record(Object.fromEntries(Object.entries(specs).map(([key, spec]) => [key, spec[side]])), {
    noNullPrototype: true,
  });
const entriesOf = (specs) => Object.fromEntries(Object.entries(specs).map(([key, { schema }]) => [key, schema]));
const sides = (schema, build) => ({ schema, valid: build('valid'), any: build('any') });
const weight = (value) =>
  JSON.stringify(value, (_, inner) => (typeof inner === 'bigint' ? 1 : inner instanceof Set ? [...inner] : inner))
    ?.length ?? 0;

/** Checks across fields, whose verdicts change with almost any edit. */
function crossChecks([first, second = first]) {
  const partial = v.partialCheck(
    [[first], [second]],
    (input) => (weight(input[first]) + weight(input[second])) % 2 === 0,
    'Partial',
  );
  return fc.subarray([
    v.check((input) => weight(input) % 3 > 0, 'Opaque'),
    v.forward(partial, [second]),
    partial,
    v.rawCheck(({ dataset, addIssue }) => dataset.issues?.length === 1 && addIssue({ message: 'Raw' })),
    v.transform((input) => ({ ...input, extra: 1 })),
    v.check((input) => weight(input) % 5 > 0, 'Late'),
  ]);
}

export function specs({ withChecks = false } = {}) {
  return fc
    .letrec((tie) => {
      const fields = fc.dictionary(fc.constantFrom(...KEYS), tie('any'), {
        minKeys: 1,
        maxKeys: 3,
        noNullPrototype: true,
      });
      const plainObject = fc
        .tuple(fields, fc.constantFrom(v.object, v.strictObject, v.looseObject))
        .map(([children, make]) => sides(make(entriesOf(children)), (side) => recordOf(children, side)));
      const checked = (spec) =>
        crossChecks(Object.keys(spec.schema.entries)).map((steps) => ({
          ...spec,
          schema: v.pipe(spec.schema, ...steps),
        }));
      const listCheck = withChecks ? [v.maxLength(2), v.checkItems((item) => weight(item) % 4 > 0, 'Item')] : [];
      const branch = (tag, children) => ({ ...children, kind: leaf(v.literal(tag), fc.constant(tag), ['neither']) });
      const branched = (make) =>
        fc.tuple(fields, fields).map(([one, two]) => {
          const branches = [branch('one', one), branch('two', two)];
          return sides(make(branches.map((children) => v.object(entriesOf(children)))), (side) =>
            fc.oneof(...branches.map((children) => recordOf(children, side))),
          );
        });
      const wrapped = (make, missing) =>
        tie('any').map((spec) => sides(make(spec.schema), (side) => fc.oneof(spec[side], fc.constant(missing))));
      return {
        object: withChecks ? plainObject.chain(checked) : plainObject,
        any: fc.oneof(
          { maxDepth: 3, depthIdentifier: 'schema' },
          { arbitrary: leaves, weight: 8 },
          { arbitrary: tie('object'), weight: 2 },
          {
            weight: 2,
            arbitrary: tie('any').map((item) =>
              sides(v.pipe(v.array(item.schema), ...listCheck), (side) => fc.array(item[side], { maxLength: 3 })),
            ),
          },
          fc
            .tuple(tie('any'), tie('any'))
            .map((items) =>
              sides(v.tuple(items.map(({ schema }) => schema)), (side) => fc.tuple(...items.map((item) => item[side]))),
            ),
          tie('any').map((item) =>
            sides(v.record(v.string(), item.schema), (side) =>
              fc.dictionary(fc.constantFrom('k', 'x[y]', '0'), item[side], { noNullPrototype: true }),
            ),
          ),
          fc.constant(
            sides(v.set(v.number()), () => fc.uniqueArray(fc.nat(9), { maxLength: 3 }).map((items) => new Set(items))),
          ),
          branched((options) => v.variant('kind', options)),
          branched(v.union),
          fc
            .tuple(tie('any'), tie('any'))
            .map(([a, b]) =>
              sides(v.intersect([v.object({ a: a.schema }), v.object({ b: b.schema })]), (side) =>
                recordOf({ a, b }, side),
              ),
            ),
          tie('any').map((spec) => ({ ...spec, schema: v.lazy(() => spec.schema) })),
          tie('object').map((spec) => ({ ...spec, schema: v.message(spec.schema, 'Wrapped') })),
          wrapped(v.optional, undefined),
          wrapped(v.nullable, null),
        ),
      };
    })
    .object.map((spec) => ({
      ...spec,
      schema: Object.assign(spec.schema, { [fc.toStringMethod]: () => outline(spec.schema) }),
    }));
}

/** A schema in a line, for the report of a failure. */
function outline(part) {
  if (part.pipe) return `pipe(${part.pipe.map(outline).join(', ')})`;
  const entries = Object.entries(part.entries ?? {}).map(([key, entry]) => `${key}: ${outline(entry)}`);
  const children = [part.wrapped, part.item, part.value, part.getter?.(), ...(part.items ?? part.options ?? [])].filter(
    (child) => child?.kind,
  );
  return `${part.type}(${[...entries, ...children.map(outline)].join(', ')})`;
}
