import { effect } from '@preact/signals-core';
import { deepActiveElement, isWithin, takesFocus } from './dom.ts';
import { addLayer, layerAround, removeLayer, type Layer } from './layers.ts';
import { read, type Source } from './source.ts';

export type OverlayOpenReason = 'programmatic' | 'trigger' | 'hover' | 'focus';
/** `removed` cannot be vetoed: the overlay, its trigger or the overlay around it has gone. */
export type OverlayCloseReason =
  | 'programmatic'
  | 'trigger'
  | 'escape'
  | 'outside-click'
  | 'close-button'
  | 'select'
  | 'focus-out'
  | 'hover-out'
  | 'swipe'
  | 'timeout'
  | 'removed';

export interface OverlayOpenDetail {
  reason: OverlayOpenReason;
}

export interface OverlayCloseDetail {
  reason: OverlayCloseReason;
}

type GetElement = () => Element | null | undefined;

export interface OverlayOptions {
  isOpen: () => boolean;
  setOpen: (next: boolean, context: OverlayOpenDetail | OverlayCloseDetail) => void;
  /** A press on any of these three is not outside. */
  getBoundaryElement?: GetElement;
  getPanelElement?: GetElement;
  getTriggerElement?: GetElement;
  /** Keeps it from opening. */
  disabled?: Source<boolean | undefined>;
  /**
   * Default `popup`. A `modal` shields the layers below from presses, and a `hint` lets them pass. A `notice` ignores
   * presses, and takes Escape only if it has focus or nothing else is open.
   */
  modality?: Layer['modality'];
  /** Default false, until `bindOutsideClick()`. */
  closeOnOutsideClick?: Source<boolean | undefined>;
  /** Whether closing gives focus back, unless the user has put it elsewhere. Default true. */
  restoreFocus?: Source<boolean | undefined>;
  /** Return false to keep it open. */
  onBeforeClose?: (reason: OverlayCloseReason) => boolean | void;
  onOpen?: (reason: OverlayOpenReason) => void;
  onClose?: (reason: OverlayCloseReason) => void;
}

/** `open`, `close` and `toggle` tell whether the state changed. */
export interface OverlayControl {
  open: (detail?: Partial<OverlayOpenDetail>) => boolean;
  close: (detail?: Partial<OverlayCloseDetail> & { restoreFocus?: boolean }) => boolean;
  /** With the reason `trigger`. */
  toggle: () => boolean;
  /** Closes it on an outside press, and follows an `isOpen` that reads a signal. Returns a function that stops both. */
  bindOutsideClick: () => () => void;
  /** Call it after changing the state by other means than this control. */
  sync: () => void;
  /** Leaves the stack without touching the state. */
  dispose: () => void;
}

/** Opens and closes something with a reason. While open it stands on one stack, whose top takes Escape. */
export function createOverlayControl(options: OverlayOptions): OverlayControl {
  const { isOpen, modality, getBoundaryElement, getTriggerElement, getPanelElement } = options;
  let isBound = false;
  const layer: Layer = {
    isOpen,
    modality,
    returnTo: [],
    getPanel: () => getPanelElement?.() ?? getBoundaryElement?.(),
    getTrigger: getTriggerElement,
    covers: (path) =>
      [getBoundaryElement, getPanelElement, getTriggerElement].some((get) => path.includes(get?.() as Element)),
    dismiss(reason) {
      if (reason !== 'outside-click' || isBound || read(options.closeOnOutsideClick)) close({ reason });
    },
  };

  const ownDocument = () => (getTriggerElement?.() ?? getPanelElement?.())?.ownerDocument ?? document;

  function open({ reason = 'programmatic' }: Partial<OverlayOpenDetail> = {}): boolean {
    if (isOpen() || read(options.disabled)) return false;
    const trigger = getTriggerElement?.();
    const opener = deepActiveElement(ownDocument());
    // Safari does not focus a pressed button. An opener in a menu will be gone, so the menu's own opener is next.
    layer.returnTo = [reason === 'trigger' ? trigger : null, opener, ...(layerAround(opener)?.returnTo ?? []), trigger];
    addLayer(layer);
    options.setOpen(true, { reason });
    options.onOpen?.(reason);
    return true;
  }

  function close({ reason = 'programmatic', restoreFocus }: Parameters<OverlayControl['close']>[0] = {}): boolean {
    if (!isOpen() || (reason !== 'removed' && options.onBeforeClose?.(reason) === false)) return false;
    removeLayer(layer);
    const focused = deepActiveElement(ownDocument());
    const holdsFocus = modality === 'modal' || focused === ownDocument().body || isWithin(focused, layer.getPanel());
    const isLeaving = reason === 'focus-out' || (reason === 'outside-click' && modality !== 'modal');
    const candidates = layer.returnTo.splice(0);
    options.setOpen(false, { reason });
    if (restoreFocus ?? ((read(options.restoreFocus) ?? true) && holdsFocus && !isLeaving)) {
      [...candidates, getTriggerElement?.()].some(takesFocus);
    }
    options.onClose?.(reason);
    return true;
  }

  const sync = () => (isOpen() ? addLayer : removeLayer)(layer);
  return {
    open,
    close,
    sync,
    toggle: () => (isOpen() ? close : open)({ reason: 'trigger' }),
    dispose: () => removeLayer(layer),
    bindOutsideClick() {
      isBound = true;
      const stopFollowing = effect(sync);
      return () => {
        isBound = false;
        stopFollowing();
      };
    },
  };
}
