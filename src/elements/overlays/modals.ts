import { deepActiveElement } from '../../controls/dom.ts';

/** The kit's open modals, bottom first. */
const modals: HTMLDialogElement[] = [];
let lock: CSSStyleSheet | undefined;

/** Each is called when one of the kit's modals has opened or closed. */
export const modalListeners = new Set<() => void>();

/** A stylesheet, so that the page's own inline styles are never touched. */
function lockScrolling(): CSSStyleSheet {
  const root = document.documentElement;
  // The body's overflow stands for the window's, unless the root has its own.
  const scroller = getComputedStyle(root).overflow === 'visible' ? 'body' : ':root';
  const gutter = innerWidth > root.clientWidth ? ':root{scrollbar-gutter:stable!important}' : '';
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`${scroller}{overflow:hidden!important}${gutter}`);
  document.adoptedStyleSheets.push(sheet);
  return sheet;
}

/** Shows a dialog as a modal over a page that cannot scroll. Returns a function that closes it. */
export function showModal(dialog: HTMLDialogElement): () => void {
  modals.push(dialog);
  lock ??= lockScrolling();
  dialog.inert = false;
  dialog.showModal();
  modalListeners.forEach((listener) => listener());
  return () => {
    modals.splice(modals.indexOf(dialog), 1);
    dialog.close();
    // It takes no press or focus while it fades.
    dialog.inert = true;
    if (!modals.length) {
      document.adoptedStyleSheets = document.adoptedStyleSheets.filter((sheet) => sheet !== lock);
      lock = undefined;
    }
    modalListeners.forEach((listener) => listener());
  };
}

/** The modal that the user is in, be it the kit's or the page's own. */
export function topmostModal(): Element | undefined {
  let own = deepActiveElement()?.closest('dialog:modal');
  const last = modals.at(-1);
  if (!own && !last) own = [...document.querySelectorAll('dialog:modal')].at(-1);
  // Focus in a slot of the kit's modal also lies in any dialog of the page's around that.
  const isBelow = last && own?.contains((last.getRootNode() as ShadowRoot).host);
  return (!isBelow && own) || last;
}
