// Generates schemas with records that they accept, each both as Valibot and as JSON Schema. It runs in Node and in browsers.
import * as fc from 'fast-check';
import * as v from 'valibot';

const KEYS = ['a', 'b', 'c', 'd.e'];
const words = ['x', 'Zoë & co', 'two\nlines', 'cr\r\nlf', ' padded ', '12', '1.30', 'true', 'null'];
const spec = (valibot, json, valid) => ({ valibot, json, valid });
const of = fc.constantFrom;
const plain = { noNullPrototype: true };

const leaves = of(
  spec(v.string(), { type: 'string' }, of(...words)),
  spec(v.optional(v.string(), 'preset'), { type: 'string', default: 'preset' }, of('', ...words)),
  spec(
    v.optional(v.nullable(v.string()), 'preset'),
    { type: ['string', 'null'], default: 'preset' },
    of(null, '', ...words),
  ),
  spec(v.number(), { type: 'number' }, of(0, -1.5, 1e21, 1e-7, 7)),
  spec(v.boolean(), { type: 'boolean' }, fc.boolean()),
  spec(v.optional(v.boolean(), true), { type: 'boolean', default: true }, fc.boolean()),
  spec(v.picklist(['on', 2, '2', 'a b']), { enum: ['on', 2, '2', 'a b'] }, of('on', 2, '2', 'a b')),
  spec(v.union([v.number(), v.string()]), { type: ['number', 'string'] }, of(1.3, '1.30', 'x')),
  spec(v.union([v.boolean(), v.string()]), { type: ['boolean', 'string'] }, of(true, false, 'true', 'x')),
  spec(
    v.pipe(v.string(), v.isoTimestamp()),
    { type: 'string', format: 'date-time' },
    of('2030-03-10T02:30:15.123Z', '2030-10-27T01:30:00+01:00'),
  ),
  spec(v.unknown(), {}, of('text', 5, true, { deep: [null, ''] }, [1])),
  spec(v.record(v.string(), v.unknown()), { type: 'object' }, of({}, { a: null, b: { c: '' } })),
  spec(
    v.optional(v.array(v.picklist(['p', 'q', 'r'])), ['p']),
    { type: 'array', items: { enum: ['p', 'q', 'r'] }, default: ['p'] },
    of([], ['r', 'p'], ['q']),
  ),
);

const mapValues = (object, map) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]));

/** `entries` are required unless they are `optional`. With `isLoose`, the record has a key that the schema lacks. */
function objectOf(entries, isLoose) {
  const required = Object.keys(entries).filter((key) => !entries[key].isOptional);
  const valid = fc.record(
    { ...mapValues(entries, (entry) => entry.valid), ...(isLoose && { extra: of(1, null, { x: '' }) }) },
    { ...plain, requiredKeys: required },
  );
  return spec(
    (isLoose ? v.looseObject : v.object)(
      mapValues(entries, ({ valibot, isOptional }) =>
        isOptional && !valibot.wrapped
          ? v.optional(valibot)
          : isOptional && valibot.type === 'nullable'
            ? v.nullish(valibot.wrapped)
            : valibot,
      ),
    ),
    { type: 'object', required, properties: mapValues(entries, ({ json }) => json) },
    valid,
  );
}

const id = spec(
  v.optional(v.pipe(v.number(), v.metadata({ readOnly: true }))),
  { type: 'integer', readOnly: true },
  fc.nat(1e6),
);
const tag = (name) => spec(v.literal(name), { const: name }, fc.constant(name));

const { root } = fc.letrec((tie) => {
  const entry = fc
    .tuple(tie('any'), fc.boolean())
    .map(([inner, isOptional]) => ({ ...inner, isOptional: isOptional || 'default' in inner.json }));
  const entries = fc.dictionary(of(...KEYS), entry, { minKeys: 1, maxKeys: 3, ...plain });
  const listOf = (item) =>
    spec(v.array(item.valibot), { type: 'array', items: item.json }, fc.array(item.valid, { maxLength: 3 }));
  const either = (make, options) =>
    spec(
      make(options.map(({ valibot }) => valibot)),
      { anyOf: options.map(({ json }) => json) },
      fc.oneof(...options.map(({ valid }) => valid)),
    );
  return {
    root: fc.tuple(entries, fc.boolean()).map((args) => objectOf(...args)),
    any: fc.oneof(
      { maxDepth: 3, depthIdentifier: 'schema' },
      { arbitrary: leaves, weight: 7 },
      { arbitrary: tie('root'), weight: 2 },
      tie('any').map(listOf),
      {
        arbitrary: fc
          .tuple(entries, fc.boolean())
          .map(([inner, isLoose]) => listOf(objectOf({ id: { ...id, isOptional: true }, ...inner }, isLoose))),
        weight: 2,
      },
      {
        weight: 2,
        arbitrary: tie('any').map(({ valibot, json, valid }) =>
          valibot.wrapped
            ? spec(valibot, json, valid)
            : spec(v.nullable(valibot), { anyOf: [json, { type: 'null' }] }, fc.option(valid, { freq: 3 })),
        ),
      },
      tie('any').map(({ valibot, json, valid }) =>
        spec(
          v.record(v.string(), valibot),
          { type: 'object', additionalProperties: json },
          fc.dictionary(of('k', 'x[y]', '0'), valid, plain),
        ),
      ),
      fc
        .tuple(tie('any'), tie('any'))
        .map((items) =>
          spec(
            v.tuple(items.map(({ valibot }) => valibot)),
            { type: 'array', prefixItems: items.map(({ json }) => json), items: false, minItems: 2 },
            fc.tuple(...items.map(({ valid }) => valid)),
          ),
        ),
      fc
        .tuple(entries, entries)
        .map(([one, two]) =>
          either(
            (options) => v.variant('kind', options),
            [objectOf({ kind: tag('one'), ...one }), objectOf({ kind: tag('two'), ...two })],
          ),
        ),
      fc.tuple(entries, entries).map(([one, two]) => {
        const text = spec(v.string(), { type: 'string' }, of('x', '5'));
        return either(v.union, [
          text,
          objectOf({ left: text, ...one }),
          objectOf({ right: text, ...two }),
          listOf(text),
        ]);
      }),
    ),
  };
});

/** `{ schema, record, donor }`: the donor is another valid record, to take edits from. `compile` is `fromJsonSchema`. */
export const recordCases = (compile) =>
  fc.tuple(root, fc.boolean()).chain(([{ valibot, json, valid }, isJson]) =>
    fc
      .record(
        {
          schema: fc.constant(isJson ? compile(json) : valibot),
          record: valid,
          donor: valid,
          seeds: fc.array(fc.nat(), { minLength: 12, maxLength: 12 }),
        },
        plain,
      )
      .map((found) =>
        Object.assign(found, {
          [fc.toStringMethod]: () => JSON.stringify({ isJson, json, ...found, schema: undefined }),
        }),
      ),
  );

const isContainer = (value) => !!value && typeof value === 'object';

/** The paths at which two values differ. */
export function differences(a, b, path = []) {
  const isAlike = isContainer(a) && isContainer(b) && Array.isArray(a) === Array.isArray(b) && a.length === b.length;
  if (!isAlike) return Object.is(a, b) ? [] : [path];
  return Object.keys({ ...a, ...b }).flatMap((key) =>
    differences(a[key], b[key], [...path, Array.isArray(a) ? Number(key) : key]),
  );
}

export const valueAt = (value, path) => path.reduce((inner, key) => inner?.[key], value);
