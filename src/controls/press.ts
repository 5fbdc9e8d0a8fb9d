import { read, type Source } from './source.ts';

export type PressTrigger = 'pointer' | 'keyboard';
/** `virtual` is a click that no pointer made: a screen reader's, a script's, or a native button's for a key. */
export type PressDevice = 'mouse' | 'touch' | 'pen' | 'keyboard' | 'virtual';

export interface PressOptions {
  disabled?: Source<boolean | undefined>;
  /** Default Enter and Space. */
  keys?: string[];
  onPress: (originalEvent: MouseEvent | KeyboardEvent, trigger: PressTrigger, device: PressDevice) => void;
  /** Whether it is held down now. A pointer that is dragged off lets go, and takes hold again if it comes back. */
  onPressChange?: (isPressed: boolean) => void;
}

/** Each handler tells whether it acted. */
export interface PressControl {
  handleClick: (event: MouseEvent) => boolean;
  /** For an element that is not a native button, which would turn the key into a click itself. */
  handleKeydown: (event: KeyboardEvent) => boolean;
  /** Follows the pointer until it is released, for `onPressChange` and to know a drag from a press. */
  handlePointerDown: (event: PointerEvent) => boolean;
}

/** The element may stand in another frame than this script. */
const viewOf = (event: UIEvent) => event.view ?? window;

/** One press, whatever makes it. */
export function createPressControl(options: PressOptions): PressControl {
  const { disabled, keys = ['Enter', ' '], onPress } = options;
  let holding: AbortController | undefined;
  let isPressed = false;
  /** The pointer that the next click comes from. Safari calls every click a mouse's. */
  let pointer: { device: PressDevice; isOver: boolean } | undefined;

  function setPressed(next: boolean): void {
    if (next !== isPressed) options.onPressChange?.((isPressed = next));
  }

  function release(): void {
    holding?.abort();
    setPressed(false);
  }

  function hold(): AddEventListenerOptions {
    holding?.abort();
    holding = new AbortController();
    setPressed(true);
    return { signal: holding.signal, capture: true };
  }

  return {
    handleClick(event) {
      // A click that no pointer made has no count.
      const held = event.detail ? pointer : undefined;
      const named = (event as Partial<PointerEvent>).pointerType as PressDevice | undefined;
      pointer = undefined;
      if (read(disabled) || held?.isOver === false) return false;
      if (event.detail) onPress(event, 'pointer', held?.device ?? (named || 'mouse'));
      else onPress(event, 'keyboard', 'virtual');
      return true;
    },
    handleKeydown(event) {
      if (read(disabled) || event.isComposing || !keys.includes(event.key)) return false;
      event.preventDefault();
      if (event.repeat) return false;
      if (options.onPressChange) {
        // The press may move focus, so the key can come up anywhere.
        const listening = hold();
        for (const type of ['keyup', 'blur']) viewOf(event).addEventListener(type, release, listening);
      }
      onPress(event, 'keyboard', 'keyboard');
      return true;
    },
    handlePointerDown(event) {
      if (read(disabled) || event.button || !event.isPrimary) return false;
      const target = event.currentTarget as Element;
      // Some screen readers send a pointer of no size.
      const held = { device: event.width ? (event.pointerType as PressDevice) : 'virtual', isOver: true };
      pointer = held;
      const listening = hold();
      const follow = (next: PointerEvent) => {
        if (next.pointerId !== event.pointerId) return;
        if (next.type !== 'pointermove') {
          // If no click follows a drag, the next one must not be taken for its end.
          if (!held.isOver) setTimeout(() => pointer === held && (pointer = undefined));
          return release();
        }
        // By position, as a touch stays captured by the element where it began.
        const { left, right, top, bottom } = target.getBoundingClientRect();
        const reach = next.width / 2;
        held.isOver =
          next.x + reach >= left && next.x - reach <= right && next.y + reach >= top && next.y - reach <= bottom;
        setPressed(held.isOver);
      };
      for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const)
        viewOf(event).addEventListener(type, follow, listening);
      // A finger that rests fires this with no menu to follow. Where one does open, the pointer is cancelled.
      if (event.pointerType !== 'touch') viewOf(event).addEventListener('contextmenu', release, listening);
      return true;
    },
  };
}
