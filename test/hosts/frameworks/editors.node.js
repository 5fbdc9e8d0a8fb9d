import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { it } from 'node:test';

const inPackage = (path) => new URL(path, import.meta.resolve('mortise/package.json'));
const read = (path) => JSON.parse(readFileSync(inPackage(path), 'utf8'));
const named = (items, name) => items.find((item) => item.name === name);
const packageJson = read('package.json');

it('the package names its manifest, whose modules it holds', () => {
  const paths = read(packageJson.customElements).modules.map(({ path }) => path);
  assert.ok(paths.includes('dist/elements/fields/mt-input.js'));
  assert.deepEqual(
    paths.filter((path) => !existsSync(inPackage(path))),
    [],
  );
});

it("VS Code's data offers keywords, flags, tokens, parts and states", () => {
  const { attributes } = named(read('dist/editors/html-data.json').tags, 'mt-drawer');
  assert.deepEqual(
    named(attributes, 'placement').values.map(({ name }) => name),
    ['bottom', 'end', 'start', 'top'],
  );
  assert.equal(named(attributes, 'open').valueSet, 'v');
  const css = read('dist/editors/css-data.json');
  assert.match(named(css.properties, '--mt-radius-soft').description, /4px/);
  assert.match(named(css.pseudoElements, '::part(thumb)').description, /mt-slider/);
  assert.match(named(css.pseudoClasses, ':state(busy)').description, /mt-form/);
});

it('the web-types of this version offer attributes, properties and events', () => {
  const { version, contributions } = read(packageJson['web-types']);
  const form = named(contributions.html.elements, 'mt-form');
  assert.equal(version, packageJson.version);
  assert.match(named(form.attributes, 'names').value.type, /'brackets'/);
  assert.match(named(form.js.properties, 'store').type, /FormStore/);
  assert.match(named(form.js.events, 'mt-submit').type, /SubmitDetail/);
});
