import { css } from 'lit';
import { token } from '../../component/styles.ts';

/** `start` and `end` mirror in right-to-left text. */
export type Placement = `${'top' | 'bottom' | 'start' | 'end'}${'' | '-start' | '-end'}`;

export interface AnchorOptions {
  /** Default `bottom-start`. It flips and shifts to stay in view. */
  placement?: Placement;
  /** The gap, in pixels. Default 4. */
  distance?: number;
  /** Makes the popup at least as wide as the anchor. */
  matchWidth?: boolean;
  /** Counts an anchor that is hidden as lost. By default the popup stays, since the anchor may show only on hover. */
  needsAnchor?: boolean;
  /** Called when the anchor has left the page or been scrolled out of sight, or the popup has been hidden. */
  onLost?: () => void;
}

/** Fetches the placing code. Call it on focus or hover to have it there for the first opening. */
export const loadAnchoring = () => import('./floating.ts');

/** Shows a `popover="manual"` element in the top layer, and keeps it by `anchor`. Returns a function that hides it. */
export function showAnchored(popup: HTMLElement, anchor: Element, options: AnchorOptions = {}): () => void {
  let isShown = true;
  let stopFollowing: (() => void) | undefined;
  // Under the anchor will do until the placing code has come, or if it never does.
  const box = anchor.getBoundingClientRect();
  const { left, bottom, width } = box;
  Object.assign(popup.style, {
    left: `${left}px`,
    top: `${bottom}px`,
    minWidth: options.matchWidth ? `${width}px` : '',
  });
  popup.inert = false;
  // Without fresh styles, WebKit may refuse focus in a popup that shows again just as it has faded out.
  popup.getBoundingClientRect();
  popup.showPopover();
  loadAnchoring().then(({ follow }) => {
    if (isShown) stopFollowing = follow(popup, anchor, box, options);
  }, console.error);
  return () => {
    isShown = false;
    stopFollowing?.();
    // It takes no press or focus while it fades.
    popup.inert = true;
    if (popup.matches(':popover-open')) popup.hidePopover();
  };
}

/** The look of a popup. `--_room` is the height that there is for it. */
export const popupStyles = css`
  [popover] {
    inset: auto;
    width: max-content;
    max-width: calc(100vw - 16px);
    max-height: var(--_room);
    margin: 0;
    padding: 0.25em;
    border: 1px solid ${token('color.divider')};
    border-radius: ${token('radius.medium')};
    background: ${token('color.background')};
    color: ${token('color.text')};
    box-shadow: ${token('shadow.medium')};
    overscroll-behavior: contain;
    print-color-adjust: exact;
    opacity: 0;
    transition: 0.12s allow-discrete;
    transition-property: opacity, display, overlay;
  }
  :popover-open {
    opacity: 1;
    @starting-style {
      opacity: 0;
    }
  }
`;
