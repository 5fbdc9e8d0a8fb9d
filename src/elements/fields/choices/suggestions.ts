import { foldText } from '../../../controls/typeahead.ts';
import { toOption, type Option, type OptionInit } from '../../options.ts';

/** Gives the options for what was typed. The signal aborts when newer text makes the answer useless. */
export type SuggestionSource = (
  query: string,
  context: { signal: AbortSignal },
) => Promise<readonly OptionInit[]> | readonly OptionInit[];

const foldedLabels = new WeakMap<readonly Option[], string[]>();

function labelsOf(options: readonly Option[]): string[] {
  if (!foldedLabels.has(options))
    foldedLabels.set(
      options,
      options.map(({ label }) => foldText(label)),
    );
  return foldedLabels.get(options)!;
}

/** The options whose labels hold `query`, whatever the case and accents. */
export function filterOptions(options: readonly Option[], query: string): readonly Option[] {
  const folded = foldText(query.trim());
  if (!folded) return options;
  const labels = labelsOf(options);
  return options.filter((_, index) => labels[index].includes(folded));
}

/** The option that `text` names in full: as it is written, or else the only one that differs in case and accents alone. */
export function optionNamed(options: readonly Option[], text: string): Option | undefined {
  const [labels, folded] = [labelsOf(options), foldText(text)];
  const alike = options.filter(({ disabled }, index) => !disabled && labels[index] === folded);
  return alike.find(({ label }) => label === text) ?? (alike.length === 1 ? alike[0] : undefined);
}

/** The answers of a source. Only the newest query's ever lands. */
export class RemoteSuggestions {
  options: readonly Option[] = [];
  state: 'idle' | 'loading' | 'failed' = 'idle';
  #request?: AbortController;

  constructor(readonly onChange: () => void) {}

  ask(source: SuggestionSource, query: string, delay: number): void {
    this.cancel();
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
        if (!signal.aborted) console.error(error);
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
