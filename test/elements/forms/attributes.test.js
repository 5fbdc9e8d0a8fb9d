import 'mortise';
import { enter, json, jsonScript, mountForm } from '../../support/forms.js';
import { consoleErrors, expect, mount, settled, until } from '../../support/page.js';

const schema = json.object({ name: json.text, age: json.integer });
const values = { schema, 'initial-input': { name: '<b>Ann</b>', age: 30 }, errors: { name: ['Taken'] } };
const mountWith = (attributes, options) => mountForm('<mt-fields></mt-fields>', { attributes, ...options });

describe('the schema, initial-input and errors attributes', () => {
  const spellings = {
    'JSON text': ([name, value]) => `${name}='${JSON.stringify(value)}'`,
    'the id of a script': ([name]) => `${name}="#the-${name}"`,
  };
  for (const [spelling, write] of Object.entries(spellings)) {
    it(`take ${spelling}`, async () => {
      const entries = Object.entries(values);
      await mount(`<div>${entries.map(([name, value]) => jsonScript(value, `id="the-${name}"`)).join('')}</div>`);
      const { field, errorAt, save } = await mountWith(entries.map(write).join(' '));
      await until(() => field('name') && errorAt('name'));
      expect([field('name').value, errorAt('name')]).to.deep.equal(['<b>Ann</b>', 'Taken']);
      await enter(field('name'), 'Bob');
      expect([errorAt('name'), await save()]).to.deep.equal(['', { output: { name: 'Bob', age: 30 } }]);
    });
  }

  it('are followed as they change', async () => {
    const { host, field, errorAt } = await mountWith(`errors='{"name":"Taken"}'`, { schema });
    host.setAttribute('initial-input', '{ "age": 31 }');
    host.setAttribute('errors', '{ "errors": { "age": [{ "message": "Too old" }] } }');
    await settled();
    expect([field('age').value, errorAt('name'), errorAt('age')]).to.deep.equal(['31', '', 'Too old']);
    host.removeAttribute('errors');
    await settled();
    expect(errorAt('age')).to.equal('');
  });

  it('give one console error for a record that was encoded twice, and none for PHP’s empty one', async () => {
    const errors = await consoleErrors(async () => {
      for (const text of ['[]', JSON.stringify('{ "name": "Ada" }')])
        await mountForm('<input name="name">', { attributes: `initial-input='${text}'`, schema });
    });
    expect(errors).to.have.length(1);
    expect(errors[0]).to.match(/^<mt-form>: Its initial input is no object/);
  });

  for (const name of Object.keys(values)) {
    for (const [text, problem] of [
      ['{ "a": ', /not valid JSON/],
      ['#nobody', /nobody/],
    ]) {
      it(`give one console error for ${name}='${text}', and the form still posts`, async () => {
        const errors = await consoleErrors(async (logged) => {
          const { form, field, posts } = await mountForm('<input name="name">', {
            attributes: `${name}='${text}'`,
            ...(name !== 'schema' && { schema }),
          });
          await until(() => logged.length);
          await enter(field('name'), 'kept');
          form.append(document.createElement('p'));
          await settled();
          form.requestSubmit();
          await settled();
          expect(posts).to.deep.equal([[['name', 'kept']]]);
        });
        expect(errors).to.have.length(1);
        expect(errors[0])
          .to.match(/^<mt-form>/)
          .and.to.match(problem);
      });
    }
  }
});
