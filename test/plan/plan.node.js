import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { setInput } from 'mortise/form';
import { fromJsonSchema } from 'mortise/schema';
import * as v from 'valibot';
import { openForm } from '../support/headless.mjs';

const [text, integer, yesNo] = ['string', 'integer', 'boolean'].map((type) => ({ type }));
const object = (properties, more) => ({ type: 'object', properties, ...more });
const orNull = (schema) => ({ anyOf: [schema, { type: 'null' }] });
const tagged = (kind, properties) => object({ kind: { const: kind }, ...properties }, { required: ['kind'] });

/** A plan in a line: `widget type [options]`, `(entries)` for a group, `<rows>` for a list. */
function outline(plan) {
  if (!plan) return '';
  const entries = plan.entries
    ?.map(
      (entry) => (plan.kind === 'group' && typeof entry.id === 'string' ? `${entry.id}: ` : '') + outline(entry.plan),
    )
    .join(', ');
  if (plan.kind === 'group') return `(${entries}${plan.adder ? ' +' : ''})`;
  if (plan.kind === 'list') return `<${entries}${plan.canGrow ? ' +' : ''}>`;
  const options = plan.options && `[${plan.options.map(({ label }) => label).join('|')}]`;
  return [
    plan.kind === 'field' ? plan.widget : plan.kind,
    plan.attributes?.type,
    plan.attributes?.readonly && 'read-only',
    plan.isClearable && 'clearable',
    options,
  ]
    .filter(Boolean)
    .join(' ');
}

/** The schema of `a`, its plan, and its value if one is loaded. */
const FIELDS = {
  'a number or null': [orNull(integer), 'number'],
  'a boolean or null': [orNull(yesNo), 'checkbox clearable'],
  'a day or null': [orNull({ ...text, format: 'date' }), 'input date'],
  'an instant': [{ ...text, format: 'date-time' }, 'input datetime-local'],
  'a time': [{ ...text, format: 'time' }, 'input time'],
  'a text that no picker can show': [{ ...text, format: 'date' }, 'input text', 'soon'],
  'a file': [{ ...text, format: 'binary' }, 'file'],
  files: [{ type: 'array', items: { ...text, format: 'binary' } }, 'file'],
  'a loaded line break': [text, 'textarea', 'a\nb'],
  'choices as enums of one': [
    {
      ...text,
      anyOf: [
        { enum: ['r'], title: 'Red' },
        { enum: ['g'], title: 'Green' },
      ],
    },
    'select [Red|Green]',
  ],
  'choices with enumNames, of any value': [
    { enum: [{ n: 1 }, 1, '1'], enumNames: ['Object', 'Number', 'Text'] },
    'select [Object|Number|Text]',
  ],
  'choices that are written for people': [
    { enum: ['New York', 'en-GB', 'PayPal', 'in_stock'] },
    'select [New York|en-GB|PayPal|In stock]',
  ],
  'a labelled yes or no': [
    {
      oneOf: [
        { const: true, title: 'Own' },
        { const: false, title: 'Rent' },
      ],
    },
    'select [Own|Rent]',
  ],
  'a number or a text': [{ type: ['number', 'string'] }, 'input text'],
  'titled branches': [
    {
      oneOf: [
        { ...integer, title: 'Count' },
        { ...text, title: 'Name' },
      ],
    },
    '(chooser [Count|Name], input text)',
    'x',
  ],
  'branches of several types': [
    { anyOf: [yesNo, { type: 'array', items: text }, object({ b: text })] },
    '(chooser [Yes or no|List|Details], b: input text)',
    { b: 'x' },
  ],
  'branches beside shared keys': [
    object(
      { id: text },
      {
        oneOf: [
          { properties: { x: text }, required: ['x'] },
          { properties: { y: integer }, required: ['y'] },
        ],
      },
    ),
    '(id: input text, chooser [X|Y], y: number)',
    { y: 1 },
  ],
  'alternatives that only check': [
    object({ x: text, y: text }, { anyOf: [{ required: ['x'] }, { required: ['y'] }] }),
    '(x: input text, y: input text)',
  ],
  'a tag that is not answered': [
    orNull({ oneOf: [tagged('cat', { lives: integer }), tagged('dog', { bark: text })] }),
    '(kind: radio-group [Cat|Dog])',
    null,
  ],
  'a tag under allOf': [
    { oneOf: [{ allOf: [object({ name: text }), tagged('cat', { lives: integer })] }, tagged('dog', {})] },
    '(kind: radio-group [Cat|Dog], name: input text, lives: number)',
    { kind: 'cat' },
  ],
  'a map': [{ type: 'object', additionalProperties: integer }, '(x: number +)', { x: 1 }],
  'a map by patterns': [
    { type: 'object', patternProperties: { '^n': integer } },
    '(n1: number +)',
    { n1: 1, other: 2 },
  ],
  'a map whose names are all taken': [
    { type: 'object', additionalProperties: text, propertyNames: { enum: ['x'] } },
    '(x: input text)',
    { x: 'a' },
  ],
  'a fixed tuple': [{ type: 'array', prefixItems: [text, integer], items: false }, '<input text, number>'],
  'an object with no declared key': [{ type: 'object' }, 'json'],
  'an untyped value': [{}, 'input text', 'x'],
  'an untyped value that is no text': [{}, 'json', [1]],
  'a value of a type that is not described': [{ properties: { b: text } }, 'json', false],
  'what is read-only': [object({ b: yesNo, c: text }, { readOnly: true }), '(b: checkbox read-only)', { b: true }],
  'recursion with a default': [{ $ref: '#', default: {} }, '(a: fold)'],
};

describe('the plan of a form', () => {
  for (const [name, [a, expected, value]] of Object.entries(FIELDS)) {
    it(`has a field for ${name}`, async () => {
      const schema = fromJsonSchema(object({ a }));
      const record = value === undefined ? {} : { a: value };
      const form = openForm(schema, record);
      assert.equal(outline(form.plan()), `(a: ${expected})`);
      assert.deepEqual(
        [await form.save(), form.store.isDirty.value],
        [v.is(schema, record) ? record : undefined, false],
      );
    });
  }

  it('is plain data', () => {
    const plan = openForm(
      fromJsonSchema(object(Object.fromEntries(Object.entries(FIELDS).map(([name, [a]]) => [name, a])))),
    ).plan();
    assert.deepEqual(structuredClone(plan), plan);
  });

  it('draws a list or a scalar at the root', () => {
    assert.equal(outline(openForm(v.array(v.object({ a: v.string() })), [{ a: 'x' }]).plan()), '<(a: input text) +>');
    assert.equal(outline(openForm(v.number(), 1).plan()), 'number');
  });

  it('shows and hides the fields of a dependency', () => {
    const form = openForm(
      fromJsonSchema(object({ card: text }, { dependencies: { card: object({ address: text }) } })),
    );
    const outlines = ['1', ''].map((input) => (setInput(form.store, { path: ['card'], input }), outline(form.plan())));
    assert.deepEqual(outlines, ['(card: input text, address: input text)', '(card: input text)']);
  });

  it('folds absent objects in a long form, but not in a short one', () => {
    const planOf = (count) =>
      outline(
        openForm(
          fromJsonSchema(
            object({
              a: object({ b: text }),
              c: object(Object.fromEntries(Array.from({ length: count }, (_, n) => [`f${n}`, text]))),
            }),
          ),
          { c: {} },
        ).plan(),
      );
    assert.deepEqual(
      [planOf(1), planOf(30).slice(0, 26)],
      ['(a: (b: input text), c: (f0: input text))', '(a: fold, c: (f0: input te'],
    );
  });

  it('comes to an end for recursion through unions', () => {
    const rule = v.union([v.object({ not: v.lazy(() => rule) }), v.object({ tag: v.string() })]);
    assert.equal(
      outline(openForm(v.object({ rule }), { rule: { not: { tag: 'a' } } }).plan()),
      '(rule: (chooser [Not|Tag], not: (chooser [Not|Tag], tag: input text)))',
    );
    assert.equal(outline(openForm(v.object({ rule })).plan()), '(rule: fold)');
  });

  it("labels by their keys the fields whose types' titles are the same", () => {
    const place = { $ref: '#/$defs/place' };
    const form = openForm(
      fromJsonSchema(object({ home: place, workPlace: place }, { $defs: { place: { ...text, title: 'Place' } } })),
    );
    assert.deepEqual(
      form.parts('field').map(({ label }) => label),
      ['Home', 'Work place'],
    );
  });
});

describe('a definition that holds itself', () => {
  const Tree = object({ name: text, parent: orNull({ $ref: '#/$defs/Tree' }) }, { title: 'Tree' });

  it('is folded at once, and called by its key', () => {
    const { plan } = openForm(fromJsonSchema({ $ref: '#/$defs/Tree', $defs: { Tree } }), { name: 'a' }).plan()
      .entries[1];
    assert.deepEqual([plan.kind, plan.label], ['fold', 'Parent']);
  });
});
