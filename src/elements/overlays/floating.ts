import { autoUpdate, computePosition, flip, offset, platform, shift, size, type Placement } from '@floating-ui/dom';
import { isRtl } from '../../controls/dom.ts';

/** Pixels kept free at the window's edge. */
const padding = 8;

interface FollowOptions {
  placement?: string;
  distance?: number;
  matchWidth?: boolean;
  onLost?: () => void;
}

/** Keeps `popup` by `anchor` until the returned function is called. `data-placement` tells where it went. */
export function follow(popup: HTMLElement, anchor: Element, options: FollowOptions): () => void {
  const { style } = popup;
  const rtl = isRtl(anchor);
  const placement = (options.placement ?? 'bottom-start')
    .replace(/^start/, rtl ? 'right' : 'left')
    .replace(/^end/, rtl ? 'left' : 'right') as Placement;
  const isBeside = /^(left|right)/.test(placement);
  const middleware = [
    offset(options.distance ?? 4),
    flip({ padding, crossAxis: 'alignment', fallbackAxisSideDirection: isBeside ? 'end' : 'none' }),
    shift({ padding }),
    size({
      padding,
      apply({ availableHeight, rects }) {
        style.setProperty('--_room', `${Math.max(availableHeight, 64)}px`);
        if (options.matchWidth) style.minWidth = `${rects.reference.width}px`;
      },
    }),
  ];

  let [frame, isFollowing] = [0, true];
  async function place(): Promise<void> {
    if (!anchor.isConnected) return options.onLost?.();
    const at = await computePosition(anchor, popup, {
      placement,
      middleware,
      strategy: 'fixed',
      platform: { ...platform, isRTL: () => rtl },
    });
    if (!isFollowing) return;
    Object.assign(style, { left: `${Math.round(at.x)}px`, top: `${Math.round(at.y)}px` });
    popup.dataset.placement = at.placement;
  }

  style.removeProperty('--_room');
  void place();
  // Resizing the popup from inside a ResizeObserver would raise a loop error on the page.
  const stopUpdating = autoUpdate(anchor, popup, () => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => void place());
  });
  return () => {
    isFollowing = false;
    stopUpdating();
    cancelAnimationFrame(frame);
    delete popup.dataset.placement;
  };
}
