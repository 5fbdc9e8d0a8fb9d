// Names the characters that a message refuses, since many cannot be seen or look like another.

const NAMES: Partial<Record<string, string>> = {
  '\u00a0': 'a no-break space',
  '\u00ad': 'a soft hyphen',
  '\u200b': 'a zero-width space',
  '\u202f': 'a narrow no-break space',
  '\u3000': 'an ideographic space',
  '\ufeff': 'a byte-order mark',
};

export const INVISIBLE = /[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}]/u;

/** The character at an offset: `"}"`, `"“" (U+201C, a curly quote)` or `U+00A0 (a no-break space)`. */
export function characterAt(text: string, offset: number): string {
  const point = text.codePointAt(offset) ?? 0;
  const character = String.fromCodePoint(point);
  if (/[ -~]/.test(character)) return JSON.stringify(character);
  const code = `U+${point.toString(16).toUpperCase().padStart(4, '0')}`;
  if (INVISIBLE.test(character)) return `${code} (${NAMES[character] ?? 'an invisible character'})`;
  return `"${character}" (${code}${/[‘-‟]/.test(character) ? ', a curly quote' : ''})`;
}

/** Another parser's complaint, with the character at fault named if it is not plain ASCII. */
export function namingCharacter(problem: string, text: string, offset: number): string {
  if (/^[ -~\t\r\n]?$/.test(text.charAt(offset))) return problem;
  return /^Unexpected (character|token)/.test(problem)
    ? `Unexpected ${characterAt(text, offset)}`
    : `${problem}, at ${characterAt(text, offset)}`;
}
