import { effect } from '@preact/signals-core';
import { syncAria, type AriaValue } from './aria.ts';
import { createListControl, type ListControl, type ListKeyAction, type ListNavigationOptions } from './list.ts';
import { createOverlayControl, type OverlayControl, type OverlayOptions } from './overlay.ts';
import type { Source } from './source.ts';

export interface PopupListAria {
  /** What the popup is. Default `listbox`. */
  role?: 'listbox' | 'menu' | 'tree' | 'grid' | 'dialog';
  /** More attributes for the trigger, as for `syncAria`. */
  additional?: Record<string, Source<AriaValue>>;
}

export interface PopupListOptions<T> extends OverlayOptions, Omit<ListNavigationOptions<T>, 'keys' | 'onInvoke'> {
  /** False leaves the trigger's ARIA to the caller's template. */
  ariaSync?: PopupListAria | false;
  /** The id of the list, for `aria-controls`. */
  listId?: Source<string | undefined>;
  keyboardMapping?: ListNavigationOptions<T>['keys'];
  /** After a key has moved the active item. */
  onNavigate?(action: ListKeyAction | 'typeahead', index: number, event: KeyboardEvent): void;
}

export interface PopupListControl extends OverlayControl, Omit<ListControl, 'handleKeydown'> {
  /** Moves in the list while it is open. Tells whether the key was one of the list's. */
  handleListKeydown: (event: KeyboardEvent) => boolean;
  /** Keeps a trigger's ARIA current, in place of the last one's. Returns a function that stops it. */
  syncTriggerAria: (trigger: Element, aria?: PopupListAria) => () => void;
}

export function createPopupListControl<T>(options: PopupListOptions<T>): PopupListControl {
  const { isOpen, ariaSync } = options;
  let given: [Element, PopupListAria?] | undefined;
  let stopAria: (() => void) | undefined;

  // Run on each transition too, for state that is not in signals.
  function bindAria(): void {
    stopAria?.();
    // A ref gives its trigger after the first render, and may give another later.
    stopAria = effect(() => {
      const [trigger, custom] = given ?? [ariaSync !== false && options.getTriggerElement?.()];
      const { role = 'listbox', additional } = { ...ariaSync, ...custom };
      if (!trigger) return;
      return syncAria(trigger, {
        haspopup: role,
        expanded: () => String(isOpen()),
        controls: options.listId,
        ...additional,
      });
    });
  }

  const overlay = createOverlayControl({
    closeOnOutsideClick: true,
    ...options,
    setOpen(next, context) {
      options.setOpen(next, context);
      bindAria();
    },
  });
  const { handleKeydown, ...moves } = createListControl({
    ...options,
    keys: options.keyboardMapping,
    onInvoke: (action, { index, moved }, event) => moved && options.onNavigate?.(action, index, event),
  });
  bindAria();

  return {
    ...overlay,
    ...moves,
    handleListKeydown: (event) => isOpen() && handleKeydown(event),
    syncTriggerAria(...trigger) {
      given = trigger;
      bindAria();
      return () => {
        given = undefined;
        stopAria?.();
      };
    },
    sync() {
      overlay.sync();
      bindAria();
    },
    dispose() {
      overlay.dispose();
      stopAria?.();
    },
  };
}
