import { deepActiveElement } from '../../controls/dom.ts';

/** The kit's open modals, bottom first. */
const modals: HTMLDialogElement[] = [];
const locks = new WeakMap<Document, CSSStyleSheet>();

/** Each is called when one of the kit's modals has opened or closed. */
export const modalListeners = new Set<() => void>();

/** A stylesheet, so that the page's own inline styles are never touched. */
function lockScrolling(owner: Document): CSSStyleSheet {
  const [root, view] = [owner.documentElement, owner.defaultView ?? window];
  // The body's overflow stands for the window's, unless the root has its own.
  const scroller = getComputedStyle(root).overflow === 'visible' ? 'body' : ':root';
  const gutter = view.innerWidth > root.clientWidth ? ':root{scrollbar-gutter:stable!important}' : '';
  const sheet = new view.CSSStyleSheet();
  sheet.replaceSync(`@media screen{${scroller}{overflow:hidden!important}${gutter}}`);
  owner.adoptedStyleSheets.push(sheet);
  return sheet;
}

/** Shows a dialog as a modal over a page that cannot scroll. Returns a function that closes it. */
export function showModal(dialog: HTMLDialogElement): () => void {
  modals.push(dialog);
  const owner = dialog.ownerDocument;
  if (!locks.has(owner)) locks.set(owner, lockScrolling(owner));
  dialog.inert = false;
  dialog.showModal();
  modalListeners.forEach((listener) => listener());
  return () => {
    modals.splice(modals.indexOf(dialog), 1);
    dialog.close();
    // It takes no press or focus while it fades.
    dialog.inert = true;
    if (!modals.some((other) => other.ownerDocument === owner)) {
      owner.adoptedStyleSheets = owner.adoptedStyleSheets.filter((sheet) => sheet !== locks.get(owner));
      locks.delete(owner);
    }
    modalListeners.forEach((listener) => listener());
  };
}

/** The modal that the user is in, be it the kit's or the page's own. */
export function topmostModal(owner: Document): Element | undefined {
  let own = deepActiveElement(owner)?.closest('dialog:modal');
  const last = modals.findLast((modal) => modal.ownerDocument === owner);
  if (!own && !last) own = [...owner.querySelectorAll('dialog:modal')].at(-1);
  // Focus in a slot of the kit's modal also lies in any dialog of the page's around that.
  const isBelow = last && own?.contains((last.getRootNode() as ShadowRoot).host);
  return (!isBelow && own) || last;
}
