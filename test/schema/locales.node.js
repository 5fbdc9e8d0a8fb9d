import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { runInNewContext } from 'node:vm';
import { english } from '../../dist/schema/messages/english.js';
import { words } from '../../dist/schema/messages/words.js';

const hasValue = (message) => (message.other ?? message).includes('{0}');

describe('the locales', () => {
  for (const language of 'de fr es it pt nl pl ru tr ar ja ko zh'.split(' ')) {
    it(`${language} has every message with its value, as a module and as a script`, async () => {
      const { default: messages } = await import(`mortise/locales/${language}`);
      for (const [key, message] of Object.entries({ ...english, ...words }))
        assert.equal(hasValue(messages[key]), hasValue(message), key);
      let registered;
      runInNewContext(readFileSync(`dist/locales/${language}.js`, 'utf8'), {
        Mortise: { registerMessages: (...args) => (registered = args) },
      });
      assert.equal(JSON.stringify(registered), JSON.stringify([language, messages]));
    });
  }
});
