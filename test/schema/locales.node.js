import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { runInNewContext } from 'node:vm';
import * as fc from 'fast-check';
import { registerMessages, translate } from '../../dist/schema/messages/catalog.js';
import { dateWords } from '../../dist/schema/messages/date-words.js';
import { english } from '../../dist/schema/messages/english.js';
import { formWords } from '../../dist/schema/messages/form-words.js';
import { stepWords } from '../../dist/schema/messages/step-words.js';
import { words } from '../../dist/schema/messages/words.js';
import { readNumber, writeNumber } from '../../dist/schema/number-text.js';

const LANGUAGES =
  'ar bg ca cs da de el es fa fi fr he hi hr hu id it ja ko nb nl pl pt pt-PT ro ru sk sl sv th tr uk vi zh zh-Hant'.split(
    ' ',
  );
const ALIASES = { nb: ['no', 'nn'], 'zh-Hant': ['zh-TW', 'zh-HK', 'zh-MO'] };
/** The categories whose number may be written as a word. */
const SPELLED_OUT = { ar: ['one', 'two'], he: ['one'] };

const inEnglish = [english, words, formWords, dateWords, stepWords].flatMap(Object.entries);
const placeholdersOf = (text) => (text.match(/\{\d\}/g) ?? []).sort();
const catalogs = {};
for (const language of LANGUAGES) catalogs[language] = (await import(`mortise/locales/${language}`)).default;

describe('the locales', () => {
  it('are all listed here', () => {
    const names = readdirSync('src/schema/locales').map((file) => file.replace('.ts', ''));
    assert.deepEqual(names.sort(), LANGUAGES);
  });

  it('give each key one meaning', () => {
    const keys = inEnglish.map(([key]) => key);
    assert.deepEqual(
      keys.filter((key, index) => keys.indexOf(key) !== index),
      [],
    );
  });

  for (const [language, messages] of Object.entries(catalogs)) {
    it(`${language} has every key, placeholder and plural category`, () => {
      assert.deepEqual(Object.keys(messages).sort(), inEnglish.map(([key]) => key).sort());
      const categories = new Intl.PluralRules(language).resolvedOptions().pluralCategories.sort();
      for (const [key, original] of inEnglish) {
        // One text serves every category where the words do not change with the number.
        const isPlural = typeof messages[key] !== 'string';
        if (isPlural) assert.deepEqual(Object.keys(messages[key]).sort(), categories, key);
        for (const [category, text] of Object.entries(isPlural ? messages[key] : { other: messages[key] })) {
          assert.ok(text.trim(), key);
          if (!SPELLED_OUT[language]?.includes(category))
            assert.deepEqual(placeholdersOf(text), placeholdersOf(original.other ?? original), `${key} ${category}`);
        }
      }
    });

    it(`${language} registers the same as a script`, () => {
      const registered = [];
      runInNewContext(readFileSync(`dist/locales/${language}.js`, 'utf8'), {
        Mortise: { registerMessages: (...args) => registered.push(args) },
      });
      const tags = [language, ...(ALIASES[language] ?? [])];
      assert.equal(JSON.stringify(registered), JSON.stringify(tags.map((tag) => [tag, messages])));
    });
  }

  it('are found by script, by region and by their other names', () => {
    const tags = {
      'zh-Hant': 'zh-Hant zh-TW zh-tw zh-HK zh-MO zh-Hant-TW zh-Hant-CN zh-TW-u-nu-hanidec',
      zh: 'zh zh-CN zh-SG zh-Hans zh-Hans-HK',
      nb: 'nb nb-NO no no-NO nn nn-NO',
      'pt-PT': 'pt-PT pt-pt',
      pt: 'pt pt-BR',
    };
    for (const [language, list] of Object.entries(tags))
      for (const tag of list.split(' ')) assert.equal(translate('file', tag), catalogs[language].file, tag);
  });

  it('yield to a message for the whole tag, and fill in the rest', () => {
    registerMessages('zh-Hant-MO', { clear: '清空' });
    assert.equal(translate('clear', 'zh-Hant-MO'), '清空');
    assert.equal(translate('file', 'zh-Hant-MO'), catalogs['zh-Hant'].file);
  });
});

describe('a number', () => {
  const numbers = fc
    .tuple(fc.integer({ min: -1e12, max: 1e12 }), fc.integer({ min: 0, max: 5 }))
    .map(([digits, places]) => digits / 10 ** places);

  for (const language of ['en', ...LANGUAGES, ...Object.values(ALIASES).flat()]) {
    it(`is read back in ${language}, as Intl and as a field write it`, () => {
      const { format } = new Intl.NumberFormat(language, { maximumFractionDigits: 5 });
      const readsBack = (number) => {
        for (const text of [format(number), writeNumber(String(number), language)])
          assert.deepEqual(readNumber(text, language), { canonical: String(number) }, text);
      };
      fc.assert(fc.property(numbers, readsBack), { seed: 1, numRuns: 200 });
    });
  }
});
