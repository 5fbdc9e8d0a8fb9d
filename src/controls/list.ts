import { isReserved, logicalKey } from './keys.ts';
import { read, type Source } from './source.ts';
import { createTypeahead, foldText } from './typeahead.ts';

export type ListKeyAction = 'first' | 'last' | 'next' | 'prev' | 'nextPage' | 'prevPage';
export type ListKeys = Partial<Record<ListKeyAction, string[]>>;

export interface ListControlResult {
  index: number;
  moved: boolean;
  reason: 'empty' | 'moved' | 'no-enabled-item' | 'unchanged';
  wrapped: boolean;
}

export interface ListNavigationOptions<T> {
  getItems: () => readonly T[];
  /** -1 while no item is active. */
  getIndex: () => number;
  setIndex: (index: number) => void;
  /** By default, an item is disabled if its `disabled` property is true. */
  isItemDisabled?: (item: T, index: number) => boolean;
  disabled?: Source<boolean | undefined>;
  /** Default: the up and down arrows, Home and End; with a `pageSize`, Page Up and Page Down. */
  keys?: ListKeys | (() => ListKeys);
  loop?: boolean;
  /** Swaps the left and right arrows. */
  rtl?: Source<boolean | undefined>;
  /** How many items a page has. Turns on paging, which never wraps. */
  pageSize?: Source<number | undefined>;
  /** Turns on typeahead, which ignores case and accents. */
  getItemText?: (item: T, index: number) => string;
  onInvoke?: (action: ListKeyAction | 'typeahead', result: ListControlResult, event: KeyboardEvent) => void;
}

export interface ListControl extends Record<ListKeyAction, () => ListControlResult> {
  /** Tells whether the key was one of the list's. */
  handleKeydown: (event: KeyboardEvent) => boolean;
}

const DEFAULT_KEYS = { first: ['Home'], last: ['End'], next: ['ArrowDown'], prev: ['ArrowUp'] };
const PAGE_KEYS = { nextPage: ['PageDown'], prevPage: ['PageUp'] };

/** Finds the first enabled item from an index on, in one direction, that passes `test`; else -1. */
type Seek<T> = (from: number, direction: number, test?: (item: T, index: number) => boolean) => number;

/** Moves among the enabled items of a list, by method or by key. */
export function createListControl<T>(options: ListNavigationOptions<T>): ListControl {
  const { getItemText, isItemDisabled = (item) => !!(item as { disabled?: boolean } | null)?.disabled } = options;
  const typeahead = createTypeahead();

  /** `pick` gives the new index (-1 to stay) and whether it wrapped; its `current` is -1 if no item is active. */
  function move(pick: (seek: Seek<T>, current: number, last: number) => [number, boolean?]): ListControlResult {
    const [items, current] = [options.getItems(), options.getIndex()];
    const seek: Seek<T> = (from, direction, test = () => true) => {
      for (let index = from; index >= 0 && index < items.length; index += direction) {
        if (!isItemDisabled(items[index], index) && test(items[index], index)) return index;
      }
      return -1;
    };
    const stay = (reason: ListControlResult['reason']) => ({ index: current, moved: false, reason, wrapped: false });
    if (seek(0, 1) < 0) return stay(items.length ? 'no-enabled-item' : 'empty');
    const [index, wrapped = false] = pick(seek, current < items.length ? current : -1, items.length - 1);
    if (index < 0 || index === current) return stay('unchanged');
    options.setIndex(index);
    return { index, moved: true, reason: 'moved', wrapped };
  }

  const step = (direction: number) => () =>
    move((seek, current, last) => {
      const edge = direction > 0 ? 0 : last;
      const onward = seek(current < 0 ? edge : current + direction, direction);
      return onward < 0 && options.loop ? [seek(edge, direction), true] : [onward];
    });

  const page = (direction: number) => () =>
    move((seek, current, last) => {
      const target = Math.max(0, Math.min(last, current + direction * (read(options.pageSize) ?? 10)));
      const onward = seek(target, direction);
      return [onward < 0 ? seek(target, -direction) : onward];
    });

  const search = (query: string) =>
    move((seek, current) => {
      // One letter, however often it is typed, goes through the items that start with it.
      const letter = /^(.)\1*$/u.exec(query)?.[1];
      const matches = (item: T, index: number) =>
        foldText(getItemText!(item, index).trim()).startsWith(letter ?? query);
      const onward = seek(letter ? current + 1 : current, 1, matches);
      return onward < 0 ? [seek(0, 1, matches), true] : [onward];
    });

  const moves = {
    first: () => move((seek) => [seek(0, 1)]),
    last: () => move((seek, _, last) => [seek(last, -1)]),
    next: step(1),
    prev: step(-1),
    nextPage: page(1),
    prevPage: page(-1),
  };

  function actionOf(event: KeyboardEvent): ListKeyAction | undefined {
    if (isReserved(event)) return undefined;
    const keys: ListKeys = {
      ...DEFAULT_KEYS,
      ...(options.pageSize !== undefined && PAGE_KEYS),
      ...(typeof options.keys === 'function' ? options.keys() : options.keys),
    };
    const key = logicalKey(event.key, read(options.rtl));
    return (Object.keys(keys) as ListKeyAction[]).find((name) => keys[name]?.includes(key));
  }

  return {
    ...moves,
    handleKeydown(event) {
      if (read(options.disabled)) return false;
      const query = getItemText ? typeahead(event) : '';
      const action = actionOf(event);
      if (!action && !query) return false;
      event.preventDefault();
      const result = action ? moves[action]() : search(query);
      options.onInvoke?.(action ?? 'typeahead', result, event);
      return true;
    },
  };
}
