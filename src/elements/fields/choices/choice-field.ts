import type { PropertyDeclarations } from 'lit';
import type { FormValue } from '../../../component/form-value.ts';
import { watchLocale } from '../../language-watch.ts';
import { indexOfOption, indexOfValue, markedOf, OptionSource, type Option, type OptionInit } from '../../options.ts';
import { toFormValue } from '../base/to-form-value.ts';
import { MtFieldBase } from '../base/field.ts';
import { NOTHING, type FieldReport } from '../base/validated.ts';

type ChoiceInput = string | number | readonly (string | number)[] | null | undefined;

const toValues = (input: ChoiceInput) => [...new Set([input ?? []].flat().map(String))];
const isSameSet = (a: readonly string[], b: readonly string[]) =>
  a.length === b.length && new Set([...a, ...b]).size === a.length;

/** A field whose value is one or several of its options. */
export abstract class MtChoiceField<Value extends string | string[] = string | string[]> extends MtFieldBase {
  static override properties: PropertyDeclarations = {
    value: { attribute: false, noAccessor: true },
    defaultValue: { attribute: false, noAccessor: true },
    options: { attribute: false, noAccessor: true },
  };

  protected readonly optionSource = new OptionSource(this, () => this.sync());
  /** What a user or a script chose, whether or not its option exists yet. Unset, it follows the default. */
  #chosen?: string[];
  /** A default of several values, which an attribute cannot hold. */
  #defaults?: string[];
  /** Tells apart options of one value. */
  #lastPicked?: Option;
  #reported: string[] = [];

  /** The chosen value, or a list where several can be chosen. One whose option has yet to come is kept until it does. */
  get value(): Value {
    return this.#shaped(this.options.length ? this.values : this.#wanted);
  }

  set value(value: ChoiceInput) {
    const before = String(this.value);
    this.#chosen = toValues(value === '' && this.isMultiple ? [] : value);
    // A framework hands the same value back on every render.
    if (String(this.value) !== before) this.valueAssigned?.();
    this.sync();
  }

  /**
   * What it starts with, and returns to on reset. Without it, the options marked `selected`.
   * @attr value
   */
  get defaultValue(): Value {
    return this.#shaped(this.#defaultValues);
  }

  set defaultValue(value: ChoiceInput) {
    this.#defaults = Array.isArray(value) ? toValues(value) : undefined;
    if (this.#defaults || value == null) this.removeAttribute('value');
    else this.setAttribute('value', String(value));
    this.sync();
  }

  /** The choices. Until this is set, they are read from the `<option>` and `<optgroup>` children. */
  get options(): readonly Option[] {
    return this.readOptions();
  }

  set options(options: readonly OptionInit[] | null | undefined) {
    this.optionSource.set(options);
  }

  override connectedCallback(): void {
    watchLocale(this);
    super.connectedCallback();
  }

  protected abstract get isMultiple(): boolean;

  /** A script has set another value. */
  protected valueAssigned?(): void;

  protected readOptions(): readonly Option[] {
    return this.optionSource.list;
  }

  /** The chosen options that exist. */
  protected get selection(): Option[] {
    return this.#wanted.flatMap((value) => this.optionFor(value) ?? []);
  }

  /** @internal For a view of the form's values. */
  get chosenOptions(): readonly Option[] {
    return this.selection;
  }

  /** The chosen values as a list, whether or not several can be chosen. */
  get values(): string[] {
    return this.selection.map(({ value }) => value);
  }

  protected optionFor(value: string): Option | undefined {
    const { options } = this;
    const meant = this.#chosen ? this.#lastPicked : markedOf(options).at(-1);
    return options[meant?.value === value ? indexOfOption(options, meant) : indexOfValue(options, value)];
  }

  /** What is chosen when the markup marks nothing. */
  protected get implicitDefault(): Option | undefined {
    return undefined;
  }

  /** Chooses or drops one value as the user does, keeping the order of the options. */
  protected choose(value: string, isChosen: boolean, option?: Option): void {
    this.#lastPicked = option;
    const others = this.isMultiple || !isChosen ? this.#wanted.filter((other) => other !== value) : [];
    this.#chosen = isChosen ? this.order([...others, value]) : others;
  }

  protected order(values: string[]): string[] {
    const { options } = this;
    return values.sort((a, b) => indexOfValue(options, a) - indexOfValue(options, b));
  }

  protected restore(state: FormValue): void {
    this.value =
      state instanceof FormData ? ([...state.values()] as string[]) : state === NOTHING ? null : (state as string);
  }

  protected restoreDefault(): void {
    this.#chosen = this.#lastPicked = undefined;
  }

  protected report(): FieldReport {
    const { selection, isMultiple } = this;
    const values = selection.filter(({ disabled }) => !disabled).map(({ value }) => value);
    // The same array for the same values, so that an own schema is not asked again.
    if (!isSameSet(values, this.#reported)) this.#reported = values;
    const value = isMultiple ? toFormValue(this.name, values) : (values[0] ?? null);
    return {
      value,
      state: value ?? NOTHING,
      input: isMultiple ? this.#reported : value,
      validity: { valueMissing: this.required && !selection.some((option) => option.value) },
      isDirty: !!this.#chosen && !isSameSet(this.#chosen.filter(Boolean), this.#defaultValues.filter(Boolean)),
    };
  }

  get #wanted(): string[] {
    const values = this.#chosen ?? this.#defaultValues;
    return this.isMultiple ? values : values.slice(-1);
  }

  get #defaultValues(): string[] {
    const written = this.getAttribute('value');
    if (written !== null) return written || !this.isMultiple ? [written] : [];
    const marked = this.#defaults ?? markedOf(this.options).map(({ value }) => value);
    return marked.length ? marked : toValues(this.implicitDefault?.value);
  }

  #shaped(values: string[]): Value {
    return (this.isMultiple ? [...values] : (values.at(-1) ?? '')) as Value;
  }
}
