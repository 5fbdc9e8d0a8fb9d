// Decides, once for all targets, which helpers data passes through at each position.
import { tokenizer, tokTypes } from 'acorn';
import { hasOpenScheme, isBooleanAttribute } from '../core/html.ts';
import { fail } from '../core/source.ts';
import {
  isPart,
  type Attribute,
  type ElementNode,
  type Expression,
  type ExpressionNode,
  type Part,
} from '../core/tree.ts';
import type { Helper } from './helpers.ts';

/** Fixed text, or a value that passes through helpers in order. Pieces in a list are joined. */
export type Piece = string | { from: Expression | Piece[]; through: Helper[] };

const piecesOf = (parts: Part[], helpersFor: (part: ExpressionNode) => Helper[]): Piece[] =>
  parts.map((part) => (part.type === 'text' ? part.value : { from: part, through: helpersFor(part) }));

const hasData = (parts: Part[]) => parts.some((part) => part.type === 'expression');

/** Nothing if there is data in it. */
export const fixedText = (parts: Part[]): string | undefined =>
  parts.every((part) => part.type === 'text') ? parts.map(({ value }) => value).join('') : undefined;

export const textPieces = (parts: Part[]): Piece[] => piecesOf(parts, () => ['text']);

const stylePieces = (parts: Part[]) => piecesOf(parts, () => ['text', 'css']);

/** Data is a JSON value where the script expects a value, and escaped text inside its strings and comments. */
function scriptPieces(parts: Part[]): Piece[] {
  if (!hasData(parts)) return textPieces(parts);
  const holes = new Map<number, Part>();
  let script = '';
  for (const part of parts) {
    if (part.type === 'expression') holes.set(script.length, part);
    script += part.type === 'text' ? part.value : 'x';
  }
  const values = new Set<Part | undefined>();
  try {
    for (const { type, start, end } of tokenizer(script, { ecmaVersion: 'latest' })) {
      const isQuoted = type === tokTypes.string || type === tokTypes.template || type === tokTypes.regexp;
      if (!isQuoted) for (let offset = start; offset < end; offset++) values.add(holes.get(offset));
    }
  } catch {
    const first = parts.find((part) => part.type === 'expression');
    fail('Data cannot be escaped here, since the script around it is neither JavaScript nor JSON.', first?.place);
  }
  return piecesOf(parts, (part) => (values.has(part) ? ['json'] : ['text', 'quoted']));
}

/** An attribute's value as the DOM holds it. A target that writes HTML still escapes it as such. */
export function attributePieces({ tag, place }: ElementNode, { name, value }: Attribute): Piece[] {
  if (!hasData(value)) return textPieces(value);
  const key = name.toLowerCase();
  if (/^on[a-z]{3,}$/.test(key)) return scriptPieces(value);
  if (key === 'style') return stylePieces(value);
  if (key === 'srcdoc') return piecesOf(value, () => ['text', 'html']);
  if (key === 'values' && hasOpenScheme(tag, key, '')) fail('Data cannot be escaped in "values". Use "to".', place);
  const isOpen = hasOpenScheme(tag, key, value[0].type === 'text' ? value[0].value : '');
  return isOpen ? [{ from: textPieces(value), through: ['url'] }] : textPieces(value);
}

/** In `disabled="{{locked}}"`, the value says whether the attribute is there at all. */
export function switchOf({ tag }: ElementNode, { name, value }: Attribute): Expression | undefined {
  const isSwitch = value.length === 1 && isBooleanAttribute(tag, name);
  return isSwitch && value[0].type === 'expression' ? value[0] : undefined;
}

export function partsIn({ tag, children, place }: ElementNode): Part[] {
  return children.every(isPart) ? children : fail(`<${tag}> can hold only text and values.`, place);
}

/** The content of a `<script>` or a `<style>`. Other elements give nothing. */
export function codePieces(element: ElementNode): Piece[] | undefined {
  const tag = element.tag.toLowerCase();
  if (tag !== 'script' && tag !== 'style') return undefined;
  const parts = partsIn(element);
  const fixed = parts.map((part) => (part.type === 'text' ? part.value : ' ')).join('');
  if (fixed.toLowerCase().includes(`</${tag}`)) fail(`"</${tag}" would end this element early.`, element.place);
  return tag === 'script' ? scriptPieces(parts) : stylePieces(parts);
}

/** HTML drops a line break that starts one of these, unless one more goes before it. */
export function mayLoseNewline({ tag, children: [first] }: ElementNode): boolean {
  if (!first || !/^(pre|textarea|listing)$/i.test(tag)) return false;
  return first.type === 'text' ? /^([\r\n]|$)/.test(first.value) : first.type !== 'element' && !('html' in first);
}

/** The one raw value that fills an element, for the targets that can only set an element's whole HTML. */
export function rawContentOf({ children }: ElementNode): ExpressionNode | undefined {
  const [only, ...others] = children.filter((child) => child.type !== 'text' || child.value.trim());
  return !others.length && only?.type === 'expression' && only.raw ? only : undefined;
}

export const refuseRaw = (target: string, { place }: Expression): never =>
  fail(`${target} can write raw HTML only as the whole content of an element. Wrap it in one.`, place);
