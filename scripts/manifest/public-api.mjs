// Every public name, as lines of `owner: name name …`, which test/api/public-api.txt keeps.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { defaultTokens, propertyOf } from '../../dist/theme/tokens.js';
import { root } from '../shell.mjs';
import { programOf } from './analyze.mjs';

export const SNAPSHOT = join(root, 'test/api/public-api.txt');

const { exports: entries, bin = {} } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const LISTS = {
  attributes: 'attributes',
  members: 'members',
  events: 'events',
  slots: 'slots',
  cssParts: 'parts',
  cssStates: 'states',
  cssProperties: 'css',
};

/** A map from each owner, such as `mt-input parts`, to its names. */
export function publicApi(elements) {
  const ofElements = elements.flatMap((element) =>
    Object.entries(LISTS).map(([list, title]) => [
      `${element.tagName} ${title}`,
      element[list].map(({ name }) => name || '(default)'),
    ]),
  );
  return new Map([
    ['entries', Object.keys(entries)],
    ['types', readdirSync(join(root, 'scripts/manifest/types')).map((file) => file.replace('.d.ts', ''))],
    ...exportedNames(),
    ...Object.entries(bin).map(([command, file]) => [`the command ${command}`, flagsOf(file)]),
    ['tokens', Object.keys(defaultTokens).map(propertyOf)],
    ['tags', elements.map(({ tagName }) => tagName)],
    ...ofElements,
  ]);
}

function flagsOf(file) {
  const help = execFileSync(process.execPath, [join(root, file), '--help'], { encoding: 'utf8' });
  return [...new Set(help.match(/--[a-z][a-z-]*/g))];
}

/** The values and types of each entry point. What is under ./dist/ is for script tags, and has no types. */
function exportedNames() {
  const modules = Object.entries(entries)
    .map(([name, target]) => [name, target.default ?? target])
    .filter(([name, file]) => file.endsWith('.js') && !name.startsWith('./dist/'))
    .flatMap(([name, file]) => {
      if (!name.includes('*')) return [[name, file]];
      const stems = readdirSync(join(root, dirname(file))).flatMap((found) => /^(.+)\.js$/.exec(found)?.[1] ?? []);
      return stems.map((stem) => [name.replace('*', stem), file.replace('*', stem)]);
    })
    .map(([name, file]) => [`mortise${name.slice(1)}`, file])
    .concat([['the global Mortise', 'dist/bundles/global.js']]);
  const program = programOf(modules.map(([, file]) => file));
  const checker = program.getTypeChecker();
  return modules.map(([name], index) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(program.getRootFileNames()[index]));
    return [name, checker.getExportsOfModule(module).map((symbol) => symbol.name)];
  });
}

export const format = (api) =>
  [...api].flatMap(([owner, names]) => (names.length ? `${owner}: ${names.toSorted().join(' ')}\n` : [])).join('');

export const parse = (text) =>
  new Map([...text.matchAll(/^(.+?): (.+)$/gm)].map(([, owner, names]) => [owner, names.split(' ')]));

/** The names that `api` has and `other` lacks, as `owner: name`. */
export const onlyIn = (api, other) =>
  [...api].flatMap(([owner, names]) =>
    names.filter((name) => !other.get(owner)?.includes(name)).map((name) => `${owner}: ${name}`),
  );
