import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { describe, it } from 'node:test';
import * as fc from 'fast-check';
import { multipleOf, parseFormData, parseFormDataAsync, registerMessages, toFormData } from 'mortise/schema';
import * as v from 'valibot';
import { specs } from '../support/schemas.mjs';

const parse = (entries, query, options) => parseFormData(v.object(entries), new URLSearchParams(query), options);

/** The output, or else the messages, for one field. */
function read(schema, text, options) {
  const { success, output, errors } = parse({ x: schema }, text === undefined ? '' : { x: text }, options);
  return success ? output.x : errors.x;
}

describe('parseFormData', () => {
  it("converts text only where the schema's input type asks", () => {
    assert.equal(read(v.string(), '12E3'), '12E3');
    assert.equal(
      read(
        v.pipe(
          v.string(),
          v.transform((text) => text.length),
        ),
        '123',
      ),
      3,
    );
    assert.equal(read(v.number(), ' -1.5e2 '), -150);
    assert.equal(read(v.bigint(), '123456789012345678901'), 123456789012345678901n);
    assert.equal(read(v.picklist([1, 2]), '2'), 2);
    assert.equal(read(v.union([v.number(), v.string()]), '5'), 5);
    assert.equal(read(v.union([v.boolean(), v.string()]), 'maybe'), 'maybe');
    assert.equal(read(v.pipe(v.string(), v.length(3)), 'a\r\nb'), 'a\nb');
  });

  it('takes a blank for a missing value', () => {
    assert.deepEqual(
      parse({ a: v.optional(v.string()), b: v.optional(v.number()), c: v.nullish(v.date()) }, 'a=&b=+&c=').output,
      {},
    );
    assert.equal(read(v.optional(v.number(), 3), ''), 3);
    assert.equal(read(v.nullable(v.number()), ''), null);
    assert.equal(read(v.fallback(v.number(), 9), ''), 9);
    assert.equal(read(v.optional(v.object({ a: v.string(), b: v.boolean() })), undefined), undefined);
    assert.deepEqual(read(v.string(), ''), ['Fill in this field']);
    assert.deepEqual(read(v.picklist(['a']), undefined), ['Choose one of the options']);
    assert.equal(read(v.union([v.literal(''), v.pipe(v.string(), v.email())]), ''), '');
  });

  it("gives a required blank the schema's own message for the empty string", () => {
    assert.deepEqual(read(v.pipe(v.string(), v.trim(), v.email(), v.nonEmpty('Who are you?')), ''), ['Who are you?']);
    assert.deepEqual(read(v.number('How many?'), undefined), ['How many?']);
  });

  it('reads boxes and lists', () => {
    assert.equal(read(v.optional(v.boolean(), true), undefined), false);
    assert.equal(read(v.optional(v.literal(true)), undefined), undefined);
    assert.deepEqual(read(v.literal(true), undefined), ['Tick this box to continue']);
    for (const query of ['x=0&x=1', 'x=true&x=false', 'x=yes'])
      assert.equal(parse({ x: v.boolean() }, query).output.x, true);
    assert.deepEqual(read(v.array(v.number()), '1'), [1]);
    assert.deepEqual(read(v.array(v.number()), undefined), []);
    assert.equal(read(v.optional(v.pipe(v.array(v.number()), v.minLength(1))), undefined), undefined);
  });

  it('reads every spelling of a name, and writes errors in the one asked for', () => {
    const entries = {
      todos: v.array(v.object({ n: v.number() })),
      user: v.object({ name: v.string() }),
      tags: v.set(v.string()),
    };
    for (const query of [
      'todos.0.n=1&user.name=A&tags=a&tags=b',
      'todos[0].n=1&user[name]=A&tags[]=a&tags[]=b',
      'todos[0][n]=1&user.name=A&tags.1=b&tags.0=a',
    ]) {
      assert.deepEqual(parse(entries, query).output, {
        todos: [{ n: 1 }],
        user: { name: 'A' },
        tags: new Set(['a', 'b']),
      });
    }
    assert.deepEqual(Object.keys(parse(entries, 'todos[1][n]=1').errors), ['todos.0.n', 'user.name']);
    assert.deepEqual(Object.keys(parse(entries, 'todos.0.n=x', { names: 'brackets' }).errors), [
      'todos[0][n]',
      'user[name]',
    ]);
  });

  it('reads dates at UTC midnight, instants with their offset, and nothing looser', () => {
    assert.deepEqual(read(v.date(), '2030-01-31'), new Date('2030-01-31T00:00:00Z'));
    assert.deepEqual(read(v.date(), '2030-01-31T10:00:00+02:00'), new Date('2030-01-31T08:00:00Z'));
    for (const text of ['2030-02-30', '01/02/2030', '2030-01-31T10:00'])
      assert.deepEqual(read(v.date(), text), ['Enter a valid date']);
    assert.equal(read(v.pipe(v.string(), v.isoDateTime()), '2030-01-31T10:00'), '2030-01-31T10:00');
  });

  it('reads numbers as the locale writes them, and never guesses', () => {
    const readable = [
      ['de', '1,5', 1.5],
      ['de', '1.234,5', 1234.5],
      ['de_DE', '1 234', 1234],
      ['fr', '1\u202f234,5', 1234.5],
      ['fr', '1.5', 1.5],
      ['en', '1,234.5', 1234.5],
      ['en-IN', '12,34,567', 1234567],
      ['de-CH', '1’234.5', 1234.5],
      ['ja', '－１２．５', -12.5],
      ['ar', '١٢٫٥', 12.5],
      ['sv', '−3', -3],
      ['en', '.5', 0.5],
      ['en', '007', 7],
    ];
    for (const [locale, text, number] of readable) assert.equal(read(v.number(), text, { locale }), number, text);
    for (const [locale, text] of [
      ['en', '1,23'],
      ['en', '0,123'],
      ['de', '1.5'],
      ['en', '1.2.3'],
      ['en', '1 2'],
      [undefined, '1,234'],
    ]) {
      assert.match(read(v.number(), text, { locale })[0], /^Check the separators/, text);
    }
    for (const text of ['0x10', 'Infinity', '2²', '1-2']) assert.deepEqual(read(v.number(), text), ['Enter a number']);
    assert.deepEqual(read(v.number(), '9007199254740993'), ['Enter a number with fewer digits']);
  });

  it('takes the chosen branch of a variant or a tagged union, and blames its fields', () => {
    const options = [
      v.object({ kind: v.literal('card'), code: v.string() }),
      v.object({ kind: v.literal(2), code: v.number() }),
    ];
    for (const pay of [v.variant('kind', options), v.union(options)]) {
      assert.deepEqual(parse({ pay }, 'pay.kind=card&pay.code=07').output.pay, { kind: 'card', code: '07' });
      assert.deepEqual(parse({ pay }, 'pay.kind=2&pay.code=07').output.pay, { kind: 2, code: 7 });
      assert.deepEqual(parse({ pay }, 'pay.kind=2').errors, { 'pay.code': ['Fill in this field'] });
      assert.deepEqual(parse({ pay }, '').errors, { 'pay.kind': ['Choose one of the options'] });
    }
  });

  it('reads recursive schemas, rests and intersects', () => {
    const tree = v.object({ n: v.number(), next: v.optional(v.lazy(() => tree)), kids: v.array(v.lazy(() => tree)) });
    assert.deepEqual(parseFormData(tree, new URLSearchParams('n=1&next.n=2&kids.0.n=3')).output, {
      n: 1,
      next: { n: 2, kids: [] },
      kids: [{ n: 3, kids: [] }],
    });
    const rest = v.intersect([v.objectWithRest({ a: v.string() }, v.number()), v.object({ b: v.number() })]);
    assert.deepEqual(parseFormData(rest, new URLSearchParams('a=1&b=2&c=3')).output, { a: '1', b: 2, c: 3 });
    assert.deepEqual(parse({ t: v.tupleWithRest([v.string()], v.number()) }, 't=1&t=2').output.t, ['1', 2]);
  });

  it('refuses what a strict schema lacks, unless it is ignored', () => {
    const strict = v.strictObject({ a: v.string() });
    assert.deepEqual(parseFormData(strict, new URLSearchParams('a=1&csrf=t')).errors, {
      csrf: ['This field is not expected'],
    });
    assert.deepEqual(parseFormData(strict, new URLSearchParams('a=1&csrf=t'), { ignore: ['csrf'] }).output, { a: '1' });
  });

  it("puts a check on the whole form under ''", () => {
    assert.deepEqual(
      parseFormData(
        v.pipe(
          v.object({}),
          v.check(() => false, 'No'),
        ),
        new FormData(),
      ).errors,
      { '': ['No'] },
    );
  });

  it('never echoes the input, nor says what Valibot would', () => {
    const checks = [
      v.email(),
      v.url(),
      v.uuid(),
      v.regex(/^$/),
      v.maxLength(1),
      v.isoDate(),
      v.startsWith('a'),
      v.ip(),
      v.check(() => false),
    ];
    for (const check of checks)
      assert.doesNotMatch(read(v.pipe(v.string(), check), 'secret')[0], /secret|Invalid|Expected/);
    assert.deepEqual(read(v.pipe(v.string(), v.minLength(8)), 'secret'), ['Use at least 8 characters']);
    assert.deepEqual(read(v.pipe(v.string(), v.minLength(8, 'Mine')), 'secret'), ['Mine']);
  });

  it('speaks a registered language, and English where that has no word', () => {
    registerMessages('eo', { minLength: { one: 'Unu', other: 'Almenaŭ {0}' } });
    assert.deepEqual(read(v.pipe(v.string(), v.minLength(8), v.url()), 'x', { lang: 'eo-XX' }), [
      'Almenaŭ 8',
      'Enter a web address like https://example.com',
    ]);
  });

  it('refuses an async schema, and an async part that Valibot would pass unchecked', async () => {
    const name = v.pipeAsync(
      v.string(),
      v.checkAsync(async (text) => text !== 'taken', 'Taken'),
    );
    const data = new URLSearchParams('name=taken');
    for (const make of [v.objectAsync, v.object])
      assert.throws(() => parseFormData(make({ name }), data), /parseFormDataAsync/);
    await assert.rejects(parseFormDataAsync(v.object({ name }), data), /v\.objectAsync/);
    assert.deepEqual((await parseFormDataAsync(v.objectAsync({ name }), data)).errors, { name: ['Taken'] });
  });

  it('reads a real multipart request, with files', async () => {
    const picture = v.pipe(v.file(), v.mimeType(['image/png']), v.maxSize(2048));
    const schema = v.object({ n: v.number(), picture, more: v.array(v.file()), none: v.optional(v.file()) });
    const results = [];
    const server = createServer(async (incoming, outgoing) => {
      const request = new Request('http://127.0.0.1', {
        method: 'POST',
        headers: incoming.headers,
        body: incoming,
        duplex: 'half',
      });
      results.push(await parseFormDataAsync(schema, await request.formData()));
      outgoing.writeHead(204, { connection: 'close' }).end();
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    for (const file of [new File(['png'], 'ä.png', { type: 'image/png' }), new File(['x'.repeat(3000)], 'big.txt')]) {
      const body = toFormData(schema, { n: 1, picture: file, more: [file] });
      body.append('none', new File([], ''));
      await fetch(`http://127.0.0.1:${server.address().port}`, { method: 'POST', body });
    }
    server.close();
    const { output } = results[0];
    assert.deepEqual(
      [Object.keys(output), output.picture.name, await output.more[0].text()],
      [['n', 'picture', 'more'], 'ä.png', 'png'],
    );
    assert.deepEqual(results[1].errors, {
      picture: ['Choose a file of this type: image/png', 'Choose a file of at most 2 kB'],
    });
  });
});

describe('parseFormData, given hostile names', () => {
  const loose = v.looseObject({
    map: v.optional(v.record(v.string(), v.unknown())),
    a: v.optional(v.array(v.array(v.string()))),
    toString: v.optional(v.string()),
  });

  it('changes no prototype', () => {
    const query =
      '__proto__.x=1&constructor.prototype.x=1&map[__proto__][x]=1&map.k.__proto__.x=1&map.k.constructor.prototype.x=1&map.k.y=2';
    assert.deepEqual(parseFormData(loose, new URLSearchParams(query)).output, { map: { k: { y: '2' } } });
    assert.equal({}.x, undefined);
  });

  it('refuses at once what is over a limit, and names the limit', () => {
    const refusal = (query, options) => parseFormData(loose, new URLSearchParams(query), options).errors[''][0];
    assert.match(refusal('a[999999999]=x'), /list items is over the limit of 100,000/);
    assert.match(refusal('a.0.99990=x&a.1.99990=x'), /list items is over the limit of 100,000/);
    assert.match(refusal(`${'a.'.repeat(64)}a=x`), /nesting of a name is over the limit of 64/);
    assert.match(refusal('b=1&'.repeat(100_001)), /entries is over the limit of 100,000/);
    assert.match(refusal('b=1&c=2', { maxEntries: 1 }), /limit of 1$/);
  });

  it('gives a result for any names at all', () => {
    const name = fc
      .array(fc.constantFrom('a', 'b', 'kind', '0', '1', '.', '[', ']', '[]', '\\', '__proto__'), { maxLength: 6 })
      .map((parts) => parts.join(''));
    const entries = fc.array(fc.tuple(name, fc.constantFrom('', 'one', '1', 'x')));
    fc.assert(
      fc.property(specs(), entries, ({ schema }, pairs) => {
        const { success, errors } = parseFormData(schema, new URLSearchParams(pairs));
        assert.ok(success || Object.values(errors).every(([message]) => !/^Invalid/.test(message)));
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});

describe('toFormData', () => {
  const schema = v.object({
    user: v.object({ born: v.date() }),
    tags: v.array(v.string()),
    rows: v.array(v.object({ on: v.boolean() })),
  });
  const input = { user: { born: new Date('2000-01-02') }, tags: ['a', 'b'], rows: [{ on: true }, { on: false }] };

  it('writes what a browser would submit, in either style of name', () => {
    const written = (options) => decodeURIComponent(new URLSearchParams(toFormData(schema, input, options)));
    assert.equal(written(), 'user.born=2000-01-02&tags=a&tags=b&rows.0.on=on&rows.1=');
    assert.equal(written({ names: 'brackets' }), 'user[born]=2000-01-02&tags[]=a&tags[]=b&rows[0][on]=on&rows[1]=');
  });

  /** The wire rules, stated apart from the codec: what a valid input becomes on its way. */
  function normalise(schema, value, hasEntry) {
    const isBlank = (inner) =>
      inner == null ||
      inner === false ||
      (typeof inner === 'object' &&
        !(inner instanceof Date) &&
        (inner instanceof Set ? [...inner] : Object.values(inner)).every(isBlank));
    const coreOf = (inner) => (inner.wrapped || inner.getter ? coreOf(inner.wrapped ?? inner.getter()) : inner);
    if (schema.getter) return normalise(schema.getter(), value, hasEntry);
    if (schema.wrapped) {
      if (!isBlank(value)) return normalise(schema.wrapped, value, hasEntry);
      // An item always has an entry, and a blank one is no answer.
      const isNullish = (inner) =>
        inner.type === 'nullable' || (!!(inner.wrapped ?? inner.getter) && isNullish(inner.wrapped ?? inner.getter()));
      if (coreOf(schema).type === 'boolean')
        return !hasEntry || value === false ? false : isNullish(schema) ? null : undefined;
      const isNullable = (inner) => inner.type === 'nullable';
      return isNullable(schema) ? null : undefined;
    }
    if (schema.type === 'intersect') return Object.assign(...schema.options.map((option) => normalise(option, value)));
    if (schema.options?.[0].entries) return normalise(schema.options[value.kind === 'one' ? 0 : 1], value);
    if (schema.item || schema.items)
      return value.map((item, index) => normalise(schema.item ?? schema.items[index], item, true));
    if (!schema.entries && schema.type !== 'record') return value;
    const children = Object.keys(schema.entries ?? value).map((key) => [key, schema.entries?.[key] ?? schema.value]);
    const entries = children.map(([key, child]) => [key, normalise(child, value[key], !schema.entries), child]);
    return Object.fromEntries(entries.filter(([, inner, child]) => inner !== undefined || child.type !== 'optional'));
  }

  it('gives any valid value back through parseFormData, as the wire rules normalise it', () => {
    const cases = specs().chain(({ schema, valid }) =>
      fc.tuple(fc.constant(schema), valid, fc.constantFrom('dots', 'brackets')),
    );
    fc.assert(
      fc.property(cases, ([schema, value, names]) => {
        assert.deepEqual(parseFormData(schema, toFormData(schema, value, { names })), {
          success: true,
          output: v.parse(schema, normalise(schema, value)),
        });
      }),
      { seed: 1, numRuns: 1000, endOnFailure: true, includeErrorInReport: true },
    );
  });
});

describe('multipleOf', () => {
  it('is exact for decimals', () => {
    const accepts = (step, value) => v.is(v.pipe(v.number(), multipleOf(step)), value);
    for (const value of [3, 19.99, -0.07, 0, 1e21]) assert.ok(accepts(0.01, value), String(value));
    for (const value of [0.005, 19.991, 1e-9, Infinity]) assert.ok(!accepts(0.01, value), String(value));
    assert.throws(() => multipleOf(0), /positive/);
  });
});
