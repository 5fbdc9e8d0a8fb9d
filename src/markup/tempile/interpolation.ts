import type { AttrValueNode } from './nodes.ts';

const STRINGS = /"[^"\n]*"|'[^'\n]*'|`[^`]*`/g;
const OPERATOR_WORDS = /\b(?:typeof|new|in|instanceof|void|and|or|xor|fn)\b/g;

/** What may stand before a value in a script or a style. Anywhere else there, braces start a block. */
const BEFORE_VALUE = /[-=(,:[+?'"`]\s*$/;

/** Braces on different lines may also hold prose, or an object in a sample of JSX. */
function readsAsCode(text: string): boolean {
  const bare = text.replace(STRINGS, '0').replace(OPERATOR_WORDS, '+').trim();
  return !!bare && !/[\p{L}\d]\s+[\p{L}\d]|;|^[#/.]|^[^?([{:]*(:(?!:)|,)/u.test(bare);
}

/** Splits text at each shortest `{{…}}` that stays on one line. Given where it stands, code may also run over several. */
export function splitInterpolations(value: string, wrapsIn?: 'markup' | 'script'): AttrValueNode[] {
  const parts: AttrValueNode[] = [];
  let from = 0;
  let open = -1;
  let isWrapped = false;
  // One pass, since a search from each `{{` would be quadratic where none is closed.
  for (const { 0: mark, index } of value.includes('{{') ? value.matchAll(/\{\{|\}\}|\n/g) : []) {
    if (mark === '\n') isWrapped = true;
    else if (mark === '{{') [open, isWrapped] = [open < 0 || isWrapped ? index : open, false];
    else if (open >= 0) {
      const code = value.slice(open + 2, index).trim();
      const mayWrap = wrapsIn === 'script' ? BEFORE_VALUE.test(value.slice(Math.max(0, open - 80), open)) : wrapsIn;
      if (!isWrapped || (mayWrap && readsAsCode(code))) {
        if (open > from) parts.push({ type: 'text', value: value.slice(from, open) });
        parts.push({ type: 'expr', value: code });
        from = index + 2;
      }
      open = -1;
    }
  }
  if (from < value.length) parts.push({ type: 'text', value: value.slice(from) });
  return parts.slice();
}
