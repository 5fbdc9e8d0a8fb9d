import { createSwipeControl, type SwipeAxis } from '../../controls/swipe.ts';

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

/** Lets a panel follow a swipe, and be dismissed by one that goes far enough. */
export function swipeAway(panel: HTMLElement, { axis, direction, accepts, dismiss }: SwipeAway): void {
  const { style } = panel;
  const outward = (distance: number) => (distance * direction() < 0 ? 0 : distance);
  const letGo = () => (style.transform = style.transition = style.userSelect = '');
  const swipe = createSwipeControl({
    axis,
    threshold: 64,
    shouldCommit: ({ distance, threshold }) => Math.abs(outward(distance)) >= threshold,
    onStart: () => (style.transition = style.userSelect = 'none'),
    onMove: ({ distance }) => (style.transform = `translate${axis().toUpperCase()}(${outward(distance)}px)`),
    onCancel: letGo,
    onCommit() {
      letGo();
      dismiss();
    },
  });
  panel.addEventListener('pointerdown', (event) => {
    const path = event.composedPath() as Element[];
    const isTaken =
      event.defaultPrevented || path.slice(0, path.indexOf(panel)).some((node) => node.matches?.(KEEPS_DRAGS));
    if (isTaken || accepts?.(event) === false || !swipe.handlePointerDown(event)) return;
    // A quick swipe has left the panel by its first move.
    const following = new AbortController();
    const { signal } = following;
    addEventListener('pointermove', swipe.handlePointerMove, { signal });
    addEventListener('pointerup', swipe.handlePointerUp, { signal });
    addEventListener('pointercancel', swipe.handlePointerCancel, { signal });
    for (const type of ['pointerup', 'pointercancel']) addEventListener(type, () => following.abort(), { signal });
  });
}
