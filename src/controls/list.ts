import { read, type Source } from './source.ts';

export type ListKeyAction = 'first' | 'last' | 'next' | 'prev';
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
  /** Default: the up and down arrows, Home and End. */
  keys?: ListKeys | (() => ListKeys);
  loop?: boolean;
  /** Swaps the left and right arrows. */
  rtl?: Source<boolean | undefined>;
  onInvoke?: (action: ListKeyAction, result: ListControlResult, event: KeyboardEvent) => void;
}

export interface ListControl extends Record<ListKeyAction, () => ListControlResult> {
  /** Tells whether the key was one of the list's. */
  handleKeydown: (event: KeyboardEvent) => boolean;
}

const DEFAULT_KEYS = { first: ['Home'], last: ['End'], next: ['ArrowDown'], prev: ['ArrowUp'] };
const MIRRORED: Record<string, string | undefined> = { ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' };

/** Moves among the enabled items of a list, by method or by key. */
export function createListControl<T>(options: ListNavigationOptions<T>): ListControl {
  const {
    getItems,
    getIndex,
    isItemDisabled = (item) => !!(item as { disabled?: boolean } | null)?.disabled,
  } = options;

  function go(direction: 1 | -1, isFromEdge: boolean): ListControlResult {
    const items = getItems();
    const current = getIndex();
    const seek = (from: number) => {
      for (let index = from; index >= 0 && index < items.length; index += direction) {
        if (!isItemDisabled(items[index], index)) return index;
      }
      return -1;
    };
    const stay = (reason: ListControlResult['reason']) => ({ index: current, moved: false, reason, wrapped: false });
    const atEdge = seek(direction > 0 ? 0 : items.length - 1);
    if (atEdge < 0) return stay(items.length ? 'no-enabled-item' : 'empty');

    const onward = isFromEdge || !(current >= 0 && current < items.length) ? atEdge : seek(current + direction);
    const wrapped = onward < 0 && !!options.loop;
    const index = wrapped ? atEdge : onward;
    if (index < 0 || index === current) return stay('unchanged');
    options.setIndex(index);
    return { index, moved: true, reason: 'moved', wrapped };
  }

  const moves = {
    first: () => go(1, true),
    last: () => go(-1, true),
    next: () => go(1, false),
    prev: () => go(-1, false),
  };
  return {
    ...moves,
    handleKeydown(event) {
      if (read(options.disabled) || event.isComposing || event.altKey || event.ctrlKey || event.metaKey) return false;
      const keys = { ...DEFAULT_KEYS, ...(typeof options.keys === 'function' ? options.keys() : options.keys) };
      const key = (read(options.rtl) && MIRRORED[event.key]) || event.key;
      const action = (Object.keys(keys) as ListKeyAction[]).find((name) => keys[name].includes(key));
      if (!action) return false;
      event.preventDefault();
      const result = moves[action]();
      options.onInvoke?.(action, result, event);
      return true;
    },
  };
}
