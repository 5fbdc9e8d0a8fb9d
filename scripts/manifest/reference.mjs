// The manual's reference of the elements. A member that several inherit is listed once.
import { join } from 'node:path';
import { root } from '../shell.mjs';

export const REFERENCE = join(root, 'docs/elements.md');

/** Headings for the base classes whose own names would tell a reader little. */
const TITLES = {
  MtAssociated: 'Form members',
  MtValidated: 'Validation',
  MtFieldBase: 'All fields',
  MtCurvable: 'Curved corners',
  MtButtonBase: 'All buttons',
  MtToggleBase: 'Toggles',
  MtAnchored: 'Anchored overlays',
  MtTypeset: 'Typography',
};
const titleOf = (base) =>
  TITLES[base] ?? `${base.slice(2).replace(/\B[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)}s`;

const code = (text) => (text ? `\`${text}\`` : '');
const linkTo = (title) => `[${title}](#${title.toLowerCase().replaceAll(' ', '-')})`;
const typeOf = ({ type }) => type?.text.replace(/ \| undefined$/, '').replaceAll("' | '", "'|'");

function rowsOf(element) {
  const row = (kind, name, type, item) => {
    const hasDefault = item.default && !/^(''|false|-1)$/.test(item.default) && !/\bDefault\b/.test(item.description);
    const cells = [kind, name, code(type), item.description + (hasDefault ? ` Default ${code(item.default)}.` : '')];
    return {
      base: item.inheritedFrom && titleOf(item.inheritedFrom.name),
      key: `${item.inheritedFrom?.name} ${kind} ${name}`,
      text: `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`,
    };
  };
  const attribute = (item) => {
    const isRenamed = item.fieldName && item.fieldName !== item.name;
    return row('attribute', code(item.name) + (isRenamed ? `, ${code(`.${item.fieldName}`)}` : ''), typeOf(item), item);
  };
  const method = (item) => {
    const parameters = item.parameters.map(({ name, optional }) => name + (optional ? '?' : ''));
    const result = item.return.type.text.replace(/^void$/, '');
    return row('method', code(`${item.name}(${parameters.join(', ')})`), result, item);
  };
  const listed = (kind, items) => items.map((item) => row(kind, code(item.name) || '(default)', typeOf(item), item));
  return [
    ...element.attributes.map(attribute),
    ...element.members
      .filter(({ kind, attribute }) => kind === 'field' && !attribute)
      .map((item) => row(item.readonly ? 'read-only' : 'property', code(`.${item.name}`), typeOf(item), item)),
    ...element.members.filter(({ kind }) => kind === 'method').map(method),
    ...listed('event', element.events),
    ...listed('slot', element.slots),
    ...listed('part', element.cssParts),
    ...listed('state', element.cssStates),
    ...listed('CSS', element.cssProperties),
  ];
}

const table = (rows) =>
  rows.length
    ? [['| | Name | Type | Description |', '| - | - | - | - |', ...rows.map(({ text }) => text)].join('\n')]
    : [];

/** The inherited rows, each in its commonest form: an element may have a type or a default of its own. */
function sharedRows(rows) {
  const inherited = rows.filter(({ base }) => base);
  const countOf = (row) => inherited.filter(({ key, text }) => key === row.key && text === row.text).length;
  const shared = new Map();
  for (const row of inherited)
    if (!shared.has(row.key) || countOf(row) > countOf(shared.get(row.key))) shared.set(row.key, row);
  return shared;
}

const basesOf = (rows) => [...new Set(rows.flatMap(({ base }) => base ?? []))].sort();

export function reference(elements) {
  const shared = sharedRows(elements.flatMap(rowsOf));
  const common = [...shared.values()];
  const sections = elements.flatMap((element) => {
    const rows = rowsOf(element);
    const links = basesOf(rows).map(linkTo).join(', ');
    return [
      `### ${element.tagName}`,
      element.description + (links && ` It shares: ${links}.`),
      ...table(rows.filter(({ key, text }) => shared.get(key)?.text !== text)),
    ];
  });
  return `${[
    '# Element reference',
    "Written by `npm run api` from the elements' doc comments. An attribute is also a property, of the same name unless another follows it. What several elements have in common stands once, under [Shared members](#shared-members); an element's own table overrides that.",
    elements.map(({ tagName }) => linkTo(tagName)).join(' · '),
    '## Elements',
    ...sections,
    '## Shared members',
    ...basesOf(common).flatMap((title) => [`### ${title}`, ...table(common.filter(({ base }) => base === title))]),
  ].join('\n\n')}\n`;
}
