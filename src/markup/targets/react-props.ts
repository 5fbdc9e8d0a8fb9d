import { isBooleanAttribute, words } from '../core/html.ts';
import { objectKey, pascalCase, REACT_PROPS } from '../core/names.ts';
import { fail } from '../core/source.ts';
import type { Attribute, ElementNode } from '../core/tree.ts';
import { attributePieces, fixedText, switchOf } from './escaping.ts';
import { asProperty, untaken } from './frameworks.ts';
import type { JsWriter } from './js-writer.ts';

/** React spells these in camel case. Any other name with a hyphen or a colon it writes as it is given. */
const CAMEL_CASED = words(`
  accent-height accept-charset alignment-baseline arabic-form baseline-shift cap-height clip-path clip-rule
  color-interpolation color-interpolation-filters color-profile color-rendering dominant-baseline enable-background
  fill-opacity fill-rule flood-color flood-opacity font-family font-size font-size-adjust font-stretch font-style
  font-variant font-weight http-equiv image-rendering letter-spacing lighting-color marker-end marker-mid marker-start
  paint-order pointer-events shape-rendering stop-color stop-opacity stroke-dasharray stroke-dashoffset stroke-linecap
  stroke-linejoin stroke-miterlimit stroke-opacity stroke-width text-anchor text-decoration text-rendering
  transform-origin unicode-bidi vector-effect word-spacing writing-mode xlink:actuate xlink:arcrole xlink:href
  xlink:role xlink:show xlink:title xlink:type xml:base xml:lang xml:space xmlns:xlink`);

function propName(tag: string, name: string): string {
  if (tag.includes('-')) return name === 'class' ? 'className' : name;
  // React would hold these two to their first values.
  if (tag === 'input' && /^(value|checked)$/.test(name)) return `default${pascalCase(name)}`;
  if (CAMEL_CASED.has(name)) return name.replace(/[-:](.)/g, (_, letter: string) => letter.toUpperCase());
  return REACT_PROPS.get(name) ?? name;
}

/** Sets the attribute itself, after a prop that serves a server. */
const inBrowser = (name: string, value: string) => `...(globalThis.document && { ${name.toUpperCase()}: ${value} })`;

/** An attribute as an entry of the props' object. */
export function reactProp(js: JsWriter, element: ElementNode, attribute: Attribute): string {
  const { name } = attribute;
  if (/^on[a-z]{3,}$/i.test(name)) fail(`React cannot take "${name}" as text.`, element.place);
  const key = objectKey(propName(element.tag, untaken(name)));
  const test = switchOf(element, attribute);
  const isUntilFound = name === 'hidden' && fixedText(attribute.value) === 'until-found';
  const isOn = isBooleanAttribute(element.tag, name) && !isUntilFound;
  const value = test ? `!!${js.test(test)}` : isOn ? 'true' : js.pieces(attributePieces(element, attribute));

  const fit = element.tag === 'option' && name === 'selected' ? 'partial' : asProperty(element, name);
  if (fit || isUntilFound) return `...${js.attribute(name, value, fit === 'partial')}`;
  if (element.tag === 'input' && name === 'value') {
    // React drops the default value of a button.
    const type = fixedText(element.attributes.find((each) => each.name === 'type')?.value ?? []);
    if (type === undefined) return `${key}: ${value}, ${inBrowser(name, value)}`;
    if (/^(submit|reset)$/.test(type)) return `value: ${value}`;
  }
  // React drops `true` for an attribute that it does not know.
  if (name === 'ismap') return `${key}: ${value} ? "" : null`;
  if (name !== 'style') return `${key}: ${value}`;
  const isImportant = attribute.value.some((part) => part.type === 'text' && /!\s*important/i.test(part.value));
  const object = `style: ${js.call('styleObject', value)}`;
  // No property of a style's object can be important.
  return isImportant ? `${object}, ${inBrowser(name, value)}` : object;
}
