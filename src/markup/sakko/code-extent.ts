// Finds where embedded JavaScript ends, by its own tokens, so that a brace in a string or a comment is not counted.
import { tokenizer, tokTypes as types, type Token, type TokenType } from 'acorn';
import { JS_OPTIONS, readingJs } from '../core/javascript.ts';
import { fail, type Place } from '../core/source.ts';

const OPENERS = new Set([types.braceL, types.parenL, types.bracketL, types.dollarBraceL]);
const CLOSERS = new Set([types.braceR, types.parenR, types.bracketR]);
const OPERAND_ENDS = new Set<TokenType | undefined>([
  ...CLOSERS,
  types.name,
  types.num,
  types.string,
  types.regexp,
  types.backQuote,
  types.incDec,
  types._true,
  types._false,
  types._null,
  types._this,
]);

export interface Extent {
  length: number;
  /** The start and end of each token and block comment, from the start of the code. */
  spans: [number, number][];
}

/** A `block` runs to its closing brace. An `expression` also stops at `;`, `,` and whatever starts something new. */
export function extentOf(place: Place, kind: 'block' | 'expression'): Extent {
  const rest = place.source.text.slice(place.offset);
  const spans: Extent['spans'] = [];
  const onComment = (isBlock: boolean, _: string, start: number, end: number) =>
    void (isBlock && spans.push([start, end]));
  const tokens = tokenizer(rest, { ...JS_OPTIONS, onComment });
  const textOf = (token: Token) => rest.slice(token.start, token.end);
  let depth = 0;
  let last: Token | undefined;
  let isWhole = false;
  for (;;) {
    const mayEnd = kind === 'expression' && !depth && isWhole;
    const token = readingJs(place, () => {
      try {
        return tokens.getToken();
      } catch (error) {
        // What follows an expression is Sakko again.
        if (!mayEnd) throw error;
      }
    });
    if (!token) break;
    const { type } = token;
    if (type === types.eof && kind === 'block') fail('This block is not closed.', place.plus(-1));
    if (type === types.eof || (!depth && CLOSERS.has(type)))
      return { length: kind === 'block' ? token.start : (last?.end ?? 0), spans };
    if (kind === 'expression' && !depth && (type === types.semi || type === types.comma)) break;
    const isWord = type === types.name || !!type.keyword;
    if (mayEnd && isWord && type !== types._in && type !== types._instanceof) break;
    depth += OPENERS.has(type) ? 1 : CLOSERS.has(type) ? -1 : 0;
    const isMember = isWord && (last?.type === types.dot || last?.type === types.questionDot);
    isWhole = isMember || (OPERAND_ENDS.has(type) && textOf(token) !== 'async');
    spans.push([token.start, token.end]);
    last = token;
  }
  return { length: last?.end ?? 0, spans };
}
