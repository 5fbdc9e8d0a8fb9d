import type { Path } from './valibot/types.ts';

/** `address.city`, or `address[city]` as PHP and Rails read it. */
export type NameStyle = 'dots' | 'brackets';

/** The name of the one field of a form whose whole value is a scalar, or JSON text. */
export const ROOT_ENTRY = 'mt-value';

/** The name of the field at `path`. A backslash escapes a dot or bracket inside a key. */
export const formatName = (path: Path, style: NameStyle = 'dots'): string =>
  path.reduce<string>((name, key, index) => {
    // Inside brackets a dot parts nothing, and PHP and Rails would keep the backslash.
    let text = String(key);
    if (/\W/.test(text)) text = text.replace(index && style === 'brackets' ? /[\\[\]]/g : /[\\.[\]]/g, '\\$&');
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

/** The path of the value that a control of this name holds. */
export const pathOfName = (name: string): string[] => (name === ROOT_ENTRY ? [] : parseName(name));

/** The name of the control that holds the value at `path`. */
export const nameOfPath = (path: Path, style?: NameStyle): string =>
  path.length ? formatName(path, style) : ROOT_ENTRY;

/** The one spelling of a name: `todos[0].label` is `todos.0.label`. */
export const canonicalName = (name: string): string => formatName(parseName(name));
