import { numberLocale } from './number-locale.ts';

export type Separators = [decimal: string, group?: string];

export interface NumberReading {
  /** The number as the wire writes it, such as `-1234.5`. */
  canonical?: string;
  problem?: 'number' | 'separator' | 'precision';
}

const separators = new Map<string, Separators>();

/** `group` is empty for a language that the engine has no data for. Chromium claims four that it lacks. */
function separatorsOf(locale: string): Separators {
  if (!separators.has(locale)) {
    const marks = (1234567.8).toLocaleString(locale, { numberingSystem: 'latn' }).match(/\D/g)!;
    const isKnown = Intl.NumberFormat.supportedLocalesOf(locale)[0] && !/^,(az|bs|kk|uz)/.test(marks[0] + locale);
    separators.set(locale, isKnown ? [marks.at(-1)!, marks[0]] : [',', '']);
  }
  return separators.get(locale)!;
}

/** Reads a number as `locale` writes it, or in the wire's form without one. Never guesses. */
export function readNumber(
  text: string,
  locale?: string,
  [decimal, group]: Separators = locale ? separatorsOf(locale) : ['.'],
): NumberReading {
  const plain = text
    .replace(/\p{Cf}/gu, '')
    .trim()
    .replace(/[^ -~]/gu, (character) => toAscii(character, decimal));
  const [, sign, digits, exponent = ''] = /^([+-]?)([\d., ']*\d[.,]?)(e[+-]?\d+)?$/i.exec(plain) ?? [];
  if (!digits) return { problem: 'number' };

  // A point that does not group digits in this language can only be a decimal point.
  const [whole, fraction = '', extra] = digits.split(digits.includes(decimal) || group === '.' ? decimal : '.');
  const grouped = whole.replace(/[., ']/g, (mark) => (mark === group || /[ ']/.test(mark) ? '_' : mark));
  // In an unknown language, `1,234` and `1.234` could each be either number.
  const isAmbiguous = group === '' && /^[1-9]\d{0,2}[.,]\d{3}$/.test(digits);
  if (
    isAmbiguous ||
    extra !== undefined ||
    /\D/.test(fraction) ||
    !/^(\d*|[1-9]\d{0,2}((_\d{3})*|(_\d\d)+)_\d{3})$/.test(grouped)
  ) {
    return { problem: 'separator' };
  }
  const integer = grouped.replace(/^0+|_/g, '') || '0';
  const canonical = sign.replace('+', '') + integer + (fraction && '.' + fraction) + exponent;
  const value = Number(canonical);
  const isRounded = !isFinite(value) || (!fraction && !exponent && value && String(value) !== canonical);
  return isRounded ? { canonical, problem: 'precision' } : { canonical };
}

/** A number in the wire's form, as `locale` writes it. */
export const writeNumber = (canonical: string, locale: string): string =>
  canonical.replace('.', separatorsOf(numberLocale(locale))[0]);

/** A digit of any script, or a mark that is used in numbers, as ASCII. */
export function toAscii(character: string, decimal: string): string {
  const code = character.codePointAt(0)!;
  // Unicode keeps the digits of each script in a row, from zero.
  let offset = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(code - offset))) offset++;
  if (offset) return String((offset - 1) % 10);
  // Only full-width forms and spaces are folded: NFKC at large would read 2² as 22.
  if (code > 0xff00 || !character.trim()) return character.normalize('NFKC');
  return { '\u2212': '-', '\u066b': decimal, '\u066c': ' ', '\u2019': "'" }[character] ?? character;
}
