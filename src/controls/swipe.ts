import { read, type Source } from './source.ts';

export type SwipeAxis = 'x' | 'y';

export interface SwipeControlDetail {
  axis: SwipeAxis;
  current: number;
  /** `current - start`, in pixels. */
  distance: number;
  event: PointerEvent;
  pointerId: number;
  /** How much of the threshold is covered, from 0 to 1. */
  progress: number;
  start: number;
  threshold: number;
}

export interface SwipeOptions {
  /** Default `x`. */
  axis?: Source<SwipeAxis | undefined>;
  disabled?: Source<boolean | undefined>;
  /** Default 48 pixels. */
  threshold?: Source<number | undefined>;
  /** Asked on release. Default: the threshold is covered, in either direction. */
  shouldCommit?: (detail: SwipeControlDetail) => boolean;
  onStart?: (detail: SwipeControlDetail) => void;
  onMove?: (detail: SwipeControlDetail) => void;
  onCommit?: (detail: SwipeControlDetail) => void;
  onCancel?: (detail: SwipeControlDetail) => void;
}

/** Each handler tells whether the event was part of a swipe. */
export interface SwipeControl {
  handlePointerDown: (event: PointerEvent) => boolean;
  handlePointerMove: (event: PointerEvent) => boolean;
  handlePointerUp: (event: PointerEvent) => boolean;
  handlePointerCancel: (event: PointerEvent) => boolean;
}

/** Pixels that a press may wander before it is a swipe. */
const SLOP = 6;

/** Follows one pointer along an axis. It captures the pointer only once that moves, so buttons inside still work. */
export function createSwipeControl(options: SwipeOptions): SwipeControl {
  const { shouldCommit = ({ progress }) => progress === 1 } = options;
  let origin: { pointerId: number; axis: SwipeAxis; x: number; y: number; target: Element } | undefined;
  let isSwiping = false;

  function detailOf(event: PointerEvent): SwipeControlDetail {
    const { axis, pointerId, [axis]: start } = origin!;
    const [current, threshold] = [event[axis], read(options.threshold) ?? 48];
    const distance = current - start;
    const progress = Math.min(1, Math.abs(distance) / Math.max(1, threshold));
    return { axis, current, distance, event, pointerId, progress, start, threshold };
  }

  function finish(event: PointerEvent, mayCommit: boolean): boolean {
    if (event.pointerId !== origin?.pointerId) return false;
    const [detail, wasSwiping] = [detailOf(event), isSwiping];
    [origin, isSwiping] = [undefined, false];
    if (!wasSwiping) return false;
    (mayCommit && !read(options.disabled) && shouldCommit(detail) ? options.onCommit : options.onCancel)?.(detail);
    return true;
  }

  return {
    handlePointerDown(event) {
      if (read(options.disabled) || event.button || !event.isPrimary) return false;
      const { pointerId, x, y } = event;
      origin = { pointerId, x, y, axis: read(options.axis) ?? 'x', target: event.currentTarget as Element };
      isSwiping = false;
      return true;
    },
    handlePointerMove(event) {
      if (event.pointerId !== origin?.pointerId) return false;
      // The button came up where nothing listened.
      if (!event.buttons) return finish(event, false);
      const detail = detailOf(event);
      if (!isSwiping) {
        const cross = origin.axis === 'x' ? 'y' : 'x';
        const [along, across] = [Math.abs(detail.distance), Math.abs(event[cross] - origin[cross])];
        if (Math.max(along, across) < SLOP) return false;
        if (across > along) return finish(event, false);
        isSwiping = true;
        // A pointer that a script made up cannot be captured.
        if (event.isTrusted && origin.target.isConnected) origin.target.setPointerCapture(event.pointerId);
        options.onStart?.(detail);
      }
      options.onMove?.(detail);
      return true;
    },
    handlePointerUp: (event) => finish(event, true),
    handlePointerCancel: (event) => finish(event, false),
  };
}
