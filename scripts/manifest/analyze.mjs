// Reads the Custom Elements Manifest from the declarations in dist/, which keep the doc comments.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { create, ts as analyzerTs } from '@custom-elements-manifest/analyzer';
import ts from 'typescript';
import { root } from '../shell.mjs';
import { describeMembers, isOurs, moduleOf, oneLine, textOf } from './members.mjs';

const LISTS = ['attributes', 'events', 'slots', 'cssParts', 'cssStates', 'cssProperties'];

/** The declarations of a manifest that have a tag, in the order of their tags. */
export const elementsOf = (manifest) =>
  manifest.modules
    .flatMap(({ path, declarations }) => declarations.map((declaration) => ({ ...declaration, module: path })))
    .filter(({ tagName }) => tagName)
    .sort((a, b) => a.tagName.localeCompare(b.tagName, 'en'));

/** A program over the declaration files that belong to these modules. */
export const programOf = (modules) =>
  ts.createProgram(
    modules.map((module) => join(root, module).replace(/\.js$/, '.d.ts')),
    { module: ts.ModuleKind.NodeNext, lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'], types: [], strict: true },
  );

/** Gives the manifest, and the checker with the type of each tag. Throws where types and comments disagree. */
export async function analyze() {
  const program = programOf(['dist/index.js']);
  const checker = program.getTypeChecker();
  const globalMap = (name) => {
    const type = checker.getDeclaredTypeOfSymbol(checker.resolveName(name, undefined, ts.SymbolFlags.Type, false));
    return (key) => type.getProperty(key) && checker.getTypeOfSymbol(type.getProperty(key));
  };
  const [typeOfTag, typeOfEvent] = ['HTMLElementTagNameMap', 'HTMLElementEventMap'].map(globalMap);
  const classes = await import(pathToFileURL(join(root, 'dist/index.js')));
  const documented = readComments(program);
  const faults = [];

  const modules = Object.entries(classes).flatMap(([name, Element]) => {
    // Lit gives Node a registry.
    const tagName = globalThis.customElements.getName(Element);
    if (!tagName) return [];
    const { module, ...comment } = documented.get(name);
    if (comment.tagName !== tagName) faults.push(`${name} needs "@tag ${tagName}" in its doc comment.`);
    if (typeOfTag(tagName)?.symbol.name !== name) {
      faults.push(`HTMLElementTagNameMap needs '${tagName}': ${name}.`);
      return [];
    }
    const lists = Object.fromEntries(LISTS.map((list) => [list, inherited(documented, name, list)]));
    const { members, attributes } = describeMembers(checker, typeOfTag(tagName), Element);
    for (const event of lists.events) {
      if (!event.name.startsWith('mt-')) event.type = { text: 'Event' };
      else if (typeOfEvent(event.name)) event.type = { text: textOf(checker, typeOfEvent(event.name)) };
      else faults.push(`HTMLElementEventMap needs '${event.name}', which ${tagName} fires.`);
    }
    const declaration = {
      kind: 'class',
      customElement: true,
      name,
      tagName,
      description: oneLine(comment.description),
      members,
      ...lists,
      attributes: [...attributes, ...lists.attributes].sort((a, b) => a.name.localeCompare(b.name, 'en')),
    };
    const exported = (kind, as) => ({ kind, name: as, declaration: { name, module } });
    const exports = [exported('js', name), exported('custom-element-definition', tagName)];
    return { kind: 'javascript-module', path: module, declarations: [declaration], exports };
  });
  if (faults.length) throw new Error(`The manifest cannot be written:\n${faults.join('\n')}`);
  return { manifest: { schemaVersion: '2.1.0', modules }, checker, typeOfTag };
}

/** What the analyzer finds in the comment of each class, by the class's name. */
function readComments(program) {
  const modules = program
    .getSourceFiles()
    .filter((file) => isOurs(file) && file.statements.some(ts.isClassDeclaration))
    // The analyzer has its own copy of TypeScript, and reads only that one's trees.
    .map(({ fileName }) =>
      analyzerTs.createSourceFile(moduleOf(fileName), readFileSync(fileName, 'utf8'), ts.ScriptTarget.ES2022, true),
    );
  return new Map(
    create({ modules }).modules.flatMap(({ path, declarations }) =>
      declarations.map((declaration) => [declaration.name, { ...declaration, module: path }]),
    ),
  );
}

/** One list of a class, with that of each class above it. The nearest comment on a name wins. */
function inherited(documented, name, list, heir = name) {
  const comment = documented.get(name);
  if (!comment) return [];
  const inheritedFrom = name === heir ? undefined : { name, module: comment.module };
  const own = (comment[list] ?? [])
    .filter((item) => !item.inheritedFrom && !item.fieldName)
    .map((item) => ({ ...item, description: oneLine(item.description), inheritedFrom }));
  const above = inherited(documented, comment.superclass?.name, list, heir);
  return [...above.filter((item) => !own.some((other) => other.name === item.name)), ...own];
}
