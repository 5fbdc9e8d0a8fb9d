import { read, type Source } from './source.ts';

export interface SelectionOptions<T, Key = string> {
  getSelected: () => readonly T[];
  setSelected: (items: T[]) => void;
  keyExtractor: (item: T) => Key;
  /** A key that it does not find cannot be selected. */
  findByKey: (key: Key) => T | undefined;
  multiple?: Source<boolean | undefined>;
}

/** Each method but `isSelected` tells whether the selection changed. */
export interface SelectionControl<Key = string> {
  isSelected: (key: Key) => boolean;
  /** Adds to a multiple selection, and replaces a single one. */
  select: (key: Key) => boolean;
  /** Like `select` for each key, as one change. */
  selectAll: (keys: readonly Key[]) => boolean;
  remove: (key: Key) => boolean;
  toggle: (key: Key) => boolean;
  clear: () => boolean;
}

/** Single or multiple selection by key, whatever the items look like. */
export function createSelectionControl<T, Key = string>(options: SelectionOptions<T, Key>): SelectionControl<Key> {
  const { getSelected, keyExtractor } = options;

  function commit(items: T[]): boolean {
    const old = getSelected();
    const isSame =
      items.length === old.length && items.every((item, at) => keyExtractor(item) === keyExtractor(old[at]));
    if (!isSame) options.setSelected(items);
    return !isSame;
  }

  function selectAll(keys: readonly Key[]): boolean {
    const found = keys.map((key) => options.findByKey(key)).filter((item) => item !== undefined);
    if (!found.length) return false;
    if (!read(options.multiple)) return commit(found.slice(-1));
    return commit([...new Map([...getSelected(), ...found].map((item) => [keyExtractor(item), item])).values()]);
  }

  const isSelected = (key: Key) => getSelected().some((item) => keyExtractor(item) === key);
  const select = (key: Key) => selectAll([key]);
  const remove = (key: Key) => commit(getSelected().filter((item) => keyExtractor(item) !== key));
  return {
    isSelected,
    select,
    selectAll,
    remove,
    toggle: (key) => (isSelected(key) ? remove : select)(key),
    clear: () => commit([]),
  };
}
