import type { Tag } from '../plan/native/tag.ts';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

/** Fit for text, a textarea and a quoted attribute, which are the only places for it. */
const escape = (text: string) =>
  /[&<>"']/.test(text) ? text.replace(/[&<>"']/g, (character) => ENTITIES[character]) : text;

export function toHtml({ name, attributes, content }: Tag): string {
  let html = `<${name}`;
  for (const attribute in attributes) {
    const value = attributes[attribute];
    if (value === true) html += ` ${attribute}`;
    else if (value !== undefined && value !== false) html += ` ${attribute}="${escape(String(value))}"`;
  }
  if (name === 'input') return `${html}>`;
  let inner = '';
  if (typeof content === 'string') inner = escape(content);
  else for (const child of content) inner += toHtml(child);
  // The parser drops a textarea's first line break.
  return `${html}>${name === 'textarea' && /^[\r\n]/.test(inner) ? '\n' : ''}${inner}</${name}>`;
}
