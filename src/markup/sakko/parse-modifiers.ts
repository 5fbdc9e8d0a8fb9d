import { words } from '../core/html.ts';
import { fail, locate } from '../core/source.ts';
import type { Modifier } from './ast.ts';
import type { TokenReader } from './token-reader.ts';

const KEYS = words(`
  cols md:cols lg:cols gap radius placeholder type size variant layout src alt icon label value center-point min max
  step name heading slot active open message title`);
const EVENTS = words(`
  click dblclick mouseenter mouseleave mousedown mouseup keydown keyup input change submit focus blur drag drop
  touchstart touchend`);
const RESPONSIVE_KEY = /(md|lg):cols(?![\w-])/y;
const PATH = /\w[\w.-]*/y;

export const startsDeclaration = (tokens: TokenReader): boolean =>
  tokens.is('AT') && tokens.is('IDENT', 1) && /^(state|derived|effect)$/.test(tokens.peek(1).value);

/** A string in which braces are only braces. */
function verbatimString(tokens: TokenReader, opener: { offset: number }): string | undefined {
  const { text } = tokens.source;
  if (!tokens.is('STRING') && !tokens.is('INTERP_START')) return undefined;
  const start = text.indexOf('"', opener.offset) + 1;
  let end = start;
  while (end < text.length && text[end] !== '"') end += text[end] === '\\' ? 2 : 1;
  tokens.seek(end + 1);
  return text.slice(start, end).replace(/\\(.)/g, (escape, mark) => (mark === '"' ? '"' : escape));
}

function styleBlock(tokens: TokenReader): string {
  const start = tokens.expect('LBRACE', 'CSS in a string or in braces').offset + 1;
  const marks = /"[^"\n]*"|'[^'\n]*'|\}/g;
  marks.lastIndex = start;
  for (let found; (found = marks.exec(tokens.source.text));) {
    if (found[0] !== '}') continue;
    if (found.index > start) tokens.foreign.set(start, found.index);
    tokens.seek(marks.lastIndex);
    return tokens.source.text.slice(start, found.index).trim();
  }
  fail('This block is not closed.', tokens.source.at(start - 1));
}

/** A modifier with code has the place of that code. */
function atcode(tokens: TokenReader): Modifier {
  const at = tokens.place;
  tokens.next();
  const keyword = tokens.expect('IDENT', 'a name after "@"');
  const name = keyword.value;
  const path = () => tokens.match(PATH) ?? tokens.unexpected('a name');

  if (name === 'on' || EVENTS.has(name)) {
    const event =
      name === 'on' ? tokens.expect('COLON', '":"') && tokens.expect('IDENT', "an event's name").value : name;
    const { code, place } =
      name !== 'on' && tokens.is('IDENT') ? { place: tokens.place, code: path() } : tokens.block();
    return locate({ type: 'event', event, handler: code }, place);
  }
  if (!/^(bind|if|each|class|style)$/.test(name))
    fail(
      /^(state|derived|effect)$/.test(name)
        ? `@${name} must stand directly in the root.`
        : `There is no @${name}. For an event, write @on:${name} { … }.`,
      at,
    );

  const isAssigned =
    name === 'bind' || name === 'if' ? tokens.expect('EQUALS', '"="') : name !== 'class' && tokens.take('EQUALS');
  if (name === 'class') tokens.expect('COLON', '":"');
  const place = tokens.place.plus(tokens.source.text[tokens.place.offset] === '"' ? 1 : 0);
  let body = name === 'class' ? undefined : verbatimString(tokens, keyword);
  if (name === 'style') body ??= styleBlock(tokens);
  else if (name === 'each' && !isAssigned && body === undefined) {
    const item = tokens.expect('IDENT', 'a name for each item').value;
    if (tokens.peek().value !== 'in') tokens.unexpected('"in"');
    tokens.next();
    body = `${item} in ${path()}`;
  }
  return locate({ type: 'atcode', name, body: body ?? path() }, place);
}

function flagOrPair(tokens: TokenReader): Modifier {
  const { place } = tokens;
  const key = tokens.match(RESPONSIVE_KEY) ?? tokens.expect('IDENT', 'a modifier or ")"').value;
  const value = KEYS.has(key) ? (tokens.word() ?? tokens.take('STRING')?.value) : undefined;
  return locate(value === undefined ? { type: 'flag', value: key } : { type: 'pair', key, value }, place);
}

/** Everything between a node's name and its content. */
export function readModifiers(tokens: TokenReader): Modifier[] {
  const modifiers: Modifier[] = [];
  for (;;) {
    if (tokens.take('LPAREN'))
      while (!tokens.take('RPAREN')) modifiers.push((tokens.is('AT') ? atcode : flagOrPair)(tokens));
    else if (tokens.is('AT') && !startsDeclaration(tokens)) modifiers.push(atcode(tokens));
    else return modifiers;
  }
}
