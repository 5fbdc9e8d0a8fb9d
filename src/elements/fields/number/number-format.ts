// What `mt-number` loads when it is given a currency, a unit or `percent`.
import { readNumber, writeNumber, type NumberReading, type Separators } from '../../../schema/number-text.ts';

interface Host {
  currency: string;
  unit: string;
  percent: boolean;
  isConnected: boolean;
}

/** Without direction marks, case, full-width forms and the differences between spaces. */
const plain = (text: string) =>
  text
    .replace(/\p{Cf}/gu, '')
    .replace(/[\s\uff00-\uffef]/g, (one) => one.normalize('NFKC'))
    .toLowerCase()
    .trim();

/** Writes a number with its currency or unit, and reads it back. Both work on text, so no digit is lost or rounded. */
export class NumberFormat {
  readonly #locale: string;
  readonly #options: Intl.NumberFormatOptions;
  /** The currency's own decimal places. */
  readonly #places: number;
  /** Some languages have other separators for money. */
  readonly #separators: Separators;
  /** What may stand before or after the number, longest first. */
  readonly #signs: string[];
  /** The last number that was written, which keeps its own digits while the text is unchanged. */
  #written?: { text: string; canonical: string };

  /** Throws for a currency or a unit that `Intl` does not know. */
  constructor(locale: string, { currency, unit }: Host) {
    this.#locale = locale;
    this.#options = {
      numberingSystem: 'latn',
      ...(currency ? { style: 'currency', currency } : { style: 'unit', unit: unit || 'percent' }),
    };
    const format = this.#formatWith({});
    this.#places = format.resolvedOptions().minimumFractionDigits!;
    const parts = this.#formatWith({ minimumFractionDigits: 1 }).formatToParts(1234567.5);
    const mark = (wanted: string) => parts.find(({ type }) => type === wanted)?.value;
    this.#separators = [mark('decimal')!, mark('group')];
    const others = [
      { currencyDisplay: 'narrowSymbol', unitDisplay: 'narrow' },
      { currencyDisplay: 'code', unitDisplay: 'long' },
    ] as const;
    // One number of each plural category.
    const signs = [format, ...others.map((options) => this.#formatWith(options))]
      .flatMap((each) => [0, 1, 2, 3, 5, 11, 100, 1e6, 1.5].flatMap((number) => each.formatToParts(number)))
      .flatMap(({ type, value }) => (/currency|unit|percent/.test(type) ? plain(value) : []));
    this.#signs = [...new Set(signs)].sort((a, b) => b.length - a.length);
  }

  /** A number in the wire's form, as it shows. */
  write(canonical: string): string {
    const places = /e/i.test(canonical) ? Infinity : Math.max(this.#places, canonical.split('.')[1]?.length ?? 0);
    const format = places <= 100 && this.#formatWith({ minimumFractionDigits: places, maximumFractionDigits: places });
    const formatted = format ? format.format(canonical as `${number}`) : '';
    // Arabic writes "two days" with no digit.
    const text = /\d/.test(formatted) ? formatted : writeNumber(canonical, this.#locale);
    this.#written = { text, canonical };
    return text;
  }

  read(text: string): NumberReading {
    if (text === this.#written?.text) return readNumber(this.#written.canonical);
    const [, minus = '', rest] = /^([-+\u2212])? *(.*)/s.exec(plain(text))!;
    const before = this.#signs.find((sign) => rest.startsWith(sign)) ?? '';
    const after = this.#signs.find((sign) => rest.endsWith(sign)) ?? '';
    const bare = minus + rest.slice(before.length, rest.length - after.length).trim();
    const reading = readNumber(bare, this.#locale, this.#separators);
    return reading.canonical ? reading : readNumber(bare, this.#locale);
  }

  #formatWith(options: Intl.NumberFormatOptions): Intl.NumberFormat {
    return new Intl.NumberFormat(this.#locale, { ...this.#options, ...options });
  }
}

const reported = new Set<string>();

/** The format that a field asks for, if any. One that does not exist is reported once, and the number shows bare. */
export function formatFor(host: Host, locale: string): NumberFormat | undefined {
  const { currency, unit, percent } = host;
  try {
    return currency || unit || percent ? new NumberFormat(locale, host) : undefined;
  } catch {
    // One that is being set up may yet get another.
    if (!host.isConnected) return undefined;
    const message = currency
      ? `<mt-number currency="${currency}"> needs a code of three letters, such as EUR.`
      : `<mt-number unit="${unit}"> needs a unit that Intl knows, such as kilogram. Put any other in the suffix slot.`;
    if (!reported.has(message)) console.error(message);
    reported.add(message);
    return undefined;
  }
}
