import type { Path } from './valibot/types.ts';

/** `address.city`, or `address[city]` as PHP and Rails read it. */
export type NameStyle = 'dots' | 'brackets';

/** The name of the field at `path`. A backslash escapes a dot or bracket inside a key. */
export const formatName = (path: Path, style: NameStyle = 'dots'): string =>
  path.reduce<string>((name, key, index) => {
    const text = String(key).replace(/[\\.[\]]/g, '\\$&');
    return index === 0 ? text : style === 'dots' ? `${name}.${text}` : `${name}[${text}]`;
  }, '');

/** The keys in a name of either style. A closing `[]` only marks a repeated name, and is dropped. */
export function parseName(name: string): string[] {
  if (!/[.[\\]/.test(name)) return name ? [name] : [];
  const keys = [''];
  let inBrackets = false;
  const end = /(?<!\\)\[\]$/.test(name) ? name.length - 2 : name.length;
  for (let index = 0; index < end; index++) {
    const character = name[index];
    if (character === '[' || (character === '.' && !inBrackets)) {
      inBrackets = character === '[';
      keys.push('');
    } else if (character === ']' && inBrackets) inBrackets = false;
    else keys[keys.length - 1] += character === '\\' ? (name[++index] ?? character) : character;
  }
  return keys;
}

/** The one spelling of a name: `todos[0].label` is `todos.0.label`. */
export const canonicalName = (name: string): string => formatName(parseName(name));
