// The public members of an element's class. The analyzer has no type checker, and knows nothing of
// `reflected()`, so types come from TypeScript and attributes from the class itself.
import { relative } from 'node:path';
import ts from 'typescript';
import { root } from '../shell.mjs';

/** Overrides of what every element has. */
const OVERRIDES = /Callback$|^(requestUpdate|focus|blur|click)$/;
const HIDDEN = ts.ModifierFlags.NonPublicAccessibilityModifier | ts.ModifierFlags.Static;

/** Where a declaration's module is published, from the package's root. */
export const moduleOf = (fileName) =>
  relative(root, fileName)
    .replaceAll('\\', '/')
    .replace(/\.d\.ts$/, '.js');

export const isOurs = (node) => moduleOf(node.getSourceFile().fileName).startsWith('dist/');

export const oneLine = (text = '') => text.replace(/\s+/g, ' ').trim();

const isPublic = (declaration) =>
  isOurs(declaration) &&
  ts.isIdentifier(declaration.name) &&
  !OVERRIDES.test(declaration.name.text) &&
  !(ts.getCombinedModifierFlags(declaration) & HIDDEN) &&
  !ts.getJSDocTags(declaration).some((tag) => tag.tagName.text === 'internal');

/** A type as text, with keywords spelled out in place of their alias. */
export function textOf(checker, type) {
  const parts = type.isUnion() ? type.types : [];
  const hasKeywords = parts.some((part) => part.isLiteral());
  const flags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType;
  const print = (one) => checker.typeToString(one, undefined, flags);
  // The checker's order is that in which it met the words.
  return hasKeywords ? parts.map(print).sort().join(' | ') : print(type);
}

/** The manifest's `members` and `attributes` for a class, given its type and its constructor. */
export function describeMembers(checker, type, Element) {
  // Lit reads its `properties` only when this is first asked for.
  void Element.observedAttributes;
  const members = checker
    .getPropertiesOfType(type)
    .filter((symbol) => symbol.declarations?.every(isPublic))
    .map((symbol) => describeMember(checker, type, symbol, Element.elementProperties.get(symbol.name)))
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));
  const attributes = members.filter((member) => member.attribute).map(attributeOf);
  return { members, attributes };
}

function describeMember(checker, owner, symbol, options) {
  const [declaration] = symbol.declarations;
  const type = checker.getTypeOfSymbol(symbol);
  const inheritedFrom =
    declaration.parent.symbol === owner.symbol
      ? undefined
      : { name: declaration.parent.name.text, module: moduleOf(declaration.getSourceFile().fileName) };
  const description = oneLine(ts.displayPartsToString(symbol.getDocumentationComment(checker))) || undefined;
  const common = { name: symbol.name, description, inheritedFrom };
  if (symbol.flags & ts.SymbolFlags.Method) return { kind: 'method', ...common, ...signatureOf(checker, type) };

  const isReflected = !!options && 'absent' in options;
  const tagged = symbol.getJsDocTags(checker).find((tag) => tag.name === 'attr')?.text[0].text;
  const declared = options && options.attribute !== false && (options.attribute ?? symbol.name.toLowerCase());
  const isReadonly =
    symbol.flags & ts.SymbolFlags.Accessor
      ? !(symbol.flags & ts.SymbolFlags.SetAccessor)
      : ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Readonly;
  return {
    kind: 'field',
    ...common,
    type: { text: textOf(checker, type) },
    default: isReflected ? literalOf(options.absent) : undefined,
    readonly: isReadonly ? true : undefined,
    attribute: tagged ?? (declared || undefined),
    reflects: isReflected || undefined,
  };
}

const literalOf = (value) => (typeof value === 'string' ? `'${value}'` : String(value));

function signatureOf(checker, type) {
  const [signature] = type.getCallSignatures();
  const parameters = checker.getExpandedParameters(signature)[0].map((parameter) => {
    const text = textOf(checker, checker.getTypeOfSymbol(parameter));
    const required = text.replace(/ \| undefined$/, '');
    return { name: parameter.name, type: { text: required }, optional: required !== text || undefined };
  });
  return { parameters, return: { type: { text: textOf(checker, signature.getReturnType()) } } };
}

/** An attribute is text: of its property's type it keeps only keywords, numbers and booleans. */
function attributeOf({ attribute, name, description, type, default: absent, inheritedFrom }) {
  const parts = type.text.split(' | ').filter((part) => !/^(''|null|undefined)$/.test(part));
  const isPlain = parts.every((part) => /^('.*'|\d+|string|number|boolean)$/.test(part));
  const text = isPlain ? parts.join(' | ') : 'string';
  return { name: attribute, fieldName: name, description, type: { text }, default: absent, inheritedFrom };
}
