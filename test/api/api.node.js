import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { analyze, elementsOf } from '../../scripts/manifest/analyze.mjs';
import { onlyIn, parse, publicApi, SNAPSHOT } from '../../scripts/manifest/public-api.mjs';
import { reference, REFERENCE } from '../../scripts/manifest/reference.mjs';

const elements = elementsOf((await analyze()).manifest);
const find = (tag, list, name) =>
  elements.find(({ tagName }) => tagName === tag)[list].find((item) => item.name === name);

describe('the public API', () => {
  const [recorded, current] = [parse(readFileSync(SNAPSHOT, 'utf8')), publicApi(elements)];

  it('keeps every name that was recorded', () => {
    assert.ok(recorded.get('mt-input parts').includes('control'));
    assert.deepEqual(onlyIn(recorded, current), []);
  });

  it('has each new name recorded, by `npm run api`', () => {
    assert.deepEqual(onlyIn(current, recorded), []);
  });

  it('has a current reference, by `npm run api`', () => {
    assert.equal(readFileSync(REFERENCE, 'utf8'), reference(elements));
  });
});

describe('the manifest', () => {
  it('has every element that has an entry point', () => {
    const tags = readdirSync('dist/elements/tags').flatMap((file) => /^(.+)\.js$/.exec(file)?.[1] ?? []);
    assert.deepEqual(elements.map(({ tagName }) => tagName).sort(), tags.map((name) => `mt-${name}`).sort());
  });

  it('describes every element and each of its members', () => {
    const bare = elements.flatMap((element) =>
      [element, ...Object.values(element).filter(Array.isArray).flat()]
        .filter(({ description }) => !description)
        .map(({ name }) => `${element.tagName}: ${name}`),
    );
    assert.deepEqual(bare, []);
  });

  it('lists every attribute that an element observes, but for those of all elements', () => {
    const isGlobal = /^((aria|data)-.+|autocapitalize|autocorrect|enterkeyhint|inputmode|spellcheck|defer-hydration)$/;
    const unlisted = elements.flatMap(({ tagName }) =>
      customElements
        .get(tagName)
        .observedAttributes.filter((name) => !isGlobal.test(name) && !find(tagName, 'attributes', name))
        .map((name) => `${tagName}: ${name}`),
    );
    assert.deepEqual(unlisted, []);
  });

  it('gives inherited members their types, defaults and attributes', () => {
    const size = find('mt-button', 'attributes', 'size');
    assert.equal(size.type.text, "'large' | 'medium' | 'small' | 'tiny' | 'xlarge'");
    assert.equal(size.default, "'medium'");
    assert.equal(size.inheritedFrom.name, 'MtButtonBase');
    assert.equal(find('mt-input', 'attributes', 'value').fieldName, 'defaultValue');
    assert.equal(find('mt-radio-group', 'members', 'value').type.text, 'string');
    assert.equal(find('mt-checkbox-group', 'members', 'value').type.text, 'string[]');
    assert.equal(find('mt-drawer', 'events', 'mt-close').type.text, 'CustomEvent<CloseDetail>');
  });

  it('leaves out what is protected or internal', () => {
    for (const name of ['sync', 'formResetCallback', 'languageChanged', 'updateComplete'])
      assert.equal(find('mt-input', 'members', name), undefined);
  });
});
