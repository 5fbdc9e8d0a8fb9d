// The manifest in the formats that editors read: VS Code's custom data, and JetBrains' web-types.

const keywordsOf = ({ type }) => (type?.text.match(/'[^']+'/g) ?? []).map((word) => word.slice(1, -1));
const isBoolean = ({ type }) => type?.text === 'boolean';
const named = (items) => items.map(({ name, description }) => ({ name, description }));

/** VS Code has no place for these but the tag's description. */
function summaryOf({ description, events, slots, cssParts, cssStates }) {
  const lists = Object.entries({ Events: events, Slots: slots, Parts: cssParts, States: cssStates });
  const line = (item) => `- ${item.name ? `\`${item.name}\`` : '(default)'}: ${item.description}`;
  const sections = lists.flatMap(([title, items]) =>
    items.length ? [`**${title}**`, items.map(line).join('\n')] : [],
  );
  return [description, ...sections].join('\n\n');
}

export const htmlData = (elements) => ({
  version: 1.1,
  tags: elements.map((element) => ({
    name: element.tagName,
    description: { kind: 'markdown', value: summaryOf(element) },
    attributes: element.attributes.map((attribute) => ({
      name: attribute.name,
      description: attribute.description,
      // VS Code's name for an attribute that takes no value.
      valueSet: isBoolean(attribute) ? 'v' : undefined,
      values: keywordsOf(attribute).map((name) => ({ name })),
    })),
  })),
});

/** One entry for each name in a list, which says what it means on which tags. */
function acrossTags(elements, list, spell) {
  const meanings = new Map();
  for (const element of elements) {
    for (const { name, description } of element[list]) {
      if (!meanings.has(name)) meanings.set(name, new Map());
      meanings.get(name).set(description, [...(meanings.get(name).get(description) ?? []), element.tagName]);
    }
  }
  return [...meanings].map(([name, byText]) => ({
    name: spell(name),
    description: [...byText].map(([text, tags]) => `${tags.join(', ')}: ${text}`).join('\n\n'),
  }));
}

const tokenProperties = (tokens) =>
  Object.entries(tokens).map(([name, value]) => ({ name, description: `A theme token. Default: ${value}` }));

export const cssData = (elements, tokens) => ({
  version: 1.1,
  properties: [...tokenProperties(tokens), ...acrossTags(elements, 'cssProperties', (name) => name)],
  pseudoClasses: acrossTags(elements, 'cssStates', (name) => `:state(${name})`),
  pseudoElements: acrossTags(elements, 'cssParts', (name) => `::part(${name})`),
});

export const webTypes = (elements, tokens, { name, version }) => ({
  name,
  version,
  'description-markup': 'markdown',
  'js-types-syntax': 'typescript',
  contributions: {
    html: { elements: elements.map(webTypesElement) },
    css: { properties: tokenProperties(tokens) },
  },
});

const webTypesElement = (element) => ({
  name: element.tagName,
  description: element.description,
  attributes: element.attributes.map((attribute) => ({
    name: attribute.name,
    description: attribute.description,
    default: attribute.default,
    value: isBoolean(attribute) ? { kind: 'no-value' } : { kind: 'plain', type: attribute.type.text },
  })),
  slots: named(element.slots),
  js: {
    properties: element.members
      .filter(({ kind }) => kind === 'field')
      .map(({ name, description, type, readonly }) => ({ name, description, type: type.text, 'read-only': readonly })),
    events: element.events.map(({ name, description, type }) => ({ name, description, type: type.text })),
  },
  css: { parts: named(element.cssParts), properties: named(element.cssProperties) },
});
