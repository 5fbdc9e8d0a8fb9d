import { isWithin } from './dom.ts';
import { isMatch } from './tree.ts';

/** An open overlay, as the one shared stack sees it. */
export interface Layer {
  isOpen: () => boolean;
  getPanel: () => Element | null | undefined;
  /** Whether an event with this path happened on it. */
  covers: (path: EventTarget[]) => boolean;
  dismiss: (reason: 'escape' | 'outside-click' | 'trigger' | 'removed') => void;
  getTrigger?: () => Element | null | undefined;
  /** See `OverlayOptions`. */
  modality?: 'modal' | 'popup' | 'hint' | 'notice';
  /** Where focus may go back to, best first. */
  returnTo: (Element | null | undefined)[];
}

const EVENTS = ['keydown', 'pointerdown', 'pointerup', 'click'];

/** Bottom first. The document is listened to only while there is one. */
let layers: Layer[] = [];
/** A layer may have been moved to a frame. */
let documents: Document[] = [];
/** The modal outside which the pointer that is down began. */
let pressedOutside: Layer | undefined;

function setLayers(next: Layer[]): void {
  const listen = (method: 'addEventListener' | 'removeEventListener') => {
    // A key is taken last, so that whatever has focus can claim it first.
    for (const owner of documents) for (const type of EVENTS) owner[method](type, route, type !== 'keydown');
  };
  listen('removeEventListener');
  layers = next;
  documents = next.flatMap((layer) => [document, originOf(layer)?.ownerDocument ?? document]);
  listen('addEventListener');
}

const originOf = (layer: Layer) => layer.getTrigger?.() ?? layer.getPanel();

const isPopupOf = (layer: Layer, element?: Element | null) =>
  (layer.modality ?? 'popup') === 'popup' && isWithin(originOf(layer), element);

/** Whether an element, or a part of it, has a popup open, such as a field its list. */
export const hasOpenPopup = (element?: Element): boolean => layers.some((layer) => isPopupOf(layer, element));

export function addLayer(layer: Layer): void {
  setLayers(layers.includes(layer) ? layers : [...layers, layer]);
  // A hint would cover the popup of what it describes.
  for (const other of layers)
    if (other.modality === 'hint' && isPopupOf(layer, other.getTrigger?.())) other.dismiss('trigger');
}

/** Takes a layer off the stack, and dismisses those that cannot stand without it. */
export function removeLayer(layer: Layer): void {
  if (!layers.includes(layer)) return;
  if (pressedOutside === layer) pressedOutside = undefined;
  const above = layers.slice(layers.indexOf(layer) + 1).reverse();
  setLayers(layers.filter((other) => other !== layer));
  const panel = layer.getPanel();
  for (const other of above) {
    if (other.modality === 'notice') continue;
    const isAnchoredToIt = other.modality !== 'modal' && isWithin(other.getTrigger?.(), panel);
    if (isAnchoredToIt || isWithin(other.getPanel(), panel)) other.dismiss('removed');
  }
}

/** The topmost layer that holds `element`. */
export const layerAround = (element: Element | null): Layer | undefined =>
  layers.findLast((layer) => isWithin(element, layer.getPanel()));

function route(event: Event): void {
  for (const layer of layers) if (!layer.isOpen()) removeLayer(layer);
  const path = event.composedPath();
  // The page's own modal dialog keeps its events from the layers behind it.
  const modal = path.find((node) => isMatch(node, 'dialog:modal')) as Element | undefined;
  const reachable = layers.filter((layer) => !modal || isWithin(layer.getPanel(), modal)).reverse();
  const notices = reachable.filter((layer) => layer.modality === 'notice');
  const others = reachable.filter((layer) => layer.modality !== 'notice');
  const notice = notices.find((layer) => path.includes(layer.getPanel()!));

  if (event.type === 'keydown') escape(event as KeyboardEvent, notice ?? others[0] ?? (modal ? undefined : notices[0]));
  else if (event.type === 'pointerdown') pressDown(path, notice ? [] : others);
  else if (pressedOutside?.covers(path)) pressedOutside = undefined;
  else if (event.type === 'click') {
    const layer = pressedOutside;
    pressedOutside = undefined;
    layer?.dismiss('outside-click');
  }
}

function escape(event: KeyboardEvent, top?: Layer): void {
  if (!top || event.key !== 'Escape' || event.isComposing || event.defaultPrevented) return;
  // This also keeps the browser from closing a dialog, which it would do despite a veto.
  event.preventDefault();
  if (!event.repeat) top.dismiss('escape');
}

/** Popups close at once. A modal waits for a whole click, and only if the press closed no popup above it. */
function pressDown(path: EventTarget[], topFirst: Layer[]): void {
  pressedOutside = undefined;
  let isSpent = false;
  for (const layer of topFirst) {
    const isInside = layer.covers(path);
    if (layer.modality === 'modal') {
      if (!isInside && !isSpent) pressedOutside = layer;
      return;
    }
    if (!isInside) layer.dismiss('outside-click');
    // A hint covers its trigger, which may lie outside the popups below it.
    if (layer.modality === 'hint' && !path.includes(layer.getPanel()!)) continue;
    if (isInside) return;
    isSpent = true;
  }
}
