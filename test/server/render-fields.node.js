import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fromJsonSchema, parseFormData } from 'mortise/schema';
import { renderFields } from 'mortise/server';
import { parseFragment } from 'parse5';
import * as v from 'valibot';

const text = { type: 'string' };
const object = (properties, more) => ({ type: 'object', properties, ...more });

/** The printed elements, as a browser would parse them. */
function print(schema, options) {
  const textOf = (node) => node.value ?? node.childNodes.map(textOf).join('');
  const flatten = ({ childNodes = [] }) =>
    childNodes.flatMap((node) =>
      node.tagName
        ? [
            {
              ...Object.fromEntries(node.attrs.map(({ name, value }) => [name, value])),
              tag: node.tagName,
              text: textOf(node),
            },
            ...flatten(node),
          ]
        : [],
    );
  const all = flatten(parseFragment(renderFields(schema, options)));
  return {
    all,
    control: (name) => all.findLast((element) => element.name === name && element.class?.includes('mt-control')),
    texts: (className) => all.filter((element) => element.class === className).map((element) => element.text),
    hidden: all.filter(({ type }) => type === 'hidden').map(({ name, value }) => [name, value]),
  };
}

describe('renderFields', () => {
  it('gives each field a label, its hint and the constraints of its schema', () => {
    const schema = object(
      { email: { ...text, format: 'email', description: 'For the receipt' }, age: { type: 'integer', minimum: 18 } },
      { required: ['email'] },
    );
    const { all, control } = print(schema, { initialInput: { age: 30 } });
    const [email, age] = [control('email'), control('age')];
    assert.deepEqual([email.type, email.required, age.type, age.min, age.value], ['email', '', 'number', '18', '30']);
    assert.equal(all.find((element) => element.for === email.id).text, 'Email');
    assert.equal(all.find(({ id }) => id === email['aria-describedby']).text, 'For the receipt');
  });

  it('labels a field by its key where its title is blank', () => {
    assert.deepEqual(print(object({ first_name: { ...text, title: '' } })).texts('mt-label'), ['First name']);
  });

  it('keeps each text as text, wherever it stands', () => {
    const odd = `"'><script>&amp;</textarea></option>`;
    const schema = object({
      [odd]: { ...text, title: odd, description: odd },
      note: { ...text, 'x-ui': { widget: 'textarea', placeholder: odd } },
      choice: { enum: [odd, 'b'], 'x-ui': { widget: 'select' } },
    });
    const { all, control, texts } = print(schema, {
      initialInput: { [odd]: odd, note: `\n${odd}`, choice: odd },
      errors: { note: [odd], '': [odd] },
    });
    assert.deepEqual(
      [...new Set(all.map(({ tag }) => tag))].sort(),
      'div input label option select textarea'.split(' '),
    );
    assert.deepEqual(
      [
        control(odd).value,
        control('note').text,
        control('note').placeholder,
        all.find((one) => 'selected' in one).value,
      ],
      [odd, `\n${odd}`, odd, odd],
    );
    assert.deepEqual(
      [texts('mt-label')[0], ...texts('mt-hint'), ...texts('mt-error'), ...texts('mt-errors')],
      Array(4).fill(odd),
    );
  });

  it('lets no hint give a control a handler, a style or another name', () => {
    const attributes = { onfocus: 'x()', style: 'color:red', name: 'b', formaction: '/x', 'a onclick': 'x()', rows: 2 };
    const { all } = print(object({ a: text }), { hints: { a: { widget: 'textarea', attributes } } });
    const { tag, text: content, ...printed } = all.at(-1);
    assert.deepEqual(
      [tag, content, Object.keys(printed).sort(), printed.name],
      ['textarea', '', ['class', 'id', 'name', 'rows'], 'a'],
    );
  });

  it('shows a refused post over the record, with each error at its field and focus on the first', () => {
    const schema = fromJsonSchema(
      object({ id: { type: 'integer', readOnly: true }, name: { ...text, minLength: 3 }, age: { type: 'integer' } }),
    );
    const options = { initialInput: { id: 7, name: 'Ada', age: 36 } };
    const posted = new URLSearchParams('id=8&name=A&age=old');
    const { errors } = parseFormData(schema, posted, options);
    const { all, control } = print(schema, { ...options, posted, errors });
    assert.deepEqual(
      ['id', 'name', 'age'].map((name) => control(name).value),
      ['7', 'A', 'old'],
    );
    for (const name of ['name', 'age'])
      assert.equal(all.find(({ id }) => id === control(name)['aria-describedby']).text, errors[name][0]);
    assert.deepEqual(
      all.filter((element) => 'autofocus' in element).map(({ name }) => name),
      ['name'],
    );
  });

  it('lists above the fields a message that none of them shows', () => {
    const errors = { token: ['Expired'], other: ['Try later'] };
    const { texts } = print(object({ token: text }), { errors, hints: { token: { widget: 'hidden' } } });
    assert.deepEqual(texts('mt-errors'), ['Token: ExpiredTry later']);
  });

  it('prints the record for a post that is over the limits', () => {
    const schema = object({ rows: { type: 'array', items: object({ name: text }) } });
    const initialInput = { rows: [{ name: 'a' }] };
    const { all } = print(schema, { initialInput, posted: new URLSearchParams('rows.99999.name=x') });
    assert.deepEqual(
      all.filter(({ tag, type }) => tag === 'input' && type !== 'hidden').map(({ value }) => value),
      ['a'],
    );
  });

  it('never prints a secret, and a blank keeps it', () => {
    const schema = fromJsonSchema(
      object(
        { password: { ...text, format: 'password' }, key: { ...text, writeOnly: true } },
        { required: ['password'] },
      ),
    );
    const initialInput = { password: 'stored-1', key: 'stored-2' };
    const posted = new URLSearchParams('password=typed-1&key=typed-2');
    assert.doesNotMatch(renderFields(schema, { initialInput, posted }), /stored-|typed-/);
    const { control, hidden } = print(schema, { initialInput });
    assert.equal(control('password').required, undefined);
    const blank = new URLSearchParams([...hidden, ['password', ''], ['key', 'new']]);
    assert.deepEqual(parseFormData(schema, blank, { initialInput }).output, { password: 'stored-1', key: 'new' });
  });

  it('shows an instant in a zone, in which the parse reads it', () => {
    const schema = v.object({ at: v.pipe(v.string(), v.isoTimestamp()) });
    const options = { initialInput: { at: '2030-07-01T10:00:00.250Z' }, timeZone: 'Europe/Berlin' };
    const { value, type } = print(schema, options).control('at');
    assert.deepEqual([type, value.slice(0, 16)], ['datetime-local', '2030-07-01T12:00']);
    const read = (at, given) => parseFormData(schema, new URLSearchParams({ at }), given).output.at;
    assert.equal(read(value, options), options.initialInput.at);
    assert.equal(Date.parse(read('2030-07-01T13:00', options)), Date.parse('2030-07-01T11:00Z'));
    assert.equal(Date.parse(read('2030-07-01T13:00')), Date.parse('2030-07-01T13:00Z'));
    assert.throws(() => renderFields(schema, { timeZone: 'Mars' }), /"Mars" is no time zone/);
  });

  it('reads a Date that a hint gave a clock, in UTC by default', () => {
    const widget = 'datetime-local';
    for (const [at, hints] of [[v.pipe(v.date(), v.metadata({ widget }))], [v.date(), { at: { widget } }]]) {
      const schema = v.object({ at });
      const posted = new URLSearchParams([...print(schema, { hints }).hidden, ['at', '2030-07-01T13:00']]);
      assert.deepEqual(parseFormData(schema, posted).output, { at: new Date('2030-07-01T13:00Z') });
    }
  });

  it('writes names with brackets', () => {
    const schema = object({
      a: object({ b: text }),
      tags: { type: 'array', uniqueItems: true, items: { enum: ['x'] } },
    });
    const { all } = print(schema, { names: 'brackets' });
    assert.deepEqual(
      all.filter(({ tag }) => tag === 'input').map(({ name }) => name),
      ['a[b]', 'tags[]'],
    );
  });

  it('names a stored file, which a picker that is left alone keeps', () => {
    const schema = v.object({ cv: v.union([v.file(), v.string()]) });
    const initialInput = { cv: '/media/cv.pdf?v=2' };
    const { control, texts } = print(schema, { initialInput });
    assert.deepEqual([control('cv').type, control('cv').required], ['file', undefined]);
    assert.match(texts('mt-hint')[0], /: cv\.pdf$/);
    const posted = new FormData();
    posted.append('cv', new File([], ''));
    assert.deepEqual(parseFormData(schema, posted, { initialInput }).output, initialInput);
  });

  it('speaks the language that it is given', async () => {
    await import('mortise/locales/de');
    const schema = object({
      size: { enum: ['s', 'm'], 'x-ui': { widget: 'select', label: { en: 'Size', de: 'Größe' } } },
    });
    const [english, german] = ['en', 'de'].map((lang) => print(schema, { lang }));
    assert.deepEqual([...english.texts('mt-label'), ...german.texts('mt-label')], ['Size', 'Größe']);
    assert.notEqual(english.control('size').text, german.control('size').text);
  });

  it('gives the same ids each time, and others for another record or prefix', () => {
    const idOf = (options) => print(object({ a: text }), options).control('a').id;
    assert.equal(idOf(), idOf());
    assert.equal(new Set([idOf(), idOf({ initialInput: { a: 'x' } }), idOf({ idPrefix: 'second' })]).size, 3);
  });
});

describe('a tag that is posted twice, as by a hidden input and a radio', () => {
  it('picks its branch by the last entry', () => {
    const schema = v.variant('kind', [
      v.object({ kind: v.literal('a') }),
      v.object({ kind: v.literal('b'), size: v.number() }),
    ]);
    const { output } = parseFormData(schema, new URLSearchParams('kind=&kind=b&size=3'));
    assert.deepEqual(output, { kind: 'b', size: 3 });
  });
});
