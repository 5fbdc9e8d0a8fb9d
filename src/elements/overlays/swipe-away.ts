import { createSwipeControl, type SwipeAxis } from '../../controls/swipe.ts';
import { isMatch } from '../../controls/tree.ts';

interface SwipeAway {
  axis: () => SwipeAxis;
  /** The way out along the axis: 1, -1, or 0 for either. */
  direction: () => number;
  /** Whether a swipe may start with this event. */
  accepts?: (event: PointerEvent) => boolean;
  dismiss: () => void;
}

/** What has a use of its own for a drag, or is another overlay. */
const KEEPS_DRAGS = 'input,textarea,select,[contenteditable],[role=slider],[draggable=true],[popover],dialog';

function scrollsAlong(node: Element, axis: SwipeAxis): boolean {
  const excess = axis === 'x' ? node.scrollWidth - node.clientWidth : node.scrollHeight - node.clientHeight;
  return excess > 1 && /auto|scroll/.test(getComputedStyle(node)[axis === 'x' ? 'overflowX' : 'overflowY']);
}

/** Lets a panel follow a swipe, and be dismissed by one that goes far enough. */
export function swipeAway(panel: HTMLElement, { axis, direction, accepts, dismiss }: SwipeAway): void {
  const { style } = panel;
  const outward = (distance: number) => (distance * direction() < 0 ? 0 : distance);
  let isSwiping = false;
  const letGo = () => {
    isSwiping = false;
    style.transform = style.transition = style.userSelect = '';
  };
  const swipe = createSwipeControl({
    axis,
    threshold: 64,
    shouldCommit: ({ distance, threshold }) => Math.abs(outward(distance)) >= threshold,
    onStart() {
      isSwiping = true;
      style.transition = style.userSelect = 'none';
    },
    onMove: ({ distance }) => (style.transform = `translate${axis().toUpperCase()}(${outward(distance)}px)`),
    onCancel: letGo,
    onCommit() {
      letGo();
      dismiss();
    },
  });
  // `touch-action` would have to know beforehand whether the content scrolls, which changes as that and the window do.
  panel.addEventListener('touchmove', (event) => isSwiping && event.cancelable && event.preventDefault(), {
    passive: false,
  });
  panel.addEventListener('pointerdown', (event) => {
    const path = event.composedPath() as Element[];
    const inside = path.slice(0, path.indexOf(panel));
    const isTaken =
      event.defaultPrevented ||
      inside.some((node) => isMatch(node, KEEPS_DRAGS)) ||
      (event.pointerType !== 'mouse' && [...inside, panel].some((node) => scrollsAlong(node, axis())));
    if (isTaken || accepts?.(event) === false || !swipe.handlePointerDown(event)) return;
    // A quick swipe has left the panel by its first move.
    const following = new AbortController();
    const [{ signal }, view] = [following, event.view ?? window];
    view.addEventListener('pointermove', swipe.handlePointerMove, { signal });
    view.addEventListener('pointerup', swipe.handlePointerUp, { signal });
    view.addEventListener('pointercancel', swipe.handlePointerCancel, { signal });
    for (const type of ['pointerup', 'pointercancel']) view.addEventListener(type, () => following.abort(), { signal });
  });
}
