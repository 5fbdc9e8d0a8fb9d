import { autoUpdate, computePosition, flip, offset, platform, shift, size, type Placement } from '@floating-ui/dom';
import { isRtl } from '../../controls/dom.ts';
import { ancestorsOf } from '../../controls/tree.ts';
import { scrollToFocus } from './focus.ts';

/** Pixels kept free at the window's edge. */
const padding = 8;
/** Milliseconds after the window has changed size in which the browser may scroll the page by itself. */
const SETTLING_MS = 500;

interface FollowOptions {
  placement?: string;
  distance?: number;
  matchWidth?: boolean;
  needsAnchor?: boolean;
  onLost?: () => void;
}

/**
 * Keeps `popup` by `anchor` until the returned function is called. `data-placement` tells where it went.
 * `box` is where the anchor was last seen, which stands in for it while it is hidden.
 */
export function follow(popup: HTMLElement, anchor: Element, box: DOMRect, options: FollowOptions): () => void {
  const { style, ownerDocument } = popup;
  const view = ownerDocument.defaultView ?? window;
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
        style.setProperty('--_room', `${Math.min(Math.max(availableHeight, 64), view.innerHeight - 2 * padding)}px`);
        if (options.matchWidth) style.minWidth = `min(${rects.reference.width}px, 100vw - ${2 * padding}px)`;
      },
    }),
  ];

  const hasBox = (element: Element) => element.getClientRects().length > 0;
  const windowSize = () => `${view.innerWidth} ${view.visualViewport?.height}`;
  let [frame, isFollowing, height, lastSize, resizedAt] = [0, true, 0, windowSize(), -Infinity];
  let isInSight = false;
  /** One whose anchor has yet to be scrolled to waits beside it. */
  let staysInWindow = box.bottom >= 0 && box.top <= view.innerHeight;

  function isSettling(): boolean {
    if (lastSize !== (lastSize = windowSize())) resizedAt = performance.now();
    return performance.now() - resizedAt < SETTLING_MS;
  }

  async function place(): Promise<void> {
    isSettling();
    const isHidden = (height && !hasBox(popup)) || (options.needsAnchor && box.width && !hasBox(anchor));
    if (!anchor.isConnected || isHidden) return options.onLost?.();
    if (hasBox(anchor)) box = anchor.getBoundingClientRect();
    const at = await computePosition(hasBox(anchor) ? anchor : { getBoundingClientRect: () => box }, popup, {
      placement,
      middleware,
      strategy: 'fixed',
      platform: { ...platform, isRTL: () => rtl },
    });
    if (!isFollowing) return;
    const top = staysInWindow ? Math.max(0, Math.min(at.y, view.innerHeight - popup.offsetHeight)) : at.y;
    Object.assign(style, { left: `${Math.round(at.x)}px`, top: `${Math.round(top)}px` });
    popup.dataset.placement = at.placement;
    if (height !== (height = popup.offsetHeight) && staysInWindow) scrollToFocus(popup);
  }

  // Resizing the popup from inside a ResizeObserver would raise a loop error on the page.
  function placeSoon(): void {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => void place());
  }

  // It goes with an anchor that is scrolled away, but not with one that a keyboard or a turn of the phone pushes out.
  const sight = new view.IntersectionObserver(
    (entries) => {
      const wasInSight = isInSight || entries.some(({ isIntersecting }) => isIntersecting);
      isInSight = entries.at(-1)!.isIntersecting;
      staysInWindow ||= isInSight;
      if (wasInSight && !isInSight && hasBox(anchor) && !isSettling()) options.onLost?.();
    },
    { root: ownerDocument },
  );

  style.removeProperty('--_room');
  sight.observe(anchor);
  // Floating UI's own walk up the tree is misled by a form with a control named `nodeName` or `parentNode`.
  const stopUpdating = autoUpdate(anchor, popup, placeSoon, { ancestorScroll: false, ancestorResize: false });
  const listening = new AbortController();
  for (const target of [view, view.visualViewport ?? view, ...ancestorsOf(anchor)])
    for (const type of ['scroll', 'resize'])
      EventTarget.prototype.addEventListener.call(target, type, placeSoon, listening);
  void place();
  return () => {
    isFollowing = false;
    sight.disconnect();
    stopUpdating();
    listening.abort();
    cancelAnimationFrame(frame);
    delete popup.dataset.placement;
  };
}
