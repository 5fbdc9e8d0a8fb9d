// The public forms of the controls that start something: one that is made in `setup` ends with that component.
// The kit's elements use the bare ones, since an element outlives the code that happens to create it.
import * as aria from './aria.ts';
import * as checkable from './checkable.ts';
import { running } from './lifetime.ts';
import * as overlay from './overlay.ts';
import * as popupList from './popup-list.ts';
import * as textField from './text-field.ts';

function owned<Control extends { dispose: () => void }>(control: Control): Control {
  running.lifetime?.onEnd(control.dispose);
  return control;
}

function ownedOverlay<Control extends overlay.OverlayControl>(control: Control): Control {
  const { lifetime } = running;
  if (!lifetime) return control;
  let hasEnded = false;
  // A timer or a late reply may still call these, and must not put it back on the stack.
  const whileAlive =
    <Args extends unknown[], Result>(act: (...args: Args) => Result, otherwise: Result) =>
    (...args: Args) =>
      hasEnded ? otherwise : act(...args);
  const sync = whileAlive(control.sync, undefined);
  lifetime.onEnd(() => (hasEnded = true));
  // Its state may have outlasted the last run of `setup`, and its trigger exists only now.
  lifetime.onMount(sync);
  return owned({
    ...control,
    sync,
    open: whileAlive(control.open, false),
    toggle: whileAlive(control.toggle, false),
    bindOutsideClick: whileAlive(
      () => {
        const stop = control.bindOutsideClick();
        lifetime.onEnd(stop);
        return stop;
      },
      () => {},
    ),
  });
}

/**
 * Keeps ARIA attributes current; `aria-` may be left off their names. `false`, `null` and
 * `undefined` remove one, so write `'false'` for that value. Returns a function that stops it.
 */
export const syncAria: typeof aria.syncAria = (element, attributes) =>
  owned({ dispose: aria.syncAria(element, attributes) }).dispose;

/** Makes any element a checkbox, radio or switch. */
export const createCheckableFieldControl: typeof checkable.createCheckableFieldControl = (options) =>
  owned(checkable.createCheckableFieldControl(options));

/** The state of a field that holds one text, wired to its element. */
export const createTextField: typeof textField.createTextField = (options) => owned(textField.createTextField(options));

/** Opens and closes something with a reason. While open it stands on one stack, whose top takes Escape. */
export const createOverlayControl: typeof overlay.createOverlayControl = (options) =>
  ownedOverlay(overlay.createOverlayControl(options));

/** A list in a popup, as in a select, a combobox or a menu. An outside press closes it. */
export const createPopupListControl: typeof popupList.createPopupListControl = (options) =>
  ownedOverlay(popupList.createPopupListControl(options));
