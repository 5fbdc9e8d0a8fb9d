// A post that is read beside the record that its form had loaded.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fromJsonSchema, parseFormData, parseFormDataAsync, toFormData } from 'mortise/schema';
import * as v from 'valibot';

const fixed = (schema) => v.pipe(schema, v.metadata({ readOnly: true }));
const object = (properties, more) => fromJsonSchema({ type: 'object', properties, ...more });
const text = { type: 'string' };

/** The output, or else the errors. */
function read(schema, entries, initialInput) {
  const data = new FormData();
  for (const [name, value] of typeof entries === 'string' ? new URLSearchParams(entries) : entries)
    data.append(name, value);
  const { output, errors } = parseFormData(schema, data, { initialInput });
  return errors ?? output;
}

describe('parseFormData with a record', () => {
  it('keeps what text cannot say, while it is untouched', () => {
    const schema = v.object({
      nothing: v.optional(v.nullable(v.string()), 'preset'),
      blank: v.optional(v.string()),
      lines: v.string(),
      price: v.union([v.number(), v.string()]),
      none: v.optional(v.array(v.string()), ['preset']),
      box: v.optional(v.boolean()),
      inner: v.optional(v.object({ on: v.boolean() })),
    });
    const record = { nothing: null, blank: '', lines: 'a\r\nb', price: '1.30', none: [], inner: { on: false } };
    assert.deepEqual(read(schema, 'nothing=&blank=&lines=a%0D%0Ab&price=1.30', record), record);
  });

  it('makes what was cleared null if it may be, and an emptied list empty', () => {
    const schema = v.object({
      note: v.nullish(v.string()),
      size: v.optional(v.number(), 3),
      tags: v.optional(v.array(v.string()), ['a']),
    });
    assert.deepEqual(read(schema, 'note=&size=', { note: 'old', size: 5, tags: ['b'] }), {
      note: null,
      size: 3,
      tags: [],
    });
    assert.deepEqual(read(schema, 'note=', {}), { size: 3, tags: [] });
  });

  it('reads a blank entry for a boolean as no answer where there may be none', () => {
    const schema = v.object({
      a: v.nullable(v.boolean()),
      b: v.optional(v.boolean()),
      c: v.optional(v.boolean(), true),
      d: v.boolean(),
    });
    assert.deepEqual(read(schema, 'a=&b=&c=&d='), { a: null, c: false, d: false });
    assert.deepEqual(read(schema, '', {}), { a: false, b: false, c: false, d: false });
  });

  it('takes what is read-only from the record, whatever was posted, and gives a new row none', async () => {
    const row = v.object({ id: fixed(v.number()), name: v.string() });
    const schema = v.pipe(
      v.object({ owner: fixed(v.object({ id: v.number() })), rows: v.array(row) }),
      v.check(({ rows }) => rows.length < 3, 'Too many'),
    );
    const record = { owner: { id: 1 }, rows: [{ id: 7, name: 'a' }] };
    const post = 'owner.id=2&rows.0.id=8&rows.0.name=b&rows.1.id=7&rows.1.name=c';
    const output = { owner: { id: 1 }, rows: [{ id: 7, name: 'b' }, { name: 'c' }] };
    assert.deepEqual(read(schema, post, record), output);
    assert.deepEqual(
      (await parseFormDataAsync(schema, new URLSearchParams(post), { initialInput: record })).output,
      output,
    );
    assert.deepEqual(read(schema, `${post}&rows.2.name=d`, record), { '': ['Too many'] });
    assert.deepEqual(read(schema, post).owner, { id: 2 });
  });

  it('takes the keys that the schema neither names nor opens from the record', () => {
    const record = { name: 'a', role: 'user' };
    assert.deepEqual(read(object({ name: text }), 'name=b&role=admin&more=1', record), { name: 'b', role: 'user' });
    assert.deepEqual(read(object({ name: text }, { additionalProperties: true }), 'name=b&role=admin', record), {
      name: 'b',
      role: 'admin',
    });
    assert.deepEqual(read(object({}, { patternProperties: { '^x-': text } }), 'x-a=1&role=admin', record), {
      ...record,
      'x-a': '1',
    });
    assert.deepEqual(read(v.object({ name: v.string() }), 'name=b&role=admin', record), { name: 'b' });
  });

  it('lets no mark open an object to other keys', () => {
    const inner = { type: 'object', properties: { id: { type: 'integer', readOnly: true }, name: text } };
    const json = encodeURIComponent('{"id":2,"name":"b","role":"admin"}');
    const post = `user=${json}&mt-shape={"user":{"json":true},"user.id":{"absent":true}}`;
    assert.deepEqual(read(object({ user: inner }), post, { user: { id: 1, name: 'a' } }), {
      user: { id: 1, name: 'b' },
    });
    assert.deepEqual(
      read(object({ name: text }, { required: ['name'] }), 'mt-shape={"name":{"absent":true}}', { name: 'a' }),
      { name: ['Fill in this field'] },
    );
  });

  it('keeps a stored file for an empty part, removes it for empty text, and refuses the text of another', () => {
    const file = v.union([v.file(), v.string()]);
    const schema = v.object({ scan: v.nullable(file), more: v.array(file) });
    const record = { scan: '/files/1.pdf', more: ['/files/2.pdf', '/files/3.pdf'] };
    const [nothing, chosen] = [new File([], ''), new File(['x'], 'new.pdf')];
    assert.deepEqual(
      read(
        schema,
        [
          ['scan', nothing],
          ['more', nothing],
        ],
        record,
      ),
      record,
    );
    assert.deepEqual(read(schema, 'scan=&more=/files/3.pdf', record), { scan: null, more: ['/files/3.pdf'] });
    assert.equal(read(schema, [['scan', chosen]], record).scan.name, 'new.pdf');
    assert.deepEqual(read(schema, 'scan=/files/9.pdf&more=/files/1.pdf', record), {
      scan: ['Choose a file'],
      'more.0': ['Choose a file'],
    });
    assert.deepEqual(Object.keys(read(object({ scan: { ...text, format: 'binary' } }), 'scan=/files/9.pdf', {})), [
      'scan',
    ]);
  });

  describe('and mt-shape', () => {
    const schema = v.strictObject({ rows: v.array(v.object({ id: fixed(v.number()), name: v.string() })) });
    const record = {
      rows: [
        { id: 7, name: 'a' },
        { id: 8, name: 'b' },
      ],
    };
    const withShape = (shape) => read(schema, `rows.0.name=b&rows.1.name=c&mt-shape=${shape}`, record);

    it('gives each row the loaded one that it names, and is no field', () => {
      assert.deepEqual(withShape('{"rows":{"rows":[1,null]}}'), { rows: [{ id: 8, name: 'b' }, { name: 'c' }] });
    });

    it('is an error of the form if it is malformed, or names a row twice', () => {
      const wrong = ['', '{', '[]', '{"rows":1}', '{"rows":{"other":1}}', '{}&mt-shape={}'];
      for (const shape of [
        ...wrong,
        ...['[1,1]', '[0,2]', '[0,-1]', '[0,0.5]', '["0",1]', '[1]'].map((rows) => `{"rows":{"rows":${rows}}}`),
      ])
        assert.deepEqual(Object.keys(withShape(shape)), [''], shape);
    });
  });

  it('reads an object with no declared key as JSON, and says where that is broken', () => {
    const schema = object({ meta: { type: 'object' } });
    assert.deepEqual(read(schema, [['meta', '{"a":[null,""]}']]), { meta: { a: [null, ''] } });
    assert.deepEqual(read(schema, [['meta', '{\n  "a": 1,\n  b: 2 }']]), {
      meta: ['This is not valid JSON. Check line 3, column 3'],
    });
    assert.match(read(schema, [['meta', '['.repeat(100_000)]]).meta[0], /limit of 64/);
  });
});

describe('toFormData', () => {
  it('writes a blank where leaving the name out would bring a default back', () => {
    const schema = v.object({
      cap: v.optional(v.nullable(v.number()), 10),
      tags: v.optional(v.array(v.string()), ['a']),
    });
    const input = { cap: null, tags: [] };
    assert.deepEqual(parseFormData(schema, toFormData(schema, input)).output, input);
  });

  it('leaves a dot inside brackets as it is, since PHP and Rails would keep a backslash', () => {
    const [schema, input] = [v.object({ hosts: v.record(v.string(), v.string()) }), { hosts: { 'example.com': 'a' } }];
    const data = toFormData(schema, input, { names: 'brackets' });
    assert.deepEqual([[...data.keys()], parseFormData(schema, data).output], [['hosts[example.com]'], input]);
  });
});
