import { createPressControl } from '../../../controls/press.ts';

/** Milliseconds until a held button starts to repeat, and between its steps from then on. */
const [DELAY, PACE] = [400, 60];

/**
 * The handlers of a button that steps once for a click, and goes on while it is held. No step comes as a finger lands,
 * since that may be the start of a scroll. `step` tells whether it could; `finish` follows the last one.
 */
export function createStepper(step: () => boolean, finish: () => void) {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let hasRepeated = false;
  const repeat = () => {
    hasRepeated = true;
    if (step()) timer = setTimeout(repeat, PACE);
  };
  const press = createPressControl({
    onPress(event) {
      if (!(hasRepeated && event.detail) && step()) finish();
    },
    onPressChange(isPressed) {
      clearTimeout(timer);
      if (isPressed) timer = setTimeout(repeat, DELAY);
      else if (hasRepeated) finish();
    },
  });
  return {
    handleClick: press.handleClick,
    handlePointerDown(this: void, event: PointerEvent): void {
      hasRepeated = false;
      press.handlePointerDown(event);
    },
  };
}
