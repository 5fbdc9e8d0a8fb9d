import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { describe, it } from 'node:test';
import 'mortise/locales/de';
import { renderFields } from 'mortise/server';
import { folderWith } from '../markup/support.mjs';

const schema = {
  type: 'object',
  properties: { to: { type: 'object', properties: { city: { enum: [...'abcdefg'] } } } },
};
const cwd = folderWith({
  'schema.json': `\uFEFF${JSON.stringify(schema)}`,
  'record.json': '{ "to": { "city": "b" } }',
  'hints.json': '{ "to": { "label": "Ziel" } }',
  'broken.json': '{ "type": ',
  'lost.json': '{ "$ref": "#/nowhere" }',
});
const run = (command) =>
  spawnSync(process.execPath, [resolve('dist/cli/mortise.js'), ...command.split(' ')], { cwd, encoding: 'utf8' });

describe('mortise fields', () => {
  it('prints what renderFields gives', () => {
    const { status, stdout } = run(
      'fields schema.json --initial-input record.json --hints hints.json --lang de --names brackets',
    );
    const options = {
      initialInput: { to: { city: 'b' } },
      hints: { to: { label: 'Ziel' } },
      lang: 'de',
      names: 'brackets',
    };
    assert.deepEqual([status, stdout], [0, `${renderFields(schema, options)}\n`]);
  });

  for (const [command, message] of [
    ['fields', /Name one JSON Schema file/],
    ['fields missing.json', /missing\.json/],
    ['fields broken.json', /broken\.json/],
    ['fields lost.json', /#\/nowhere/],
    ['fields schema.json --names commas', /dots.*brackets/],
    ['fields schema.json --time-zone Mars', /"Mars" is no time zone/],
  ])
    it(`names the cause for: ${command}`, () => {
      const { status, stdout, stderr } = run(command);
      assert.deepEqual([status > 0, stdout], [true, '']);
      assert.match(stderr, message);
      assert.doesNotMatch(stderr, /^\s+at /m);
    });
});
