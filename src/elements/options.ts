/** A choice, as given to `.options`. */
export interface OptionInit {
  value: string | number;
  label?: string;
  disabled?: boolean;
  group?: string;
}

export interface Option {
  value: string;
  label: string;
  disabled: boolean;
  group?: string;
  /** Whether the markup chooses it by default. */
  selected?: boolean;
}

/** Reads an element's choices from its `.options`, or else from its `<option>` and `<optgroup>` children. */
export class OptionSource {
  readonly #host: HTMLElement;
  readonly #onChange: () => void;
  readonly #observer = new MutationObserver((records) => this.#affects(records) && this.#invalidate());
  #given?: readonly OptionInit[];
  #options?: Option[];

  constructor(host: HTMLElement, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
    // It watches only the host's own children, so it goes when the host does.
    this.#observer.observe(host, {
      childList: true,
      subtree: true,
      characterData: true,
      attributeFilter: ['value', 'label', 'disabled', 'selected'],
    });
  }

  /** The same array until a choice changes. */
  get list(): readonly Option[] {
    if (this.#affects(this.#observer.takeRecords())) {
      this.#options = undefined;
      queueMicrotask(this.#onChange);
    }
    return (this.#options ??=
      this.#given?.map(toOption) ?? [...this.#host.querySelectorAll('option')].map(fromElement));
  }

  set(options: readonly OptionInit[] | null | undefined): void {
    this.#given = options ?? undefined;
    this.#invalidate();
  }

  #affects(records: MutationRecord[]): boolean {
    return !this.#given && records.some(({ type, target }) => type !== 'attributes' || target !== this.#host);
  }

  #invalidate(): void {
    this.#options = undefined;
    this.#onChange();
  }
}

export const toOption = (init: OptionInit): Option => ({
  ...init,
  value: String(init.value),
  label: init.label ?? String(init.value),
  disabled: !!init.disabled,
});

function fromElement(option: HTMLOptionElement): Option {
  const group = option.closest('optgroup');
  const { value, label, disabled, defaultSelected } = option;
  return { value, label, disabled: disabled || !!group?.disabled, group: group?.label, selected: defaultSelected };
}

/** Runs of neighbouring options that share a group. */
export function groupsOf<T extends Option>(options: readonly T[]): { label?: string; options: T[] }[] {
  const groups: { label?: string; options: T[] }[] = [];
  for (const option of options) {
    const last = groups.at(-1);
    if (last && last.label === option.group) last.options.push(option);
    else groups.push({ label: option.group, options: [option] });
  }
  return groups;
}

const indexes = new WeakMap<readonly Option[], Map<string, number>>();

/** Where the first option with this value stands, or -1. */
export function indexOfValue(options: readonly Option[], value: string | undefined): number {
  if (value === undefined) return -1;
  if (!indexes.has(options)) {
    const index = new Map<string, number>();
    for (let at = options.length; at--;) index.set(options[at].value, at);
    indexes.set(options, index);
  }
  return indexes.get(options)!.get(value) ?? -1;
}

const marks = new WeakMap<readonly Option[], string[]>();

/** The values that the markup selects. Kept, since each change asks and a list may be long. */
export function markedValuesOf(options: readonly Option[]): string[] {
  if (!marks.has(options))
    marks.set(
      options,
      options.filter(({ selected }) => selected).map(({ value }) => value),
    );
  return marks.get(options)!;
}
