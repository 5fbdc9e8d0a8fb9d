import { read, type Source } from './source.ts';

export type PressTrigger = 'pointer' | 'keyboard';

export interface PressOptions {
  disabled?: Source<boolean | undefined>;
  /** Default Enter and Space. */
  keys?: string[];
  onPress: (originalEvent: MouseEvent | KeyboardEvent, trigger: PressTrigger) => void;
}

/** Each handler tells whether it pressed. */
export interface PressControl {
  handleClick: (event: MouseEvent) => boolean;
  /** For an element that is not a native button, which would turn the key into a click itself. */
  handleKeydown: (event: KeyboardEvent) => boolean;
}

export function createPressControl({ disabled, keys = ['Enter', ' '], onPress }: PressOptions): PressControl {
  return {
    handleClick(event) {
      if (read(disabled)) return false;
      // A click that no pointer made has no count.
      onPress(event, event.detail ? 'pointer' : 'keyboard');
      return true;
    },
    handleKeydown(event) {
      if (read(disabled) || event.isComposing || !keys.includes(event.key)) return false;
      event.preventDefault();
      if (!event.repeat) onPress(event, 'keyboard');
      return !event.repeat;
    },
  };
}
