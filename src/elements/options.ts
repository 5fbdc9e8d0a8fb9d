/** A choice, as given to `.options`. */
export interface OptionInit {
  value: string | number;
  label?: string;
  disabled?: boolean;
  group?: string;
  /** It is not offered, but can be the value. */
  hidden?: boolean;
}

export interface Option {
  value: string;
  label: string;
  disabled: boolean;
  group?: string;
  /** It is not offered, but can be the value. */
  hidden?: boolean;
  /** Whether the markup chooses it by default. */
  selected?: boolean;
}

/** Reads an element's choices from its `.options`, or else from its `<option>` and `<optgroup>` children. */
export class OptionSource {
  readonly #host: HTMLElement;
  readonly #onChange: () => void;
  readonly #observer = new MutationObserver((records) => this.#follow(records));
  #given?: readonly OptionInit[];
  #options?: Option[];
  /** The children that CSS hid when that was last looked at. */
  #styledAway = new Set<Element>();

  constructor(host: HTMLElement, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
    // It watches only the host's own children, so it goes when the host does.
    this.#observer.observe(host, {
      childList: true,
      subtree: true,
      characterData: true,
      attributeFilter: ['value', 'label', 'disabled', 'selected', 'hidden', 'class', 'style'],
    });
  }

  /** The same array until a choice changes. */
  get list(): readonly Option[] {
    const records = this.#observer.takeRecords();
    if (this.#affects(records)) {
      this.#options = undefined;
      queueMicrotask(() => this.#follow(records));
    }
    return (this.#options ??=
      this.#given?.map(toOption) ??
      [...this.#host.querySelectorAll('option')].map((option) => fromElement(option, this.#styledAway)));
  }

  set(options: readonly OptionInit[] | null | undefined): void {
    this.#given = options ?? undefined;
    this.#invalidate();
  }

  /** Looks for children that CSS hides. That makes the browser work out styles, so it is for when the list shows. */
  readStyles(): void {
    const root = this.#host.shadowRoot;
    // A host that slots its children hides the options itself.
    if (this.#given || !root || root.querySelector('slot:not([name])')) return;
    // A child has styles only while it is slotted. The slot is gone before anything is laid out.
    const slot = root.appendChild(document.createElement('slot'));
    const away = [...this.#host.querySelectorAll('option,optgroup')].filter(
      (child) => getComputedStyle(child).display === 'none',
    );
    slot.remove();
    if (away.length === this.#styledAway.size && away.every((child) => this.#styledAway.has(child))) return;
    this.#styledAway = new Set(away);
    this.#invalidate();
  }

  #follow(records: MutationRecord[]): void {
    if (!this.#affects(records)) return;
    this.#invalidate();
    if (records.some(({ attributeName }) => /class|style/.test(attributeName!))) this.readStyles();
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

/** What each option's value was when a translator had not yet rewritten its text. */
const untranslated = new WeakMap<Element, string>();

function fromElement(option: HTMLOptionElement, styledAway: Set<Element>): Option {
  const group = option.closest('optgroup');
  const { label, disabled, defaultSelected } = option;
  const isTranslated = option.firstElementChild?.localName === 'font' && !option.hasAttribute('value');
  const value = (isTranslated ? untranslated.get(option) : undefined) ?? option.value;
  untranslated.set(option, value);
  const isHidden = [option, group].some((node) => node && (node.hidden || styledAway.has(node)));
  return {
    value,
    label,
    disabled: disabled || !!group?.disabled,
    group: group?.label,
    selected: defaultSelected,
    ...(isHidden && { hidden: true }),
  };
}

const offers = new WeakMap<readonly Option[], readonly Option[]>();

/** The options that are not hidden: the same array for the same list. */
export function offeredOf(options: readonly Option[]): readonly Option[] {
  if (!offers.has(options))
    offers.set(options, options.some(({ hidden }) => hidden) ? options.filter(({ hidden }) => !hidden) : options);
  return offers.get(options)!;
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

/** Where an option from an earlier reading stands now, or -1. Of several with its value, the label tells which. */
export function indexOfOption(options: readonly Option[], option: Option | undefined, lastIndex = -1): number {
  const isAlike = (other?: Option) => other?.value === option?.value && other?.label === option?.label;
  const first = indexOfValue(options, option?.value);
  if (first < 0) return -1;
  if (isAlike(options[lastIndex])) return lastIndex;
  return isAlike(options[first]) ? first : Math.max(first, options.findIndex(isAlike));
}

/** Points at one option of a list, and follows it when others come and go. */
export class OptionCursor {
  readonly #getOptions: () => readonly Option[];
  #option?: Option;
  #index = -1;

  constructor(getOptions: () => readonly Option[]) {
    this.#getOptions = getOptions;
  }

  /** -1 while it points at none, or its option has gone. */
  get index(): number {
    return this.#option ? indexOfOption(this.#getOptions(), this.#option, this.#index) : -1;
  }

  set index(index: number) {
    this.#option = index < 0 ? undefined : this.#getOptions()[index];
    this.#index = index;
  }
}

const marks = new WeakMap<readonly Option[], Option[]>();

/** The options that the markup selects. Kept, since each change asks and a list may be long. */
export function markedOf(options: readonly Option[]): Option[] {
  if (!marks.has(options))
    marks.set(
      options,
      options.filter(({ selected }) => selected),
    );
  return marks.get(options)!;
}
