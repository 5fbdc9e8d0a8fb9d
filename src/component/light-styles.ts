import type { CSSResult } from 'lit';
import { sheetFor } from './sheets.ts';

const sheetsByDocument = /* @__PURE__ */ new WeakMap<Document, Map<CSSResult, CSSStyleSheet>>();

/** Styles what an element renders in the light DOM, in whichever tree it stands. Safe under a strict CSP. */
export function adoptLightStyles(element: Element, styles: CSSResult): void {
  const root = element.getRootNode() as Partial<DocumentOrShadowRoot>;
  const { ownerDocument } = element;
  if (!ownerDocument?.defaultView) return;
  const sheets = sheetsByDocument.get(ownerDocument) ?? new Map<CSSResult, CSSStyleSheet>();
  const sheet = sheets.get(styles) ?? sheetFor(styles, ownerDocument.defaultView);
  sheetsByDocument.set(ownerDocument, sheets.set(styles, sheet));
  if (root.adoptedStyleSheets?.includes(sheet) === false) root.adoptedStyleSheets.push(sheet);
}
