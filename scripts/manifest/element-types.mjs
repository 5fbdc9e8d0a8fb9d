// What each tag takes and fires, as types. The files in types/ map these to each framework's spelling.
import ts from 'typescript';
import { isOurs, moduleOf } from './members.mjs';

/** `MtBase` lets these properties take a signal. */
const TAKES_SIGNAL = /^(value|checked|pressed|disabled|content|src)$/;

const importOf = (module) => `import('${module.replace('dist/', '../')}')`;
const line = (name, type, description, mark = '?') =>
  `      ${description ? `/** ${description} */ ` : ''}'${name}'${mark}: ${type};`;

export function elementTypes(elements, checker, typeOfTag) {
  const entries = elements.map((element) => {
    const { tagName, members, attributes, events } = element;
    const writable = members.filter(({ kind, readonly }) => kind === 'field' && !readonly);
    const plainType = ({ name, reflects, type }) => {
      const setter = typeOfTag(tagName).getProperty(name).declarations.find(ts.isSetAccessor);
      if (reflects) return textualType(type.text);
      return setter ? portable(checker, setter.parameters[0].type) : `HTMLElementTagNameMap['${tagName}']['${name}']`;
    };
    const writeType = (member) =>
      TAKES_SIGNAL.test(member.name) ? `OrSignal<${plainType(member)}>` : plainType(member);
    const attributeType = ({ name, type }) => {
      // A framework sets the property, where one has the attribute's name.
      const twin = writable.find((member) => member.name === name);
      return twin ? writeType(twin) : textualType(type.text);
    };
    const eventType = ({ name, type }) => (name.startsWith('mt-') ? `HTMLElementEventMap['${name}']` : type.text);
    const block = (name, lines) => [`    ${name}: {`, ...lines, '    };'];
    return [
      `  '${tagName}': {`,
      ...block(
        'attributes',
        attributes.map((item) => line(item.name, `${attributeType(item)} | undefined`, item.description)),
      ),
      ...block(
        'properties',
        writable.map((item) => line(item.name, `${writeType(item)} | undefined`, item.description)),
      ),
      ...block(
        'events',
        events.map((item) => line(item.name, eventType(item), item.description, '')),
      ),
      '  };',
    ];
  });
  const head = [
    "import type { ReadonlySignal } from '../component/index.js';",
    "import type {} from '../index.js';",
    '',
    'type OrSignal<Value> = Value | ReadonlySignal<Value | undefined>;',
  ];
  return [...head, '', 'export interface Tags {', ...entries.flat(), '}', ''].join('\n');
}

/** An attribute holds text, so `rows="3"` and `min={3}` are both right. */
const textualType = (text) =>
  text
    .split(' | ')
    .map((part) => {
      if (part === 'string') return 'string | number';
      if (part === 'number') return 'number | `${number}`';
      return /^'?\d+'?$/.test(part) ? part.replace(/^'?(\d+)'?$/, "$1 | '$1'") : part;
    })
    .join(' | ');

/** A setter's type, which TypeScript has no way to refer to, written so that it holds in another file. */
function portable(checker, node) {
  if (!ts.isIdentifier(node)) {
    const children = node.getChildren();
    return children.length ? children.map((child) => portable(checker, child)).join(' ') : node.getText();
  }
  const found = ts.isTypeReferenceNode(node.parent) && checker.getSymbolAtLocation(node);
  const symbol = found && found.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(found) : found;
  const declaration = symbol && symbol.declarations[0];
  if (!declaration || !isOurs(declaration)) return node.text;
  if (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export)
    return `${importOf(moduleOf(declaration.getSourceFile().fileName))}.${symbol.name}`;
  return `(${portable(checker, declaration.type)})`;
}
