import { isWithin } from '../../controls/dom.ts';
import { modalListeners, topmostModal } from './modals.ts';
import { lendPanel } from './stand-in.ts';

interface Entry {
  host: HTMLElement;
  panel: HTMLElement;
  /** The modal that it was last raised over, and the element that it is lent to. */
  place?: [Element | undefined, Element | undefined];
  giveBack?: () => void;
}

/** Pixels between toasts. */
const GAP = 8;

/** Oldest first. */
const entries: Entry[] = [];
let resizes: ResizeObserver | undefined;

/** Everything outside a modal is inert, even in the top layer, so a toast has to be drawn inside it. */
function raise(entry: Entry, modal: Element | undefined): void {
  const { host, panel, place } = entry;
  const isUsable = host.getClientRects().length && (!modal || isWithin(host, modal));
  const container = isUsable ? undefined : (modal?.querySelector('[data-toasts]') ?? modal ?? document.body);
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
  const modal = topmostModal();
  for (const entry of entries) if (entry.host.isConnected) raise(entry, modal);
  const heights = entries.map(({ panel }) => panel.offsetHeight + GAP);
  let offset = heights.reduce((sum, height) => sum + height, 0);
  entries.forEach(({ panel }, index) => panel.style.setProperty('--_offset', `${(offset -= heights[index])}px`));
}

let frame = 0;
function arrangeSoon(): void {
  cancelAnimationFrame(frame);
  if (entries.length) frame = requestAnimationFrame(arrange);
}

/** Shows a toast's panel under the others, over whichever modal is on top. Returns a function that hides it. */
export function stackToast(host: HTMLElement, panel: HTMLElement): () => void {
  const entry: Entry = { host, panel };
  entries.push(entry);
  (resizes ??= new ResizeObserver(arrangeSoon)).observe(panel);
  modalListeners.add(arrange);
  // The page's own dialogs announce themselves only by taking focus.
  document.addEventListener('focusin', arrangeSoon);
  arrange();
  return () => {
    entries.splice(entries.indexOf(entry), 1);
    resizes!.unobserve(panel);
    lower(entry);
    arrange();
    if (entries.length) return;
    cancelAnimationFrame(frame);
    resizes!.disconnect();
    modalListeners.delete(arrange);
    document.removeEventListener('focusin', arrangeSoon);
  };
}
