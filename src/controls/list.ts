import { isReserved, logicalKey } from './keys.ts';
import { read, type Source } from './source.ts';
import { foldsFor, spellingsOf } from './text-match.ts';
import { createTypeahead } from './typeahead.ts';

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
  /** The language whose letters typeahead tells apart, as Swedish does o and ö. Default: that of the page. */
  locale?: Source<string | undefined>;
  onInvoke?(action: ListKeyAction | 'typeahead', result: ListControlResult, event: KeyboardEvent): void;
}

export interface ListControl extends Record<ListKeyAction, () => ListControlResult> {
  /** Tells whether the key was one of the list's. */
  handleKeydown: (event: KeyboardEvent) => boolean;
}

const DEFAULT_KEYS = { first: ['Home'], last: ['End'], next: ['ArrowDown'], prev: ['ArrowUp'] };
const PAGE_KEYS = { nextPage: ['PageDown'], prevPage: ['PageUp'] };

/** Finds the first enabled item from an index on, in one direction, that passes `test`; else -1. */
type Seek<T> = (from: number, direction: number, test?: (item: T, index: number) => boolean) => number;

/** The page's language, where there is a page and `Intl` can read its tag. */
function pageLocale(): string {
  try {
    return Intl.getCanonicalLocales(document.documentElement.lang.replace('_', '-'))[0];
  } catch {
    return 'en';
  }
}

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

  const search = (typed: string) =>
    move((seek, current) => {
      for (const fold of foldsFor(read(options.locale) ?? pageLocale())) {
        // One letter, however often it is typed, goes through the items that start with it.
        const letters = [...typed].map(fold);
        const isOneLetter = letters.every((letter) => letter === letters[0]);
        const query = isOneLetter ? letters[0] : fold(typed);
        const matches = (item: T, index: number) =>
          spellingsOf(fold(getItemText!(item, index).trim())).some((text) => text.startsWith(query));
        const onward = seek(isOneLetter ? current + 1 : Math.max(0, current), 1, matches);
        const found = onward < 0 ? seek(0, 1, matches) : onward;
        if (found >= 0) return [found, onward < 0];
      }
      return [-1];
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
