/** Letters that Unicode does not take apart, and what people type for them. */
const PLAIN_LETTERS: Record<string, string | undefined> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ı: 'i',
  ə: 'e',
  ς: 'σ',
};

/** The accents of Latin, Greek and Cyrillic, the vowel points of Hebrew and Arabic, and what is not seen at all. */
const MARKS = /[\u0300-\u036f\u0591-\u05bd\u05bf-\u05c7\u064b-\u065f]|\u0640|\p{Cf}/gu;

const toPlain = (letter: string) =>
  letter
    .normalize('NFD')
    .replace(MARKS, '')
    .replace(/[^ -~]/gu, (rest) => PLAIN_LETTERS[rest] ?? rest)
    // Katakana as hiragana, which is what an input method shows first.
    .replace(/[ァ-ヶ]/, (kana) => String.fromCharCode(kana.charCodeAt(0) - 0x60));

export type Fold = (text: string) => string;

function createFold(locale?: string): Fold {
  const collator = locale && new Intl.Collator([locale, 'en'], { sensitivity: 'base' });
  const letters = new Map<string, string>();
  const foldLetter = (letter: string) => {
    if (!letters.has(letter)) {
      const plain = toPlain(letter);
      letters.set(letter, collator && plain && collator.compare(letter, plain) ? letter : plain);
    }
    return letters.get(letter)!;
  };
  return (text) =>
    text
      .replace(/[‘’ʼʻ´`′]/g, "'")
      .replace(/[“”„«»]/g, '"')
      .replace(/\p{Pd}/gu, '-')
      .normalize('NFKC')
      .toLocaleLowerCase(locale ?? 'en')
      .replace(/[^ -~]/gu, foldLetter)
      .replace(/\s+/g, ' ');
}

const folds = new Map<string | undefined, Fold>();

/**
 * The two ways to make texts comparable, to try in this order. Both drop case, and the differences between kinds of
 * apostrophe or dash. The first keeps what `locale` counts as letters of their own, such as Swedish ö and Turkish ı.
 */
export const foldsFor = (locale: string): Fold[] =>
  [locale, undefined].map((key) => {
    if (!folds.has(key)) folds.set(key, createFold(key));
    return folds.get(key)!;
  });

/** A folded text, and the same as it is typed by those who leave its punctuation out. */
export const spellingsOf = (folded: string): string[] => [
  folded,
  folded.replace(/(?<=\p{L})['.,]/gu, '').replace(/(?<=\p{L})-/gu, ' '),
];
