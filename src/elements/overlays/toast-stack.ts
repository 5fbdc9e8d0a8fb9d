import { deepActiveElement, isWithin } from '../../controls/dom.ts';
import { modalListeners, topmostModal } from './modals.ts';
import { lendPanel } from './stand-in.ts';

interface Entry {
  host: HTMLElement;
  panel: HTMLElement;
  /** Called when it starts or stops waiting for room. */
  onWait: () => void;
  /** The modal that it was last raised over, and the element that it is lent to. */
  place?: [Element | undefined, Element | undefined];
  giveBack?: () => void;
}

/** Pixels between toasts. */
const GAP = 8;
/** Pixels of the window's height that they leave free. */
const MARGINS = 32;

/** Oldest first. */
const entries: Entry[] = [];
let resizes: ResizeObserver | undefined;

/** Everything outside a modal is inert, even in the top layer, so a toast has to be drawn inside it. */
function raise(entry: Entry, modal: Element | undefined): void {
  const { host, panel, place } = entry;
  const isUsable = host.getClientRects().length && (!modal || isWithin(host, modal));
  const container = isUsable ? undefined : (modal?.querySelector('[data-toasts]') ?? modal ?? host.ownerDocument.body);
  if (place && place[0] === modal && place[1] === container && panel.matches(':popover-open')) return;
  entry.place = [modal, container];
  lower(entry);
  entry.giveBack = container && lendPanel(host, panel, container);
  panel.inert = false;
  panel.showPopover();
}

function lower({ panel, giveBack }: Entry): void {
  panel.inert = true;
  if (panel.matches(':popover-open')) panel.hidePopover();
  giveBack?.();
}

function arrange(): void {
  for (const owner of new Set(entries.map(({ host }) => host.ownerDocument))) {
    const own = entries.filter(({ host }) => host.isConnected && host.ownerDocument === owner);
    const modal = topmostModal(owner);
    for (const entry of own) raise(entry, modal);
    pile(own.reverse(), owner);
  }
}

/** Those that the window has no room for wait, out of sight, for newer ones to go. One that has focus stays. */
function pile(newestFirst: Entry[], owner: Document): void {
  const heights = newestFirst.map(({ panel }) => panel.offsetHeight + GAP);
  const focused = newestFirst.findIndex(({ panel }) => isWithin(deepActiveElement(owner), panel));
  let room = (owner.defaultView ?? window).innerHeight - MARGINS - (heights[focused] ?? 0);
  let offset = 0;
  newestFirst.forEach(({ panel, onWait }, index) => {
    const waits = index !== focused && (room -= heights[index]) < 0 && (index > 0 || focused >= 0);
    if (panel.hasAttribute('data-waiting') !== panel.toggleAttribute('data-waiting', waits)) onWait();
    panel.style.setProperty('--_offset', `${waits ? Math.max(0, offset - heights[index]) : offset}px`);
    if (!waits) offset += heights[index];
  });
}

let frame = 0;
function arrangeSoon(): void {
  cancelAnimationFrame(frame);
  if (entries.length) frame = requestAnimationFrame(arrange);
}

/** Shows a toast's panel under the others, over whichever modal is on top. Returns a function that hides it. */
export function stackToast(host: HTMLElement, panel: HTMLElement, onWait: () => void): () => void {
  const entry: Entry = { host, panel, onWait };
  const view = host.ownerDocument.defaultView ?? window;
  entries.push(entry);
  (resizes ??= new ResizeObserver(arrangeSoon)).observe(panel);
  modalListeners.add(arrange);
  const listening = new AbortController();
  // The page's own dialogs announce themselves only by taking focus.
  for (const type of ['focusin', 'resize']) view.addEventListener(type, () => arrangeSoon(), listening);
  arrange();
  return () => {
    entries.splice(entries.indexOf(entry), 1);
    resizes!.unobserve(panel);
    listening.abort();
    lower(entry);
    arrange();
    if (entries.length) return;
    cancelAnimationFrame(frame);
    resizes!.disconnect();
    modalListeners.delete(arrange);
  };
}
