import { computed, signal, type ReadonlySignal, type Signal } from '@preact/signals-core';
import { createFieldControl, type FieldControl, type FieldOptions } from './field.ts';
import { createSelectionControl } from './selection.ts';
import { read, type Source } from './source.ts';

export interface ChoiceFieldOptions<T> extends FieldOptions {
  /** Default `String`. */
  getValue?: (item: T) => string;
  /** Where `selectedItems` finds a value that was set from outside. */
  getItems?: () => readonly T[];
  multiple?: Source<boolean | undefined>;
  /** Kept in step both ways: a list if `multiple`, else one value or `''`. */
  value?: Signal<string | readonly string[]>;
  onChange?: (value: string | readonly string[]) => void;
}

/** The methods act as the user would, so not while disabled or read-only. Each tells whether the value changed. */
export interface ChoiceField<T> extends FieldControl {
  value: Signal<string | readonly string[]>;
  selectedValues: ReadonlySignal<readonly string[]>;
  /** A value whose item has not come yet is kept, but is not among these. */
  selectedItems: ReadonlySignal<T[]>;
  /** A list if `multiple`, so that a value may hold a comma. */
  formValue: ReadonlySignal<string | readonly string[]>;
  isSelected: (item: T) => boolean;
  select: (item: T) => boolean;
  remove: (item: T) => boolean;
  toggle: (item: T) => boolean;
  clear: () => boolean;
}

/** The state of a field that holds one choice or several. */
export function createChoiceField<T = string>(options: ChoiceFieldOptions<T> = {}): ChoiceField<T> {
  const { getValue = String, multiple, value = signal<string | readonly string[]>('') } = options;
  const field = createFieldControl(options);
  /** Chosen items outlast a filter that takes them out of `getItems`. */
  const chosen = signal(new Map<string, T>());
  /** With no way to tell an item from its value, the value is the item. */
  const plainItem = (key: string) => (options.getValue || options.getItems ? undefined : (key as T));
  const toFormValue = (values: readonly string[]) => (read(multiple) ? values : (values[0] ?? ''));
  const selectedValues = computed(() =>
    (value.value ? [value.value].flat() : []).slice(0, read(multiple) ? undefined : 1),
  );
  const selection = createSelectionControl<string>({
    multiple,
    keyExtractor: String,
    findByKey: String,
    getSelected: () => selectedValues.value,
    setSelected(values) {
      for (const key of chosen.peek().keys()) if (!values.includes(key)) chosen.peek().delete(key);
      value.value = toFormValue(values);
      options.onChange?.(value.value);
      field.triggerValidation('change');
    },
  });
  const isLocked = () => read(options.disabled) || read(options.readonly);
  const edit = (change: (key: string) => boolean) => (item: T) => {
    if (isLocked()) return false;
    if (chosen.peek().get(getValue(item)) !== item) chosen.value = new Map(chosen.peek()).set(getValue(item), item);
    return change(getValue(item));
  };

  return {
    ...field,
    value,
    selectedValues,
    selectedItems: computed(() => {
      const known = new Map(options.getItems?.().map((item) => [getValue(item), item]));
      return selectedValues.value
        .map((key) => known.get(key) ?? chosen.value.get(key) ?? plainItem(key))
        .filter((item) => item !== undefined);
    }),
    formValue: computed(() => toFormValue(selectedValues.value)),
    isSelected: (item) => selection.isSelected(getValue(item)),
    select: edit(selection.select),
    remove: edit(selection.remove),
    toggle: edit(selection.toggle),
    clear: () => !isLocked() && selection.clear(),
  };
}
