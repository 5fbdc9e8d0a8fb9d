import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createFormFields, multipleOf } from 'mortise/schema';
import * as v from 'valibot';

function attributesFor(schema) {
  const { id, name, ...attributes } = createFormFields(v.object({ x: schema })).x;
  assert.ok(id && name === 'x');
  return attributes;
}

const text = (...steps) => v.pipe(v.string(), ...steps);

describe('createFormFields', () => {
  const required = true;
  const table = {
    text: [
      text(v.minLength(2), v.maxLength(5), v.regex(/^[a-z]+$/)),
      { type: 'text', required, minLength: 2, maxLength: 5, pattern: '^[a-z]+$' },
    ],
    email: [
      v.optional(text(v.trim(), v.email()), 'a@b.example'),
      { type: 'email', required: false, defaultValue: 'a@b.example' },
    ],
    url: [v.nullable(text(v.url())), { type: 'url', required: false }],
    'local date-time': [text(v.isoDateTime()), { type: 'datetime-local', required }],
    number: [
      v.pipe(v.number(), v.maxValue(9), multipleOf(0.01)),
      { type: 'text', required, inputMode: 'decimal', max: 9, step: 0.01 },
    ],
    count: [
      v.pipe(v.number(), v.integer(), v.minValue(0)),
      { type: 'text', required, inputMode: 'numeric', pattern: '[0-9]*', min: 0, step: 1 },
    ],
    date: [v.pipe(v.date(), v.minValue(new Date('2030-01-01'))), { type: 'date', required, min: '2030-01-01' }],
    boolean: [v.optional(v.boolean(), true), { type: 'checkbox', required: false, defaultChecked: true }],
    'plain boolean': [v.boolean(), { type: 'checkbox', required: false }],
    consent: [v.literal(true), { type: 'checkbox', required }],
    file: [
      v.pipe(v.blob(), v.mimeType(['image/jpeg', 'image/png'])),
      { type: 'file', required, accept: 'image/jpeg, image/png' },
    ],
    files: [v.array(v.file()), { type: 'file', required: false, multiple: true }],
    'checks after a transform': [text(v.trim(), v.maxLength(3)), { type: 'text', required }],
    'checks under a fallback': [v.fallback(text(v.minLength(3)), 'any'), { type: 'text', required: false }],
    'a maximum in code points': [text(v.maxCodePoints(3)), { type: 'text', required }],
    'steps that do not start at the minimum': [
      v.pipe(v.number(), v.minValue(1), multipleOf(5)),
      { type: 'text', required, inputMode: 'decimal', min: 1 },
    ],
  };
  for (const [name, [schema, expected]] of Object.entries(table)) {
    it(`describes ${name}`, () => assert.deepEqual(attributesFor(schema), expected));
  }

  it('gives a pattern only where it means the same as the regex', () => {
    for (const regex of [/^\d{3}$/, /^[a-z.\-\d]+$|^x$/, /^(a|b)$/, /^\p{L}.$/u])
      assert.equal(attributesFor(text(v.regex(regex))).pattern, regex.source);
    for (const regex of [
      /\d/,
      /^a/,
      /^a|b$/,
      /^a\$/,
      /^a$/i,
      /^a$/m,
      /^[\w-]+$/,
      /^[a(]$/,
      /^.{2}$/,
      /^[^a]{2}$/,
      /^[a&&b]$/,
    ]) {
      assert.equal(attributesFor(text(v.regex(regex))).pattern, undefined, String(regex));
    }
    assert.equal(attributesFor(text(v.regex(/^a.*$/u), v.regex(/^.*b$/u))).pattern, undefined);
  });

  const profile = v.object({
    person: v.object({ age: v.number() }),
    billing: v.optional(v.object({ city: v.string() })),
    role: v.optional(v.enum({ Admin: 'ADMIN', User: 'USER' }), 'USER'),
    tags: v.array(v.picklist(['a b', 'a_b'])),
    todos: v.array(v.object({ label: v.string() })),
    pay: v.variant('kind', [
      v.object({ kind: v.literal('card'), code: v.string() }),
      v.object({ kind: v.literal('cash') }),
    ]),
    friend: v.optional(v.lazy(() => profile)),
  });

  it('names nested, repeated and recursive fields, under a prefix and in either style', () => {
    const namesOf = ({ person, tags, todos, friend }) =>
      [person.age, tags, tags.at(1), todos.label, todos.at(2).label, friend.friend.person.age].map(({ name }) => name);
    assert.deepEqual(namesOf(createFormFields(profile)), [
      'person.age',
      'tags',
      'tags.1',
      'todos.0.label',
      'todos.2.label',
      'friend.friend.person.age',
    ]);
    assert.deepEqual(namesOf(createFormFields(profile, 'p', { names: 'brackets' })).slice(0, 3), [
      'p[person][age]',
      'p[tags][]',
      'p[tags][1]',
    ]);
  });

  it('does not require a field of an optional object, or of one branch', () => {
    const { billing, pay } = createFormFields(profile);
    assert.deepEqual(
      [billing.city.required, pay.code.required, pay.kind.select.required, Object.keys(pay.kind.radio)],
      [false, false, true, ['card', 'cash']],
    );
  });

  it('offers a choice as a select, options and radios, which a spread leaves out', () => {
    const { role, tags } = createFormFields(profile, { id: 'f' });
    assert.deepEqual(role.select, { id: 'f-role', name: 'role', required: false, defaultValue: 'USER' });
    assert.deepEqual(role.options, [
      { name: 'Admin', value: 'ADMIN' },
      { name: 'User', value: 'USER' },
    ]);
    assert.deepEqual(role.radio.User, {
      id: 'f-role-User',
      name: 'role',
      type: 'radio',
      value: 'USER',
      required: false,
      defaultChecked: true,
    });
    assert.deepEqual(Object.keys({ ...role }), ['id', 'name', 'type', 'required', 'defaultValue']);
    assert.deepEqual([tags.select.multiple, tags.checkbox['a b'].type], [true, 'checkbox']);
  });

  it('gives every input its own id', () => {
    const ids = [createFormFields(profile), createFormFields(profile)].flatMap(({ tags, person }) =>
      [person.age, tags, ...Object.values(tags.checkbox)].map(({ id }) => id),
    );
    assert.equal(new Set(ids).size, 8);
  });
});
