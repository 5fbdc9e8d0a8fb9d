import { LimitError, MAX_DEPTH } from '../limits.ts';
import { formWord } from '../messages/form-message.ts';
import { Unreadable } from './raw.ts';

export const writeJson = (value: unknown, indent?: number): string =>
  JSON.stringify(
    value,
    (_, inner: unknown) => (typeof inner === 'bigint' ? String(inner) : inner instanceof Set ? [...inner] : inner),
    indent,
  ) ?? '';

/** The value that `text` holds; `undefined` if it is blank. */
export function readJson(text: string): unknown {
  if (!text.trim()) return undefined;
  const { end, depth } = scan(text);
  if (depth > MAX_DEPTH)
    return new Unreadable(text, () => new LimitError('The nesting of the JSON', MAX_DEPTH).message);
  try {
    return JSON.parse(text);
  } catch {
    const lines = text.slice(0, end).split('\n');
    return new Unreadable(text, (locale) =>
      formWord('json', locale, String(lines.length)).replace('{1}', String(lines.at(-1)!.length + 1)),
    );
  }
}

// A string is matched in pieces, since one pattern for all of a long one would overflow the stack.
const TOKEN = /[ \t\r\n]*(?:([[\]{}:,"])|(-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null))?/y;
const STRING_PIECE = /[ !#-[\]-\uffff]+|\\["\\/bfnrt]|\\u[\da-fA-F]{4}/y;

/** How far `text` is JSON, and how deep. Engines do not agree on saying where it breaks. */
function scan(text: string): { end: number; depth: number } {
  const closers: string[] = [];
  // The tokens that may come next: `v` is a number or a word, and `k` a key.
  let [expected, at, depth] = ['v"[{', 0, 0];
  for (;;) {
    TOKEN.lastIndex = at;
    const [all, mark, word] = TOKEN.exec(text)!;
    const token = word ? 'v' : mark === '"' && expected.includes('k') ? 'k' : mark;
    at += all.length;
    if (!token || !expected.includes(token)) return { end: at - (word ?? mark ?? '').length, depth };
    if (mark === '"') {
      for (STRING_PIECE.lastIndex = at; STRING_PIECE.test(text);) at = STRING_PIECE.lastIndex;
      if (text[at++] !== '"') return { end: at - 1, depth };
    }
    if (token === '[' || token === '{') depth = Math.max(depth, closers.push(token === '[' ? ']' : '}'));
    if (token === ']' || token === '}') closers.pop();
    const closer = closers.at(-1);
    const next = { k: ':', ':': 'v"[{', '[': 'v"[{]', '{': 'k}', ',': closer === '}' ? 'k' : 'v"[{' }[token];
    expected = next ?? (closer ? `,${closer}` : '');
  }
}
