import { foldsFor, spellingsOf, type Fold } from '../../../controls/text-match.ts';
import { toOption, type Option, type OptionInit } from '../../options.ts';

/** Gives the options for what was typed. The signal aborts when newer text makes the answer useless. */
export type SuggestionSource = (
  query: string,
  context: { signal: AbortSignal },
) => Promise<readonly OptionInit[]> | readonly OptionInit[];

const spelled = new WeakMap<readonly Option[], Map<Fold, string[][]>>();

/** The spellings of each label. Kept, since each key asks and a list may be long. */
function labelsOf(options: readonly Option[], fold: Fold): string[][] {
  const known = spelled.get(options) ?? new Map<Fold, string[][]>();
  const labels = known.get(fold) ?? options.map(({ label }) => spellingsOf(fold(label)));
  spelled.set(options, known.set(fold, labels));
  return labels;
}

/** The options whose labels hold `query` as the language reads it; failing that, whatever their accents. */
export function filterOptions(options: readonly Option[], query: string, locale: string): readonly Option[] {
  if (!query.trim()) return options;
  for (const fold of foldsFor(locale)) {
    const [labels, wanted] = [labelsOf(options, fold), spellingsOf(fold(query.trim()))];
    const found = options.filter((_, index) => labels[index].some((label, way) => label.includes(wanted[way])));
    if (found.length) return found;
  }
  return [];
}

/** The option that `text` names in full: as it is written, or else the only one that differs in case and accents alone. */
export function optionNamed(options: readonly Option[], text: string, locale: string): Option | undefined {
  for (const fold of foldsFor(locale)) {
    const [labels, folded] = [labelsOf(options, fold), fold(text)];
    const alike = options.filter(({ disabled }, index) => !disabled && labels[index][0] === folded);
    if (alike.length) return alike.find(({ label }) => label === text) ?? (alike[1] ? undefined : alike[0]);
  }
  return undefined;
}

/** The option that autofill means by a code, such as `PT` for a country. */
export const optionCoded = (options: readonly Option[], code: string): Option | undefined =>
  options.find(({ value, disabled }) => !disabled && value.toLowerCase() === code.toLowerCase());

/** A mistake of the author's, which has been reported. */
export class SourceMistake extends Error {}

/** The answers of a source. Only the newest query's ever lands. */
export class RemoteSuggestions {
  source?: SuggestionSource;
  options: readonly Option[] = [];
  state: 'idle' | 'loading' | 'failed' = 'idle';
  #request?: AbortController;
  /** The last request was made for a new source, and not for the user. */
  #isRepeat = false;

  constructor(readonly onChange: () => void) {}

  /** Drops the old source's answers, and asks the new one if there is a `query` to answer. */
  replaceSource(source: SuggestionSource | undefined, query: string | undefined): void {
    if (source === this.source) return;
    // A template that writes its function inline gives a new one on each render, which a request may itself cause.
    const isEcho = this.#isRepeat && query !== undefined && String(source) === String(this.source);
    this.source = source;
    if (isEcho) return;
    this.cancel();
    this.options = [];
    if (query === undefined) return;
    this.ask(query, 0);
    this.#isRepeat = true;
  }

  ask(query: string, delay: number): void {
    const { source } = this;
    if (!source) return;
    this.cancel();
    this.#isRepeat = false;
    const { signal } = (this.#request = new AbortController());
    this.state = 'loading';
    const land = (options: readonly Option[], state: 'idle' | 'failed') => {
      if (signal.aborted) return;
      Object.assign(this, { options, state });
      this.#request = undefined;
      this.onChange();
    };
    const load = async () => {
      try {
        land((await source(query, { signal })).map(toOption), 'idle');
      } catch (error) {
        if (!signal.aborted && !(error instanceof SourceMistake)) console.error(error);
        land([], 'failed');
      }
    };
    const timer = setTimeout(() => void load(), delay);
    signal.addEventListener('abort', () => clearTimeout(timer));
  }

  cancel(): void {
    this.#request?.abort();
    this.#request = undefined;
    this.state = 'idle';
  }
}
