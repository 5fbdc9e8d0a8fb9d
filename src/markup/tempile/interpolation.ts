import type { AttrValueNode } from './nodes.ts';

/** Splits text at each shortest `{{…}}` that stays on one line. */
export function splitInterpolations(value: string): AttrValueNode[] {
  const parts: AttrValueNode[] = [];
  let from = 0;
  let open = -1;
  // One pass, since a search from each `{{` would be quadratic where none is closed.
  for (const { 0: mark, index } of value.includes('{{') ? value.matchAll(/\{\{|\}\}|\n/g) : []) {
    if (mark === '\n') open = -1;
    else if (mark === '{{') open = open < 0 ? index : open;
    else if (open >= 0) {
      if (open > from) parts.push({ type: 'text', value: value.slice(from, open) });
      parts.push({ type: 'expr', value: value.slice(open + 2, index).trim() });
      [from, open] = [index + 2, -1];
    }
  }
  if (from < value.length) parts.push({ type: 'text', value: value.slice(from) });
  return parts;
}
