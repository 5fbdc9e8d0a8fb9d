import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import * as fc from 'fast-check';
import { toErrorMap } from 'mortise/form';
import { renderFields } from 'mortise/server';
import * as v from 'valibot';
import { REPLIES, SCHEMA } from '../support/replies.js';

describe('toErrorMap', () => {
  for (const [server, reply] of Object.entries(REPLIES))
    it(`reads ${server}`, () =>
      assert.deepEqual(toErrorMap(reply), { title: ['Taken'], 'lines.1.product': ['Sold out'] }));

  const pydantic = (...entries) => ({ detail: entries.map(([loc, msg]) => ({ type: 'value_error', loc, msg })) });
  const wordPress = (code, message, data, more) => ({ code, message, data: { status: 400, ...data }, ...more });

  for (const [what, reply] of Object.entries({
    "Laravel's lone message": { message: 'No' },
    "Laravel's, with its trace": { message: 'No', exception: 'HttpException', file: 'a.php', line: 3, trace: [{}] },
    "Rails' base": { base: ['No'] },
    "Rails' full messages": { errors: ['No'] },
    "Rails' own error page": { status: 404, error: 'No' },
    "Django's __all__": { __all__: [{ message: 'No', code: '' }] },
    "Django REST framework's non_field_errors": { non_field_errors: ['No'] },
    "Django REST framework's list": ['No'],
    'a lone detail': { detail: 'No' },
    "a Pydantic model's validator": pydantic([['body'], 'Value error, No']),
    "FastAPI's header": pydantic([['header', 'x-token'], 'No']),
    "WordPress's refusal": wordPress('rest_forbidden', 'No'),
    "WordPress's error with no data": { code: 'gone', message: 'No', data: null },
    "a problem's detail": { type: 'https://example.com/credit', title: 'Credit', status: 403, detail: 'No' },
    "a problem's title": { type: 'about:blank', title: 'No' },
    "JSON:API's whole resource": { errors: [{ source: { pointer: '/data' }, detail: 'No' }] },
    "JSON:API's title": { errors: [{ status: '403', title: 'No' }] },
  }))
    it(`gives ${what} to the whole form`, () => assert.deepEqual(toErrorMap(reply), { '': ['No'] }));

  for (const [what, reply, name] of [
    ["a row's base", { 'lines[0].base': ['No'] }, 'lines.0'],
    ["a row's non_field_errors", { lines: [{ non_field_errors: ['No'] }] }, 'lines.0'],
    ["a formset's row", [{}, { title: [{ message: 'No', code: 'required' }] }], '1.title'],
    ["a list's item", { tags: { 2: ['No'] } }, 'tags.2'],
    ['a field called title', { title: 'No' }, 'title'],
    ['a field called message', { message: ['No'] }, 'message'],
    ['a field called detail', { detail: ['No'] }, 'detail'],
    ['a field called body', pydantic([['body', 'body'], 'No']), 'body'],
    ["Pydantic's own path", pydantic([['lines', 0], 'Assertion failed, No']), 'lines.0'],
    ['a query', pydantic([['query', 'q'], 'No']), 'q'],
    ['a key with a dot', pydantic([['body', 'a.b'], 'No']), 'a\\.b'],
    ['an escaped pointer', { errors: [{ pointer: '#/a~1b%20c/~0', detail: 'No' }] }, 'a/b c.~'],
    ['a pointer with a lone percent sign', { errors: [{ pointer: '#/100%', detail: 'No' }] }, '100%'],
    ["RFC 7807's invalid-params", { title: 'Bad', 'invalid-params': [{ name: 'age', reason: 'No' }] }, 'age'],
    ['a relationship', { errors: [{ source: { pointer: '/data/relationships/by/data' }, title: 'No' }] }, 'by'],
    ["JSON:API's parameter", { errors: [{ source: { parameter: 'filter[a]' }, detail: 'No' }] }, 'filter.a'],
    ['a missing parameter', wordPress('rest_missing_callback_param', 'No', { params: ['email'] }), 'email'],
  ])
    it(`places ${what}`, () => assert.deepEqual(toErrorMap(reply), { [name]: ['No'] }));

  it("finds the row in a WordPress message, and reads WordPress's further errors", () => {
    const message = 'lines[1][quantity] is not of type integer.';
    const more = { additional_errors: [wordPress('late', 'Too late')] };
    assert.deepEqual(toErrorMap(wordPress('rest_invalid_param', 'Invalid', { params: { lines: message } }, more)), {
      'lines.1.quantity': [message],
      '': ['Too late'],
    });
  });

  it('keeps the messages of a field in order, each once', () =>
    assert.deepEqual(toErrorMap({ errors: { 'a[0]': ['x', 'y'], 'a.0': ['y', 'z'] } }), { 'a.0': ['x', 'y', 'z'] }));

  it('gives undefined for a reply with no message', () => {
    for (const reply of [undefined, null, 3, '<h1>No</h1>', {}, [], { errors: {} }, { id: 3, name: 'Ada' }, { a: [] }])
      assert.equal(toErrorMap(reply), undefined, JSON.stringify(reply));
  });

  it('gives texts by name for any JSON, however deep, and touches no prototype', () => {
    const key = fc.constantFrom(
      ...'errors detail loc msg code message data params source pointer __proto__'.split(' '),
    );
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 4 },
        fc.jsonValue({ maxDepth: 0 }),
        fc.array(tie('value'), { maxLength: 3 }),
        fc.dictionary(key, tie('value'), { maxKeys: 4 }),
      ),
    }));
    const isSound = (reply) =>
      Object.values(toErrorMap(reply) ?? {}).every(
        (texts) => texts.length && texts.every((text) => typeof text === 'string'),
      );
    fc.assert(fc.property(value, isSound), { seed: 1, numRuns: 3000 });
    assert.ok(isSound(JSON.parse(`${'['.repeat(50_000)}"x"${']'.repeat(50_000)}`)));
    assert.deepEqual(Object.entries(toErrorMap(JSON.parse('{"__proto__":{"a":["x"]}}'))), [['__proto__.a', ['x']]]);
    assert.equal({}.a, undefined);
  });
});

describe("renderFields, given a server's reply", () => {
  const initialInput = { title: 'A', lines: [{ product: 'Oak' }, { product: 'Elm' }] };
  const render = (errors) => renderFields(SCHEMA, { initialInput, errors });

  for (const [server, reply] of Object.entries(REPLIES))
    it(`prints that of ${server} at the fields`, () => {
      assert.match(render(reply), /Taken.*Sold out/s);
      assert.equal(render(reply), render({ title: ['Taken'], 'lines.1.product': ['Sold out'] }));
    });

  for (const name of ['base', 'message', 'errors'])
    it(`prints an error at a field called ${name}`, () => {
      for (const messages of ['No', ['No']])
        assert.match(renderFields(v.object({ [name]: v.string() }), { errors: { [name]: messages } }), /aria-invalid/);
    });
});
