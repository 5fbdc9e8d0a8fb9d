// Each of these would take hours, or all the memory, if its work grew faster than the post and the schema.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { describe, it } from 'node:test';
import { createRoute } from 'mortise/router';
import { fromJsonSchema, parseFormData } from 'mortise/schema';
import * as v from 'valibot';

const range = (length, make) => Array.from({ length }, (_, index) => make(index));
const parse = (schema, entries) => parseFormData(schema, new URLSearchParams(entries));
const text = { type: 'string' };

describe('a small post', () => {
  const row = v.object({ name: v.string(), city: v.string(), phone: v.string() });

  it('with a high index gives one error, and builds no rows', () => {
    let rows = 0;
    const counted = v.pipe(
      v.unknown(),
      v.transform(() => rows++),
    );
    for (const item of [row, v.object({ ...row.entries, counted }), v.array(row), v.string()]) {
      const { errors } = parse(v.object({ rows: v.array(item) }), 'rows.99999.name=x');
      assert.deepEqual([Object.keys(errors), rows], [[''], 0]);
      assert.match(errors[''][0], /gaps among the indexes.*limit of 1,000/);
    }
  });

  it('cannot add many modest gaps up', () => {
    const { errors } = parse(
      v.object({ a: v.array(v.array(row)) }),
      range(50, (index) => [`a.${index}.200.name`, 'x']),
    );
    assert.deepEqual(Object.keys(errors), ['']);
  });

  it('may still leave gaps among boxes, and a few among rows', () => {
    assert.equal(parse(v.object({ seats: v.array(v.boolean()) }), 'seats.5000=on').output.seats.length, 5001);
    assert.equal(Object.keys(parse(v.object({ rows: v.array(row) }), 'rows.2.name=x').errors).length, 8);
  });

  it("is bounded in a route's query too", () => {
    const route = createRoute('/list', { searchParams: v.object({ rows: v.array(row) }) });
    assert.throws(() => route.parse('/list?rows.99999.name=x'), /limit of 1,000/);
  });
});

describe('references', () => {
  /** Each definition refers twice to the next. */
  const doubling = (make) =>
    fromJsonSchema({
      $ref: '#/$defs/0',
      $defs: {
        ...range(40, (level) => make({ $ref: `#/$defs/${level + 1}` })),
        40: { type: 'object', properties: { n: { type: 'number' } } },
      },
    });

  for (const keyword of ['allOf', 'anyOf', 'oneOf']) {
    it(`that double under ${keyword} are each followed once`, () => {
      const schema = doubling((next) => ({ [keyword]: [{ ...next }, { ...next }] }));
      assert.equal(v.safeParse(schema, { n: 'x' }).issues.length, 1);
      assert.deepEqual(Object.keys(parse(schema, 'n=x').errors), ['n']);
    });
  }

  it('that double among required keys, or among defaults, are not unfolded', () => {
    const required = doubling((next) => ({ type: 'object', required: ['a', 'b'], properties: { a: next, b: next } }));
    assert.deepEqual(Object.keys(parse(required, '').errors), ['a', 'b']);
    const preset = doubling((next) => ({
      type: 'object',
      properties: { a: { ...next, default: {} }, b: { ...next, default: {} } },
    }));
    assert.ok(JSON.stringify(parse(preset, '').output).length < 100_000);
  });

  it('in a long chain or ring are not called nested', () => {
    const chain = { ...range(20_000, (index) => ({ $ref: `#/$defs/${index + 1}` })), 20000: text };
    assert.deepEqual(
      ['a', 1].map((value) => v.is(fromJsonSchema({ $ref: '#/$defs/0', $defs: chain }), value)),
      [true, false],
    );
    const ring = {
      ...range(400, (index) => ({
        type: 'object',
        properties: { id: text, owner: { $ref: `#/$defs/${(index + 1) % 400}` } },
      })),
    };
    assert.deepEqual(parse(fromJsonSchema({ $ref: '#/$defs/0', $defs: ring }), 'id=7').output, { id: '7' });
  });

  it('through a union read a flat entry', () => {
    const rule = v.union([v.object({ not: v.lazy(() => rule) }), v.object({ tag: v.string() })]);
    assert.deepEqual(
      [parse(rule, 'tag=a').output, parse(rule, 'not.not.tag=a').output],
      [{ tag: 'a' }, { not: { not: { tag: 'a' } } }],
    );
  });

  for (const isTagged of [true, false]) {
    it(`find a wrong number 25 deep in a recursive oneOf ${isTagged ? 'with' : 'without'} tags`, () => {
      const node = (op, key, schema) => ({
        type: 'object',
        properties: { [isTagged ? 'op' : op]: { const: op }, [key]: schema },
        required: [isTagged ? 'op' : op, key],
      });
      const groups = ['and', 'or', 'not'].map((op) => node(op, 'of', { type: 'array', items: { $ref: '#' } }));
      const tags = range(26, (depth) => ['of.0.'.repeat(depth), depth < 25 ? 'not' : 'is']).map(([at, op]) => [
        at + (isTagged ? 'op' : op),
        op,
      ]);
      const name = `${'of.0.'.repeat(25)}n`;
      assert.deepEqual(
        Object.keys(
          parse(fromJsonSchema({ oneOf: [...groups, node('is', 'n', { type: 'number' })] }), [...tags, [name, 'x']])
            .errors,
        ),
        [name],
      );
    });
  }
});

describe('what is very deep', () => {
  const deep = range(50_000, () => 0).reduce((inner) => [inner], []);

  it("gets the limit's message, as a value and as a const", () => {
    for (const json of [{ items: { $ref: '#' } }, { uniqueItems: true }, { enum: [[1]] }, true])
      assert.match(v.safeParse(fromJsonSchema(json), deep).issues[0].message, /limit of 64/);
    assert.throws(() => fromJsonSchema({ const: deep }), /limit of 64/);
  });
});

describe('conditions', () => {
  it('each give their missing answer', () => {
    const properties = Object.fromEntries(range(1000, (n) => [`q${n}`, { type: 'boolean' }]));
    const allOf = range(1000, (n) => ({
      if: { properties: { [`q${n}`]: { const: true } } },
      then: { properties: { [`why${n}`]: text }, required: [`why${n}`] },
    }));
    const { errors } = parse(
      fromJsonSchema({ type: 'object', properties, allOf }),
      range(1000, (n) => [`q${n}`, 'on']),
    );
    assert.equal(Object.keys(errors).length, 1000);
  });

  it('keep nothing for each new set of answers', () => {
    const code = `import { fromJsonSchema, parseFormData } from 'mortise/schema';
      const range = ${range};
      const properties = Object.fromEntries(range(20, (n) => ['q' + n, { type: 'boolean' }]));
      const allOf = range(20, (n) => ({ if: { properties: { ['q' + n]: { const: true } } }, then: { properties: { ['why' + n]: { type: 'string' }, all: { maxLength: n } } } }));
      const schema = fromJsonSchema({ type: 'object', properties, allOf });
      const post = (seed) => parseFormData(schema, new URLSearchParams(range(20, (n) => ['q' + n, 'on']).filter((_, n) => ((seed * 40503) >> n) & 1)));
      // A weak map's table grows with the garbage between two collections, so these come at a fixed pace.
      const heaps = range(15, (round) => (range(100, (n) => void post(round * 100 + n)), gc(), process.memoryUsage().heapUsed));
      post(0);
      console.log(heaps[14] - heaps[5]);`;
    const { stdout, stderr } = spawnSync(
      process.execPath,
      ['--expose-gc', '--no-opt', '--input-type=module', '-e', code],
      {
        encoding: 'utf8',
      },
    );
    assert.ok(parseInt(stdout) < 5e5, stdout + stderr);
  });
});
